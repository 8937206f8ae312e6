import { decodeText } from "../../files/index.js";
import { type Json, type JsonObject, warningDiagnostic } from "../../model/index.js";
import type { DocumentHost, FileHost, JobHost, MergeHost, StoreHost } from "../../stdlib/index.js";
import type { Draft } from "../document/design.js";
import { PAGE_COUNT_NAMES, PAGE_NUMBER_NAMES } from "../references/automatic.js";
import { localeHost } from "./locale-host.js";
import type { TaskMail } from "./task-mail.js";
import type { TaskOutput } from "./task-output.js";
import type { Edit } from "./task.js";
import type { Transaction } from "./transaction.js";

/** The parts of a task that its scripts can reach. */
export interface Stage {
  readonly transaction: Transaction;
  readonly draft: Draft;
  readonly output: TaskOutput;
  readonly mail: TaskMail;
  /** The scripts' writes to the document, kept in `startJob` so that each document can repeat them. */
  readonly edits?: Edit[];
  isPrinted: boolean;
  callGlobal(name: string, args: readonly Json[]): Json | undefined;
}

/** Everything that a merge script can ask of the host. */
export function scriptHost(stage: Stage): MergeHost {
  return {
    ...documentHost(stage),
    ...storeHost(stage),
    ...fileHost(stage),
    ...jobHost(stage),
    ...localeHost(stage.transaction.settings.timeZone),
  };
}

function documentHost(stage: Stage): DocumentHost {
  const { draft, transaction, edits } = stage;
  const changing = (): Draft => {
    if (stage.isPrinted) {
      const hint = "Change the document in dataMerged, or at the latest in startPrinter.";
      transaction.report(
        warningDiagnostic("too-late", "A change in endDocument does not reach the PDF.", { hint }),
      );
    }
    return draft;
  };
  return {
    getProperty: (id, name) => draft.getProperty(id, name),
    setProperty(id, name, value) {
      const stored = changing().setProperty(id, name, value);
      edits?.push([id, name, value]);
      return stored;
    },
    addInstance: (parent, name, position) => changing().addInstance(parent, name, position),
    removeInstance: (id) => changing().removeInstance(id),
    sourceOf: (id) => draft.sourceOf(id),
  };
}

function storeHost({ transaction }: Stage): StoreHost {
  return {
    storeGet: (store, key) => transaction.storeGet(store, key),
    storeSet: (store, key, value) => transaction.storeSet(store, key, value),
    storeKeys: (store) => transaction.storeKeys(store),
  };
}

function fileHost({ transaction }: Stage): FileHost {
  const { files } = transaction;
  return {
    readFile(name, asBytes) {
      const file = files.find(name, "script");
      return (
        file &&
        (asBytes ? Buffer.from(file.bytes).toString("latin1") : decodeText(file.bytes, { file: file.path }))
      );
    },
    fileExists: (name) => files.find(name, "script") !== undefined,
    writeFile: (name, mode, content) =>
      files.write(
        name,
        mode === "append",
        typeof content === "number" ? Buffer.of(content) : Buffer.from(content),
      ),
    readIni: (name) => files.readIni(name),
    loadProfile(name) {
      const sections = files.readIni(name);
      if (!sections)
        transaction.report(warningDiagnostic("file-not-found", `There is no profile named ${name}.`));
      transaction.profile = sections ?? {};
      return sections !== undefined;
    },
    profile: () => transaction.profile,
  };
}

function jobHost(stage: Stage): JobHost {
  const { transaction, draft, output, mail } = stage;
  const { record, policy, settings } = transaction;
  return {
    record: () => record && { root: record.root, ignoreCase: record.ignoreCase ?? false },
    log: (level, message) => transaction.writeLog(level, message),
    warn: (code, message, hint, stack) =>
      transaction.report(
        warningDiagnostic(code, message, { ...transaction.template.scripts.positionOf(stack), hint }),
      ),
    variable: (name) => policy.variables[name],
    command: () => settings.command,
    automatic(name, id) {
      const key = name.toLowerCase();
      if (PAGE_NUMBER_NAMES.includes(key))
        return (draft.getProperty(id, "_pageNumber") as number | null) ?? undefined;
      if (PAGE_COUNT_NAMES.includes(key)) return draft.pageCount;
      return key === "docnum" || key === "dn" ? (transaction.number ?? 0) : transaction.automatic(name);
    },
    getOutputFile: () => output.give(),
    setOutputFile: (pattern) => output.setPattern(pattern),
    sendMail: (args: JsonObject, stack) => mail.send(args, stack),
    callGlobal: (name, args) => stage.callGlobal(name, args),
  };
}

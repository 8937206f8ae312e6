import { statSync } from "node:fs";
import { type Diagnostic, fail, placed, type Position, type Script } from "../../../model/index.js";
import type { CallSite, Code } from "../../../stdlib/index.js";
import type { Transaction } from "../../job/transaction.js";

/** What turning the guest's descriptions into a form needs from the job. */
export interface Resolver {
  /** The real path of a file that exists and may go into a PDF. */
  pathOf(name: string): string;
  /** What a `document` script declares is global in the viewer. */
  compile(code: Code, kind: "action" | "document", site: CallSite): Script;
  declarationsOf(script: Script): Script;
  positionOf(site: CallSite): Position | undefined;
  /** Gives the errors of `task` the position of `site`. */
  at<Result>(site: CallSite, task: () => Result): Result;
  warn(warning: Diagnostic, site: CallSite): void;
}

function admitFile({ policy, template }: Transaction, name: string): string {
  const path = policy.admitRead(name, "recipient");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile())
    fail("file-not-found", `There is no file ${path}.`, {
      hint: "A relative name starts from the template's folder.",
    });
  if (stats.size <= template.limits.fileBytes) return path;
  return fail(
    "file-limit",
    `${path} is over the limit of ${template.limits.fileBytes} bytes for a script's files.`,
    {
      hint: "Raise it with --limit fileBytes=N (limits.fileBytes).",
    },
  );
}

export function resolverFor(transaction: Transaction): Resolver {
  const { scripts, lateScripts } = transaction.template;
  const paths = new Map<string, string>();
  const positionOf: Resolver["positionOf"] = (site) => scripts.positionOf(site);
  return {
    positionOf,
    pathOf(name) {
      const path = paths.get(name) ?? admitFile(transaction, name);
      paths.set(name, path);
      return path;
    },
    compile: ({ text, isFunction }, kind, site) =>
      isFunction ? lateScripts.ofBody(text, kind) : lateScripts.ofText(text, kind, positionOf(site)),
    declarationsOf: (script) => lateScripts.declarationsOf(script),
    at(site, task) {
      try {
        return task();
      } catch (error) {
        throw placed(error, positionOf(site) ?? {});
      }
    },
    warn: (warning, site) => transaction.report({ ...warning, ...positionOf(site) }),
  };
}

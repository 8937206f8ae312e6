import { randomBytes } from "node:crypto";
import { resolve } from "node:path";
import { realPath } from "../../files/index.js";
import { fail } from "../../model/index.js";
import { zoneOffset } from "../../sandbox/index.js";
import { checkOptionKinds, FLAG, FOLDERS, OBJECT, oneOf, type OptionKind, TEXT } from "../check-options.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { JobSettings } from "./task.js";

export interface MergeOptions {
  /** The folder for PDFs, scripts' files and the outbox. Without it, nothing is written. */
  out?: string;
  /** A pattern for output names, such as `[customer.id]-%Y%m.pdf`. It overrides the template's `output`. */
  name?: string;
  /** Puts all the documents in one PDF instead of one each. */
  combine?: boolean;
  /** With `combine`, writes one PDF for each document as well. */
  separate?: boolean;
  /** Turns the fields into plain page content. */
  flatten?: boolean;
  /** Replaces files that an earlier run left in `out`. */
  overwrite?: boolean;
  /** Finishes a job that was interrupted in `out`. Give it the same records again. */
  resume?: boolean;
  /** Fails a document for a fault in the scripts that the PDF came with. */
  strict?: boolean;
  /** Fixes the clock, and with it `Math.random`, so that output is the same on every run. */
  now?: Date;
  /** An IANA name. By default, the machine's own. */
  timeZone?: string;
  /** Settles whether `1.234` in the data is a little over one, or over a thousand. */
  decimalMark?: "." | ",";
  /** Settles whether `03/04/2026` in the data is in March or April. */
  dateOrder?: "dmy" | "mdy" | "ymd";
  /** Defaults for `_sendmail`, which give way to the template's and the script's own. */
  mail?: { from?: string; replyTo?: string; cc?: string; bcc?: string; cidfolder?: string; hold?: boolean };
  /** An `smtp://` or `smtps://` URL through which to deliver the outbox. Needs `out`. */
  smtp?: string;
  /** More folders that scripts may write in, beside `out`. */
  allowWrite?: readonly string[];
  /** The first entries of `_cache`. */
  cache?: Readonly<Record<string, string>>;
  /** Values for scripts to read: `region` becomes `_job.command.Parmregion`. */
  parameters?: Readonly<Record<string, string>>;
  /** Runs scripts and builds PDFs on this many worker threads, and none of it on the calling one. */
  jobs?: number;
  /** A `redis://` URL through which `fillwright worker` processes get the documents. */
  queue?: string;
  /** Stops the job. Iteration then throws the signal's reason. */
  signal?: AbortSignal;
}

const OPTION_KINDS: Record<keyof MergeOptions, OptionKind> = {
  out: TEXT,
  name: TEXT,
  combine: FLAG,
  separate: FLAG,
  flatten: FLAG,
  overwrite: FLAG,
  resume: FLAG,
  strict: FLAG,
  now: { wanted: "a valid Date", test: (value) => value instanceof Date && Number.isFinite(value.getTime()) },
  timeZone: TEXT,
  decimalMark: oneOf(".", ","),
  dateOrder: oneOf("dmy", "mdy", "ymd"),
  mail: OBJECT,
  smtp: TEXT,
  allowWrite: FOLDERS,
  cache: OBJECT,
  parameters: OBJECT,
  jobs: {
    wanted: "a whole number from 1 up",
    test: (value) => Number.isInteger(value) && Number(value) >= 1,
  },
  queue: TEXT,
  signal: { wanted: "an AbortSignal", test: (value) => "aborted" in Object(value) },
};

export function checkOptions(options: MergeOptions): void {
  checkOptionKinds(options, OPTION_KINDS, "merge");
  for (const name of ["smtp", "resume"] as const) {
    if (options[name] && options.out === undefined)
      fail("bad-option", `The option ${name} needs an output folder.`, { hint: "Set `out`." });
  }
  zoneOffset(options.timeZone);
}

export function settingsOf(
  template: LoadedTemplate,
  options: MergeOptions,
  data: string | undefined,
): JobSettings {
  const out = options.out === undefined ? undefined : realPath(resolve(options.out));
  const dataFile = data === undefined ? undefined : resolve(data);
  const namePattern = options.name ?? template.namePattern;
  const command = { form: template.path, data: dataFile ?? "", out: out ?? "", output: namePattern ?? "" };
  const parameters = Object.entries(options.parameters ?? {}).map(
    ([key, value]) => [`Parm${key}`, value] as const,
  );
  return {
    id: randomBytes(6).toString("hex"),
    out,
    namePattern,
    flatten: options.flatten ?? false,
    strict: options.strict ?? false,
    overwrite: options.overwrite ?? false,
    allowWrite: (options.allowWrite ?? []).map((folder) => resolve(folder)),
    now: options.now?.getTime(),
    timeZone: options.timeZone,
    dataFile,
    command: { ...command, ...Object.fromEntries(parameters) },
    mailDefaults: options.mail ?? {},
    valueOptions: { decimalMark: options.decimalMark, dateOrder: options.dateOrder },
  };
}

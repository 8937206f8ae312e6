import type { MergeEvent } from "../../../model/index.js";
import type { LogLevel } from "../../protocol.js";
import { running } from "../running.js";
import { host } from "../host.js";
import { sprintf } from "./printf.js";

/** What `%E` prints. DocOrigin's stored names are known only for `startDocument` and `dataMerged`. */
const EVENT_NAMES: Readonly<Record<MergeEvent, string>> = {
  common: "CommonCode",
  startJob: "OnStartJob",
  startDocument: "OnStartDocument",
  dataMerged: "OnEndMerge",
  paginated: "OnPaginated",
  readyToPrint: "OnReadyToPrint",
  startPrinter: "OnStartPrinter",
  endDocument: "OnEndDocument",
  endJob: "OnEndJob",
};

const LEVELS_BY_INITIAL: Readonly<Record<string, LogLevel>> = { w: "warning", e: "error", f: "fatal" };

type Printer = (format: unknown, ...values: unknown[]) => void;

export function _sprintf(format: unknown, ...values: unknown[]): string {
  return sprintf(format, values, EVENT_NAMES[running.event]);
}

function printer(level: LogLevel): Printer {
  return (format, ...values) => host.log(level, _sprintf(format, ...values).replace(/\r?\n$/, ""));
}

function consoleMethod(level: LogLevel): (...values: unknown[]) => void {
  const show = (value: unknown): string =>
    typeof value === "object" && value !== null && !(value instanceof Error)
      ? JSON.stringify(value)
      : String(value);
  return (...values) => host.log(level, values.map(show).join(" "));
}

export const logging = {
  _sprintf,
  _printf: printer("info"),
  _logf: printer("info"),
  _logPrintf: printer("info"),
  _message: printer("info"),
  _dlogf: printer("debug"),
  _dmessage: printer("debug"),
  _tracef: printer("debug"),
  _logfEx(severity: unknown, format: unknown, ...values: unknown[]): void {
    printer(LEVELS_BY_INITIAL[String(severity).charAt(0).toLowerCase()] ?? "info")(format, ...values);
  },
  console: {
    debug: consoleMethod("debug"),
    log: consoleMethod("info"),
    info: consoleMethod("info"),
    warn: consoleMethod("warning"),
    error: consoleMethod("error"),
  },
};

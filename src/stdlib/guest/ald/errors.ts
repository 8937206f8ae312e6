import { diagnosticError } from "../../../sandbox/guest/index.js";
import type { CallSite } from "../../ald-protocol.js";

export function callSite(): CallSite {
  return new Error().stack ?? "";
}

/** `site` is for a fault that shows only later than the call that caused it. */
export function refuse(code: string, message: string, hint?: string, site?: CallSite): never {
  const error = diagnosticError(code, message, hint);
  throw site ? Object.assign(error, { stack: site }) : error;
}

export function refuseValue(name: string, value: unknown, hint: string): never {
  const shown = typeof value === "string" ? JSON.stringify(value) : textOf(value);
  return refuse("bad-value", `${name} cannot be ${shown}.`, hint);
}

/** Scripts rely on JavaScript's own conversion, which lets an object stand for its text. */
export const textOf: (value: unknown) => string = String;

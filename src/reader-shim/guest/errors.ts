import { diagnosticError } from "../../sandbox/guest/index.js";
import { insistOn, toText } from "./event.js";

/** The exceptions that Adobe's reference lists under `Error`, beside the language's own. */
type AcrobatErrorName =
  | "GeneralError"
  | "InvalidArgsError"
  | "InvalidGetError"
  | "InvalidSetError"
  | "MissingArgError"
  | "NotAllowedError";

export function raise(name: AcrobatErrorName, message: string): never {
  throw Object.assign(new Error(message), { name });
}

/** It is reported even if the script catches it, since Acrobat would not have thrown. */
export function notModelled(what: string): Error {
  const error = diagnosticError(
    "not-modelled",
    `${what} exists in Acrobat, but Fillwright does not model it.`,
    "docs/acrobat-support.md lists what is modelled.",
  );
  return insistOn(error);
}

/** `given` if it is one of `allowed`. */
export function oneOf<Value>(member: string, allowed: readonly Value[], given: unknown): Value {
  const found = allowed.find((value) => value === given || (given !== "" && toText(value) === toText(given)));
  if (found !== undefined) return found;
  const list = allowed.map((value) => JSON.stringify(value)).join(", ");
  return raise("InvalidSetError", `${member} takes one of ${list}, not ${JSON.stringify(given)}.`);
}

/** `given` as a number from `least` to `most`. */
export function inRange(member: string, given: unknown, least: number, most: number): number {
  const number = Number(given);
  if (number >= least && number <= most) return number;
  throw new RangeError(`${member} must be from ${least} to ${most}, not ${toText(given)}.`);
}

/** The item that a script means by a number from 0. */
export function itemAt<Item>(member: string, items: readonly Item[], given: unknown): Item {
  return items[Math.trunc(inRange(member, given, 0, items.length - 1))] as Item;
}

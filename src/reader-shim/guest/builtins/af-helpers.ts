import { dateOfParts, makeNumber, parseDate } from "../../../model/index.js";
import { type FieldEvent, textOf, viewer } from "./viewer.js";

/** The text as it will be once the pending edit is made. */
export function AFMergeChange(event: FieldEvent = viewer.event): string {
  const text = textOf(event.value);
  if (event.willCommit) return text;
  const { selStart = -1, selEnd = -1 } = event;
  const start = selStart < 0 ? text.length : selStart;
  return text.slice(0, start) + textOf(event.change) + text.slice(Math.max(start, selEnd));
}

export function AFMakeNumber(value: unknown): number | null {
  return makeNumber(value) ?? null;
}

/** Each run of digits. A leading decimal mark counts as a zero before it. */
export function AFExtractNums(value: unknown): string[] | null {
  const runs = textOf(value).replace(/^[.,]/, "0.").match(/\d+/g);
  return runs && [...runs];
}

export function AFMakeArrayFromList(list: unknown): unknown {
  return typeof list === "string" ? list.split(",").map((item) => item.trim()) : list;
}

export function AFParseDateEx(text: unknown, picture: unknown): Date | null {
  const parts = parseDate(textOf(text), textOf(picture));
  return parts ? dateOfParts(parts) : null;
}

/** For a list of patterns, the place from 1 of the first that matches all of `text`; for one, true. Else 0. */
export function AFExactMatch(patterns: unknown, text: unknown): number | true {
  const whole = textOf(text);
  const matches = (pattern: unknown): boolean =>
    whole.match(pattern instanceof RegExp ? pattern : textOf(pattern))?.[0] === whole;
  return Array.isArray(patterns) ? patterns.findIndex(matches) + 1 : matches(patterns) || 0;
}

export function eMailValidate(address: unknown): boolean {
  const [local = "", domain = "", ...more] = textOf(address).split("@");
  const isLabel = (label: string): boolean => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith("-");
  return more.length === 0 && /^[\w.!#$%&'*+/=?^`{|}~-]+$/.test(local) && domain.split(".").every(isLabel);
}

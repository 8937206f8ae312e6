import { InvalidArgumentError } from "commander";

/** For an option that may be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** For a repeatable `NAME=VALUE` option. */
export function collectPairs(
  pair: string,
  earlier: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const split = pair.indexOf("=");
  if (split < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...earlier, [pair.slice(0, split)]: pair.slice(split + 1) };
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 1 up.");
  return Number(text);
}

export function isoDate(text: string): Date {
  const date = new Date(/^\d{4}-\d\d-\d\d(T|$)/.test(text) ? text : NaN);
  if (Number.isNaN(date.getTime())) throw new InvalidArgumentError("Write it like 2026-03-01T09:00:00Z.");
  return date;
}

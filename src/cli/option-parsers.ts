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

/** It stays text, since a time with no zone of its own has a meaning only once `--time-zone` is known. */
export function isoDate(text: string): string {
  const day = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(text)?.[0];
  // Date would roll 30 February over into March.
  if (!day || Number.isNaN(Date.parse(text)) || !new Date(day).toISOString().startsWith(day))
    throw new InvalidArgumentError("Write it like 2026-03-01 or 2026-03-01T09:00:00Z.");
  return text;
}

import type { Thrown } from "../model/index.js";

export type { Thrown };

/** The answer to a call in either direction. */
export interface Reply {
  readonly value?: unknown;
  readonly thrown?: Thrown;
}

/** The functions that the engine gives its guest. Text crosses as JSON, since plain strings are cut at NUL. */
export interface Natives {
  callHost: (request: string) => string;
  evaluate: (sourceAndFile: string) => unknown;
  random: () => number;
}

/** An interface whose members are all functions, as each side's half of a protocol is. */
export type Functions<Api> = { [Name in keyof Api]: (...args: never[]) => unknown };

/** JSON would turn an argument that was left out into `null`. */
export function withoutTrailingUndefined(args: readonly unknown[]): readonly unknown[] {
  let end = args.length;
  while (end > 0 && args[end - 1] === undefined) end--;
  return args.slice(0, end);
}

// Plain JavaScript callers have no compiler to tell them that a misspelt option would be ignored.
import { didYouMean, fail } from "../model/index.js";

export interface OptionKind {
  /** Completes "The option X must be". */
  readonly wanted: string;
  test(value: unknown): boolean;
}

const ofType = (type: string, wanted: string): OptionKind => ({
  wanted,
  test: (value) => typeof value === type,
});

export const TEXT = ofType("string", "a string");
export const FLAG = ofType("boolean", "true or false");
export const CALLBACK = ofType("function", "a function");

export const OBJECT: OptionKind = {
  wanted: "an object",
  test: (value) => typeof value === "object" && value !== null && !(Symbol.iterator in value),
};

export const FOLDERS: OptionKind = {
  wanted: "an array of folder names",
  test: (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
};

export function oneOf(...choices: readonly string[]): OptionKind {
  return {
    wanted: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
    test: (value) => choices.some((choice) => choice === value),
  };
}

export function checkOptionNames(options: object, known: readonly string[], owner: string): void {
  if (!OBJECT.test(options)) fail("bad-option", `The options of ${owner} must be an object.`);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    fail("bad-option", `${owner} has no option "${unknown}".`, {
      hint: didYouMean(unknown, known) ?? `Its options are: ${known.join(", ")}.`,
    });
  }
}

export function checkOptionKinds(
  options: object,
  kinds: Readonly<Record<string, OptionKind>>,
  owner: string,
): void {
  checkOptionNames(options, Object.keys(kinds), owner);
  for (const [name, value] of Object.entries(options)) {
    const kind = kinds[name];
    if (kind && value !== undefined && !kind.test(value))
      fail("bad-option", `The option ${name} must be ${kind.wanted}.`);
  }
}

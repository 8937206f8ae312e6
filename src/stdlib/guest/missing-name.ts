import { didYouMean } from "../../model/index.js";

let last: { name: string; owner: () => string; candidates: () => Iterable<string> } | undefined;

/**
 * A missing child reads as `undefined`, so that scripts can test for it. The engine's error comes one step
 * later and does not say which name was missing, so the last one is kept for the hint.
 */
export function noteMissing(name: string, owner: () => string, candidates: () => Iterable<string>): void {
  // The engine itself asks for this one, whenever an object is compared or joined.
  if (name !== "valueOf") last = { name, owner, candidates };
}

export function forgetMissing(): void {
  last = undefined;
}

export function hintForMissing(): string | undefined {
  if (!last) return undefined;
  const advice = didYouMean(last.name, last.candidates()) ?? "If it is optional, test for it first.";
  return `${last.owner()} has nothing named "${last.name}". ${advice}`;
}

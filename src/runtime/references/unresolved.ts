import { didYouMean } from "../../model/index.js";
import { parseAutomatic } from "./automatic.js";

/** What to do about a `[reference]` that matches nothing. `names` are those that it might have meant. */
export function hintForUnresolved(reference: string, names: readonly string[]): string {
  if (!parseAutomatic(reference)) return didYouMean(reference, names) ?? "Write [[ for a plain bracket.";
  return "The usual ones are [!PN] for the page number, [!PC], [!DocNum], [!Date] and [!Time]. [!Cache name] and [!profile key] need the entry to exist.";
}

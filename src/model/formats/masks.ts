type Test = (character: string) => boolean;

const isDigit: Test = (character) => character >= "0" && character <= "9";
const isLetter: Test = (character) => character.toLowerCase() !== character.toUpperCase();
const isAlphanumeric: Test = (character) => isDigit(character) || isLetter(character);
const inAscii =
  (test: Test): Test =>
  (character) =>
    character <= "z" && test(character);
const isAnything: Test = () => true;

/** The two mask languages disagree on `X`, and on whether `é` is a letter. */
const PRINTX_SLOTS: Readonly<Record<string, Test>> = {
  9: isDigit,
  A: inAscii(isLetter),
  X: inAscii(isAlphanumeric),
  "?": isAnything,
};
const ENTRY_SLOTS: Readonly<Record<string, Test>> = {
  9: isDigit,
  A: isLetter,
  O: isAlphanumeric,
  X: isAnything,
};

const CASES: Readonly<Record<string, (text: string) => string>> = {
  ">": (text) => text.toUpperCase(),
  "<": (text) => text.toLowerCase(),
  "=": (text) => text,
};

/** Acrobat's `util.printx`. When the source runs out, punctuation that would lead nowhere is left off. */
export function printx(mask: string, source: string): string {
  const characters = [...source];
  let [printed, pending, at, isEscaped] = ["", "", 0, false];
  let recase = (text: string): string => text;
  for (const symbol of mask) {
    const accepts = PRINTX_SLOTS[symbol];
    if (isEscaped) [pending, isEscaped] = [pending + symbol, false];
    else if (symbol === "\\") isEscaped = true;
    else if (symbol === "*") {
      [printed, pending] = [printed + pending + recase(characters.slice(at).join("")), ""];
      at = characters.length;
    } else if (accepts) {
      let character = characters[at++];
      while (character !== undefined && !accepts(character)) character = characters[at++];
      if (character === undefined) return printed;
      [printed, pending] = [printed + pending + recase(character), ""];
    } else if (CASES[symbol]) recase = CASES[symbol];
    else pending += symbol;
  }
  return source === "" ? "" : printed + pending;
}

/** `partial` text could still be completed by typing on. */
export type MaskFit = "complete" | "partial" | "none";

/** How `text` fits any of these `AFSpecial_KeystrokeEx` masks, whose punctuation may be left out. */
export function fitMasks(masks: readonly string[], text: string): MaskFit {
  let best: MaskFit = "none";
  for (const mask of masks) {
    const fit = fitMask([...mask], text);
    if (fit === "complete") return fit;
    if (fit === "partial") best = fit;
  }
  return best;
}

function fitMask(symbols: readonly string[], text: string): MaskFit {
  const reach = (places: number[], from: number): number[] => {
    for (let at = from; !places.includes(at); at++) {
      places.push(at);
      if (at === symbols.length || isAlphanumeric(symbols[at] ?? "")) break;
    }
    return places;
  };
  // Every place that the text so far could have reached, since an `X` may take punctuation too.
  let places = reach([], 0);
  for (const character of text) {
    const next: number[] = [];
    for (const at of places) {
      const symbol = symbols[at] ?? "";
      if (ENTRY_SLOTS[symbol]?.(character) ?? symbol === character) reach(next, at + 1);
    }
    if (next.length === 0) return "none";
    places = next;
  }
  return places.includes(symbols.length) ? "complete" : "partial";
}

const spellings = (mask: string): string[] => ["-", ".", " "].map((mark) => mask.replaceAll("-", mark));

const LOCAL_PHONE = "999-9999";

/** By the argument of `AFSpecial_Format`: the mask that it shows, and the masks that may be typed. */
export const SPECIAL_FORMATS = [
  { type: "zip", mask: "99999", entry: ["99999"] },
  { type: "zipPlus4", mask: "99999-9999", entry: spellings("99999-9999") },
  {
    type: "phone",
    mask: "(999) 999-9999",
    entry: ["(999) 999-9999", "(999)-999-9999", "999-999-9999", LOCAL_PHONE].flatMap(spellings),
  },
  { type: "ssn", mask: "999-99-9999", entry: spellings("999-99-9999") },
] as const;

export type SpecialFormat = (typeof SPECIAL_FORMATS)[number];

export function formatSpecial({ type, mask }: SpecialFormat, text: string): string {
  const isLocal = type === "phone" && [...text].filter(isDigit).length < 10;
  return printx(isLocal ? LOCAL_PHONE : mask, text);
}

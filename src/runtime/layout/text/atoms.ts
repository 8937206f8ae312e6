import { createRequire } from "node:module";
import type { Inline, InlineBox } from "../../../model/index.js";
import type { Face } from "./face.js";
import { graphemesOf } from "./graphemes.js";

/** The smallest thing that a line holds. A `shy` is a soft hyphen, which has width only at a line's end. */
export interface Atom {
  readonly kind: "text" | "space" | "tab" | "newline" | "shy" | "kern" | "box";
  readonly text: string;
  readonly width: number;
  readonly face: Face;
  readonly box?: InlineBox;
  breakAfter: boolean;
}

/** What the line breaking rules see in place of an item: a control leaves its neighbours' breaks as they are. */
const STAND_INS = { kern: "\u0001", box: "\ufffc" };

/** Characters that are not simply drawn. */
const SPECIAL = /[\p{Cc}\u00ad\u200b\u200e\u200f\u2011\u2028-\u202e\u2060\ufeff]/u;
const TOKEN = new RegExp(` +|\r\n|${SPECIAL.source}|[^ ${SPECIAL.source.slice(1)}+`, "gu");

const SPECIAL_KINDS = new Map<string, Atom["kind"]>([
  ["\t", "tab"],
  ["\u00ad", "shy"],
  ...["\n", "\r", "\r\n", "\v", "\f", "\u0085", "\u2028", "\u2029"].map((end) => [end, "newline"] as const),
]);

const NON_BREAKING_HYPHEN = "\u2011";

/** Whether `text` can be measured and drawn as it stands. */
export function isPlain(text: string): boolean {
  return !SPECIAL.test(text) && !text.endsWith(" ");
}

function atom(kind: Atom["kind"], text: string, face: Face, width = 0, box?: InlineBox): Atom {
  return { kind, text, width, face, box, breakAfter: false };
}

export function textAtom(text: string, face: Face): Atom {
  return atom("text", text, face, face.widthOf(text));
}

function tokenAtom(token: string, face: Face): Atom {
  if (token.startsWith(" ")) return atom("space", token, face, face.widthOf(token));
  if (!SPECIAL.test(token)) return textAtom(token, face);
  // Few fonts have this hyphen, and by now it has done its work.
  if (token === NON_BREAKING_HYPHEN) return textAtom("-", face);
  return atom(SPECIAL_KINDS.get(token) ?? "kern", "", face);
}

type LineBreak = typeof import("linebreak");
let lineBreak: LineBreak | undefined;

/** The positions at which a line may end, one on each call. Its tables load when a text first needs them. */
function breakFinder(items: readonly Inline[]): () => number {
  lineBreak ??= createRequire(import.meta.url)("linebreak") as LineBreak;
  const text = items
    .map((item) => (item.type === "text" ? item.text : STAND_INS[item.width === 0 ? "kern" : item.type]))
    .join("");
  const breaker = new lineBreak.LineBreaker(text);
  return () => breaker.nextBreak()?.position ?? Infinity;
}

/** Cuts a paragraph at each place where Unicode lets a line end, and a word wider than `room` everywhere. */
export function atomsOf(items: readonly Inline[], base: Face, room: number): Atom[] {
  const atoms: Atom[] = [];
  const nextBreak = breakFinder(items);
  let breakAt = nextBreak();
  let position = 0;
  let wordStart = 0;

  const add = (next: Atom, length: number): void => {
    atoms.push(next);
    position += length;
    if (position < breakAt) return;
    if (reachOf(atoms, wordStart) > room) {
      for (const part of atoms.splice(wordStart).flatMap(splitIntoGraphemes)) atoms.push(part);
    }
    (atoms.at(-1) ?? next).breakAfter = true;
    wordStart = atoms.length;
    while (breakAt <= position) breakAt = nextBreak();
  };

  for (const item of items) {
    if (item.type !== "text") {
      add(atom(item.type, "", base, item.width, item.type === "box" ? item : undefined), 1);
      continue;
    }
    const face = base.with(item.style);
    for (let start = 0; start < item.text.length;) {
      const stretch = item.text.slice(start, start + breakAt - position);
      for (const token of stretch.match(TOKEN) ?? []) add(tokenAtom(token, face), token.length);
      start += stretch.length;
    }
  }
  return atoms;
}

/** How far right the atoms from `start` on leave ink. */
function reachOf(atoms: readonly Atom[], start: number): number {
  let x = 0;
  let reach = 0;
  for (let index = start, next; (next = atoms[index]); index++) {
    x += next.width;
    if (next.kind !== "space") reach = Math.max(reach, x);
  }
  return reach;
}

function splitIntoGraphemes(whole: Atom): Atom[] {
  return whole.kind === "text" ? graphemesOf(whole.text).map((part) => textAtom(part, whole.face)) : [whole];
}

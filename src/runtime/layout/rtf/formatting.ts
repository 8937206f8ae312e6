import type { LineSpacing, ParagraphFormat, RunStyle } from "../../../model/index.js";
import type { CharacterState, Group, ParagraphState } from "./group.js";

type Apply = (group: Group, value: number | undefined) => void;

/** Word's own bounds, which also keep a damaged number from asking for a page miles long. */
const LONGEST = 1584;
const LARGEST_SIZE = 1638;
const MOST_TABS = 64;

const SINGLE_LINE = 12;

export function pointsOf(twips = 0): number {
  return Math.max(-LONGEST, Math.min(twips / 20, LONGEST));
}

const characters =
  (change: (value: number | undefined) => Partial<CharacterState>): Apply =>
  (group, value) => {
    group.characters = { ...group.characters, ...change(value) };
  };

const style =
  (change: (value: number | undefined) => RunStyle): Apply =>
  (group, value) => {
    group.characters = { ...group.characters, style: { ...group.characters.style, ...change(value) } };
  };

const paragraph =
  (change: (value: number | undefined, state: ParagraphState) => Partial<ParagraphState>): Apply =>
  (group, value) => {
    group.paragraph = { ...group.paragraph, ...change(value, group.paragraph) };
  };

const format = (change: (points: number) => ParagraphFormat): Apply =>
  paragraph((value, state) => ({ format: { ...state.format, ...change(pointsOf(value)) } }));

const nextTab = (change: ParagraphState["nextTab"]): Apply =>
  paragraph((_value, state) => ({ nextTab: { ...state.nextTab, ...change } }));

const addTab = paragraph((value, { format, nextTab }) => {
  const position = pointsOf(value);
  const tabs = [...(format.tabs ?? []).filter((tab) => tab.position !== position), { ...nextTab, position }];
  tabs.sort((a, b) => a.position - b.position);
  return { format: { ...format, tabs: tabs.slice(0, MOST_TABS) }, nextTab: undefined };
});

/** Each key lists the control words that do the same. */
const WORDS: Record<string, Apply> = {
  plain(group) {
    group.characters = { style: {}, link: group.characters.link };
  },
  b: style((value) => ({ bold: value !== 0 })),
  i: style((value) => ({ italic: value !== 0 })),
  "ul uld uldash uldashd uldashdd uldb ulhair ulhwave ulldash ulth ulthd ulthdash ulthdashd ulthdashdd ulthldash ululdbwave ulw ulwave":
    style((value) => ({ underline: value !== 0 })),
  ulnone: style(() => ({ underline: false })),
  "strike striked": style((value) => ({ strikethrough: value !== 0 })),
  super: style((value) => ({ script: value === 0 ? undefined : "super" })),
  sub: style((value) => ({ script: value === 0 ? undefined : "sub" })),
  nosupersub: style(() => ({ script: undefined })),
  caps: style((value) => ({ caps: value !== 0 })),
  fs: style((value = 24) => ({ size: value > 0 ? Math.min(value / 2, LARGEST_SIZE) : undefined })),
  up: characters((value = 6) => ({ rise: value / 2 })),
  dn: characters((value = 6) => ({ rise: -value / 2 })),
  scaps: characters((value) => ({ smallCaps: value !== 0 })),
  f: characters((font) => ({ font })),
  cf: characters((color) => ({ color })),
  "highlight cb chcbpat": characters((background) => ({ background: background || undefined })),
  v: characters((value) => ({ hidden: value !== 0 })),
  "deleted mvf": characters((value) => ({ deleted: value !== 0 })),

  pard(group) {
    group.paragraph = { format: {} };
  },
  ql: format(() => ({ align: "left" })),
  qc: format(() => ({ align: "center" })),
  qr: format(() => ({ align: "right" })),
  "qj qd": format(() => ({ align: "justify" })),
  "li lin": format((leftIndent) => ({ leftIndent })),
  "ri rin": format((rightIndent) => ({ rightIndent })),
  fi: format((firstLineIndent) => ({ firstLineIndent })),
  sb: format((points) => ({ spaceBefore: Math.max(0, points) })),
  sa: format((points) => ({ spaceAfter: Math.max(0, points) })),
  pardeftab: format((points) => ({ tabInterval: points > 0 ? points : undefined })),
  sl: paragraph((value) => ({ lineHeight: pointsOf(value) })),
  slmult: paragraph((value) => ({ lineMultiple: value !== 0 })),
  s: paragraph((style) => ({ style })),
  contextualspace: paragraph((value) => ({ contextualSpacing: value !== 0 })),
  intbl: paragraph(() => ({ inTable: true })),
  cbpat: paragraph((value) => ({ shaded: value !== 0 })),
  ls: paragraph((list) => ({ list })),
  ilvl: paragraph((listLevel) => ({ listLevel })),

  tx: addTab,
  tb: paragraph(() => ({ nextTab: undefined })),
  tqc: nextTab({ align: "center" }),
  tqr: nextTab({ align: "right" }),
  tqdec: nextTab({ align: "decimal" }),
  tldot: nextTab({ leader: "." }),
  tlmdot: nextTab({ leader: "·" }),
  tlhyph: nextTab({ leader: "-" }),
  "tlul tlth": nextTab({ leader: "_" }),
  tleq: nextTab({ leader: "=" }),
};

export function byWord<T>(table: Record<string, T>): ReadonlyMap<string, T> {
  return new Map(
    Object.entries(table).flatMap(([names, entry]) => names.split(" ").map((name) => [name, entry])),
  );
}

export const FORMATTING = byWord(WORDS);

export function lineSpacingOf({ lineHeight, lineMultiple }: ParagraphState): LineSpacing | undefined {
  if (!lineHeight) return undefined;
  if (lineHeight < 0) return { rule: "exactly", value: -lineHeight };
  return lineMultiple
    ? { rule: "multiple", value: lineHeight / SINGLE_LINE }
    : { rule: "atLeast", value: lineHeight };
}

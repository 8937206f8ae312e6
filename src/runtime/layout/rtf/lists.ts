import type { ParagraphFormat } from "../../../model/index.js";
import { type CharacterState, type Destination, type Group, SKIPPED } from "./group.js";

/** `template` is the marker's text, in which the codes 0 to 8 stand for the numbers of those levels. */
interface Level {
  template: string;
  numbering: number;
  start: number;
  characters: CharacterState;
  indents: ParagraphFormat;
}

interface List {
  readonly levels: Level[];
  /** The number that each level has reached. */
  readonly counts: (number | undefined)[];
}

export interface ListItem {
  readonly text: string;
  readonly characters: CharacterState;
  readonly indents: ParagraphFormat;
}

const LEVELS = 9;
const LONGEST_TEMPLATE = 64;

/** Letters and Roman numerals grow without end, so larger numbers are written in digits. */
const LARGEST_SPELLED = 780;

const ROMAN_DIGITS = ["", "a", "aa", "aaa", "ab", "b", "ba", "baa", "baaa", "az"];

function roman(number: number): string {
  const places = [...String(number)].reverse().map((digit, place) => {
    const letter = (slot: string): string => "ivxlcdm".charAt(2 * place + "abz".indexOf(slot));
    return (ROMAN_DIGITS[Number(digit)] ?? "").replace(/./g, letter);
  });
  return places.reverse().join("");
}

/** After z come aa, bb and so on. */
const letters = (number: number): string =>
  String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));

/** By `\levelnfc`. */
const NUMBERINGS: Readonly<Record<number, (number: number) => string>> = {
  1: (number) => roman(number).toUpperCase(),
  2: roman,
  3: (number) => letters(number).toUpperCase(),
  4: letters,
  22: (number) => String(number).padStart(2, "0"),
  255: () => "",
};

/** The `\levelnfc` of each of the older `\pn` numberings. */
const OLD_NUMBERINGS = new Map(
  Object.entries({ pnucrm: 1, pnlcrm: 2, pnucltr: 3, pnlcltr: 4, pnlvlblt: 255 }),
);

const newLevel = (): Level => ({
  template: "",
  numbering: 0,
  start: 1,
  characters: { style: {} },
  indents: {},
});

/** Counts list items, for writers that leave out the marker's ready-made text. */
export class ListTable {
  private readonly byId = new Map<number, List>();
  /** By the number that paragraphs give in `\ls`. Those of `\pn` lists are ours, and negative. */
  private readonly byNumber = new Map<number, List>();

  definitions(): Destination {
    let list: List = { levels: [], counts: [] };
    return {
      word: (name, value = 0) => {
        if (name === "list") list = { levels: [], counts: [] };
        else if (name === "listid") this.byId.set(value, list);
      },
      open: (name) => (name === "listlevel" ? levelDefinition(list) : undefined),
    };
  }

  overrides(): Destination {
    let list: List | undefined;
    let level = -1;
    return {
      word: (name, value = 0) => {
        if (name === "listid") [list, level] = [this.byId.get(value), -1];
        else if (name === "lfolevel") level++;
        else if (name === "levelstartat" && list) {
          list = {
            levels: list.levels.map((old, at) => (at === level ? { ...old, start: value } : old)),
            counts: [],
          };
        } else if (name === "ls" && list) this.byNumber.set(value, list);
      },
    };
  }

  /** A `\pn` group, which numbers the paragraphs of `outer` until the next `\pard`. */
  oldStyle(outer: Group): Destination {
    const level = newLevel();
    const texts = { pntxtb: "", pntxta: "" };
    let isNumbered = true;
    return {
      word: (name, value = 1) => {
        level.numbering = OLD_NUMBERINGS.get(name) ?? level.numbering;
        if (name === "pnstart") level.start = value;
        else if (name === "pnf") level.characters = { style: {}, font: value };
        else if (name === "pnlvlcont") isNumbered = false;
      },
      open: (name) =>
        name === "pntxtb" || name === "pntxta" ? { text: (text) => void (texts[name] += text) } : undefined,
      close: () => {
        level.template = isNumbered ? `${texts.pntxtb}\0${texts.pntxta}`.slice(0, LONGEST_TEMPLATE) : "";
        const last = this.byNumber.get(-1);
        const goesOn = JSON.stringify(last?.levels) === JSON.stringify([level]);
        if (!goesOn) this.byNumber.set(-1, { levels: [level], counts: [] });
        outer.paragraph = { ...outer.paragraph, list: -1, listLevel: 0 };
      },
    };
  }

  /** Counts a paragraph. One outside any list ends a `\pn` list. */
  next(number: number | undefined, depth = 0): ListItem | undefined {
    if (number === undefined) this.byNumber.delete(-1);
    const list = number === undefined ? undefined : this.byNumber.get(number);
    const level = list?.levels[depth];
    if (!list || !level) return undefined;
    list.counts[depth] = (list.counts[depth] ?? level.start - 1) + 1;
    list.counts.length = depth + 1;
    const text = level.template.replace(/\p{Cc}/gu, (code) => numberOf(list, code.charCodeAt(0)));
    return { text, characters: level.characters, indents: level.indents };
  }
}

function numberOf({ levels, counts }: List, depth: number): string {
  const level = levels[depth];
  if (!level) return "";
  const number = counts[depth] ?? level.start;
  const spell = number > 0 && number <= LARGEST_SPELLED ? NUMBERINGS[level.numbering] : undefined;
  return (spell ?? String)(number);
}

function levelDefinition(list: List): Destination {
  if (list.levels.length === LEVELS) return SKIPPED;
  const level = newLevel();
  let levelText = "";
  list.levels.push(level);
  return {
    word: (name, value = 0) => {
      if (name === "levelnfc") level.numbering = value;
      else if (name === "levelstartat") level.start = value;
    },
    open: (name) => (name === "leveltext" ? { text: (text) => void (levelText += text) } : undefined),
    close: ({ characters, paragraph }) => {
      // The text starts with its own length.
      level.template = levelText.slice(1, 1 + Math.min(levelText.charCodeAt(0), LONGEST_TEMPLATE));
      level.characters = characters;
      level.indents = paragraph.format;
    },
  };
}

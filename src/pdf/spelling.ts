// How PDF spells what the model names. The reader and the writer share these tables.
import type {
  Alignment,
  BorderStyle,
  CheckStyle,
  Display,
  DocumentTrigger,
  FieldFlag,
  FieldTrigger,
  FieldType,
  Highlight,
  IconFit,
  LayerChange,
  PageTrigger,
  SubmitFormat,
  WidgetTrigger,
} from "../model/index.js";

/** ISO 32000 counts bits from 1. */
const bit = (position: number): number => 1 << (position - 1);

type FlagBits = Partial<Record<FieldFlag, number>>;

const COMMON_FLAGS: FlagBits = { readOnly: bit(1), required: bit(2), noExport: bit(3) };
const CHOICE_FLAGS: FlagBits = { ...COMMON_FLAGS, sorted: bit(20), commitOnSelect: bit(27) };

/** Each type's `/FT`, the bit of `/Ff` that sets it apart, and its flags (ISO 32000-1, tables 221 to 230). */
export const FIELD_TYPES: Record<FieldType, { name: string; mark: number; flags: FlagBits }> = {
  button: { name: "Btn", mark: bit(17), flags: COMMON_FLAGS },
  radiobutton: {
    name: "Btn",
    mark: bit(16),
    flags: { ...COMMON_FLAGS, noToggleToOff: bit(15), radiosInUnison: bit(26) },
  },
  checkbox: { name: "Btn", mark: 0, flags: COMMON_FLAGS },
  combobox: {
    name: "Ch",
    mark: bit(18),
    flags: { ...CHOICE_FLAGS, editable: bit(19), doNotSpellCheck: bit(23) },
  },
  listbox: { name: "Ch", mark: 0, flags: { ...CHOICE_FLAGS, multiSelect: bit(22) } },
  signature: { name: "Sig", mark: 0, flags: COMMON_FLAGS },
  text: {
    name: "Tx",
    mark: 0,
    flags: {
      ...COMMON_FLAGS,
      multiline: bit(13),
      password: bit(14),
      fileSelect: bit(21),
      doNotSpellCheck: bit(23),
      doNotScroll: bit(24),
      comb: bit(25),
      richText: bit(26),
    },
  },
};

/** ISO 32000-1, table 165. */
export const ANNOTATION_FLAGS = { hidden: bit(2), print: bit(3), noView: bit(6), locked: bit(8) } as const;

export const DISPLAY_FLAGS: Record<Display, number> = {
  visible: ANNOTATION_FLAGS.print,
  hidden: ANNOTATION_FLAGS.hidden | ANNOTATION_FLAGS.print,
  noPrint: 0,
  noView: ANNOTATION_FLAGS.noView | ANNOTATION_FLAGS.print,
};

export function displayOf(flags = 0): Display {
  const prints = flags & ANNOTATION_FLAGS.print;
  if (flags & ANNOTATION_FLAGS.hidden) return "hidden";
  if (flags & ANNOTATION_FLAGS.noView) return prints ? "noView" : "hidden";
  return prints ? "visible" : "noPrint";
}

/** ISO 32000-1, table 237. A reset action has only the first. */
export const SUBMIT_FLAGS = {
  exclude: bit(1),
  includeEmpty: bit(2),
  useGet: bit(4),
  canonicalDates: bit(10),
} as const;

/** In order of precedence. */
export const SUBMIT_FORMATS: Record<SubmitFormat, number> = {
  pdf: bit(9),
  xfdf: bit(6),
  html: bit(3),
  fdf: 0,
};

/** Keys of `/AA`. A widget's `click` is its `/A`, and a document's `open` is its `/OpenAction`. */
export const FIELD_TRIGGER_KEYS: Record<FieldTrigger, string> = {
  keystroke: "K",
  validate: "V",
  calculate: "C",
  format: "F",
};

export const WIDGET_TRIGGER_KEYS: Record<Exclude<WidgetTrigger, "click">, string> = {
  mouseEnter: "E",
  mouseExit: "X",
  mouseDown: "D",
  mouseUp: "U",
  focus: "Fo",
  blur: "Bl",
  pageOpen: "PO",
  pageClose: "PC",
  pageVisible: "PV",
  pageInvisible: "PI",
};

export const PAGE_TRIGGER_KEYS: Record<PageTrigger, string> = { open: "O", close: "C" };

export const DOCUMENT_TRIGGER_KEYS: Record<Exclude<DocumentTrigger, "open">, string> = {
  willClose: "WC",
  willSave: "WS",
  didSave: "DS",
  willPrint: "WP",
  didPrint: "DP",
};

export const ALIGNMENTS: Record<Alignment, number> = { left: 0, center: 1, right: 2 };

export const BORDER_STYLES: Record<BorderStyle, string> = {
  solid: "S",
  dashed: "D",
  beveled: "B",
  inset: "I",
  underline: "U",
};

export const HIGHLIGHTS: Record<Highlight, string> = { none: "N", invert: "I", outline: "O", push: "P" };

/** The ZapfDingbats character in `/MK /CA`. */
export const CHECK_STYLES: Record<CheckStyle, string> = {
  check: "4",
  cross: "8",
  diamond: "u",
  circle: "l",
  star: "H",
  square: "n",
};

export const ICON_SCALING: Record<IconFit["when"], string> = {
  always: "A",
  tooBig: "B",
  tooSmall: "S",
  never: "N",
};

export const CAPTION_KEYS = { normal: "CA", down: "AC", rollover: "RC" } as const;
export const ICON_KEYS = { normal: "I", down: "IX", rollover: "RI" } as const;

export const LAYER_STATES: Record<LayerChange["state"], string> = { on: "ON", off: "OFF", toggle: "Toggle" };

/** The `/OP` of a rendition action (ISO 32000-1, table 214). */
export const MEDIA_OPERATIONS = { restart: 0, stop: 1, pause: 2, resume: 3, play: 4 } as const;

/** The 3D views that have a name of their own (ISO 32000-1, table 216). */
export const RELATIVE_VIEWS = { first: "F", last: "L", next: "N", previous: "P", default: "D" } as const;

export function entriesOf<Key extends string, Value>(table: Partial<Record<Key, Value>>): [Key, Value][] {
  return Object.entries(table) as [Key, Value][];
}

/** Reads a table backwards. */
export function meaningOf<Key extends string>(
  table: Record<Key, unknown>,
  spelling: unknown,
): Key | undefined {
  for (const key in table) if (table[key] === spelling) return key;
  return undefined;
}

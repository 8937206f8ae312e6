import type {
  Alignment,
  BorderStyle,
  ButtonLayout,
  CheckStyle,
  Color,
  Display,
  FieldTrigger,
  FieldType,
  FontChoice,
  Highlight,
  InlineBox,
  Kern,
  Layer,
  Rotation,
  RunStyle,
  TextStyle,
  WidgetTrigger,
} from "../model/index.js";

export const ALD_GLOBALS = [
  "application",
  "template",
  "formatting",
  "fBookmark",
  "fColor",
  "fContent",
  "fFormatting",
  "fLength",
  "fPath",
  "fPDFAction",
  "fPDFFormCheckbox",
  "fPDFFormCheckBox",
  "fPDFFormCombobox",
  "fPDFFormComboBox",
  "fPDFFormItem",
  "fPDFFormListbox",
  "fPDFFormListBox",
  "fPDFFormPushButton",
  "fPDFFormRadioButton",
  "fPDFFormSignature",
  "fPDFFormTextField",
  "fPDFLayer",
  "fPDFMediaAssets",
  "fPDFPrinter",
  "fRaster",
  "fStyle",
  "fTag",
] as const;

export type AldGlobal = (typeof ALD_GLOBALS)[number];

/** The first three globals are everyday words that may name a field, so they count only with one of their members. */
export const ALD_USE = new RegExp(
  [
    /\btemplate\s*\.\s*(content|pdfPrinter|nextCounter|format)\b/.source,
    /\bapplication\s*\.\s*domImplementation\b/.source,
    /\bformatting\s*\.\s*(write|evaluateXPath|add[A-Z]|bookmarkLink|style[SR]|currentStyle|counters)/.source,
    `\\b(${ALD_GLOBALS.filter((name) => /^f[A-Z]/.test(name)).join("|")})\\b`,
  ].join("|"),
);

export const TAG_NAME = /^(?=.{1,48}$)\/?[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$/u;

/** A flow that is to be formatted. */
export interface FlowOrder {
  readonly id: number;
  /** The numbers of its scripts, by tag name. */
  readonly tags: Readonly<Record<string, number>>;
  /** Its element of the record, counted as `sourceOf` counts. */
  readonly data?: number;
  readonly stream?: string;
  readonly style: TextStyle;
  readonly lineSpacing: number;
}

/** The guest's stack at a script's call, which lets the host report a later failure at that line. */
export type CallSite = string;

/** Code for the viewer: the source of a function, or else a body alone. */
export interface Code {
  readonly text: string;
  readonly isFunction: boolean;
}

/** An `fPDFAction`, or what an `fBookmark` leads to. */
export type ActionData = { readonly site: CallSite } & (
  | { readonly type: "script"; readonly code: Code }
  | { readonly type: "show"; readonly field: string; readonly isShown: boolean }
  | { readonly type: "layer"; readonly layer: string; readonly isShown: boolean }
  | { readonly type: "menu"; readonly command: string }
  | { readonly type: "reset"; readonly group: string }
  | { readonly type: "submit"; readonly group: string; readonly url: string }
  | { readonly type: "goto"; readonly bookmark: string; readonly file: string; readonly newWindow?: boolean }
  | { readonly type: "uri"; readonly uri: string }
  | { readonly type: "view3d"; readonly media: string; readonly view: string }
  | { readonly type: "mediaCommand"; readonly media: string; readonly command: string }
);

/** The properties that hold an action, each with the trigger that runs it. */
export const ITEM_EVENTS = {
  actionActivate: "click",
  actionEnter: "mouseEnter",
  actionExit: "mouseExit",
  actionDown: "mouseDown",
  actionUp: "mouseUp",
  actionFocus: "focus",
  actionBlur: "blur",
  actionOpen: "pageOpen",
  actionClose: "pageClose",
  actionVisible: "pageVisible",
  actionInvisible: "pageInvisible",
  actionKeystroke: "keystroke",
  actionValidate: "validate",
  actionCalculate: "calculate",
  actionFormat: "format",
} as const satisfies Record<string, FieldTrigger | WidgetTrigger>;

export type ItemEvent = keyof typeof ITEM_EVENTS;

export type FitMethod = "auto" | "clip" | "meet" | "entire";

/**
 * The properties of a form item that a script has set, under ALD's names. Lengths are in points, constants are in
 * the model's words, and an icon is the name of its file.
 */
export interface ItemProperties extends Readonly<Partial<Record<ItemEvent, ActionData>>> {
  readonly pdfName: string;
  readonly alignment?: Alignment;
  readonly backgroundColor?: Color;
  readonly borderColor?: Color;
  readonly borderStyle?: BorderStyle;
  readonly lineWidth?: number;
  readonly calculationOrder?: number;
  readonly display?: Display;
  readonly exportable?: boolean;
  readonly fillColor?: Color;
  readonly strokeColor?: Color;
  readonly font?: string;
  readonly fontHeight?: number;
  readonly locked?: boolean;
  readonly orientate?: Rotation;
  readonly pdfLayer?: string;
  readonly readonly?: boolean;
  readonly required?: boolean;
  readonly tabOrder?: number;
  readonly tooltip?: string;
  readonly charSpacing?: number;

  readonly caption?: string;
  readonly captionDown?: string;
  readonly captionRollover?: string;
  readonly icon?: string;
  readonly iconDown?: string;
  readonly iconRollover?: string;
  readonly buttonLayout?: ButtonLayout;
  readonly fitMethod?: FitMethod;
  readonly positionLeft?: number;
  readonly positionBottom?: number;
  readonly highlight?: Highlight;
  readonly submitName?: string;

  /** A text; whether a button is on; or the indices that are chosen in a list. */
  readonly currentValue?: string | boolean | readonly number[];
  readonly defaultValue?: string | boolean | readonly number[];

  readonly buttonStyle?: CheckStyle;
  readonly itemName?: string;
  readonly toggle?: boolean;
  readonly unisonSelect?: boolean;

  readonly itemTextList?: readonly string[];
  readonly itemNameList?: readonly string[];
  readonly commitOnSelect?: boolean;
  readonly multiSelect?: boolean;
  readonly sorted?: boolean;
  readonly topIndex?: number;
  readonly editable?: boolean;
  readonly spellCheck?: boolean;

  readonly maxChar?: number;
  readonly multiLine?: boolean;
  readonly password?: boolean;
  readonly fileSelect?: boolean;
  readonly richText?: boolean;
  readonly scrollable?: boolean;
}

export interface ItemData {
  readonly tag: string;
  readonly type: FieldType;
  readonly properties: ItemProperties;
}

/** One call of `addPDFFormItem`. */
export interface PlacedItem extends ItemData {
  /** The id of its box in a flow's text. */
  readonly box: number;
  readonly site: CallSite;
  /** The style of the text around it, which stands in for a font that is not set. */
  readonly style: TextStyle;
}

/** One call of `addMedia`. */
export interface PlacedMedia {
  readonly box: number;
  readonly site: CallSite;
  readonly name: string;
  readonly file: string;
  readonly poster?: string;
  /** Whether it names a Flash player or gives one variables. */
  readonly usesFlash: boolean;
}

/** `link` counts into `AldOutput.links`. */
export type FlowInline =
  | { readonly type: "text"; text: string; readonly style?: RunStyle; readonly link?: number }
  | Kern
  | InlineBox;

/** All that a document's ALD objects add to its form. */
export interface AldOutput {
  readonly flows: readonly { readonly id: number; readonly paragraphs: readonly (readonly FlowInline[])[] }[];
  readonly items: readonly PlacedItem[];
  readonly media: readonly PlacedMedia[];
  readonly links: readonly ActionData[];
  /** The box that marks the place of each local bookmark. One that has none leads to the first page. */
  readonly bookmarks: readonly (readonly [name: string, box: number | null])[];
  readonly layers: readonly Layer[];
  readonly assets: readonly (readonly [name: string, file: string])[];
  readonly openAction?: ActionData;
}

export interface AldHost {
  aldFlows(): {
    readonly flows: readonly FlowOrder[];
    /** Whether the record is XML, where line breaks and indents are only the file's layout. */
    readonly isMarkup: boolean;
    /** Whether any script may ask for the page of a node. */
    readonly asksPages: boolean;
  };
  /** Replaces what was published before. */
  aldPublish(output: AldOutput): void;
  /** In points. It fails for a font that the template does not have. */
  aldTextWidth(text: string, font: FontChoice, size: number): number;
  /** Gives the body as ES5. It fails for a function that uses a variable of the merge script. */
  aldCompile(code: Code, site: CallSite): string;
  /** Fails unless the file exists and may go into a PDF. */
  aldCheckFile(name: string): void;
  /** From 1, or nothing before the pages are laid out. */
  aldPageOf(box: number): number | undefined;
}

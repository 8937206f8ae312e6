// The names that the table of Acrobat members uses for its types, and what the table cannot say.

declare namespace Acrobat {
  /** Something that these declarations do not describe further. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A script must still be able to use it.
  type Opaque = any;

  /** Text, a number or an array, depending on a field that is not known here. */
  type Value = Opaque;

  type Printable = string | number | boolean;
  type Color =
    ["T"] | ["G", number] | ["RGB", number, number, number] | ["CMYK", number, number, number, number];
  type FieldType = "text" | "checkbox" | "radiobutton" | "combobox" | "listbox" | "button" | "signature";
  type FieldTrigger =
    | "MouseUp"
    | "MouseDown"
    | "MouseEnter"
    | "MouseExit"
    | "OnFocus"
    | "OnBlur"
    | "Keystroke"
    | "Validate"
    | "Calculate"
    | "Format";
  type FieldNames = string | readonly string[];
  type PageBox = "Art" | "Bleed" | "BBox" | "Crop" | "Media" | "Trim";
  /** A label, or a label and its export value. */
  type ListItem = Printable | readonly Printable[];
  type MenuItem = string | readonly MenuItem[];
  type Patterns = RegExp | readonly (RegExp | string)[];
  type Subscriber = (value: Value) => void;
  /** A function must go through the build, which stores it as text. */
  type Script = string | ((this: Doc) => unknown);
  type Timer = object;
  type DocumentInfo = Record<string, Value>;
  type EventTarget = Field & Omit<Doc, keyof Field>;

  interface Icon {
    readonly name: string;
  }

  /** A run of rich text. */
  interface Span {
    text?: string;
    alignment?: "left" | "center" | "right";
    fontFamily?: string[];
    fontStretch?: string;
    fontStyle?: "normal" | "italic";
    fontWeight?: number;
    textColor?: Color;
    textSize?: number;
    strikethrough?: boolean;
    subscript?: boolean;
    superscript?: boolean;
    underline?: boolean;
  }

  /** What `app.execDialog` is given. A handler may also be named after an item, and other keys are the script's own. */
  interface DialogMonitor {
    description: object;
    initialize?(dialog: Dialog): void;
    validate?(dialog: Dialog): boolean;
    commit?(dialog: Dialog): void;
    destroy?(dialog: Dialog): void;
    [own: string]: Opaque;
  }

  interface UrlParts {
    cScheme: string;
    cUser?: string;
    cPassword?: string;
    cHost: string;
    nPort: number;
    cPath?: string;
    cQuery?: string;
    cFragment?: string;
    nURLType: 0 | 1;
  }

  interface Global {
    [variable: string]: Value;
  }

  interface Bootstrap {
    /** The document, wherever the script runs. */
    readonly doc: Doc;
    /** Calls `PreSubmit`, checks the required fields and posts the form. False when either stopped it. */
    submitForm(url: string, format?: "html" | "fdf" | "xfdf"): boolean;
  }
}

declare var DO: Acrobat.Bootstrap;

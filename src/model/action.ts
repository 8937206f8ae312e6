import type { Script } from "./script.js";

/** A page, counted from 0, and the point to show at the top left; or the name of a destination. */
export type Destination = string | { readonly page: number; readonly left?: number; readonly top?: number };

/** Fields by full name, where a parent's name stands for all below it. */
export interface FieldSelection {
  readonly names: readonly string[];
  /** True selects every field but these. */
  readonly exclude?: boolean;
}

export type SubmitFormat = "fdf" | "xfdf" | "html" | "pdf";

export interface SubmitAction {
  readonly type: "submit";
  readonly url: string;
  readonly format: SubmitFormat;
  readonly fields?: FieldSelection;
  readonly includeEmpty?: boolean;
  readonly useGet?: boolean;
  readonly canonicalDates?: boolean;
}

export interface LayerChange {
  readonly layer: string;
  readonly state: "on" | "off" | "toggle";
}

/** ISO 32000-1, 12.6.4. A trigger holds a list of them: an action and its `/Next` chain, in running order. */
export type Action =
  | { readonly type: "javascript"; readonly script: Script }
  | SubmitAction
  | { readonly type: "reset"; readonly fields?: FieldSelection }
  | { readonly type: "hide"; readonly fields: readonly string[]; readonly hide: boolean }
  | { readonly type: "uri"; readonly uri: string }
  | { readonly type: "goto"; readonly destination: Destination }
  | {
      readonly type: "gotoFile";
      readonly file: string;
      readonly destination: Destination;
      readonly newWindow?: boolean;
    }
  | { readonly type: "named"; readonly name: string }
  | { readonly type: "layers"; readonly changes: readonly LayerChange[] }
  | { readonly type: "view3d"; readonly media: string; readonly view: string }
  | { readonly type: "mediaCommand"; readonly media: string; readonly command: string }
  /** One that we read but do not model. `kind` is its `/S`, and `id` lets the writer keep it as it was. */
  | { readonly type: "other"; readonly kind: string; readonly id?: number };

export type Actions<Trigger extends string> = { readonly [T in Trigger]?: readonly Action[] };

export const FIELD_TRIGGERS = ["keystroke", "validate", "calculate", "format"] as const;
export type FieldTrigger = (typeof FIELD_TRIGGERS)[number];

/** `click` is the widget's `/A`, which a viewer runs on mouse-up. The others are keys of its `/AA`. */
export const WIDGET_TRIGGERS = [
  "click",
  "mouseEnter",
  "mouseExit",
  "mouseDown",
  "mouseUp",
  "focus",
  "blur",
  "pageOpen",
  "pageClose",
  "pageVisible",
  "pageInvisible",
] as const;
export type WidgetTrigger = (typeof WIDGET_TRIGGERS)[number];

export type PageTrigger = "open" | "close";

export type DocumentTrigger = "open" | "willClose" | "willSave" | "didSave" | "willPrint" | "didPrint";

export function scriptAction(script: Script): Action {
  return { type: "javascript", script };
}

export function scriptsOf(actions: readonly Action[] = []): Script[] {
  return actions.filter((action) => action.type === "javascript").map(({ script }) => script);
}

import type { Action, Actions, Destination, DocumentTrigger, PageTrigger } from "./action.js";
import type { Drawing } from "./drawing.js";
import type { Field } from "./field.js";
import type { Rect, Rotation } from "./geometry.js";
import type { Script } from "./script.js";

/**
 * An interactive PDF as plain data. It is never changed in place: an edit copies the path to what it changes
 * and shares the rest, so the writer finds what changed by comparing identities.
 */
export interface Form {
  readonly fields: readonly Field[];
  /** The full names in `/CO`. */
  readonly calculationOrder: readonly string[];
  /** `/Names /JavaScript`, in the order in which a viewer runs them: sorted by name. */
  readonly documentScripts: readonly DocumentScript[];
  readonly actions: Actions<DocumentTrigger>;
  readonly pages: readonly Page[];
  readonly layers: readonly Layer[];
  readonly destinations: Readonly<Record<string, Exclude<Destination, string>>>;
  /** The document information dictionary: `Title`, `Author` and so on. */
  readonly info: Readonly<Record<string, string>>;
  /** The paths of files to embed, by their names in the PDF. Those that it came with are not modelled. */
  readonly attachments?: Readonly<Record<string, string>>;
  /** A BCP 47 tag. */
  readonly language?: string;
}

export interface DocumentScript {
  readonly name: string;
  readonly script: Script;
}

export interface Page {
  readonly mediaBox: Rect;
  readonly cropBox: Rect;
  readonly rotation: Rotation;
  readonly label?: string;
  readonly actions: Actions<PageTrigger>;
  readonly links: readonly Link[];
  /** What we draw over the page. The content that a PDF came with is not modelled. */
  readonly drawings: readonly Drawing[];
  /** What we embed in the page. Media that a PDF came with are not modelled. */
  readonly media: readonly Media[];
}

export interface Link {
  /** Set by the PDF reader, so that the writer finds the annotation again. */
  readonly id?: number;
  readonly rect: Rect;
  readonly actions: readonly Action[];
}

/** An embedded video, sound or 3D model. Files are given by their paths. */
export interface Media {
  readonly name: string;
  readonly kind: "video" | "sound" | "model";
  readonly rect: Rect;
  readonly file: string;
  readonly poster?: string;
  /** The views of a model that links ask for by name. */
  readonly views?: readonly string[];
}

/** An optional content group. */
export interface Layer {
  readonly name: string;
  readonly visible: boolean;
  readonly locked?: boolean;
}

export function createForm(properties?: Partial<Form>): Form {
  return {
    fields: [],
    calculationOrder: [],
    documentScripts: [],
    actions: {},
    pages: [],
    layers: [],
    destinations: {},
    info: {},
    ...properties,
  };
}

/** A blank page, US Letter unless told otherwise. */
export function createPage(properties?: Partial<Page>): Page {
  const mediaBox = properties?.mediaBox ?? { x: 0, y: 0, width: 612, height: 792 };
  return {
    mediaBox,
    cropBox: mediaBox,
    rotation: 0,
    actions: {},
    links: [],
    drawings: [],
    media: [],
    ...properties,
  };
}

/** A copy of `form` in which each of `fields` replaces its namesake, or else is added. */
export function withFields(form: Form, fields: Iterable<Field>): Form {
  const pending = new Map<string, Field>();
  for (const field of fields) pending.set(field.name, field);
  if (pending.size === 0) return form;
  const kept = form.fields.map((field) => {
    const replacement = pending.get(field.name);
    pending.delete(field.name);
    return replacement ?? field;
  });
  return { ...form, fields: [...kept, ...pending.values()] };
}

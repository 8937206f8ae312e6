import type { ReaderProgram } from "../../compiler/index.js";
import type { Diagnostic, Form, Rect, RichText, Script } from "../../model/index.js";
import type { PdfDocument } from "../../pdf/index.js";
import type { DocumentHost, DomUpdate, FlowOrder, ObjectData } from "../../stdlib/index.js";
import type { RecordContent, ValueOptions } from "../data/index.js";

/** A template's body, an existing PDF or pages to lay out, before its Reader scripts are compiled. */
export interface DesignPlan {
  /** The Form DOM: what scripts see before a record is bound. */
  readonly root: ObjectData;
  /** The fields that Reader scripts are checked against, with one instance of whatever repeats. */
  readonly sample: Form;
  /** Whether a document may have more instances of a field than `sample` has. */
  readonly repeats: boolean;
  /** The names that data can bind to. */
  readonly dataNames: readonly string[];
  /** Whether its own actions call `DO`, even if the template adds no Reader script. */
  readonly needsBootstrap?: boolean;
  /** The dialects that it needs, whatever its scripts say. */
  readonly dialects?: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  build(reader: ReaderProgram | undefined): Promise<Design>;
}

export interface Design {
  /** What each document is appended to. */
  readonly pdf: PdfDocument;
  /** What every document starts with: its document scripts, and any fields that do not depend on the record. */
  readonly form: Form;
  /** Field scripts that documents will have beyond those of `form`, so that they are compiled only once. */
  readonly fieldScripts?: readonly Script[];
  createDraft(context: DraftContext): Draft;
}

/** What a draft may ask of the job around it. */
export interface DraftContext {
  readonly valueOptions: ValueOptions;
  /** False when no script will look at the document. */
  readonly hasScripts: boolean;
  /** A warning, or an error that fails the document. */
  report(diagnostic: Diagnostic): void;
  /** The value of `[!name argument]` where it does not depend on pages, or nothing for an unknown name. */
  automatic(name: string, argument?: string): string | undefined;
  /** The file behind `[@name]`, under the rules for what a recipient may be shown. */
  readFile(name: string): { path: string; bytes: Uint8Array };
  /** The real path of that file, under the same rules. */
  pathOf(name: string): string;
  /** Whether a script may have taken this markup from data, so that it must stay plain text. */
  mayBeData(markup: string): boolean;
  /** Whether a script or a reference reads data of that name, so that it is not lost by binding to nothing. */
  readsData(name: string): boolean;
}

/** One document on its way to being a `Form`. The host's side of the Document DOM. */
export interface Draft extends DocumentHost {
  bind(record: RecordContent): DomUpdate;
  /** Whether scripts have changed anything since `toForm`. */
  readonly isStale: boolean;
  toForm(): Form;
  /** Takes in what the form's own scripts made of the last `toForm`. */
  absorb(settled: Form): DomUpdate;
  /** The value that the reference `[name]` stands for, seen from the top of the document. */
  valueOf(name: string): string | RichText | undefined;
  readonly pageCount: number;
  /** Only pages that are laid out can hold flows. */
  readonly flows?: DraftFlows;
}

export interface DraftFlows {
  /** The flows that are shown, in document order. */
  list(): FlowOrder[];
  fill(id: number, text: RichText): void;
  /** Where an inline box stood in the last layout. One in a header has a place on each page, from 0. */
  placesOf(box: number): readonly { readonly page: number; readonly rect: Rect }[];
}

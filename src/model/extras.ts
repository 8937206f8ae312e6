import type { Action } from "./action.js";
import type { Color } from "./geometry.js";

/** What a PDF holds beside its form, and its scripts can ask about. It is only ever read. */
export interface Extras {
  readonly securityHandler?: string;
  /** The trailer's `/ID`, in hexadecimal. */
  readonly id: readonly string[];
  /** The XMP packet. */
  readonly metadata: string;
  readonly icons: readonly string[];
  readonly templates: readonly { readonly name: string; readonly hidden: boolean }[];
  readonly attachments: readonly Attachment[];
  readonly outlines: readonly Outline[];
  readonly pages: readonly { readonly userUnit: number; readonly hasComments: boolean }[];
  readonly signatures: readonly SignatureFacts[];
}

export interface Attachment {
  readonly name: string;
  readonly path: string;
  readonly description?: string;
  readonly mimeType?: string;
  read(): Uint8Array;
}

/** A bookmark. */
export interface Outline<Step = Action> {
  readonly title: string;
  readonly isOpen: boolean;
  readonly color: Color;
  readonly style: number;
  readonly actions: readonly Step[];
  readonly children: readonly Outline<Step>[];
}

export interface SignatureFacts {
  /** The field's full name. */
  readonly name: string;
  readonly isSigned: boolean;
  readonly hasSeedValue: boolean;
  readonly lock?: { readonly action: string; readonly fields: readonly string[] };
}

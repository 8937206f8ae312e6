import type { ReaderProgram } from "../../compiler/index.js";
import type { Field, Form, Position } from "../../model/index.js";
import type { Assets } from "../../pdf/index.js";
import type { Limits } from "../limits.js";
import type { RichSources } from "./rich-sources.js";
import type { SpecIndex } from "./spec-index.js";
import type { Spec } from "./spec.js";
import type { Styles } from "./styles.js";

/** What all the documents of one template with pages share. */
export interface PagesTemplate {
  readonly name: string;
  /** May hold references. */
  readonly title: string;
  readonly specs: readonly [Spec, ...Spec[]];
  readonly index: SpecIndex;
  readonly dataNames: readonly string[];
  /** Whether it has any global or automatic field, or any pane with `atLeast`. */
  readonly needsSecondPass: boolean;
  readonly styles: Styles;
  readonly rich: RichSources;
  readonly assets: Assets;
  readonly limits: Limits;
  readonly reader: ReaderProgram | undefined;
  /** The form with no pages or fields, that each document is made from. */
  readonly emptyForm: Form;
  positionOf(spec: Spec): Position;
  /** A field with the spec's `format`, against which its data is read. */
  formattedField(spec: Spec): Field;
}

import type { Position, Script } from "../../model/index.js";
import type { Node } from "./ast/tree.js";

/** When a script runs. */
export interface Site {
  /**
   * A `document` script defines what all the others share. A `module` is imported, and keeps its names to
   * itself. An `action` runs on a trigger or a timer. A lone `file` could be meant for any of these.
   */
  readonly kind: "document" | "module" | "action" | "file";
  /** A key of `Actions`, or for a merge script its event. */
  readonly trigger?: string;
  /** The full name of the field that carries it. */
  readonly field?: string;
}

/** A script to be checked. */
export interface LintScript {
  /** Plain JavaScript. */
  readonly text: string;
  /** The script as a form holds it, if one does. */
  readonly stored?: Script;
  /** Whether it is an author's own file or passage, and not a script as a PDF holds it. */
  readonly isSource?: boolean;
  readonly site: Site;
  /** Says which script this is, where positions cannot because they count within a script of a PDF. */
  readonly label?: string;
  /** Whether it is there only for what it defines, so that its own faults go unreported. */
  readonly isContext?: boolean;
  /** Whether it reaches the viewer as it stands, and not through our compiler. */
  readonly isVerbatim?: boolean;
  /** Whether its text stands in a file as it is, with no escapes, so that it can be edited there. */
  readonly isFixable?: boolean;
  /** Whether the code at `offset` is our compiler's own. */
  readonly isGenerated?: (offset: number) => boolean;
  /** The module that the `specifier` at `offset` names, if that is one of the author's. */
  readonly imports?: (specifier: string, offset: number) => LintScript | undefined;
  /** The script's text as a code frame should show it, where that is not a file's. */
  readonly frame?: string;
  positionAt(offset: number): Position;
}

/** Code that runs on a trigger: a whole script, or a function that is given to `setAction`. */
export interface Entry extends Site {
  readonly root: Node;
  readonly script: LintScript;
  /** The call that installs it, unless it is in the form from the start. */
  readonly installer?: Node;
}

/** The line and column of `offset`. Scripts in PDFs often end their lines with a lone carriage return. */
export function positionInText(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

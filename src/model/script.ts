/** Script text as its author wrote it: a whole file, or a passage inside a template. */
export interface ScriptSource {
  readonly text: string;
  /** The absolute path of the file that holds the text. Relative includes and imports start from its folder. */
  readonly file: string;
  /** Where `text` begins in `file`, from 1. Both default to 1. */
  readonly line?: number;
  readonly column?: number;
  /** How many columns each later line of `text` is indented by in `file`, as in a YAML block. */
  readonly indent?: number;
  /** Where each line of `text` begins, if `file` breaks its lines elsewhere, as a quoted string does. */
  readonly lineStarts?: readonly { readonly line: number; readonly column: number }[];
}

/** A version 3 source map. */
export interface SourceMap {
  readonly version: 3;
  readonly sources: readonly string[];
  readonly names: readonly string[];
  readonly mappings: string;
}

/** JavaScript that is ready to run. */
export interface Script {
  readonly source: string;
  /** Leads back to the author's files. A script that came with a PDF has none. */
  readonly map?: SourceMap;
}

/** Whatever a script threw, as data. */
export interface Thrown {
  readonly name: string;
  readonly message: string;
  /** QuickJS's stack trace, or "" when a script threw something that is not an Error. */
  readonly stack: string;
  /** These two are there when the error is one of Fillwright's own. */
  readonly code?: string;
  readonly hint?: string;
}

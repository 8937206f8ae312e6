import type { Diagnostic, Position, Script } from "../../../model/index.js";
import type { CallSite, Code } from "../../../stdlib/index.js";

/** What turning the guest's descriptions into a form needs from the job. */
export interface Resolver {
  /** The real path of a file that exists and may go into a PDF. */
  pathOf(name: string): string;
  /** What a `document` script declares is global in the viewer. */
  compile(code: Code, kind: "action" | "document", site: CallSite): Script;
  declarationsOf(script: Script): Script;
  positionOf(site: CallSite): Position | undefined;
  /** Gives the errors of `task` the position of `site`. */
  at<Result>(site: CallSite, task: () => Result): Result;
  warn(warning: Diagnostic, site: CallSite): void;
}

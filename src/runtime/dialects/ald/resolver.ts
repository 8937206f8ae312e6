import type { Diagnostic, Position, Script } from "../../../model/index.js";
import type { CallSite, Code } from "../../../stdlib/index.js";

/** What turning the guest's descriptions into a form needs from the job. */
export interface Resolver {
  /** The real path of a file that exists and may go into a PDF. */
  pathOf(name: string): string;
  compile(code: Code): Script;
  positionOf(site: CallSite): Position | undefined;
  /** Gives the errors of `task` the position of `site`. */
  at<Result>(site: CallSite, task: () => Result): Result;
  warn(warning: Diagnostic, site: CallSite): void;
}

import type { Form } from "../../model/index.js";
import type { Stage } from "../job/script-host.js";

/** The host's side of a dialect, for one task: the start of a job, a document, or the job's end. */
export interface DialectTask {
  /** What its guest bundle can call. */
  readonly host: object;
  /** Whether scripts have changed what `amend` would do since it last ran. */
  readonly isStale?: boolean;
  /**
   * Adds to the draft's form, which never holds earlier amendments. A field that is the same object as last
   * time keeps what the form's own scripts have done to it.
   */
  amend?(form: Form): Form | Promise<Form>;
}

export type StartDialect = (stage: Stage) => DialectTask;

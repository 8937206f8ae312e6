import type { Form, ScriptSource } from "../../model/index.js";
import { findBootstrap, PAYLOAD_NAME } from "../reader/compile-reader.js";
import { withoutHoisted } from "../reader/write-actions.js";
import { scriptsInForm } from "./reader/form-scripts.js";
import type { ReaderSetting } from "./reader/reader-scripts.js";
import type { LintScript } from "./script.js";
import type { Sources } from "./sources.js";

/** What an author's Reader scripts are checked against. */
export interface Target extends Omit<ReaderSetting, "viewers" | "globals"> {
  /** The scripts that will be there beside them. */
  readonly scripts: readonly LintScript[];
}

/** A PDF's form, without what an earlier build put in it if the scripts are to take that build's place. */
export function targetOf(form: Form, isRebuilt = true): Target {
  const documentScripts = form.documentScripts.filter(({ name }) => name !== PAYLOAD_NAME);
  const wasBuilt = documentScripts.length < form.documentScripts.length;
  const own = isRebuilt && wasBuilt ? { ...withoutHoisted(form), documentScripts } : form;
  return { form: own, scripts: scriptsInForm(own, undefined, true) };
}

/** A project's own DOPDFScript.js, which most often is DocOrigin's work and not the author's. */
export function bootstrapIn(
  folder: string,
  scripts: readonly ScriptSource[],
  sources: Sources,
): LintScript[] {
  const source = findBootstrap({ folder, scripts }, sources.context);
  const script = source && sources.read(source, { kind: "document" });
  return script ? [{ ...script, isContext: true }] : [];
}

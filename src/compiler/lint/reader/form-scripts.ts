import { type Actions, type Form, type Script, scriptsOf } from "../../../model/index.js";
import { SUPPORT_BEGINS, SUPPORT_ENDS } from "../../reader/support.js";
import { type LintScript, positionInText, type Site } from "../script.js";

/** Adobe's own version checks, which no author wrote or can mend. */
const ADOBE_PREFIX = "!ADBE::";

/** Every script that `form` carries. `file` is the PDF that holds it. */
export function scriptsInForm(form: Form, file: string | undefined, isContext = false): LintScript[] {
  const scripts: LintScript[] = [];
  const add = (stored: Script, site: Site, label: string, isSkipped = isContext): void => {
    const text = stored.source;
    const positionAt: LintScript["positionAt"] = (offset) => ({ file, ...positionInText(text, offset) });
    scripts.push({
      text,
      stored,
      site,
      label,
      isContext: isSkipped,
      isVerbatim: true,
      frame: text,
      positionAt,
      isGenerated: generatedPart(text),
    });
  };
  const addActions = (actions: Actions<string>, owner: string, field?: string): void => {
    for (const trigger in actions) {
      const site: Site = { kind: "action", trigger, field };
      for (const script of scriptsOf(actions[trigger])) add(script, site, `${owner} ${trigger} script`);
    }
  };

  for (const { name, script } of form.documentScripts) {
    add(
      script,
      { kind: "document" },
      `the document script "${name}"`,
      isContext || name.startsWith(ADOBE_PREFIX),
    );
  }
  addActions(form.actions, "the document's");
  for (const [index, page] of form.pages.entries()) {
    addActions(page.actions, `page ${index + 1}'s`);
    for (const link of page.links) addActions({ link: link.actions }, `page ${index + 1}'s`);
  }
  for (const field of form.fields) {
    addActions(field.actions, "the", field.name);
    for (const widget of field.widgets) addActions(widget.actions, "the", field.name);
  }
  return scripts;
}

/** The polyfills and the bootstrap that a build puts ahead of the author's code. */
function generatedPart(text: string): LintScript["isGenerated"] {
  if (!text.includes(SUPPORT_BEGINS)) return undefined;
  const [start, end] = [text.indexOf(SUPPORT_BEGINS), text.lastIndexOf(SUPPORT_ENDS)];
  return (offset) => start <= offset && offset < end;
}

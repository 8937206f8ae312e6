import {
  bootstrapIn,
  type Finding,
  lintMergeScripts,
  lintReaderScripts,
  type LintScript,
  type LintSettings,
  scriptsInForm,
  Sources,
  type Target,
  targetOf,
} from "../../compiler/index.js";
import type { ScriptSource } from "../../model/index.js";
import { addsFields, dialectsFor } from "../../stdlib/index.js";
import type { DesignPlan } from "../document/design.js";
import type { TemplateSource } from "../template/template-source.js";

/** The scripts that a template adds, ready to be checked. */
export class TemplateScripts {
  readonly sources: Sources;
  /** The form as its documents will have it, with the template's Reader scripts. */
  readonly target: Target;
  private readonly lines: readonly string[];
  private readonly mergeScripts: readonly LintScript[];

  constructor(
    private readonly template: TemplateSource,
    private readonly plan: DesignPlan,
  ) {
    const { catalog, payload, variables, readable, limits, folder } = template;
    this.lines = template.file.text.split(/\r\n?|\n/);
    this.sources = new Sources({ variables, folders: readable, limits });
    this.mergeScripts = catalog.mergeScripts.flatMap(({ source, event }) => {
      const isShared = event === "common" || event === "startJob";
      return this.read(source, { kind: isShared ? "document" : "action", trigger: event });
    });
    const own = [
      ...(payload ? this.read(payload, { kind: "document" }) : []),
      ...catalog.handlers.flatMap(({ source, field, trigger }) =>
        this.read(source, { kind: "action", field, trigger }),
      ),
    ];

    const mergeText = this.mergeScripts.map(({ text }) => text).join("\n");
    const isOpen = addsFields(dialectsFor(mergeText, plan.dialects));
    const bootstrap = own.length > 0 ? bootstrapIn(folder, [], this.sources) : [];
    const { form, scripts } = targetOf(plan.sample, payload !== undefined);
    const isLaidOut = template.data.pages !== undefined;
    this.target = {
      form,
      scripts: [...(isLaidOut ? this.formats() : scripts), ...bootstrap, ...own],
      file: isLaidOut ? template.file.path : undefined,
      repeats: plan.repeats,
      isOpen,
      mayAddField: (name) => isOpen && mergeText.includes(/\p{L}+(?=\P{L}*$)/u.exec(name)?.[0] ?? name),
    };
  }

  lint(settings: LintSettings & { isLoading?: boolean } = {}): Finding[] {
    const { target, mergeScripts, plan, template } = this;
    const globals = [...(settings.globals ?? []), ...Object.keys(template.options.globals ?? {})];
    // Where one script could not be read, the names that it defines would all seem to be missing.
    if (this.sources.failures.length > 0) return this.sources.takeFailures();
    const hasReaderScripts = target.scripts.some(({ isContext }) => !isContext) || target.file !== undefined;
    const readerText = target.scripts
      .flatMap(({ site, text }) => (site.kind === "document" ? text : []))
      .join("\n");
    return [
      ...lintMergeScripts(mergeScripts, {
        ...settings,
        globals,
        root: plan.root,
        isOpen: target.isOpen,
        readerText,
      }),
      ...(hasReaderScripts ? lintReaderScripts(target.scripts, { ...target, ...settings }) : []),
      ...this.sources.takeFailures(),
    ];
  }

  private read(source: ScriptSource, site: LintScript["site"]): LintScript[] {
    const script = this.sources.read(source, site, standsAsItIs(source, this.lines));
    return script ? [script] : [];
  }

  /** The scripts that `format` settings stand for, which have no place in the template's text. */
  private formats(): LintScript[] {
    const file = this.template.file.path;
    return scriptsInForm(this.plan.sample, file)
      .filter(({ site }) => site.trigger === "format")
      .map(({ text, site }) => ({ text, site, label: "the field's format", positionAt: () => ({ file }) }));
  }
}

/** False where YAML's escapes or folding stand between a script and the file's text. */
function standsAsItIs(
  { text, line = 1, column = 1, indent = 0 }: ScriptSource,
  lines: readonly string[],
): boolean {
  return text
    .split("\n")
    .every(
      (own, index) =>
        own === "" || lines[line - 1 + index]?.startsWith(own, index === 0 ? column - 1 : indent),
    );
}

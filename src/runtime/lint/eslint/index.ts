import type { ESLint, Linter, Rule, SourceCode } from "eslint";
import { checkSettings, editLocator, type Finding, RULES, type Target } from "../../../compiler/index.js";
import { realPath } from "../../../files/index.js";
import type { Position } from "../../../model/index.js";
import { checkOptionNames } from "../../check-options.js";
import { type LintOptions, readTarget } from "../lint.js";
import { lintScriptFiles } from "../script-files.js";
import { includeLines, writtenText } from "./include-lines.js";

/** ESLint itself sets severities, and its `languageOptions.globals` are honoured. */
type PluginOptions = Pick<LintOptions, "form" | "viewers" | "allowRead" | "variables">;

const OPTION_NAMES = ["form", "viewers", "allowRead", "variables"] satisfies (keyof PluginOptions)[];

interface Plugin extends ESLint.Plugin {
  readonly rules: Record<string, Rule.RuleModule>;
  readonly configs: { readonly recommended: Linter.Config };
  /** The recommended config, for scripts that belong to one form or are meant for other viewers. */
  configure(options: PluginOptions): Promise<Linter.Config>;
}

/** Rules keep their options in ESLint's `settings`, which must be plain data. So a form goes there by number. */
const targets: Target[] = [];

type Settings = Omit<PluginOptions, "form"> & { target?: number };

const READER_RULES = RULES.filter((rule) => rule.checkReader !== undefined);

/** ESLint runs each rule apart, and one analysis of the file serves them all. */
const analysed = new WeakMap<SourceCode, readonly Finding[]>();

function findingsIn({
  sourceCode,
  filename,
  settings,
  languageOptions,
}: Rule.RuleContext): readonly Finding[] {
  let findings = analysed.get(sourceCode);
  if (findings) return findings;
  const { target = -1, ...options } = (settings.fillwright ?? {}) as Settings;
  checkSettings(options);
  const file = realPath(filename);
  const globals = Object.entries(languageOptions.globals ?? {}).flatMap(([name, access]) =>
    access === "off" ? [] : name,
  );
  findings = lintScriptFiles([{ file, text: writtenText(filename) ?? sourceCode.text }], targets[target], {
    ...options,
    globals,
    isBuilt: targets[target]?.repeats,
  }).filter(({ diagnostic }) => diagnostic.file === file);
  analysed.set(sourceCode, findings);
  return findings;
}

function report(context: Rule.RuleContext, { diagnostic, end, fix }: Finding): void {
  const locationOf = ({ line = 1, column = 1 }: Position): { line: number; column: number } => ({
    line,
    column: column - 1,
  });
  const { message, hint, file } = diagnostic;
  const edits = fix?.every((edit) => edit.file === file)
    ? editLocator(context.sourceCode.text)(fix)
    : undefined;
  context.report({
    messageId: "finding",
    data: { text: hint ? `${message} ${hint}` : message },
    loc: { start: locationOf(diagnostic), end: locationOf(end && end.file === file ? end : diagnostic) },
    fix: (fixer) =>
      edits?.map(({ start, end: stop, text }) => fixer.replaceTextRange([start, stop], text)) ?? null,
  });
}

function asEslintRule({ name, summary }: (typeof RULES)[number]): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: summary },
      fixable: "code",
      schema: [],
      messages: { finding: "{{text}}" },
    },
    create: (context) => ({
      Program() {
        for (const finding of findingsIn(context))
          if (finding.diagnostic.code === name) report(context, finding);
      },
    }),
  };
}

export const eslintPlugin: Plugin = {
  meta: { name: "fillwright" },
  rules: Object.fromEntries(READER_RULES.map((rule) => [rule.name, asEslintRule(rule)])),
  configs: {
    recommended: {
      name: "fillwright/recommended",
      get plugins() {
        return { fillwright: eslintPlugin };
      },
      processor: includeLines,
      rules: {
        // `undefined-global` knows Acrobat's names, and this does not.
        "no-undef": "off",
        ...Object.fromEntries(
          READER_RULES.map(({ name, severity }) => [
            `fillwright/${name}`,
            severity === "error" ? "error" : "warn",
          ]),
        ),
      },
    },
  },
  async configure(options) {
    checkOptionNames(options, OPTION_NAMES, "configure");
    checkSettings(options);
    const { form, ...rest } = options;
    const settings: Settings =
      form === undefined ? rest : { ...rest, target: targets.push(await readTarget(form, rest)) - 1 };
    return { ...eslintPlugin.configs.recommended, settings: { fillwright: settings } };
  },
};

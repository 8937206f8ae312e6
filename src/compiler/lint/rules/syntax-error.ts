import type { Problem, Rule } from "../rule.js";
import type { ScriptSet } from "../analysis/script-set.js";

/** Acrobat's engine takes these, though no standard does. */
const MOZILLA_SYNTAX = /\bfor\s+each\s*\(|[=(]\s*<[A-Za-z>]|\.@|\bcatch\s*\(\s*\w+\s+if\b/;

export const syntaxError: Rule = {
  name: "syntax-error",
  severity: "error",
  summary: "A script cannot be parsed.",
  checkReader: check,
  checkMerge: check,
};

function* check(scripts: ScriptSet): Iterable<Problem> {
  for (const { failure, isTooDeep, program, text } of scripts.trees) {
    if (isTooDeep) {
      const hint = "Break its longest expression into several statements.";
      yield {
        node: program,
        message: "The script is nested too deeply to be checked.",
        hint,
        isUncertain: true,
      };
    }
    if (!failure || isTooDeep) continue;
    const isInPdf = scripts.scriptsAt(program).every(({ isSource }) => !isSource);
    const { offset, message, hint } = failure;
    const at = { start: offset, end: offset + 1 };
    if (isInPdf && MOZILLA_SYNTAX.test(text.slice(Math.max(0, offset - 20), offset + 8))) {
      const advice = "Only Adobe's viewers will run it. Rewrite it in standard JavaScript.";
      yield {
        node: program,
        at,
        message: "This is syntax of Mozilla's old engine.",
        hint: advice,
        isUncertain: true,
      };
    } else {
      yield { node: program, at, message, hint: hint ?? "No part of a script runs if it cannot be parsed." };
    }
  }
}

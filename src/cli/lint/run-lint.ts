import type { Finding } from "../../compiler/index.js";
import { isError } from "../../model/index.js";
import { lintFiles, type LintOptions } from "../../runtime/index.js";
import { EXIT } from "../exit-codes.js";
import { applyFixes } from "./apply-fixes.js";
import { formatSarif } from "./sarif.js";
import { formatText } from "./text.js";

export interface LintFlags {
  form?: string;
  viewer?: LintOptions["viewers"];
  format: keyof typeof FORMATS;
  fix?: boolean;
  rule?: LintOptions["rules"];
  maxWarnings?: number;
  global?: string[];
  allowRead?: string[];
  define?: Record<string, string>;
}

const FORMATS = {
  text: formatText,
  json: (findings: readonly Finding[]) =>
    JSON.stringify(
      findings.map(({ diagnostic }) => diagnostic),
      null,
      2,
    ),
  sarif: formatSarif,
};

/** One fix can uncover another, or overlap it. */
const MAX_FIX_ROUNDS = 10;

export async function runLint(files: readonly string[], flags: LintFlags): Promise<void> {
  const { form, viewer, rule, global, allowRead, define, maxWarnings = Infinity } = flags;
  const options = { form, viewers: viewer, rules: rule, globals: global, allowRead, variables: define };
  let findings = await lintFiles(files, options);
  let fixed = 0;
  for (let round = 0; flags.fix && round < MAX_FIX_ROUNDS; round++) {
    const applied = applyFixes(findings);
    if (applied === 0) break;
    fixed += applied;
    findings = await lintFiles(files, options);
  }
  if (flags.fix) findings = findings.map((finding) => ({ ...finding, fix: undefined }));

  process.stdout.write(`${FORMATS[flags.format](findings, fixed)}\n`);
  const hasErrors = findings.some(({ diagnostic }) => isError(diagnostic));
  if (hasErrors || findings.length > maxWarnings) process.exitCode = EXIT.failed;
}

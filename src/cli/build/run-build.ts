import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Diagnostic, fail, FillwrightError, isError } from "../../model/index.js";
import { EXIT } from "../exit-codes.js";
import { plural, printable, printDiagnostics, shortPath } from "../print.js";
import { type BuildFlags, buildOnce } from "./build-once.js";
import { WatchedFiles } from "./watched-files.js";

const POLL_MS = 100;

/** Nothing says where a missing module will turn up, so such a build is tried again after this many polls. */
const POLLS_BEFORE_RETRY = 10;

export async function runBuild(script: string, flags: BuildFlags): Promise<number> {
  const isPdf = /\.pdf$/i.test(flags.out);
  if (isPdf && flags.into === undefined)
    fail("bad-option", "A PDF can be built only from a form.", { hint: "Name the form with --into." });
  if (flags.into !== undefined && /\.[cm]?[jt]s$/i.test(flags.out))
    fail("bad-option", "With --into the output is a PDF.", { hint: "Give --out a name that ends in .pdf." });
  if (flags.watch) return watch(script, flags);
  const diagnostics = await attempt(script, flags);
  report(diagnostics, flags);
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) return EXIT.ok;
  const isInScript = ({ line, field }: Diagnostic): boolean => line !== undefined || field !== undefined;
  return errors.some(isInScript) ? EXIT.failed : EXIT.couldNotStart;
}

async function attempt(...build: Parameters<typeof buildOnce>): Promise<readonly Diagnostic[]> {
  try {
    return await buildOnce(...build);
  } catch (error) {
    if (error instanceof FillwrightError) return error.diagnostics;
    throw error;
  }
}

function report(diagnostics: readonly Diagnostic[], { out }: BuildFlags): void {
  printDiagnostics(diagnostics);
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length > 0 ? `, with ${plural(diagnostics.length, "warning")}` : "";
  const name = printable(shortPath(resolve(out)));
  if (errors > 0) process.stderr.write(`Did not write ${name}: ${plural(errors, "error")}.\n`);
  else process.stdout.write(`Wrote ${name}${warnings}.\n`);
}

async function watch(script: string, flags: BuildFlags): Promise<number> {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  let unchangedOutcome: string | undefined;
  while (!stop.signal.aborted) {
    const files = new WatchedFiles();
    const diagnostics = await attempt(script, flags, (file) => files.add(file));
    // With --into and --out the same, our own writing is no change.
    files.accept(resolve(flags.out));
    const outcome = JSON.stringify(diagnostics);
    if (outcome !== unchangedOutcome) {
      report(diagnostics, flags);
      process.stdout.write(`Watching ${plural(files.count, "file")} until Ctrl+C.\n`);
    }
    const polls = diagnostics.some(({ code }) => code === "import-not-found") ? POLLS_BEFORE_RETRY : Infinity;
    for (let poll = 0; poll < polls && !stop.signal.aborted && !files.haveChanged(); poll++)
      await sleep(POLL_MS);
    unchangedOutcome = files.haveChanged() ? undefined : outcome;
  }
  return EXIT.ok;
}

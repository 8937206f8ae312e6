import { resolve } from "node:path";
import { inspect } from "node:util";
import { realPath, writeWhole } from "../../files/index.js";
import { type Diagnostic, fail, FillwrightError, OFF } from "../../model/index.js";
import { formatTrace, type OpenForm, openForm } from "../../reader-shim/index.js";
import { EXIT } from "../exit-codes.js";
import { fixedClock } from "../fixed-clock.js";
import { paint, printable, printDiagnostics } from "../print.js";
import { type Step, STEP_OPTIONS } from "./steps.js";

export interface TryFlags {
  script?: string[];
  viewer: "acrobat" | "reader";
  now?: string;
  timeZone?: string;
  timeout?: number;
  save?: string;
  json?: boolean;
}

/** A longer name runs over its column, and does not widen it. */
const WIDEST_NAME = 40;

interface Played {
  readonly results: { readonly code: string; readonly value: unknown }[];
  /** Why a step could not be taken. The steps after it are not tried. */
  failure?: readonly Diagnostic[];
}

export async function runTry(path: string, steps: readonly Step[], flags: TryFlags): Promise<number> {
  const { script, viewer, timeZone, timeout, save, json } = flags;
  if (save !== undefined && realPath(resolve(save)) === realPath(resolve(path)))
    fail("bad-option", "--save would replace the form itself.", { hint: "Name another file." });
  const form = await openForm(path, {
    scripts: script,
    viewer,
    now: fixedClock(flags),
    timeZone,
    limits: { timeoutMs: timeout },
    onError: "collect",
  });
  const { results, failure = [] } = play(form, steps);
  if (save !== undefined && failure.length === 0) writeWhole(resolve(save), form.save());

  const errors = [...form.errors, ...failure];
  const { values, alerts, submissions, calls, console, trace } = form;
  const texts = Object.fromEntries(Object.keys(values).map((name) => [name, form.field(name).text]));
  const summary = { values, texts, alerts, submissions, calls, console, results, errors, trace };
  process.stdout.write(`${json ? JSON.stringify(summary, null, 2) : describe(form, results)}\n`);
  if (!json) printDiagnostics([...new Map(errors.map((error) => [error.message, error])).values()]);
  return errors.length > 0 ? EXIT.failed : EXIT.ok;
}

function play(form: OpenForm, steps: readonly Step[]): Played {
  const results: Played["results"] = [];
  try {
    for (const { name, text } of steps) {
      const value = STEP_OPTIONS[name].play(form, text);
      if (name === "eval") results.push({ code: text, value });
    }
    return { results };
  } catch (error) {
    if (error instanceof FillwrightError) return { results, failure: error.diagnostics };
    throw error;
  }
}

function describe(form: OpenForm, results: Played["results"]): string {
  const filled = form.fields.filter(
    ({ kind, value, text }) => kind !== "button" && value !== OFF && (value !== "" || text !== ""),
  );
  const width = filled.reduce(
    (most, { name }) => (name.length > WIDEST_NAME ? most : Math.max(most, name.length)),
    0,
  );
  const values = filled.map(
    ({ name, value, text }) =>
      `${name.padEnd(width)}  ${JSON.stringify(value)}${text === value ? "" : `  shows ${JSON.stringify(text)}`}`,
  );
  const sections: Record<string, readonly string[]> = {
    Trace: formatTrace(form.trace),
    Values: values.length > 0 ? values : ["(every field is blank)"],
    Alerts: form.alerts.map(({ message }) => message),
    Submissions: form.submissions.flatMap(({ method, url, format, body }) => [
      `${method} ${url} (${format})`,
      format === "pdf" ? `${body.length} bytes` : body.trimEnd(),
    ]),
    Calls: form.calls.map(({ name, ...details }) => `${name} ${JSON.stringify(details)}`),
    Console: form.console,
    Results: results.map(({ code, value }) => `${code} → ${inspect(value, { depth: 6 })}`),
  };
  return Object.entries(sections)
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => `${paint("bold", title)}\n${printable(lines.join("\n")).replace(/^/gm, "  ")}`)
    .join("\n\n");
}

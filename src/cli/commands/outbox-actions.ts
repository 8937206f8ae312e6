import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { didYouMean, fail, FillwrightError } from "../../model/index.js";
import {
  Courier,
  describeMessage,
  MAIL_STATES,
  type MailState,
  type MessageDescription,
  Outbox,
  SMTP_URL_VARIABLE,
} from "../../runtime/index.js";
import { EXIT } from "../exit-codes.js";
import { paint, plural, printable, printDiagnostics } from "../print.js";

export interface OutboxOptions {
  readonly json?: boolean;
  readonly state?: string;
  readonly smtp?: string;
}

export function list(dir: string, options: OutboxOptions): void {
  const outbox = open(dir);
  const states = MAIL_STATES.filter((state) => state === (options.state ?? state));
  if (states.length === 0) fail("unknown-state", `--state must be one of ${MAIL_STATES.join(", ")}.`);
  const counts: string[] = [];
  for (const state of states) {
    const names = outbox.names(state);
    counts.push(`${names.length} ${state}`);
    for (const name of names) {
      try {
        const message = describeMessage(outbox, name, state);
        print(options.json ? JSON.stringify(message) : row(message));
      } catch (error) {
        if (!(error instanceof FillwrightError)) throw error;
        printDiagnostics(error.diagnostics);
        process.exitCode = EXIT.failed;
      }
    }
  }
  if (!options.json) print(`${counts.join(", ")}.`);
}

export async function send(dir: string, names: readonly string[], options: OutboxOptions): Promise<void> {
  const outbox = open(dir);
  const url =
    options.smtp ||
    process.env[SMTP_URL_VARIABLE] ||
    fail("smtp-url", "No mail server is named.", { hint: `Give --smtp URL, or set ${SMTP_URL_VARIABLE}.` });
  const chosen = choose(outbox, names, "waiting");
  // The first Ctrl+C lets the message on the wire finish, so that it is not sent twice.
  const interrupt = new AbortController();
  process.once("SIGINT", () => interrupt.abort());
  const courier = new Courier(outbox, {
    url,
    signal: interrupt.signal,
    onDelivery: (delivery) => options.json && print(JSON.stringify(delivery)),
  });
  for (const name of chosen) courier.post(name);
  const { sent, failed, waiting, diagnostics } = await courier.finish();
  printDiagnostics(diagnostics);
  if (!options.json) print(`${sent} sent, ${failed} failed, ${waiting} still waiting.`);
  if (diagnostics.length > 0 || waiting > 0) process.exitCode = EXIT.failed;
}

export function requeue(
  dir: string,
  names: readonly string[],
  from: MailState,
  options: OutboxOptions,
): void {
  const outbox = open(dir);
  const chosen = choose(outbox, names, from);
  for (const name of chosen) {
    outbox.move(name, from, "waiting");
    if (options.json) print(JSON.stringify({ name, state: "waiting" }));
  }
  const next = chosen.length > 0 ? " Deliver with `fillwright outbox send`." : "";
  if (!options.json) print(`${plural(chosen.length, `${from} message`)} now waiting.${next}`);
}

function open(dir: string): Outbox {
  if (!existsSync(dir))
    fail("file-not-found", `There is no folder ${dir}.`, { hint: "Name a merge's --out folder." });
  const inside = join(dir, "outbox");
  return new Outbox(basename(resolve(dir)) === "outbox" && !existsSync(inside) ? dir : inside);
}

/** All the messages in a state, or those that are named, by name or by path. */
function choose(outbox: Outbox, given: readonly string[], state: MailState): readonly string[] {
  if (given.length === 0) return outbox.names(state);
  const names = [...new Set(given.map((name) => basename(name, ".eml")))];
  for (const name of names) {
    const actual = outbox.stateOf(name);
    if (actual === state) continue;
    fail(
      "unknown-message",
      actual ? `"${name}" is ${actual}, not ${state}.` : `The outbox has no message "${name}".`,
      {
        hint: actual
          ? undefined
          : (didYouMean(name, outbox.names(state)) ?? "`fillwright outbox list` shows the names."),
      },
    );
  }
  return names;
}

function row({ state, name, to, subject, answers }: MessageDescription): string {
  const line = printable([state.padEnd(7), name, to.join(", "), subject].join("  "));
  return [line, ...answers.map((answer) => paint("red", `         ${printable(answer)}`))].join("\n");
}

function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

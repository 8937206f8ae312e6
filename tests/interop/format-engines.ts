import { vi } from "vitest";
import { fireInViewer, openBuiltins } from "../reader-shim/builtins/support.js";
import { startChromium } from "../support/chromium.js";
import { makeForm } from "../support/merging.js";
import { openInPdfjs } from "../support/pdfjs-viewer.js";

/** An expression, or a script and the event that it gets. */
export interface Probe {
  script: string;
  event?: { value: string; change?: string; willCommit?: boolean; selStart?: number; selEnd?: number };
}

/** Runs in each engine, where `fire` gives an event's outcome. */
function answerAll(probes, fire) {
  return probes.map(function ({ script, event }) {
    try {
      if (!event) return String((0, eval)(script));
      const { rc, value } = fire(script, event);
      return script.includes("_Format") ? String(value) : rc ? "accepted" : "refused";
    } catch {
      return "throws";
    }
  });
}

const program = (probes, fire) => `JSON.stringify((${answerAll})(${JSON.stringify(probes)}, ${fire}))`;

export async function askFillwright(probes: Probe[]): Promise<string[]> {
  const { run, close } = await openBuiltins();
  try {
    return JSON.parse(run(program(probes, fireInViewer)));
  } finally {
    close();
  }
}

export async function askPdfjs(probes: Probe[]): Promise<string[]> {
  const documentScript = `getField("f").value = ${program(probes, fireInViewer)}`;
  const viewer = await openInPdfjs(await makeForm(["f"], { documentScript }));
  viewer.close();
  return JSON.parse(viewer.field("f").value);
}

/** PDFium's functions read an event of its own, which only a real field can supply. Keystrokes are not reached. */
function fireInPdfium(script, { value }) {
  Object.assign(globalThis, { pending: { script, value }, outcome: undefined });
  const field = globalThis.getField("f");
  field.value = field.value === "a" ? "b" : "a";
  if (!globalThis.outcome) throw new Error("The script threw.");
  return globalThis.outcome;
}

const RELAY =
  "if (this.pending) { event.value = pending.value; eval(pending.script); outcome = { value: event.value }; }";

/** A dialog cuts long text short, and PDFium's functions raise alerts of their own. */
function reportInPieces(text) {
  for (const piece of [...encodeURIComponent(text).match(/.{1,2000}/g), ""])
    globalThis.app.alert(`>${piece}`);
}

export async function askChromium(probes: Probe[]): Promise<string[]> {
  const documentScript = `(${reportInPieces})(${program(probes, fireInPdfium)})`;
  const bytes = await makeForm([{ name: "f", F: RELAY }], { documentScript });
  const chromium = await startChromium();
  try {
    const { alerts } = await chromium.open(bytes);
    await vi.waitUntil(() => alerts.includes(">"), { timeout: 120_000 });
    const pieces = alerts.filter((alert) => alert.startsWith(">")).map((alert) => alert.slice(1));
    return JSON.parse(decodeURIComponent(pieces.join("")));
  } finally {
    await chromium.stop();
  }
}

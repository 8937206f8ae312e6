import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { fireInViewer, openBuiltins } from "../reader-shim/builtins/support.js";
import { makeForm } from "../support/merging.js";
// For the functions of Node 22 that it supplies.
import "../support/pdfjs.js";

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
  const { QuickJSSandbox } = await import("pdfjs-dist/legacy/build/pdf.sandbox.mjs");
  const messages = [];
  // The sandbox keeps whatever `window` is when it is made.
  globalThis.window = {
    console,
    alert() {},
    setTimeout: () => 0,
    clearTimeout() {},
    CustomEvent,
    dispatchEvent: ({ detail }) => messages.push(detail),
  };
  const sandbox = await QuickJSSandbox();
  delete globalThis.window;
  const actions = { Probes: [`console.println(${program(probes, fireInViewer)})`] };
  sandbox.create({
    objects: {},
    docInfo: { numPages: 1, actions },
    appInfo: { platform: "Linux", language: "en-US" },
  });
  sandbox.dispatchEvent({ id: "doc", name: "Open" });
  sandbox.nukeSandbox();
  const { value } = messages.find(({ command }) => command === "println");
  return JSON.parse(value.slice(value.indexOf("[")));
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
  const server = createServer((_, response) =>
    response.writeHead(200, { "content-type": "application/pdf" }).end(bytes),
  );
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  try {
    const page = await browser.newPage();
    const report = new Promise<string>((finish) => {
      let text = "";
      page.on("dialog", async (dialog) => {
        const message = dialog.message();
        if (message.startsWith(">")) text += message.slice(1);
        await dialog.accept();
        if (message === ">") finish(text);
      });
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/form.pdf`, { waitUntil: "commit" });
    return JSON.parse(decodeURIComponent(await report));
  } finally {
    await browser.close();
    server.close();
  }
}

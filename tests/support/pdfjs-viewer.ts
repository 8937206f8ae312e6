// Firefox's form engine with no browser. It is a second opinion, not the truth: see docs/reader-behaviour.md.
import { withPdfjs } from "./pdfjs.ts";

const { QuickJSSandbox } = await import("pdfjs-dist/legacy/build/pdf.sandbox.mjs");

export const readForScripting = (bytes: Uint8Array) =>
  withPdfjs(bytes, async (pdf) => ({
    objects: structuredClone(await pdf.getFieldObjects()) ?? {},
    calculationOrder: await pdf.getCalculationOrderIds(),
    docInfo: { numPages: pdf.numPages, filename: "form.pdf", actions: await pdf.getJSActions() },
    pageActions: await (await pdf.getPage(1)).getJSActions(),
  }));

export async function openInPdfjs(bytes: Uint8Array) {
  const { objects, calculationOrder, docInfo, pageActions } = await readForScripting(bytes);
  const widgets: { id: string; value: unknown }[] = Object.values(objects).flat();
  const state = Object.fromEntries(widgets.map(({ id, value }) => [id, { value }]));
  const alerts: string[] = [];
  const errors: string[] = [];

  // The sandbox keeps whatever `window` is when it is created. Timers never fire here.
  globalThis.window = {
    console,
    URL,
    setTimeout: () => 0,
    setInterval: () => 0,
    clearTimeout() {},
    clearInterval() {},
    alert: (message) => alerts.push(message),
    confirm: (message) => alerts.push(message) > 0,
    prompt: (_question, answer) => answer,
    CustomEvent: function (_type, { detail }) {
      this.detail = detail;
    },
    dispatchEvent({ detail }) {
      if (detail.id) Object.assign((state[detail.id] ??= {}), detail);
      else if (detail.command === "error") errors.push(detail.value);
    },
  };
  const sandbox = await QuickJSSandbox();
  delete globalThis.window;

  sandbox.create({ objects, calculationOrder, docInfo, appInfo: { platform: "Linux", language: "en-US" } });
  sandbox.dispatchEvent({ id: "doc", name: "Open" });
  sandbox.dispatchEvent({ id: "page", name: "PageOpen", pageNumber: 1, actions: pageActions });

  const widgetsOf = (name: string) => objects[name].filter((object) => object.type);
  const idOf = (name: string) => widgetsOf(name)[0].id;
  return {
    objects,
    alerts,
    errors,
    /** The field's `value` and, once a Format script has run, its `formattedValue`. */
    field: (name: string) => state[idOf(name)],
    type(name: string, text: string) {
      const id = idOf(name);
      const send = (event) => sandbox.dispatchEvent({ id, value: String(state[id].value ?? ""), ...event });
      send({ name: "Focus" });
      state[id].value = "";
      for (const change of text) {
        const end = String(state[id].value ?? "").length;
        send({ name: "Keystroke", change, willCommit: false, selStart: end, selEnd: end });
      }
      send({ name: "Keystroke", willCommit: true, commitKey: 3, selStart: -1, selEnd: -1 });
      send({ name: "Blur" });
    },
    /** For a check box, `value` says whether the click ticks it. */
    click: (name: string, value = true) => sandbox.dispatchEvent({ id: idOf(name), name: "Action", value }),
    close: () => sandbox.nukeSandbox(),
  };
}

// Actions that are not JavaScript (ISO 32000-1, 12.6.4 and 12.7.5).
import type { ActionRecord } from "../protocol.js";
import { leave } from "./app/outside.js";
import { fireDocumentEvent } from "./doc/document.js";
import { changeLayers } from "./doc/layers.js";
import { print, submit } from "./doc/output.js";
import { pageView } from "./doc/view.js";
import { notModelled } from "./errors.js";
import { traceCall } from "./event.js";
import { fieldsAt, selectedFields } from "./fields.js";
import { reset } from "./value-cycle.js";

export function perform(action: Exclude<ActionRecord, { type: "javascript" }>): void {
  switch (action.type) {
    case "submit":
      return submit(action);
    case "reset":
      traceCall("ResetForm", action.fields?.names.join(", "));
      return reset(selectedFields(action.fields));
    case "hide":
      traceCall(action.hide ? "Hide" : "Show", action.fields.join(", "));
      for (const state of action.fields.flatMap(fieldsAt)) {
        state.widgets.forEach(({ display }, index) => {
          if (action.hide || display !== "noPrint")
            state.editWidget(index, "display", action.hide ? "hidden" : "visible");
        });
      }
      return;
    case "goto":
      traceCall("GoTo");
      return pageView.goToDestination(action.destination);
    case "layers":
      traceCall("SetOCGState");
      return changeLayers(action.changes);
    case "named":
      return runMenuItem("Named", action.name);
    case "uri":
      return leave("URI", { url: action.uri });
    case "gotoFile":
      return leave("GoToR", { file: action.file, destination: action.destination });
    case "view3d":
      return leave("GoTo3DView", { media: action.media, view: action.view });
    case "mediaCommand":
      return leave("RichMediaExecute", { media: action.media, command: action.command });
    case "other":
      if (action.kind === "ImportData") throw notModelled("The ImportData action");
      // The rest play, launch or turn to something, or are too damaged to. None changes the form.
      return leave(action.kind);
  }
}

const NAVIGATION: ReadonlyMap<string, () => void> = new Map([
  ["FirstPage", () => pageView.goTo(0)],
  ["PrevPage", () => pageView.goTo(pageView.page - 1)],
  ["NextPage", () => pageView.goTo(pageView.page + 1)],
  ["LastPage", () => pageView.goTo(Number.MAX_SAFE_INTEGER)],
  ["GoBack", () => pageView.goBack()],
  ["GoForward", () => pageView.goForward()],
]);

/** A Named action, or `app.execMenuItem`. An item that does nothing to the document is only recorded. */
export function runMenuItem(caller: string, item: string): void {
  if (item === "Print") return print(caller, { item });
  const isSave = item === "Save" || item === "SaveAs";
  if (isSave) fireDocumentEvent("willSave");
  leave(caller, { item });
  if (isSave) fireDocumentEvent("didSave");
  NAVIGATION.get(item)?.();
}

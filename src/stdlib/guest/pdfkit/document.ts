import { didYouMean, type Json, type MergeEvent } from "../../../model/index.js";
import { connect, diagnosticError } from "../../../sandbox/guest/index.js";
import type { PdfKitHost } from "../../pdfkit-protocol.js";
import { merge } from "../merge-library.js";
import { asCode, FieldReference, splitOptions } from "./options.js";

const OPEN_IN: readonly MergeEvent[] = ["dataMerged", "paginated", "readyToPrint"];

const host = connect<PdfKitHost>();
const here = (): string => new Error().stack ?? "";

function formAnnotation(name: Json, type: Json, ...rest: unknown[]): void {
  host.pdfkitWidget(name, type, rest.slice(0, 4) as Json[], splitOptions(rest[4]), here());
}

const widgetMethod =
  (type: string) =>
  (name: Json, ...rest: unknown[]): void =>
    formAnnotation(name, type, ...rest);

/** One that gives nothing gives `_pdf`, so that calls chain. */
const METHODS: Readonly<Record<string, (...args: never[]) => unknown>> = {
  font: (name: Json) => host.pdfkitFont(name),
  // The form is made when its first field is, and a font that can be typed in is always embedded whole.
  initForm: () => undefined,
  switchToPage: (number: Json) => host.pdfkitPage(number),
  formField: (name: Json, options: unknown) =>
    new FieldReference(host.pdfkitParent(name, splitOptions(options))),
  formAnnotation,
  formText: widgetMethod("text"),
  formCombo: widgetMethod("combo"),
  formList: widgetMethod("list"),
  formCheckbox: widgetMethod("checkbox"),
  formRadioButton: widgetMethod("radioButton"),
  formPushButton(name: Json, ...rest: unknown[]) {
    // PDFKit's guide prints a second name ahead of the options.
    const [label, options] = rest.slice(4);
    if (typeof label === "string") rest[4] = { label, ...(options as object) };
    formAnnotation(name, "pushButton", ...rest);
  },
  addNamedJavaScript: (name: Json, code: unknown) => host.pdfkitScript(name, asCode(code), here()),
};

function requireOpen(method: string): void {
  const { event } = merge.running();
  if (OPEN_IN.includes(event)) return;
  const code = ["common", "startJob", "startDocument"].includes(event) ? "too-early" : "too-late";
  const hint = "Call it in dataMerged, paginated or readyToPrint.";
  throw diagnosticError(code, `_pdf.${method} cannot be called in ${event}.`, hint);
}

const methods = Object.entries(METHODS).map(([name, method]) => {
  const guarded = (...args: never[]): unknown => {
    requireOpen(name);
    return method(...args) ?? _pdf;
  };
  return [name, guarded] as const;
});

/** The engine itself asks any object for these. */
const PROBES = ["then", "toJSON"];

export const _pdf: object = new Proxy(Object.fromEntries(methods), {
  get(target, key) {
    if (typeof key === "symbol" || key in target || PROBES.includes(key))
      return Reflect.get(target, key) as unknown;
    const hint =
      didYouMean(key, Object.keys(METHODS)) ??
      "It has only PDFKit's form methods. Pages, text and images come from the template.";
    throw diagnosticError("unknown-member", `_pdf has no member ${key}.`, hint);
  },
});

// The files of this folder travel inside PDFs. The build lowers them to one ES5 script, from which a payload takes
// the statements that it needs (../reader/support.ts). So they share one scope, and may use only ES5's library.

interface ViewerField {
  readonly name: string;
  readonly type: string;
  readonly userName?: string;
  readonly required: boolean;
  readonly password: boolean;
  readonly exportValues: readonly string[];
  value: string | number | readonly string[] | null;
  isBoxChecked(widget: number): boolean;
  setFocus(): void;
}

interface ViewerDocument {
  readonly numFields: number;
  getNthFieldName(index: number): string;
  getField(name: string): ViewerField | null | undefined;
  submitForm(urlOrOptions: string | object, asFdf?: boolean, withEmpty?: boolean, names?: string[]): void;
}

/** The `this` of the document script. */
declare const doc: ViewerDocument;
declare const app: { readonly viewerType: string; alert(message: string): void };
declare const FILLWRIGHT_MERGING: boolean | undefined;
/** See ../reader/required-lists.ts. */
declare const __requiredLists: readonly string[] | undefined;
declare const PreSubmit: (() => unknown) | undefined;
declare let Initialize: (() => void) | undefined;
declare let DO: { doc?: ViewerDocument; submitForm?: typeof submitForm } | undefined;
declare let __initialize: () => void;
declare let __holdInitialize: () => void;

/** A form that DocOrigin made has a `DO` already, whose other members its own scripts may need. */
function extendDO(): typeof DO {
  const object = DO ?? {};
  object.doc = doc;
  object.submitForm = submitForm;
  return object;
}

DO = extendDO();

function isMerging(): boolean {
  return typeof FILLWRIGHT_MERGING !== "undefined" && FILLWRIGHT_MERGING;
}

__initialize = function (): void {
  if (!isMerging() && typeof Initialize === "function") Initialize.call(doc);
};

// For a project's own bootstrap, which calls Initialize without knowing about merges.
__holdInitialize = function (): void {
  if (isMerging()) Initialize = function (): void {};
};

/** Whether the form was handed to the viewer to send. */
function submitForm(url: string, format?: string): boolean {
  const submitAs = (format ?? "html").toUpperCase();
  if (!url) throw new TypeError("DO.submitForm needs a URL.");
  if (!/^(HTML|FDF|XFDF)$/.test(submitAs))
    throw new TypeError('The format for DO.submitForm must be "html", "fdf" or "xfdf".');
  if (typeof PreSubmit === "function" && PreSubmit.call(doc) === false) return false;

  const fields = fieldsWithValues();
  if (!checkRequired(fields)) return false;
  const names = namesToSubmit(fields);
  // To Chrome an empty list means every field, unless blank ones are left out.
  const withEmpty = names.length > 0;
  // Chrome reads four arguments, knows no XFDF, and does not escape URL-encoded values.
  if (app.viewerType === "pdfium") doc.submitForm(url, true, withEmpty, names);
  else
    doc.submitForm({ cURL: url, cSubmitAs: submitAs, cCharset: "utf-8", bEmpty: withEmpty, aFields: names });
  return true;
}

function fieldsWithValues(): ViewerField[] {
  const fields: ViewerField[] = [];
  for (let index = 0; index < doc.numFields; index++) {
    const field = doc.getField(doc.getNthFieldName(index));
    if (field && field.type !== "button" && field.type !== "signature") fields.push(field);
  }
  return fields;
}

/** Judged by `value`, since Chrome's `valueAsString` is empty for a list with several choices made. */
function isBlank(field: ViewerField): boolean {
  const text = String(field.value ?? "");
  return text === "" || (text === "Off" && (field.type === "checkbox" || field.type === "radiobutton"));
}

function checkRequired(fields: ViewerField[]): boolean {
  const lists = typeof __requiredLists === "undefined" ? [] : __requiredLists;
  const missing = fields.filter(
    (field) => (field.required || lists.indexOf(field.name) >= 0) && isBlank(field),
  );
  const first = missing[0];
  if (!first) return true;
  const labels = missing.map((field) => field.userName || field.name.replace(/^.*\.|\$DO_/g, ""));
  app.alert("Please fill in these required fields:\n\n" + labels.join("\n"));
  first.setFocus();
  return false;
}

function namesToSubmit(fields: ViewerField[]): string[] {
  const omitted = Object.create(null) as Record<string, boolean>;
  fields.forEach((field) => {
    const isRadioSet = field.type === "radiobutton";
    const flags = isRadioSet ? updateFlags(field) : [];
    if ((isRadioSet || (field.type === "text" && field.password)) && isBlank(field))
      flags.concat(field).forEach((each) => (omitted[each.name] = true));
  });
  return fields.map((field) => field.name).filter((name) => !omitted[name]);
}

/** Beside a set named `$DO_Card` stand `Card#1`, `Card#2`..., of which the chosen one holds 1 and the rest 0. */
function updateFlags(set: ViewerField): ViewerField[] {
  const stem = set.name.replace(/(^|\.)\$DO_(?=[^.]*$)/, "$1");
  if (stem === set.name) return [];
  const values = set.exportValues;
  const chosen = values.filter((_, widget) => set.isBoxChecked(widget))[0];
  const flags: ViewerField[] = [];
  values
    .filter((value, widget) => values.indexOf(value) === widget)
    .forEach((value, index) => {
      const flag = doc.getField(stem + "#" + String(index + 1));
      if (!flag) return;
      flag.value = chosen === undefined ? "" : value === chosen ? "1" : "0";
      flags.push(flag);
    });
  return flags;
}

export {};

// A form that exists only as a list of fields, for testing scripts before there is a PDF.
import {
  type Actions,
  checkFieldFormat,
  createField,
  createForm,
  createPage,
  createWidget,
  fail,
  type Field,
  FIELD_TRIGGERS,
  type FieldFlag,
  type FieldFormat,
  type FieldTrigger,
  type FieldType,
  type FieldValue,
  type Form,
  formatActions,
  isToggle,
  OFF,
  scriptAction,
  type Widget,
  type WidgetTrigger,
} from "../../model/index.js";
import { checkChoice, checkKeys } from "./options.js";

const TYPES = ["text", "checkbox", "radiobutton", "combobox", "listbox", "button", "signature"];
const FLAGS = [
  "readOnly",
  "required",
  "noExport",
  "multiline",
  "password",
  "editable",
  "multiSelect",
  "commitOnSelect",
] as const;
const WIDGET_KEYS = ["onClick", "focus", "blur", "mouseEnter", "mouseExit", "mouseDown", "mouseUp"] as const;
const KEYS = [
  "name",
  "type",
  "value",
  "defaultValue",
  "choices",
  "maxLength",
  "hidden",
  "tooltip",
  "format",
  "reader",
  ...FLAGS,
];

export interface FieldDescription extends Readonly<
  Partial<Record<FieldFlag & (typeof FLAGS)[number], boolean>>
> {
  readonly name: string;
  /** As Acrobat spells it. The default is `text`. */
  readonly type?: FieldType;
  readonly value?: string | number | boolean | readonly string[];
  readonly defaultValue?: FieldDescription["value"];
  /** A list's items, or the export value of each check box or radio button. */
  readonly choices?: readonly (string | { readonly label: string; readonly value: string })[];
  readonly maxLength?: number;
  readonly hidden?: boolean;
  readonly tooltip?: string;
  /** A built-in format, as in a template. */
  readonly format?: FieldFormat;
  /** Scripts by event, as in a template. They run as written, and calculate in the order of the list. */
  readonly reader?: Readonly<Partial<Record<FieldTrigger | (typeof WIDGET_KEYS)[number], string>>>;
}

/** A name alone is a text field. */
export type FieldList = readonly (string | FieldDescription)[];

const [MARGIN, ROW, ROWS_PER_PAGE] = [36, 24, 30];

export function formOfList(list: FieldList): Form {
  let row = 0;
  const place = (): Pick<Widget, "page" | "rect"> => ({
    page: Math.floor(row / ROWS_PER_PAGE),
    rect: {
      x: MARGIN,
      y: MARGIN + ROW * (ROWS_PER_PAGE - 1 - (row++ % ROWS_PER_PAGE)),
      width: 240,
      height: ROW - 4,
    },
  });
  const fields = list.map((entry) => fieldOf(typeof entry === "string" ? { name: entry } : entry, place));
  checkNames(fields.map(({ name }) => name));
  return createForm({
    fields,
    calculationOrder: fields.filter(({ actions }) => actions.calculate).map(({ name }) => name),
    pages: Array.from({ length: Math.max(1, Math.ceil(row / ROWS_PER_PAGE)) }, () => createPage()),
  });
}

function checkNames(names: readonly string[]): void {
  const parents = new Set(
    names.flatMap((name) => [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index))),
  );
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name) || parents.has(name))
      fail("bad-option", `The list uses the name "${name}" twice, for a field or for the parent of one.`, {
        field: name,
      });
    seen.add(name);
  }
}

function fieldOf(description: FieldDescription, place: () => Pick<Widget, "page" | "rect">): Field {
  if (typeof description?.name !== "string" || description.name.split(".").includes(""))
    fail("bad-option", `Each field in the list needs a name, which ${JSON.stringify(description)} lacks.`);
  const {
    name,
    type = "text",
    value,
    defaultValue,
    choices = [],
    hidden,
    format,
    reader = {},
    ...rest
  } = description;
  checkKeys(description, KEYS, `The field "${name}"`);
  checkKeys(reader, [...FIELD_TRIGGERS, ...WIDGET_KEYS], `The reader of "${name}"`);
  checkChoice(type, TYPES, `The type of "${name}"`);

  const items = choices.map((choice) =>
    typeof choice === "string" ? { label: choice, value: choice } : choice,
  );
  const exports = !isToggle({ type })
    ? [undefined]
    : items.length > 0
      ? items.map((item) => item.value)
      : ["Yes"];
  const stored = (given: FieldDescription["value"]): FieldValue => {
    if (isToggle({ type })) return given === true ? (exports[0] ?? OFF) : String(given || OFF);
    return typeof given === "object" && given.length > 1 ? given : String(given ?? "");
  };
  const actionsFor = (keys: readonly (keyof typeof reader)[]): Actions<FieldTrigger | WidgetTrigger> =>
    Object.fromEntries(
      keys.flatMap((key) =>
        reader[key] ? [[key === "onClick" ? "click" : key, [scriptAction({ source: reader[key] })]]] : [],
      ),
    );
  const display = hidden ? "hidden" : "visible";
  return createField({
    ...rest,
    name,
    type,
    value: stored(value),
    defaultValue: defaultValue === undefined ? undefined : stored(defaultValue),
    choices: type === "combobox" || type === "listbox" ? items : undefined,
    actions: {
      ...(format && formatActions(checkFieldFormat(format))),
      ...actionsFor(FIELD_TRIGGERS),
    },
    widgets: exports.map((exportValue) =>
      createWidget({
        ...place(),
        exportValue,
        display,
        borderColor: [0],
        actions: actionsFor(WIDGET_KEYS),
      }),
    ),
  });
}

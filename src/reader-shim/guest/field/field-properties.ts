// The properties of Field that belong to the whole field.
import { type FieldFlag, type FieldType, isToggle, OFF, valueList } from "../../../model/index.js";
import { inRange, raise } from "../errors.js";
import { toText } from "../event.js";
import type { FieldState } from "../field-state.js";
import { calculationOrder, documentData, setCalculationOrder } from "../fields.js";
import { defaultValueOf, isWidgetOn, storedValue } from "../values.js";
import { CHOICES, type FieldProperty, TEXT, TOGGLES, VALUED } from "./property.js";

function flag(
  key: FieldFlag,
  types?: readonly FieldType[],
): Required<Pick<FieldProperty, "get" | "set">> & FieldProperty {
  return {
    types,
    get: ({ data }) => data[key] === true,
    set: (state, value) => state.edit(key, value ? true : undefined),
  };
}

function optionalText(key: "tooltip" | "submitName"): FieldProperty {
  return {
    get: ({ data }) => data[key] ?? "",
    set: (state, value) => state.edit(key, toText(value) || undefined),
  };
}

/** Nothing is drawn while scripts run, so there is nothing to put off. */
const delayed = new Set<FieldState>();

export const FIELD_PROPERTIES: Readonly<Record<string, FieldProperty>> = {
  name: { get: (_, { name, widget }) => (widget === undefined ? name : `${name}.${widget}`) },
  type: { get: ({ data }) => data.type },
  doc: { get: () => globalThis },
  page: {
    get(state, selection) {
      const pages = selection.widgetsOf(state).map(([, { page }]) => page);
      return pages.length > 1 ? pages : (pages[0] ?? -1);
    },
  },

  valueAsString: {
    get({ data }) {
      documentData.wasRead = true;
      return valueList(data.value).join(",");
    },
  },
  defaultValue: {
    types: VALUED,
    get: defaultValueOf,
    set: (state, value) => state.edit("defaultValue", storedValue(state, value) ?? state.data.defaultValue),
  },
  exportValues: {
    types: TOGGLES,
    get: ({ widgets }) => widgets.map(({ exportValue }) => exportValue ?? "Yes"),
    set(state, values, member) {
      if (!Array.isArray(values)) raise("InvalidSetError", `${member} takes an array.`);
      const on = state.widgets.findIndex((_, index) => isWidgetOn(state, index));
      values.forEach((value, index) => state.editWidget(index, "exportValue", toText(value) || "Yes"));
      if (isToggle(state.data)) state.edit("value", state.widgets[on]?.exportValue ?? OFF);
    },
  },

  calcOrderIndex: {
    types: ["text", "combobox"],
    get: ({ name }) => calculationOrder().indexOf(name),
    set({ name, data }, index, member) {
      if (!data.actions.calculate) return;
      const others = calculationOrder().filter((other) => other !== name);
      others.splice(inRange(member, index, 0, Infinity), 0, name);
      setCalculationOrder(others);
    },
  },
  charLimit: {
    types: TEXT,
    get: ({ data }) => data.maxLength ?? 0,
    set: (state, value, member) =>
      state.edit("maxLength", Math.trunc(inRange(member, value, 0, 2 ** 31)) || undefined),
  },
  comb: {
    ...flag("comb", TEXT),
    set(state, value, member) {
      const { multiline, password, fileSelect } = state.data;
      if (value && (multiline || password || fileSelect))
        raise("InvalidSetError", `${member} cannot be set on a multiline, password or file field.`);
      state.edit("comb", value ? true : undefined);
      if (value) state.edit("doNotScroll", true);
    },
  },
  delay: {
    get: (state) => delayed.has(state),
    set: (state, value) => void (value ? delayed.add(state) : delayed.delete(state)),
  },
  commitOnSelChange: flag("commitOnSelect", CHOICES),
  doNotScroll: flag("doNotScroll", TEXT),
  doNotSpellCheck: flag("doNotSpellCheck", ["text", "combobox"]),
  editable: flag("editable", ["combobox"]),
  fileSelect: flag("fileSelect", TEXT),
  multiline: flag("multiline", TEXT),
  multipleSelection: flag("multiSelect", ["listbox"]),
  password: flag("password", TEXT),
  radiosInUnison: flag("radiosInUnison", ["radiobutton"]),
  readonly: flag("readOnly"),
  required: flag("required", [...VALUED, "signature"]),
  richText: flag("richText", TEXT),
  submitName: optionalText("submitName"),
  userName: optionalText("tooltip"),
};

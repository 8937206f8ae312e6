import { type FieldTrigger, OFF, type WidgetTrigger } from "../../../model/index.js";
import type { WidgetRecord } from "../../protocol.js";
import { Icon, iconOf } from "../doc/attachments.js";
import { scriptActions } from "../doc/document.js";
import { fileDialog } from "../doc/extras.js";
import { itemAt, oneOf, raise } from "../errors.js";
import { toText } from "../event.js";
import type { FieldState } from "../field-state.js";
import { calculationOrder, documentData, setCalculationOrder } from "../fields.js";
import { requestFocus } from "../focus.js";
import { host } from "../host.js";
import { assign, commit } from "../value-cycle.js";
import { isWidgetOn } from "../values.js";
import { BUTTON, type FieldMethod, TEXT, TOGGLES } from "./property.js";
import type { Selection } from "./selection.js";

const FIELD_TRIGGERS: Readonly<Record<string, FieldTrigger>> = {
  Keystroke: "keystroke",
  Validate: "validate",
  Calculate: "calculate",
  Format: "format",
};

const WIDGET_TRIGGERS: Readonly<Record<string, WidgetTrigger>> = {
  MouseUp: "click",
  MouseDown: "mouseDown",
  MouseEnter: "mouseEnter",
  MouseExit: "mouseExit",
  OnFocus: "focus",
  OnBlur: "blur",
};

function setAction(state: FieldState, [given, source]: readonly unknown[], selection: Selection): void {
  const name = oneOf(
    "Field.setAction's cTrigger",
    Object.keys({ ...WIDGET_TRIGGERS, ...FIELD_TRIGGERS }),
    given,
  );
  const actions = scriptActions(source);
  const [fieldTrigger, widgetTrigger] = [FIELD_TRIGGERS[name], WIDGET_TRIGGERS[name]];
  if (fieldTrigger) state.edit("actions", { ...state.data.actions, [fieldTrigger]: actions });
  if (fieldTrigger === "calculate" && calculationOrder().includes(state.name) !== (actions !== undefined)) {
    const others = calculationOrder().filter((other) => other !== state.name);
    setCalculationOrder(actions ? [...others, state.name] : others);
  }
  if (!widgetTrigger) return;
  const replaced = widgetTrigger === "click" ? { mouseUp: undefined } : {};
  for (const [index, widget] of selection.widgetsOf(state))
    state.editWidget(index, "actions", { ...widget.actions, ...replaced, [widgetTrigger]: actions });
}

const FACES = ["normal", "down", "rollover"] as const;
const faceOf = (given: unknown = 0): (typeof FACES)[number] => itemAt("nFace", FACES, given);
const widgetAt = ({ widgets }: FieldState, index: unknown): WidgetRecord => itemAt("nWidget", widgets, index);
const onValue = (state: FieldState, index: unknown): string => widgetAt(state, index).exportValue ?? "Yes";

/** The icons that scripts have asked for or set. They are not drawn. */
const icons = new Map<string, Icon>();
const iconKey = (field: string, widget: number, face: unknown): string =>
  `${faceOf(face)} ${widget} ${field}`;

export const FIELD_METHODS: Readonly<Record<string, FieldMethod>> = {
  setAction: { call: setAction, isForAll: true },
  setFocus: { call: (state, _, { widget }) => requestFocus(state, widget ?? 0) },

  buttonGetCaption: {
    types: BUTTON,
    call: (state, [face], selection) => selection.widgetOf(state).captions?.[faceOf(face)] ?? "",
  },
  buttonSetCaption: {
    types: BUTTON,
    isForAll: true,
    call(state, [caption, face], selection) {
      for (const [index, { captions }] of selection.widgetsOf(state))
        state.editWidget(index, "captions", { ...captions, [faceOf(face)]: toText(caption) });
    },
  },
  buttonGetIcon: {
    types: BUTTON,
    call(_, [face], { name, widget = 0 }) {
      const key = iconKey(name, widget, face);
      icons.set(key, icons.get(key) ?? new Icon());
      return icons.get(key);
    },
  },
  buttonSetIcon: {
    types: BUTTON,
    isForAll: true,
    call(state, [icon, face], selection) {
      for (const [index] of selection.widgetsOf(state))
        icons.set(iconKey(state.name, index, face), iconOf("Field.buttonSetIcon", icon));
    },
  },
  buttonImportIcon: { types: BUTTON, call: () => fileDialog("Field.buttonImportIcon", CANCELLED)() },
  browseForFileToSubmit: {
    types: TEXT,
    call(state) {
      if (!state.data.fileSelect)
        raise("GeneralError", `The field "${state.name}" is not for choosing a file.`);
      const path = host.ask("file", { field: state.name }, null);
      if (path !== null) assign(state, path);
    },
  },

  checkThisBox: {
    types: TOGGLES,
    call(state, [given, isOn = true]) {
      const [value, index] = [onValue(state, given), Number(given)];
      if (Boolean(isOn) === isWidgetOn(state, index)) return;
      if (isOn) commit(state, value, undefined, index);
      else if (state.data.type === "checkbox") commit(state, OFF);
    },
  },
  isBoxChecked: {
    types: TOGGLES,
    call(state, [index]) {
      documentData.wasRead = true;
      return isWidgetOn(state, state.widgets.indexOf(widgetAt(state, index)));
    },
  },
  defaultIsChecked: {
    types: TOGGLES,
    call(state, [index, isOn = true]) {
      const value = onValue(state, index);
      if (isOn || state.data.defaultValue === value) state.edit("defaultValue", isOn ? value : OFF);
      return true;
    },
  },
  isDefaultChecked: {
    types: TOGGLES,
    call: (state, [index]) => state.data.defaultValue === onValue(state, index),
  },
};

/** What `buttonImportIcon` gives when the person closes the file dialog. */
const CANCELLED = 1;

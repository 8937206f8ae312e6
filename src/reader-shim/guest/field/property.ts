// The shapes that Field's members come in.
import type { FieldType } from "../../../model/index.js";
import type { WidgetRecord } from "../../protocol.js";
import type { FieldState } from "../field-state.js";
import { type FieldObject, SELECTION, type Selection } from "./selection.js";

export const TEXT = ["text"] as const;
export const BUTTON = ["button"] as const;
export const CHOICES = ["combobox", "listbox"] as const;
export const TOGGLES = ["checkbox", "radiobutton"] as const;
export const VALUED = [...TEXT, ...CHOICES, ...TOGGLES] as const;

export interface FieldProperty {
  /** The kinds of field that have it; by default all. */
  readonly types?: readonly FieldType[];
  readonly get: (state: FieldState, selection: Selection) => unknown;
  readonly set?: (state: FieldState, value: unknown, member: string, selection: Selection) => void;
}

export interface WidgetProperty {
  readonly types?: readonly FieldType[];
  readonly get: (widget: WidgetRecord) => unknown;
  /** Gives the properties to change. */
  readonly set: (value: unknown, member: string, widget: WidgetRecord) => Partial<WidgetRecord>;
}

export interface FieldMethod {
  readonly types?: readonly FieldType[];
  readonly call: (state: FieldState, args: readonly unknown[], selection: Selection) => unknown;
  /** True when, called on a parent, it acts on every field below. */
  readonly isForAll?: boolean;
}

export function ofWidget({ types, get, set }: WidgetProperty): FieldProperty {
  return {
    types,
    get: (state, selection) => get(selection.widgetOf(state)),
    set(state, value, member, selection) {
      for (const [index, widget] of selection.widgetsOf(state))
        editWidget(state, index, set(value, member, widget));
    },
  };
}

export function editWidget(state: FieldState, index: number, changes: Partial<WidgetRecord>): void {
  for (const key of Object.keys(changes) as (keyof WidgetRecord)[])
    state.editWidget(index, key, changes[key]);
}

export function describeProperty(name: string, { types, get, set }: FieldProperty): PropertyDescriptor {
  const member = `Field.${name}`;
  return {
    get(this: FieldObject) {
      const selection = this[SELECTION];
      return get(types ? selection.having(name, types, "get")[0] : selection.first, selection);
    },
    set:
      set &&
      function (this: FieldObject, value: unknown) {
        const selection = this[SELECTION];
        for (const state of selection.having(name, types, "set")) set(state, value, member, selection);
      },
    configurable: true,
  };
}

export function describeMethod(name: string, { types, call, isForAll }: FieldMethod): PropertyDescriptor {
  function value(this: FieldObject, ...args: unknown[]): unknown {
    const selection = this[SELECTION];
    const states = selection.having(name, types, "call");
    return (isForAll ? states : [states[0]]).map((state) => call(state, args, selection))[0];
  }
  return { value, writable: true, configurable: true };
}

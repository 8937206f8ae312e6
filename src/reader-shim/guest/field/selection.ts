import type { FieldType } from "../../../model/index.js";
import type { WidgetRecord } from "../../protocol.js";
import { raise } from "../errors.js";
import type { FieldState } from "../field-state.js";
import { documentData, fieldNamed, fieldsAt } from "../fields.js";
import { assign } from "../value-cycle.js";
import { scriptValue } from "../values.js";

/** What a script's Field object stands for: one field, all below a parent's name, or one widget. */
export class Selection {
  /** The terminal field of that name, if there was one when this was made. */
  readonly field: FieldState | undefined;

  constructor(
    readonly name: string,
    readonly widget?: number,
  ) {
    this.field = fieldNamed(name);
  }

  get states(): readonly FieldState[] {
    const states = fieldsAt(this.name);
    return states.length > 0 ? states : raise("GeneralError", `The field "${this.name}" has been removed.`);
  }

  isOneField(): boolean {
    return this.widget === undefined && this.field?.isRemoved === false;
  }

  /** Reading a property reads this one. */
  get first(): FieldState {
    const { field } = this;
    return field && !field.isRemoved ? field : (this.states[0] as FieldState);
  }

  /** The fields that have `member`, which is only for `types`. There is at least one. */
  having(
    member: string,
    types: readonly FieldType[] | undefined,
    use: keyof typeof ERRORS,
  ): [FieldState, ...FieldState[]] {
    const found = types ? this.states.filter(({ data }) => types.includes(data.type)) : this.states;
    if (found.length > 0) return found as [FieldState, ...FieldState[]];
    const { type } = this.first.data;
    return raise(
      ERRORS[use],
      `Field.${member} is for ${types?.join(" and ")} fields, but "${this.name}" is a ${type} field.`,
    );
  }

  widgetOf(state: FieldState): WidgetRecord {
    return (
      state.widgets[this.widget ?? 0] ?? raise("InvalidGetError", `The field "${state.name}" is on no page.`)
    );
  }

  /** Writing a widget's property writes it for each of these. */
  widgetsOf(state: FieldState): [index: number, widget: WidgetRecord][] {
    const all = state.widgets.map((widget, index): [number, WidgetRecord] => [index, widget]);
    return this.widget === undefined ? all : all.slice(this.widget, this.widget + 1);
  }
}

const ERRORS = { get: "InvalidGetError", set: "InvalidSetError", call: "GeneralError" } as const;

export const SELECTION = Symbol("selection");

export interface FieldObject {
  readonly [SELECTION]: Selection;
}

export const FIELD_PROTOTYPE = {
  [Symbol.toStringTag]: "Field",

  // Calculations use these two for every name that they mention, so they are spared the general machinery.

  get value(): unknown {
    const selection = (this as unknown as FieldObject)[SELECTION];
    const { field } = selection;
    const state = field && !field.isRemoved ? field : selection.first;
    const { value } = state.data;
    documentData.wasRead = true;
    if (typeof value !== "string") return scriptValue(value);
    if (state.lastRead === value) return state.readAs;
    state.lastRead = value;
    return (state.readAs = scriptValue(value));
  },
  set value(given: unknown) {
    for (const state of (this as unknown as FieldObject)[SELECTION].states) assign(state, given);
  },

  getArray(this: FieldObject): FieldObject[] {
    const selection = this[SELECTION];
    return selection.isOneField() ? [this] : selection.states.map(({ name }) => fieldObject(name));
  },
};

/** One object for each name, so that `===` holds and a script can hang its own data on a field. */
const objects = new Map<string, FieldObject>();

export function fieldObject(name: string, widget?: number): FieldObject {
  const key = widget === undefined ? name : `${name}\0${widget}`;
  let object = objects.get(key);
  if (!object) {
    object = Object.create(FIELD_PROTOTYPE, {
      [SELECTION]: { value: new Selection(name, widget) },
    }) as FieldObject;
    objects.set(key, object);
  }
  return object;
}

/** `Doc.getField`. */
export function findField(name: string): FieldObject | null {
  const known = objects.get(name);
  if (known?.[SELECTION].field?.isRemoved === false) return known;
  if (name !== "" && fieldsAt(name).length > 0) return fieldObject(name);
  const [, field = "", index] = /^(.+)\.(\d+)$/s.exec(name) ?? [];
  return field && fieldNamed(field)?.widgets[Number(index)] ? fieldObject(field, Number(index)) : null;
}

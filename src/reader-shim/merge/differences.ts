// A form is edited by copying, so what changed is found by comparing identities.
import { type Field, type Form, OFF, sameValue } from "../../model/index.js";
import type { FormStore } from "../host/form-store.js";
import type { SettleRequest, Updates } from "../protocol.js";

export interface Work extends SettleRequest {
  readonly format: readonly string[];
  /** The calculated fields that were given a value. */
  readonly preset: readonly Field[];
}

/** Which scripts have to run, now that `before` has become `form`. */
export function planWork(before: FormStore, form: Form, isFirst: boolean): Work {
  const validate: string[] = [];
  const format: string[] = [];
  const preset: Field[] = [];
  let hasChanged = isFirst || form.fields.length !== before.form.fields.length;
  const newlyFormatted = isFirst ? withAuthorsFormat(before.form) : undefined;
  form.fields.forEach((field, place) => {
    const isNewFormat = newlyFormatted?.has(place);
    if (field === before.form.fields[place] && !isNewFormat) return;
    const { name, value, actions } = field;
    const old = before.field(name);
    const isChanged = !old || !sameValue(old.value, value);
    hasChanged ||= isChanged || sourceOf(old, "calculate") !== sourceOf(field, "calculate");
    // A new field that is blank is for the recipient to fill in.
    if (actions.validate && isChanged && (old || (value !== "" && value !== OFF))) validate.push(name);
    if (actions.calculate && isChanged) preset.push(field);
    if (!actions.format) return;
    const isStale =
      isChanged || old.formatted !== field.formatted || sourceOf(old, "format") !== sourceOf(field, "format");
    if (isStale || isNewFormat) format.push(name);
  });
  return { validate, format, preset, calculate: hasChanged && form.calculationOrder.length > 0 };
}

const authorsFormats = new WeakMap<Form, ReadonlySet<number> | undefined>();

/** The places of the fields whose format, which the template adds, has yet to be applied to the PDF's own value. */
function withAuthorsFormat(prepared: Form): ReadonlySet<number> | undefined {
  if (!authorsFormats.has(prepared)) {
    const places = prepared.fields.flatMap(({ actions }, place) =>
      actions.format?.some((action) => "script" in action && action.script.map) ? place : [],
    );
    authorsFormats.set(prepared, places.length > 0 ? new Set(places) : undefined);
  }
  return authorsFormats.get(prepared);
}

function sourceOf(field: Field | undefined, trigger: "calculate" | "format"): string | undefined {
  return field?.actions[trigger]?.find((action) => action.type === "javascript")?.script.source;
}

/** Puts `form` in the store, and says what the guest must hear. It fetches any other new field when it needs it. */
export function update(store: FormStore, form: Form, wanted: readonly string[]): Updates {
  const before = store.fork();
  store.replace(form);
  const regrouped = store.index !== before.index;
  const updates: Updates = {
    values: [],
    fields: [],
    removed: regrouped ? before.index.names.filter((name) => !store.field(name)) : [],
    regrouped,
    calculationOrder:
      form.calculationOrder === before.form.calculationOrder ? undefined : form.calculationOrder,
  };
  const needed = new Set(regrouped ? [...wanted, ...form.calculationOrder] : []);
  form.fields.forEach((field, place) => {
    const old = regrouped ? before.field(field.name) : before.form.fields[place];
    if (field === old) return;
    if (old && differsOnlyInValue(old, field)) updates.values.push([field.name, field.value]);
    else if (old || needed.has(field.name)) updates.fields.push(store.recordOf(field));
  });
  return updates;
}

function differsOnlyInValue(old: Field, field: Field): boolean {
  const agreeOn = (keys: string[]): boolean =>
    (keys as (keyof Field)[]).every(
      (key) => key === "value" || key === "formatted" || old[key] === field[key],
    );
  return field.formatted === undefined && agreeOn(Object.keys(field)) && agreeOn(Object.keys(old));
}

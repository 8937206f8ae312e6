import type { FieldSelection } from "../../model/index.js";
import type { FieldRecord, Updates } from "../protocol.js";
import { FieldState } from "./field-state.js";
import { host } from "./host.js";

/** A state lasts for ever, because a script may keep a field in a variable. */
const states = new Map<string, FieldState>();
/** What each name that was asked for stands for. */
const groups = new Map<string, readonly FieldState[]>();
let names: readonly string[] | undefined;
let grouping = 0;
let order: readonly string[] = [];

/** Whether scripts have looked at anything that differs from one merged document to the next. */
export const documentData = { wasRead: false };

/** The field called `name`, or else all the fields below it. */
export function fieldsAt(name: string): readonly FieldState[] {
  let group = groups.get(name);
  if (!group) {
    const known = states.get(name);
    group = known && !known.isRemoved ? [known] : host.fieldsAt(name).map(admit);
    groups.set(name, group);
    if (group.length === 0) documentData.wasRead = true;
  }
  return group;
}

export function fieldNamed(name: string): FieldState | undefined {
  const first = fieldsAt(name)[0];
  return first?.name === name ? first : undefined;
}

/** Every terminal field's name, in the form's order. */
export function fieldNames(): readonly string[] {
  documentData.wasRead = true;
  return (names ??= host.fieldNames());
}

/** All fields when there is no selection. */
export function selectedFields(selection: FieldSelection | undefined): FieldState[] {
  const named = new Set(selection?.names.flatMap(fieldsAt));
  if (selection && !selection.exclude) return [...named];
  return fieldsAt("").filter((state) => !named.has(state));
}

function admit(record: FieldRecord): FieldState {
  const known = states.get(record.name);
  return known && !known.isRemoved ? known : load(record);
}

function load(record: FieldRecord): FieldState {
  const state = states.get(record.name) ?? new FieldState(record);
  state.reload(record);
  states.set(record.name, state);
  return state;
}

/** Fetches a field again, after the host changed it. */
export function reloadField(name: string): void {
  host.fieldsAt(name).forEach(load);
}

export function applyUpdates({ values, fields, removed, regrouped, calculationOrder }: Updates): void {
  values.forEach((change) => states.get(change[0])?.reloadValue(change[1]));
  fields.forEach(load);
  if (regrouped) regroup(removed);
  order = calculationOrder ?? order;
}

/** To be called when fields have come or gone. */
export function regroup(removed: readonly string[] = []): void {
  for (const name of removed) {
    const state = states.get(name);
    if (state) state.isRemoved = true;
  }
  groups.clear();
  grouping++;
  names = undefined;
}

/** Changes whenever a name may have come to stand for other fields. */
export const presentGrouping = (): number => grouping;

export function calculationOrder(): readonly string[] {
  return order;
}

export function setCalculationOrder(newOrder: readonly string[]): void {
  host.setCalculationOrder((order = newOrder));
}

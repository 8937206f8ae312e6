import { makeNumber, printf, roundTo } from "../../../model/index.js";
import { AFMakeArrayFromList } from "./af-helpers.js";
import { MESSAGES } from "./constants.js";
import { badArgument, refuse, textOf, viewer, type ViewerField } from "./viewer.js";

type Operation = (numbers: readonly number[]) => number;

const sum: Operation = (numbers) => numbers.reduce((total, number) => total + number);

const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ["SUM", sum],
  ["PRD", (numbers) => numbers.reduce((product, number) => product * number)],
  ["AVG", (numbers) => sum(numbers) / numbers.length],
  ["MIN", (numbers) => numbers.reduce((least, number) => Math.min(least, number))],
  ["MAX", (numbers) => numbers.reduce((most, number) => Math.max(most, number))],
]);

const RESULT_DECIMALS = 6;

function operationFor(member: string, name: unknown): Operation {
  return OPERATIONS.get(textOf(name).toUpperCase()) ?? badArgument(member, "SUM, PRD, AVG, MIN or MAX", name);
}

const numberOrZero = (value: unknown): number => makeNumber(value) ?? 0;

export function AFSimple(cFunction: unknown, nValue1: unknown, nValue2: unknown): number {
  return operationFor("AFSimple", cFunction)([nValue1, nValue2].map(numberOrZero));
}

export function AFSimple_Calculate(cFunction: unknown, cFields: unknown): void {
  const operation = operationFor("AFSimple_Calculate", cFunction);
  const numbers = fieldsOf("AFSimple_Calculate", cFields).map(({ value }) => numberOrZero(value));
  const result = numbers.length === 0 ? 0 : operation(numbers);
  viewer.event.value = Number.isFinite(result) ? roundTo(result, RESULT_DECIMALS) : result;
}

/** The terminal fields at or under each name. Acrobat logs a name that it cannot find, and carries on. */
function fieldsOf(member: string, list: unknown): ViewerField[] {
  const names = AFMakeArrayFromList(list);
  if (!Array.isArray(names)) return badArgument(member, "a list of field names", list);
  const fields: ViewerField[] = [];
  const add = (terminal: ViewerField): number => fields.push(terminal);
  for (let at = 0; at < names.length; at++) {
    const name: unknown = names[at];
    const field = viewer.getField(typeof name === "string" ? name : textOf(name));
    if (field) field.getArray().forEach(add);
    else viewer.console.println(`${member}: there is no field "${textOf(name)}".`);
  }
  return fields;
}

/** Locks `ALL` fields, `THESE`, or all `EXCEPT` these while the event's signature field is signed. */
export function AFSignature_Format(cOperation: unknown, cFields: unknown = []): void {
  const listed = new Set(fieldsOf("AFSignature_Format", cFields).map(({ name }) => name));
  const isSigned = textOf(viewer.event.value) !== "";
  for (let index = 0; index < viewer.numFields; index++) {
    const name = viewer.getNthFieldName(index);
    const isAffected = cOperation === "ALL" || listed.has(name) === (cOperation === "THESE");
    const field = isAffected && viewer.getField(name);
    if (field) field.readonly = isSigned;
  }
}

export function AFRange_Validate(
  bGreaterThan: unknown,
  nGreaterThan: unknown,
  bLessThan: unknown,
  nLessThan: unknown,
): void {
  const number = makeNumber(viewer.event.value);
  if (number === undefined) return;
  const [least, most] = [numberOrZero(nGreaterThan), numberOrZero(nLessThan)];
  if ((!bGreaterThan || number >= least) && (!bLessThan || number <= most)) return;
  if (bGreaterThan && bLessThan) refuse(printf(MESSAGES.IDS_GT_AND_LT, [least, most]));
  else if (bGreaterThan) refuse(printf(MESSAGES.IDS_GREATER_THAN, [least]));
  else refuse(printf(MESSAGES.IDS_LESS_THAN, [most]));
}

import { fixedDigits, makeNumber, printf } from "../../../model/index.js";
import { AFMakeArrayFromList } from "./af-helpers.js";
import { MESSAGES } from "./constants.js";
import { badArgument, refuse, textOf, viewer } from "./viewer.js";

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
  const names = AFMakeArrayFromList(cFields);
  if (!Array.isArray(names)) return badArgument("AFSimple_Calculate", "a list of field names", cFields);
  const numbers = names.flatMap((name) => valuesUnder(textOf(name))).map(numberOrZero);
  const result = numbers.length === 0 ? 0 : operation(numbers);
  viewer.event.value = Number.isFinite(result)
    ? Math.sign(result) * Number(fixedDigits(result, RESULT_DECIMALS)) || 0
    : result;
}

function valuesUnder(name: string): unknown[] {
  const field = viewer.getField(name);
  if (field) return field.getArray().map(({ value }) => value);
  viewer.console.println(`AFSimple_Calculate: there is no field "${name}".`);
  return [];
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

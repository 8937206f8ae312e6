// Acrobat's own editor writes calculations in two shapes, and those depend on nothing but the fields that they name.
import type { FieldValue } from "../../model/index.js";
import type { FieldState } from "./field-state.js";
import { fieldNamed, fieldsAt, presentGrouping } from "./fields.js";

const COMMENT = /^\s*\/\*\* BVCALC[^]*?\*\//;
const STRING = /"[^"\\]*"/g;
const SIMPLE = /^AFSimple_Calculate\("",(?:newArray\((?:"",?)*\)|\[(?:"",?)*\]|"")\);?$/;
const ARITHMETIC = /^event\.value=(?:AFMakeNumber\(getField\(""\)\.value\)|[\d.()*/+-])+;?$/;

const namesRead = new Map<number, readonly string[]>();

export function noteIfPure(script: number, source: string): void {
  const code = source.replace(COMMENT, "");
  const shape = code.replace(STRING, '""').replace(/\s/g, "");
  if (!SIMPLE.test(shape) && !ARITHMETIC.test(shape)) return;
  const strings = (code.match(STRING) ?? []).map((string) => string.slice(1, -1));
  // A string may be a name or a list of names. Taking it for both only ever adds an input.
  const names = strings
    .slice(SIMPLE.test(shape) ? 1 : 0)
    .flatMap((text) => [text, ...text.split(",").map((name) => name.trim())]);
  namesRead.set(script, [...new Set(names)]);
}

interface Run {
  readonly actions: unknown;
  readonly inputs: readonly FieldState[];
  readonly grouping: number;
  startedAt: number;
  result: FieldValue | undefined;
}

const lastRuns = new Map<FieldState, Run | undefined>();

/** Whether the field holds what its calculation last gave, and nothing that the calculation reads has changed. */
export function isUpToDate(state: FieldState): boolean {
  const run = lastRuns.get(state);
  if (!run || run.result !== state.data.value || !isCurrent(run, state)) return false;
  const { inputs, startedAt } = run;
  for (let index = 0; index < inputs.length; index++)
    if ((inputs[index] as FieldState).changedAt > startedAt) return false;
  return true;
}

/** Does ahead of a snapshot what `noteRun` would do for every document. */
export function studyCalculation(name: string): void {
  const state = fieldNamed(name);
  if (state) lastRuns.set(state, describeRun(state));
}

/** `startedAt` is the moment before the calculation ran. */
export function noteRun(state: FieldState, startedAt: number, result: FieldValue): void {
  let run = lastRuns.get(state);
  if (!run || !isCurrent(run, state)) lastRuns.set(state, (run = describeRun(state)));
  if (!run) return;
  run.startedAt = startedAt;
  run.result = result;
}

const isCurrent = (run: Run, { data }: FieldState): boolean =>
  run.actions === data.actions && run.grouping === presentGrouping();

function describeRun(state: FieldState): Run | undefined {
  const { actions } = state.data;
  const only = actions.calculate?.length === 1 ? actions.calculate[0] : undefined;
  const names = only?.type === "javascript" ? namesRead.get(only.script) : undefined;
  if (!names) return undefined;
  const inputs = names.flatMap(fieldsAt);
  // One that reads itself never rests, and one that lists a missing field says so on the console each time.
  const isUsable =
    !inputs.includes(state) && names.every((name) => name.includes(",") || fieldsAt(name).length > 0);
  return isUsable
    ? { actions, inputs, grouping: presentGrouping(), startedAt: 0, result: undefined }
    : undefined;
}

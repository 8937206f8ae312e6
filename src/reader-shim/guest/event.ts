import { describeThrown } from "../../sandbox/guest/index.js";
import type { TraceEntry } from "../protocol.js";
import { isTracing, noteFault, noteInTrace } from "./journal.js";

/** What scripts know as `event`. Members that an event does not define keep the prototype's neutral values. */
export class ViewerEvent {
  declare change: unknown;
  declare changeEx: unknown;
  declare commitKey: number;
  declare fieldFull: boolean;
  declare keyDown: boolean;
  declare modifier: boolean;
  declare richChange: unknown;
  declare richChangeEx: unknown;
  declare richValue: unknown;
  declare selEnd: unknown;
  declare selStart: unknown;
  declare shift: boolean;
  declare source: object | null;
  declare willCommit: boolean;
  declare type: "Field" | "Doc" | "Page" | "Link" | "Bookmark" | "Console" | "App";
  declare name: string;
  declare target: object;
  declare targetName: string;
  declare value: unknown;
  declare rc: unknown;

  constructor(type: ViewerEvent["type"], name: string, target: object, targetName = "", value?: unknown) {
    this.type = type;
    this.name = name;
    this.target = target;
    this.targetName = targetName;
    this.value = value;
    this.rc = true;
  }
}

Object.assign(ViewerEvent.prototype, {
  change: "",
  changeEx: "",
  commitKey: 0,
  fieldFull: false,
  keyDown: false,
  modifier: false,
  richChange: undefined,
  richChangeEx: undefined,
  richValue: undefined,
  selEnd: 0,
  selStart: 0,
  shift: false,
  source: null,
  willCommit: false,
});

const scope = globalThis as { event?: ViewerEvent };
let depth = 0;
let insisted: Error | undefined;
let entry: TraceEntry | undefined;

/** Makes `event` the current one for the length of `work`. */
export function during<Result>(event: ViewerEvent, work: () => Result): Result {
  const outerEvent = scope.event;
  const outerEntry = entry;
  const traced = (entry = isTracing() ? begin(event) : undefined);
  scope.event = event;
  depth++;
  try {
    return work();
  } finally {
    depth--;
    scope.event = outerEvent;
    entry = outerEntry;
    if (traced) finish(traced, event);
  }
}

/** Runs a script of `event`. As in a viewer, one that throws costs only itself. */
export function attempt(event: ViewerEvent, script: number, run: (script: number) => unknown): boolean {
  const outer = insisted;
  insisted = undefined;
  try {
    run(script);
    if (insisted) blame(event, script, insisted);
    return true;
  } catch (error) {
    blame(event, script, insisted ?? error);
    return false;
  } finally {
    insisted = outer;
  }
}

function blame(event: ViewerEvent, script: number, error: unknown): void {
  const thrown = describeThrown(error);
  noteFault({ thrown, script, event: event.name, field: fieldOf(event) });
  if (entry) entry.error = thrown.message;
}

/** Makes `error` count against the running script whether or not the script catches it. */
export function insistOn(error: Error): Error {
  insisted ??= error;
  return error;
}

/** Puts something that a script did into the trace. */
export function traceCall(name: string, value?: string, field?: string): void {
  if (isTracing()) noteInTrace({ event: name, field, depth, value });
}

const fieldOf = ({ type, targetName }: ViewerEvent): string | undefined =>
  type === "Field" ? targetName : undefined;

function begin(event: ViewerEvent): TraceEntry {
  const { name, type, targetName, value } = event;
  const begun: TraceEntry =
    type === "Field"
      ? { event: name, field: targetName, depth, value: shown(value) }
      : { event: `${type} ${name}`, depth, value: targetName || undefined };
  if (name === "Keystroke") {
    const { willCommit, change } = event;
    Object.assign(begun, { willCommit, change: willCommit ? undefined : shown(change) });
  }
  noteInTrace(begun);
  return begun;
}

function finish(traced: TraceEntry, event: ViewerEvent): void {
  const isTyping = traced.change !== undefined;
  const after = shown(isTyping ? event.change : event.value);
  if (after !== undefined && after !== (isTyping ? traced.change : traced.value)) traced.result = after;
  if (!event.rc) traced.rc = false;
}

function shown(value: unknown): string | undefined {
  return value === undefined ? undefined : toText(value);
}

/** A script's value as a field stores it. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- A viewer converts just as blindly.
    return value === null ? "" : String(value);
  } catch {
    return "[object Object]";
  }
}

import { notModelled, raise } from "../errors.js";

/** The little that the built-in functions need of a viewer. Like Acrobat's own, they find it through globals. */
interface Viewer {
  readonly event: FieldEvent;
  readonly app: { alert(message: string): unknown; beep(type: number): unknown };
  readonly console: { println(text: string): unknown };
  readonly numFields: number;
  getNthFieldName(index: number): string;
  getField(name: string): ViewerField | null;
}

export interface FieldEvent {
  value: unknown;
  rc: boolean;
  readonly change?: unknown;
  readonly selStart?: number;
  readonly selEnd?: number;
  readonly willCommit?: boolean;
  readonly target?: { readonly name?: string; textColor?: unknown } | null;
  /** Scripts set this to try a Keystroke function without its alert. */
  readonly silenceErrors?: boolean;
}

export interface ViewerField {
  readonly name: string;
  readonly value: unknown;
  readonly: boolean;
  getArray(): ViewerField[];
}

export const viewer = globalThis as unknown as Viewer;

/** Whatever a script passed, as text. Nothing at all is blank. */
export function textOf(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- A viewer converts just as blindly.
  return value === undefined || value === null ? "" : String(value);
}

/** Turns down the current event: with an alert for a whole value, or with a beep for one key. */
export function refuse(message?: string): void {
  const { event, app } = viewer;
  event.rc = false;
  if (event.silenceErrors) return;
  if (message === undefined) app.beep(0);
  else app.alert(message);
}

/** The name of the event's field, as Acrobat's alerts give it. */
export function fieldLabel(): string {
  return `[ ${viewer.event.target?.name ?? ""} ]`;
}

export function badArgument(member: string, expected: string, given: unknown): never {
  const shown = typeof given === "string" ? JSON.stringify(given) : textOf(given) || "nothing";
  return raise(
    given === undefined ? "MissingArgError" : "InvalidArgsError",
    `${member} needs ${expected}, not ${shown}.`,
  );
}

/** Lets `method` be called as Acrobat's are: with its arguments in order, or with one object of named ones. */
export function withNamedArguments<Result>(
  names: readonly [string, ...string[]],
  method: (...args: unknown[]) => Result,
): (...args: unknown[]) => Result {
  return (...args) => {
    const [first] = args;
    const isNamed = args.length === 1 && typeof first === "object" && first !== null && names[0] in first;
    return method(...(isNamed ? names.map((name) => (first as Record<string, unknown>)[name]) : args));
  };
}

export function failUnmodelled(what: string): never {
  throw notModelled(what);
}

export { define } from "../../../stdlib/guest/mozilla/index.js";

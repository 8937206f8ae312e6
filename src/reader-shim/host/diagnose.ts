import {
  type Action,
  type Diagnostic,
  errorDiagnostic,
  type Position,
  type Script,
  scriptsOf,
} from "../../model/index.js";
import { type Frame, ScriptError } from "../../sandbox/index.js";
import { type Fault, LINES_ABOVE_SCRIPT, scriptFile } from "../protocol.js";
import type { FormStore } from "./form-store.js";

export interface Diagnosis {
  readonly diagnostic: Diagnostic;
  /** Whether the script was compiled here, and not one that came with a PDF. */
  readonly isAuthors: boolean;
}

interface Place {
  readonly script: Script;
  readonly line: number;
  readonly column: number;
}

function placesOf(frames: readonly Frame[], { scripts }: FormStore): Place[] {
  return frames.flatMap(({ file, line, column }) => {
    const number = Number(/\d+$/.exec(file)?.[0]);
    const script = file === scriptFile(number) ? scripts.at(number) : undefined;
    return script ? { script, line: line - LINES_ABOVE_SCRIPT, column } : [];
  });
}

/** The compiler's `positionIn`. It is handed in, so that a form with no compiled script need not load the compiler. */
export type Locate = (script: Script, place: { line: number; column: number }) => Position | undefined;

function authorsPosition(places: readonly Place[], locate: Locate | undefined): Position | undefined {
  return places.map((place) => locate?.(place.script, place)).find(Boolean);
}

/** The first place in an author's file that `script` has. */
export function startOf(script: Script | undefined, locate: Locate | undefined): Position | undefined {
  if (!script?.map) return undefined;
  const lines = script.source.split("\n");
  return authorsPosition(
    lines.map((text, at) => ({ script, line: at + 1, column: text.search(/\S/) + 1 })),
    locate,
  );
}

function documentScriptName(script: Script | undefined, { form }: FormStore): string | undefined {
  const found = form.documentScripts.find((each) => each.script.source === script?.source);
  return found && `the document script "${found.name}"`;
}

const within = (message: string, place: string): string => `${message.replace(/\.$/, "")} (in ${place}).`;

/** Points to the author's own line if there is one, and always names the field and the event. */
export function diagnoseFault(
  { thrown, script: number, event, field }: Fault,
  store: FormStore,
  locate?: Locate,
): Diagnosis {
  const { code, message, hint, frames } = ScriptError.ofThrown(thrown);
  const script = store.scripts.at(number);
  const places = placesOf(frames, store);
  const position = authorsPosition(places, locate) ?? startOf(script, locate);

  const action = `the ${event} ${script ? "script" : "action"}`;
  const owner =
    field === undefined ? (documentScriptName(script, store) ?? action) : `${action} of "${field}"`;
  const [innermost] = places;
  const library = innermost?.script === script ? undefined : documentScriptName(innermost?.script, store);
  const line = position || !innermost ? "" : `, line ${innermost.line}${library ? ` of ${library}` : ""}`;
  const diagnostic = errorDiagnostic(code, within(message, owner + line), { ...position, field, hint });
  return { diagnostic, isAuthors: position !== undefined };
}

/** A limit ends the whole call, so only the stack tells which script was running. */
export function diagnoseLimit(
  { code, message, hint, frames }: ScriptError,
  store: FormStore,
  locate?: Locate,
): Diagnostic {
  const places = placesOf(frames, store);
  const outermost = places.at(-1)?.script;
  const [owner] = store.form.fields.flatMap(({ name, actions, widgets }) =>
    [actions, ...widgets.map((widget) => widget.actions)]
      .flatMap((each) => Object.entries<readonly Action[]>(each))
      .filter(([, list]) => scriptsOf(list).some(({ source }) => source === outermost?.source))
      .map(([trigger]) => ({ name, trigger })),
  );
  const place = owner
    ? `the ${owner.trigger} script of "${owner.name}"`
    : documentScriptName(outermost, store);
  const details = { ...authorsPosition(places, locate), field: owner?.name, hint };
  return errorDiagnostic(code, place ? within(message, place) : message, details);
}

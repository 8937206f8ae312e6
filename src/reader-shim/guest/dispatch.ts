import type { ActionRecord } from "../protocol.js";
import { attempt, during, ViewerEvent } from "./event.js";
import type { FieldState } from "./field-state.js";
import { fieldObject } from "./field/selection.js";
import { perform } from "./perform.js";
import { runAction, runOnce } from "./scripts.js";

export function fieldEvent(name: string, state: FieldState, value?: unknown): ViewerEvent {
  return new ViewerEvent("Field", name, fieldObject(state.name), state.name, value);
}

/** Runs a trigger's actions in order. False when a script among them threw. */
export function dispatch(event: ViewerEvent, actions: readonly ActionRecord[] | undefined): boolean {
  if (!actions?.length) return true;
  return during(event, () => {
    let succeeded = true;
    for (let index = 0; index < actions.length; index++) {
      const action = actions[index] as ActionRecord;
      const ran =
        action.type === "javascript"
          ? attempt(event, action.script, runAction)
          : attempt(event, -1, () => perform(action));
      succeeded &&= ran;
    }
    return succeeded;
  });
}

export function runDocumentScript(script: number, name = ""): void {
  const event = new ViewerEvent("Doc", "Open", globalThis, name);
  during(event, () => attempt(event, script, runOnce));
}

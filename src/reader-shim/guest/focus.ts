import type { CommitKey } from "../protocol.js";
import { dispatch, fieldEvent } from "./dispatch.js";
import { pageView } from "./doc/view.js";
import { Editor, held } from "./editor.js";
import { raise } from "./errors.js";
import { traceCall } from "./event.js";
import type { FieldState } from "./field-state.js";
import { isOnScreen } from "./field/widget-properties.js";
import { eventValue } from "./values.js";

/** Two fields can hand the focus back and forth for ever. */
const MOST_FOCUS_MOVES = 100;

let editor: Editor | undefined;
let requested: readonly [FieldState, number] | undefined;

export function focused(): Editor | undefined {
  return editor?.state.isRemoved ? undefined : editor;
}

/** `Field.setFocus`, which takes effect once the running event is over. */
export function requestFocus(state: FieldState, widget: number): void {
  traceCall("Field.setFocus", undefined, state.name);
  requested = [state, widget];
}

export function grantRequestedFocus(): void {
  for (let moves = 0; requested; moves++) {
    const [state, widget] = requested;
    requested = undefined;
    if (moves === MOST_FOCUS_MOVES)
      raise("GeneralError", `Scripts keep passing the focus on, through "${state.name}".`);
    if (!state.isRemoved && isOnScreen(state.widgets[widget]?.display ?? "hidden")) focus(state, widget, 1);
  }
}

/** `key` is how the field that had the focus is committed. */
export function focus(state: FieldState, widget: number, key: CommitKey): void {
  if (editor?.state === state && editor.widget === widget) return;
  blur(key);
  turnTo(state, widget);
  editor = new Editor(state, widget);
  fireFocusEvent("Focus", "focus", editor);
}

export function turnTo(state: FieldState, widget: number): void {
  const page = state.widgets[widget]?.page ?? -1;
  if (page >= 0) pageView.goTo(page);
}

export function blur(key: CommitKey): void {
  const leaving = focused();
  editor = undefined;
  if (!leaving) return;
  leaving.commit(key);
  fireFocusEvent("Blur", "blur", leaving);
}

function fireFocusEvent(name: string, trigger: "focus" | "blur", { state, widget }: Editor): void {
  const actions = state.widgets[widget]?.actions[trigger];
  if (actions) dispatch(Object.assign(fieldEvent(name, state, eventValue(state)), held.keys), actions);
}

// What a person can do to an open form. The host has already checked that they could.
import { isToggle, OFF } from "../../model/index.js";
import type { ActionRecord, Gesture, HeldKeys, Report, ViewState } from "../protocol.js";
import { dispatch, fieldEvent, runDocumentScript } from "./dispatch.js";
import { fireDocumentEvent } from "./doc/document.js";
import { print } from "./doc/output.js";
import { pageView } from "./doc/view.js";
import { held } from "./editor.js";
import { attempt, ViewerEvent } from "./event.js";
import type { FieldState } from "./field-state.js";
import { fieldNamed } from "./fields.js";
import { blur, focus, focused, grantRequestedFocus, turnTo } from "./focus.js";
import { report } from "./journal.js";
import { commit, cycle, format } from "./value-cycle.js";
import { isWidgetOn } from "./values.js";

const GRANTING_FOCUS = new ViewerEvent("Doc", "Focus", globalThis);

/** Ends a step: the focus goes where scripts sent it. */
export function finishStep(): Report<ViewState> {
  attempt(GRANTING_FOCUS, -1, grantRequestedFocus);
  held.keys = {};
  cycle.changed.clear();
  const editor = focused();
  const text = editor?.takesText || editor?.isEdited ? editor.text : undefined;
  return report({ page: pageView.page, focus: editor && { field: editor.state.name, text } });
}

export function open(
  scripts: readonly (readonly [name: string, script: number])[],
  formatted: readonly string[],
): void {
  for (const [name, script] of scripts) runDocumentScript(script, name);
  // A viewer shows the appearances that the file holds. Running Format is how we learn what they say.
  for (const state of formatted.map(fieldNamed)) if (state) format(state);
  fireDocumentEvent("open");
  pageView.open();
}

export function act(name: string, widget: number, gestures: readonly Gesture[], keys: HeldKeys): void {
  const state = fieldNamed(name);
  if (!state) return;
  held.keys = keys;
  for (const gesture of gestures) {
    makeGesture(state, widget, gesture);
    grantRequestedFocus();
  }
}

function makeGesture(state: FieldState, widget: number, gesture: Gesture): void {
  const editor = focused();
  const isHere = editor?.state === state;
  switch (gesture.kind) {
    case "focus":
      return focus(state, widget, 3);
    case "enter":
      turnTo(state, widget);
      return fireMouseEvent("Mouse Enter", state, state.widgets[widget]?.actions.mouseEnter);
    case "exit":
      return fireMouseEvent("Mouse Exit", state, state.widgets[widget]?.actions.mouseExit);
    case "click":
      return click(state, widget);
    case "selectText":
      return editor?.select(gesture.start, gesture.end);
    case "keys":
      return gesture.keys.forEach(pressKey);
    case "choose":
      return isHere ? editor.choose(gesture.indices) : undefined;
    case "commit":
      return editor?.commit(gesture.key);
    case "leave":
      // A field that a script has just sent the focus to keeps it.
      return isHere || editor?.isEdited ? blur(gesture.key) : undefined;
  }
}

/** A key goes wherever the focus is, which a script that tabs on by itself may have moved. */
function pressKey(key: string): void {
  const editor = focused();
  if (editor?.takesText) editor.press(key);
  grantRequestedFocus();
}

function click(state: FieldState, widget: number): void {
  const actions = (): NonNullable<(typeof state.widgets)[number]>["actions"] =>
    state.widgets[widget]?.actions ?? {};
  if (focused()?.state !== state) blur(1);
  fireMouseEvent("Mouse Down", state, actions().mouseDown);
  focus(state, widget, 1);
  if (isToggle(state.data)) toggle(state, widget);
  fireMouseEvent("Mouse Up", state, [...(actions().mouseUp ?? []), ...(actions().click ?? [])]);
}

function toggle(state: FieldState, widget: number): void {
  const details = { ...held.keys, commitKey: 1 };
  if (!isWidgetOn(state, widget)) commit(state, state.widgets[widget]?.exportValue ?? "Yes", details, widget);
  else if (state.data.type === "checkbox") commit(state, OFF, details);
}

function fireMouseEvent(name: string, state: FieldState, actions: readonly ActionRecord[] | undefined): void {
  dispatch(Object.assign(fieldEvent(name, state), held.keys), actions);
}

export function clickLink(actions: readonly ActionRecord[]): void {
  blur(1);
  dispatch(new ViewerEvent("Link", "Mouse Up", globalThis), actions);
}

export function goToPage(page: number): void {
  if (page !== pageView.page) blur(1);
  pageView.goTo(page);
}

export function command(name: "print" | "willSave" | "didSave" | "close"): void {
  blur(1);
  if (name === "print") return print("print");
  if (name !== "close") fireDocumentEvent(name);
  if (name === "didSave") cycle.isDirty = false;
  if (name !== "close") return;
  pageView.close();
  fireDocumentEvent("willClose");
}

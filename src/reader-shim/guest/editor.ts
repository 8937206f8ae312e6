import { type FieldValue, sameValue } from "../../model/index.js";
import type { CommitKey, HeldKeys } from "../protocol.js";
import type { Span } from "./builtins/index.js";
import { dispatch, fieldEvent } from "./dispatch.js";
import { toText, type ViewerEvent } from "./event.js";
import type { FieldState } from "./field-state.js";
import { spansOf, storeSpans, textOfSpans } from "./field/rich-text.js";
import { commit } from "./value-cycle.js";
import { eventValue, listValue, storedValue } from "./values.js";

/** The keys that the person is holding down. Every event of a gesture tells of them. */
export const held: { keys: HeldKeys } = { keys: {} };

const clamp = (given: unknown, least: number, most: number): number =>
  Math.min(most, Math.max(least, Number(given) || 0));

/** The field that has the focus, with what has been typed or chosen in it and not yet committed. */
export class Editor {
  private typed: string | undefined;
  private chosen: FieldValue | undefined;
  /** Tabbing into a field selects all of it. */
  private selection = { start: 0, end: Infinity };

  constructor(
    readonly state: FieldState,
    readonly widget: number,
  ) {}

  get text(): string {
    return this.typed ?? eventValue(this.state, this.chosen);
  }

  get isEdited(): boolean {
    return this.typed !== undefined || this.chosen !== undefined;
  }

  get takesText(): boolean {
    const { type, editable, readOnly } = this.state.data;
    return !readOnly && (type === "text" || editable === true);
  }

  select(start: number, end: number): void {
    this.selection = { start, end };
  }

  /** One Keystroke event. `key` replaces the selection, and "" is Backspace. */
  press(key: string): void {
    const { text, state } = this;
    const selEnd = Math.min(this.selection.end, text.length);
    let selStart = Math.min(this.selection.start, selEnd);
    if (key === "" && selStart === selEnd) selStart -= Array.from(text.slice(0, selStart)).pop()?.length ?? 0;
    if (key === "" && selStart === selEnd) return;

    const room = state.data.maxLength
      ? Math.max(0, state.data.maxLength - text.length + selEnd - selStart)
      : Infinity;
    const change = key.slice(0, room);
    const event = this.keystroke(text, { change, selStart, selEnd });
    if (change !== key) Object.assign(event, { fieldFull: true, changeEx: key });
    const rich = state.data.richText
      ? { richChange: spansOf(state, change), richChangeEx: spansOf(state, key) }
      : {};
    dispatch(Object.assign(event, rich), state.data.actions.keystroke);
    if (!event.rc) return;

    const { richChange } = event;
    const inserted = richChange && event.change === change ? textOfSpans(richChange) : toText(event.change);
    const start = clamp(event.selStart, 0, text.length);
    this.typed = text.slice(0, start) + inserted + text.slice(clamp(event.selEnd, start, text.length));
    this.chosen = undefined;
    this.select(start + inserted.length, start + inserted.length);
  }

  /** Each item that is picked is a Keystroke event. */
  choose(indices: readonly number[]): void {
    const { choices = [], actions, commitOnSelect } = this.state.data;
    const picked = indices.flatMap((index) => choices[index] ?? []);
    const accepted = picked.filter(({ label, value }) => {
      const event = this.keystroke(this.text, { change: label, changeEx: value, selEnd: this.text.length });
      dispatch(event, actions.keystroke);
      return event.rc;
    });
    if (accepted.length === 0 && picked.length > 0) return;
    this.typed = undefined;
    this.chosen = listValue(choices.filter((choice) => accepted.includes(choice)).map(({ value }) => value));
    if (commitOnSelect) this.commit(1);
  }

  /** A value that is refused is dropped, and the field keeps its old one. */
  commit(commitKey: CommitKey): void {
    const { state, text, chosen } = this;
    if (!this.isEdited) return;
    this.typed = this.chosen = undefined;
    this.select(0, Infinity);
    if (chosen !== undefined && sameValue(chosen, state.data.value)) return;

    const event = this.keystroke(text, { willCommit: true, commitKey, selStart: -1, selEnd: -1 });
    const richValue = state.data.richText ? spansOf(state, text) : undefined;
    const untouched = JSON.stringify(richValue);
    dispatch(Object.assign(event, richValue && { richValue }), state.data.actions.keystroke);
    if (!event.rc) return;
    const spans = event.richValue as Span[] | undefined;
    const isRestyled = spans !== undefined && richValue !== undefined && JSON.stringify(spans) !== untouched;
    const result = isRestyled ? textOfSpans(spans) : toText(event.value);
    const value = chosen !== undefined && result === text ? chosen : storedValue(state, result);
    if (value !== undefined && commit(state, value, { ...held.keys, commitKey }) && isRestyled)
      storeSpans(state, spans);
  }

  private keystroke(value: string, details: Partial<ViewerEvent>): ViewerEvent {
    return Object.assign(fieldEvent("Keystroke", this.state, value), held.keys, details);
  }
}

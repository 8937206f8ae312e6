import {
  type Choice,
  didYouMean,
  fail,
  type Field,
  isChoice,
  isToggle,
  OFF,
  type Widget,
} from "../../model/index.js";
import type { CommitKey, Gesture, HeldKeys } from "../protocol.js";
import { checkChoice, checkKeys } from "./options.js";
import type { Viewer } from "./viewer.js";

export interface ClickOptions extends Omit<HeldKeys, "keyDown"> {
  /** Which of the field's widgets, from 0. The default is the first that shows. */
  readonly widget?: number;
}

export interface EntryOptions extends ClickOptions {
  /** How the entry is committed; by default with Tab. After Enter the field keeps the focus. `false` leaves it pending. */
  readonly commit?: "tab" | "enter" | "click" | false;
}

export interface TypeOptions extends EntryOptions {
  /** Where the text goes, in place of the whole: a caret's place, a range to replace, or `"end"`. */
  readonly at?: number | readonly [start: number, end: number] | "end";
}

export interface SelectOptions extends EntryOptions {
  /** The item is picked with the arrow keys, so that `event.keyDown` is true. */
  readonly keyDown?: boolean;
}

const CLICK_KEYS = ["widget", "shift", "modifier"];
const COMMIT_KEYS: Readonly<Record<string, CommitKey>> = { click: 1, enter: 2, tab: 3 };
const CLICK: readonly Gesture[] = [
  { kind: "enter" },
  { kind: "click" },
  { kind: "exit" },
  { kind: "leave", key: 1 },
];
const END = 2 ** 31;
const MOST_OPTIONS_SHOWN = 30;

const exportOf = ({ exportValue = "Yes" }: Widget): string => exportValue;

/** Turns what a test asks of one field into gestures, and refuses what a person could not do. */
export class Hands {
  constructor(
    readonly viewer: Viewer,
    private readonly name: string,
  ) {}

  get field(): Field {
    return (
      this.viewer.store.field(this.name) ??
      fail("unknown-field", `The field "${this.name}" has been removed.`)
    );
  }

  get choices(): readonly Choice[] {
    const { field } = this;
    return isToggle(field)
      ? field.widgets.map(exportOf).map((value) => ({ label: value, value }))
      : (field.choices ?? []);
  }

  shows({ display, layer, page }: Widget): boolean {
    const isLayerOff = this.viewer.store.form.layers.some(({ name, visible }) => name === layer && !visible);
    return (display === "visible" || display === "noPrint") && page >= 0 && !isLayerOff;
  }

  type(text: unknown, options: TypeOptions): void {
    this.enter(
      "type into",
      Array.from(lines(text), (key) => (key === "\b" ? "" : key)),
      options,
    );
  }

  paste(text: unknown, options: TypeOptions): void {
    this.enter("paste into", text === "" ? [] : [lines(text)], options);
  }

  clear(options: EntryOptions): void {
    const { type } = this.field;
    if (type === "checkbox") this.uncheck(options);
    else if (type === "listbox") this.select([], options);
    else this.enter("clear", [], options);
  }

  select(wanted: readonly string[], options: SelectOptions): void {
    const { field } = this;
    checkKeys(options, [...CLICK_KEYS, "commit", "keyDown"], "The options object");
    this.require("choose in", isChoice(field) || isToggle(field), "Use type() or click().");
    const indices = wanted.map((choice) => this.indexOf(choice));
    const isCountRight =
      indices.length === 1 ||
      (field.type === "listbox" && (indices.length === 0 || field.multiSelect === true));
    this.require(`choose ${indices.length} items in`, isCountRight, "It takes exactly one.");
    if (isChoice(field))
      return this.act(
        "choose in",
        [{ kind: "focus" }, { kind: "choose", indices }, ...ending(options)],
        options,
      );
    this.turn(true, { ...options, widget: options.widget ?? this.shownWith(wanted[0]) ?? indices[0] });
  }

  check(options: ClickOptions): void {
    const { type, widgets } = this.field;
    checkKeys(options, CLICK_KEYS, "The options object");
    const isClear =
      type === "checkbox" ||
      (type === "radiobutton" && (widgets.length === 1 || options.widget !== undefined));
    this.require("check", isClear, type === "radiobutton" ? "Say which button with select()." : undefined);
    this.turn(true, options);
  }

  uncheck(options: ClickOptions): void {
    const { type, value } = this.field;
    checkKeys(options, CLICK_KEYS, "The options object");
    this.require("uncheck", type === "checkbox", "Only a check box can be clicked off.");
    this.turn(false, { widget: this.shownWith(value), ...options });
  }

  click(options: ClickOptions): void {
    checkKeys(options, CLICK_KEYS, "The options object");
    this.act("click", CLICK, options);
  }

  blur(): void {
    this.require("leave", this.viewer.history.view.focus?.field === this.name, "It does not have the focus.");
    this.viewer.step("act", this.name, 0, [{ kind: "leave", key: 3 }], {});
  }

  act(verb: string, gestures: readonly Gesture[], { widget, shift, modifier, keyDown }: SelectOptions): void {
    this.viewer.step("act", this.name, this.reach(verb, widget), gestures, { shift, modifier, keyDown });
  }

  private enter(verb: string, keys: readonly string[], options: TypeOptions): void {
    const { type, editable, multiline } = this.field;
    checkKeys(options, [...CLICK_KEYS, "commit", "at"], "The options object");
    this.require(
      verb,
      type === "text" || (type === "combobox" && editable === true),
      "Use select(), check() or click().",
    );
    this.require(
      "put a line break into",
      multiline === true || !keys.some((key) => key.includes("\n")),
      "It has a single line.",
    );
    const { at = [0, END] } = options;
    const [start, end] = typeof at === "object" ? at : at === "end" ? [END, END] : [at, at];
    if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && end >= start))
      fail("bad-option", `The option at cannot be ${JSON.stringify(at)}.`, {
        hint: 'Give a place from 0, [start, end] or "end".',
      });
    const pressed = keys.length === 0 && start !== end ? [""] : keys;
    this.act(
      verb,
      [
        { kind: "focus" },
        { kind: "selectText", start, end },
        { kind: "keys", keys: pressed },
        ...ending(options),
      ],
      options,
    );
  }

  private turn(on: boolean, options: ClickOptions): void {
    const { widgets, value } = this.field;
    const widget = widgets[this.reach("click", options.widget)] as Widget;
    const isOn =
      options.widget === undefined ? value !== OFF : exportOf(widget) === value && widget.checked !== false;
    if (isOn !== on) this.act("click", CLICK, options);
  }

  private shownWith(exportValue: unknown): number | undefined {
    const index = this.field.widgets.findIndex(
      (widget) => exportOf(widget) === exportValue && this.shows(widget),
    );
    return index < 0 ? undefined : index;
  }

  private indexOf(wanted: string): number {
    const { choices, name } = this;
    const choice =
      choices.find(({ value }) => value === wanted) ?? choices.find(({ label }) => label === wanted);
    if (choice) return choices.indexOf(choice);
    const labels = [...new Set(choices.map(({ label }) => label))];
    const listed = labels.slice(0, MOST_OPTIONS_SHOWN).map((label) => JSON.stringify(label));
    const hint = didYouMean(wanted, labels) ?? `Its options are: ${listed.join(", ") || "none"}.`;
    return fail("unknown-option", `The field "${name}" has no option ${JSON.stringify(wanted)}.`, {
      field: name,
      hint,
    });
  }

  /** The widget that a person would use. */
  private reach(verb: string, wanted: number | undefined): number {
    const { widgets, readOnly } = this.field;
    const refuse = (code: string, reason: string): never =>
      fail(code, `Cannot ${verb} "${this.name}": ${reason}.`, { field: this.name });
    if (wanted !== undefined && !widgets[wanted])
      refuse("unknown-widget", `its widgets are numbered from 0 to ${widgets.length - 1}`);
    const index = widgets.findIndex((widget, at) => at === (wanted ?? at) && this.shows(widget));
    if (index < 0) refuse("field-hidden", readOnly ? "it is hidden and read-only" : "it is hidden");
    return readOnly ? refuse("field-read-only", "it is read-only") : index;
  }

  private require(verb: string, isPossible: boolean, hint?: string): void {
    if (!isPossible)
      fail("impossible-step", `Cannot ${verb} the ${this.field.type} field "${this.name}".`, {
        field: this.name,
        hint,
      });
  }
}

function lines(text: unknown): string {
  if (typeof text !== "string" && typeof text !== "number")
    fail("bad-option", `Only text can be typed, not ${String(text)}.`);
  return String(text).replace(/\r\n?/g, "\n");
}

function ending({ commit = "tab" }: EntryOptions): Gesture[] {
  checkChoice(commit, [...Object.keys(COMMIT_KEYS), false], "The option commit");
  return commit === false
    ? []
    : [{ kind: commit === "enter" ? "commit" : "leave", key: COMMIT_KEYS[commit] ?? 3 }];
}

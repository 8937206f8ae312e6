import {
  type Choice,
  didYouMean,
  fail,
  type Field,
  type FieldType,
  type FieldValue,
  formatColor,
  isChoice,
  isToggle,
  OFF,
  valueList,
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

/** A field of an open form. Its properties are always the present ones, and its methods do what a person would. */
export class FormField {
  readonly #viewer: Viewer;

  /** @internal */
  constructor(
    viewer: Viewer,
    readonly name: string,
  ) {
    this.#viewer = viewer;
  }

  /** @internal */
  static viewerOf(field: FormField): Viewer {
    return field.#viewer;
  }

  /** As Acrobat spells it. (`type` is the verb.) */
  get kind(): FieldType {
    return this.#field.type;
  }

  /** The stored text; an array when several choices are made. */
  get value(): FieldValue {
    return this.#field.value;
  }

  /** What the recipient sees: the formatted value, a choice's label, a button's caption, or what is being typed. */
  get text(): string {
    const { type, value, formatted, password, widgets } = this.#field;
    const { focus } = this.#viewer.history.view;
    const labels = valueList(value).map(
      (item) => this.choices.find((choice) => choice.value === item)?.label ?? item,
    );
    const shown = (focus?.field === this.name ? focus.text : undefined) ?? formatted ?? labels.join(", ");
    if (type === "button") return widgets[0]?.captions?.normal ?? "";
    return password ? shown.replace(/./gsu, "*") : isToggle({ type }) && value === OFF ? "" : shown;
  }

  /** A list's items, or the export values of check boxes and radio buttons. */
  get choices(): readonly Choice[] {
    const field = this.#field;
    if (!isToggle(field)) return field.choices ?? [];
    return field.widgets.map(({ exportValue = "Yes" }) => ({ label: exportValue, value: exportValue }));
  }

  get checked(): boolean {
    return isToggle(this.#field) && this.value !== OFF;
  }

  /** Whether any of its widgets is on screen. */
  get visible(): boolean {
    return this.#field.widgets.some((widget) => this.#shows(widget));
  }

  get readOnly(): boolean {
    return this.#field.readOnly === true;
  }

  get required(): boolean {
    return this.#field.required === true;
  }

  get multiSelect(): boolean {
    return this.#field.multiSelect === true;
  }

  get focused(): boolean {
    return this.#viewer.history.view.focus?.field === this.name;
  }

  /** Of its first widget, as `#rrggbb` or `none`. */
  get colors(): { readonly text: string; readonly fill: string; readonly border: string } {
    const { textColor = [], fillColor = [], borderColor = [] } = this.#field.widgets[0] ?? {};
    return { text: formatColor(textColor), fill: formatColor(fillColor), border: formatColor(borderColor) };
  }

  /** Tabs in, replaces the text key by key, commits and leaves. `"\b"` is Backspace. */
  type(text: string | number, options: TypeOptions = {}): this {
    return this.#enter(
      "type into",
      Array.from(lines(text), (key) => (key === "\b" ? "" : key)),
      options,
    );
  }

  /** As `type`, but the whole text arrives in one Keystroke event. */
  paste(text: string, options: TypeOptions = {}): this {
    return this.#enter("paste into", [lines(text)], options);
  }

  clear(options: EntryOptions = {}): this {
    const field = this.#field;
    if (field.type === "checkbox") return this.uncheck();
    return field.type === "listbox" ? this.select([], options) : this.#enter("clear", [""], options);
  }

  /** Picks by export value or by label: an item of a list, several of them, or a radio button. */
  select(choice: string | number | readonly string[], options: SelectOptions = {}): this {
    const field = this.#field;
    checkKeys(options, [...CLICK_KEYS, "commit", "keyDown"], "select's options object");
    this.#require("choose in", isChoice(field) || isToggle(field), "Use type() or click().");
    const indices = [choice].flat().map((wanted) => this.#indexOf(String(wanted)));
    this.#require(
      `choose ${indices.length} items in`,
      indices.length === 1 ||
        (field.type === "listbox" && (indices.length === 0 || field.multiSelect === true)),
      "It takes exactly one.",
    );
    if (isChoice(field))
      return this.#act(
        "choose in",
        [{ kind: "focus" }, { kind: "choose", indices }, ...ending(options)],
        options,
      );
    const wanted = this.choices[indices[0] ?? 0]?.value;
    const widget =
      options.widget ??
      field.widgets.findIndex((each) => (each.exportValue ?? "Yes") === wanted && this.#shows(each));
    return this.#turn(true, { ...options, widget: widget < 0 ? indices[0] : widget });
  }

  /** Clicks the box, unless it is ticked already. */
  check(options: ClickOptions = {}): this {
    const { type, widgets } = this.#field;
    checkKeys(options, CLICK_KEYS, "check's options object");
    const isPlain =
      type === "checkbox" ||
      (type === "radiobutton" && (widgets.length === 1 || options.widget !== undefined));
    this.#require("check", isPlain, type === "radiobutton" ? "Say which button with select()." : undefined);
    return this.#turn(true, options);
  }

  uncheck(options: ClickOptions = {}): this {
    checkKeys(options, CLICK_KEYS, "uncheck's options object");
    this.#require("uncheck", this.kind === "checkbox", "Only a check box can be clicked off.");
    const on = this.#field.widgets.findIndex(
      (widget) => widget.exportValue === this.value && this.#shows(widget),
    );
    return this.#turn(false, { widget: on < 0 ? undefined : on, ...options });
  }

  /** Mouse Enter, Mouse Down, Focus, Mouse Up, Mouse Exit and Blur. */
  click(options: ClickOptions = {}): this {
    checkKeys(options, CLICK_KEYS, "click's options object");
    return this.#act("click", CLICK, options);
  }

  /** Moves the pointer onto the field. */
  hover(options: ClickOptions = {}): this {
    return this.#act("point at", [{ kind: "enter" }], options);
  }

  /** Moves the pointer off it. */
  unhover(options: ClickOptions = {}): this {
    this.#viewer.step("act", this.name, options.widget ?? 0, [{ kind: "exit" }], {});
    return this;
  }

  /** Tabs into the field, and stays there. */
  focus(options: ClickOptions = {}): this {
    return this.#act("focus", [{ kind: "focus" }], options);
  }

  /** Tabs out, which commits what is pending. */
  blur(): this {
    this.#require("leave", this.focused, "It does not have the focus.");
    this.#viewer.step("act", this.name, 0, [{ kind: "leave", key: 3 }], {});
    return this;
  }

  toJSON(): { name: string; kind: FieldType; value: FieldValue; text: string } {
    return { name: this.name, kind: this.kind, value: this.value, text: this.text };
  }

  get #field(): Field {
    return (
      this.#viewer.store.field(this.name) ??
      fail("unknown-field", `The field "${this.name}" has been removed.`)
    );
  }

  #shows({ display, layer, page }: Widget): boolean {
    const isLayerOff = this.#viewer.store.form.layers.some(({ name, visible }) => name === layer && !visible);
    return (display === "visible" || display === "noPrint") && page >= 0 && !isLayerOff;
  }

  #indexOf(wanted: string): number {
    const { choices, name } = this;
    const index = (["value", "label"] as const)
      .map((key) => choices.findIndex((choice) => choice[key] === wanted))
      .find((found) => found >= 0);
    if (index !== undefined) return index;
    const labels = [...new Set(choices.map(({ label }) => label))];
    const hint =
      didYouMean(wanted, labels) ??
      `Its options are: ${
        labels
          .slice(0, 30)
          .map((label) => JSON.stringify(label))
          .join(", ") || "none"
      }.`;
    return fail("unknown-option", `The field "${name}" has no option ${JSON.stringify(wanted)}.`, {
      field: name,
      hint,
    });
  }

  #enter(verb: string, keys: readonly string[], options: TypeOptions): this {
    const field = this.#field;
    checkKeys(options, [...CLICK_KEYS, "commit", "at"], "The options object");
    this.#require(
      verb,
      field.type === "text" || (field.type === "combobox" && field.editable === true),
      "Use select(), check() or click().",
    );
    this.#require(
      "type a line break into",
      field.multiline === true || !keys.some((key) => key.includes("\n")),
      "It has a single line.",
    );
    const { at = [0, END] } = options;
    const [start, end] = typeof at === "object" ? at : at === "end" ? [END, END] : [at, at];
    const pressed = keys.length === 0 && start !== end ? [""] : keys;
    return this.#act(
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

  #turn(on: boolean, options: ClickOptions): this {
    const { widgets, value } = this.#field;
    const { exportValue = "Yes", checked } = widgets[this.#reach("click", options.widget)] ?? {};
    const isOn = options.widget === undefined ? value !== OFF : exportValue === value && checked !== false;
    return isOn === on ? this : this.#act("click", CLICK, options);
  }

  #act(
    verb: string,
    gestures: readonly Gesture[],
    { widget, shift, modifier, keyDown }: SelectOptions,
  ): this {
    this.#viewer.step("act", this.name, this.#reach(verb, widget), gestures, { shift, modifier, keyDown });
    return this;
  }

  /** The widget that a person would use. */
  #reach(verb: string, wanted: number | undefined): number {
    const { widgets, readOnly } = this.#field;
    const refuse = (code: string, reason: string): never =>
      fail(code, `Cannot ${verb} "${this.name}": ${reason}.`, { field: this.name });
    if (wanted !== undefined && !widgets[wanted])
      refuse("unknown-widget", `its widgets are numbered from 0 to ${widgets.length - 1}`);
    const index = widgets.findIndex((widget, at) => at === (wanted ?? at) && this.#shows(widget));
    if (index < 0) refuse("field-hidden", "it is hidden");
    return readOnly ? refuse("field-read-only", "it is read-only") : index;
  }

  #require(verb: string, isPossible: boolean, hint?: string): void {
    if (!isPossible)
      fail("impossible-step", `Cannot ${verb} the ${this.kind} field "${this.name}".`, {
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

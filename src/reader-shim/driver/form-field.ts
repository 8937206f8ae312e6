import { inspect } from "node:util";
import {
  type Choice,
  type FieldType,
  type FieldValue,
  formatColor,
  isToggle,
  OFF,
  valueList,
} from "../../model/index.js";
import {
  type ClickOptions,
  type EntryOptions,
  Hands,
  type SelectOptions,
  type TypeOptions,
} from "./hands.js";
import type { Viewer } from "./viewer.js";

/** A field of an open form. Its properties are always the present ones, and its methods do what a person would. */
export class FormField {
  readonly #hands: Hands;

  /** @internal */
  constructor(
    viewer: Viewer,
    readonly name: string,
  ) {
    this.#hands = new Hands(viewer, name);
  }

  /** @internal */
  static viewerOf(field: FormField): Viewer {
    return field.#hands.viewer;
  }

  /** As Acrobat spells it. (`type` is the verb.) */
  get kind(): FieldType {
    return this.#hands.field.type;
  }

  /** The stored text; an array when several choices are made. */
  get value(): FieldValue {
    return this.#hands.field.value;
  }

  /** What the recipient sees: the formatted value, a choice's label, a button's caption, or what is being typed. */
  get text(): string {
    const { type, value, formatted, password, widgets } = this.#hands.field;
    const { focus } = this.#hands.viewer.history.view;
    const labels = valueList(value).map(
      (item) => this.choices.find((choice) => choice.value === item)?.label ?? item,
    );
    const shown = (focus?.field === this.name ? focus.text : undefined) ?? formatted ?? labels.join(", ");
    if (type === "button") return widgets[0]?.captions?.normal ?? "";
    return password ? shown.replace(/./gsu, "*") : isToggle({ type }) && value === OFF ? "" : shown;
  }

  /** A list's items, or the export values of check boxes and radio buttons. */
  get choices(): readonly Choice[] {
    return this.#hands.choices;
  }

  get checked(): boolean {
    return isToggle(this.#hands.field) && this.value !== OFF;
  }

  /** Whether any of its widgets is on screen. */
  get visible(): boolean {
    return this.#hands.field.widgets.some((widget) => this.#hands.shows(widget));
  }

  get readOnly(): boolean {
    return this.#hands.field.readOnly === true;
  }

  get required(): boolean {
    return this.#hands.field.required === true;
  }

  get multiSelect(): boolean {
    return this.#hands.field.multiSelect === true;
  }

  get focused(): boolean {
    return this.#hands.viewer.history.view.focus?.field === this.name;
  }

  /** Of its first widget, as `#rrggbb` or `none`. */
  get colors(): { readonly text: string; readonly fill: string; readonly border: string } {
    const { textColor = [], fillColor = [], borderColor = [] } = this.#hands.field.widgets[0] ?? {};
    return { text: formatColor(textColor), fill: formatColor(fillColor), border: formatColor(borderColor) };
  }

  /** Tabs in, replaces the text key by key, commits and leaves. `"\b"` is Backspace. */
  type(text: string | number, options: TypeOptions = {}): this {
    this.#hands.type(text, options);
    return this;
  }

  /** As `type`, but the whole text arrives in one Keystroke event. */
  paste(text: string, options: TypeOptions = {}): this {
    this.#hands.paste(text, options);
    return this;
  }

  /** Deletes the text, or the choices of a list, or the tick of a box. */
  clear(options: EntryOptions = {}): this {
    this.#hands.clear(options);
    return this;
  }

  /** Picks by export value or by label: an item of a list, several of them, or a radio button. */
  select(choice: string | number | readonly string[], options: SelectOptions = {}): this {
    this.#hands.select([choice].flat().map(String), options);
    return this;
  }

  /** Clicks the box, unless it is ticked already. */
  check(options: ClickOptions = {}): this {
    this.#hands.check(options);
    return this;
  }

  uncheck(options: ClickOptions = {}): this {
    this.#hands.uncheck(options);
    return this;
  }

  /** Mouse Enter, Mouse Down, Focus, Mouse Up, Mouse Exit and Blur. */
  click(options: ClickOptions = {}): this {
    this.#hands.click(options);
    return this;
  }

  /** Moves the pointer onto the field. */
  hover(options: ClickOptions = {}): this {
    this.#hands.act("point at", [{ kind: "enter" }], options);
    return this;
  }

  /** Moves the pointer off it. */
  unhover(options: ClickOptions = {}): this {
    this.#hands.viewer.step("act", this.name, options.widget ?? 0, [{ kind: "exit" }], {});
    return this;
  }

  /** Tabs into the field, and stays there. */
  focus(options: ClickOptions = {}): this {
    this.#hands.act("focus", [{ kind: "focus" }], options);
    return this;
  }

  /** Tabs out, which commits what is pending. */
  blur(): this {
    this.#hands.blur();
    return this;
  }

  toJSON(): { name: string; kind: FieldType; value: FieldValue; text: string } {
    return { name: this.name, kind: this.kind, value: this.value, text: this.text };
  }

  /** @internal Its members are all getters, of which `console.log` would show none. */
  [inspect.custom](): object {
    return this.toJSON();
  }
}

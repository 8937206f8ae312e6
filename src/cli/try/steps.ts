import type { FormField, OpenForm } from "../../reader-shim/index.js";

interface StepOption {
  readonly argument: string;
  readonly description: string;
  /** What it gives is printed. */
  play(form: OpenForm, text: string): unknown;
}

/** A field's name may itself hold an equals sign, so the longest name that exists wins. */
function split(form: OpenForm, pair: string): [FormField, string] {
  const named = form.fields.filter(({ name }) => pair.startsWith(`${name}=`));
  const field =
    named.sort((a, b) => b.name.length - a.name.length)[0] ?? form.field(pair.slice(0, pair.indexOf("=")));
  return [field, pair.slice(field.name.length + 1)];
}

function withText(act: (field: FormField, text: string) => void): StepOption["play"] {
  return (form, pair) => void act(...split(form, pair));
}

const OPTIONS = {
  type: {
    argument: "name=text",
    description: "type into a field, key by key",
    play: withText((field, text) => field.type(text)),
  },
  select: {
    argument: "name=choice",
    description: "pick an item or a radio button; in a multi-select list, add it",
    play: withText((field, choice) =>
      field.select(field.multiSelect ? [field.value, choice].flat().filter(Boolean) : choice),
    ),
  },
  check: {
    argument: "name",
    description: "tick a check box",
    play: (form, name) => void form.field(name).check(),
  },
  uncheck: {
    argument: "name",
    description: "clear a check box",
    play: (form, name) => void form.field(name).uncheck(),
  },
  click: {
    argument: "name",
    description: "click a field",
    play: (form, name) => void form.field(name).click(),
  },
  press: {
    argument: "button",
    description: "answer the next question with ok, cancel, yes or no",
    play: (form, button) => void form.answer("alert", button as "ok"),
  },
  respond: {
    argument: "text",
    description: "answer the next app.response",
    play: (form, text) => void form.answer("response", text),
  },
  page: {
    argument: "number",
    description: "turn to a page, counted from 0",
    play: (form, page) => form.goToPage(Number(page)),
  },
  wait: {
    argument: "ms",
    description: "move the clock on, and run timers",
    play: (form, ms) => form.advanceTime(Number(ms)),
  },
  eval: {
    argument: "code",
    description: "run code among the form's scripts, and print its value",
    play: (form, code) => form.evaluate(code),
  },
} satisfies Record<string, StepOption>;

export type StepName = keyof typeof OPTIONS;

export const STEP_OPTIONS: Readonly<Record<StepName, StepOption>> = OPTIONS;

export interface Step {
  readonly name: StepName;
  readonly text: string;
}

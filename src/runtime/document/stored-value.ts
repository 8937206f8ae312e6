import {
  type Choice,
  type Diagnostic,
  didYouMean,
  exportValues,
  fail,
  type Field,
  type FieldValue,
  holdsValue,
  isChoice,
  isToggle,
  OFF,
  valueList,
  warningDiagnostic,
} from "../../model/index.js";

const YES = /^(true|yes|y|1|x|on|checked)$/i;
const NO = /^(false|no|n|0|off|unchecked)$/i;

/** How many options an error lists. */
const MOST_LISTED = 12;

/** What `field` stores for a value from data or a script, which may spell a tick or a choice in its own way. */
export function storedValue(field: Field, given: FieldValue): FieldValue {
  if (!holdsValue(field)) return refuse(field, `is a ${field.type}, which holds no value.`);
  if (typeof given === "string" && field.type === "text") return given;

  const texts = valueList(given);
  if (texts.length > 1 && !field.multiSelect)
    return refuse(field, `takes one value, but was given ${texts.length}.`);
  if (isToggle(field)) return toggleState(field, texts[0]?.trim() ?? "");
  const values = isChoice(field) ? [...new Set(texts.map((text) => chosenValue(field, text)))] : texts;
  return values.length > 1 ? values : (values[0] ?? "");
}

export function lengthWarning({ name, maxLength }: Field, value: FieldValue): Diagnostic | undefined {
  if (!maxLength || typeof value !== "string" || value.length <= maxLength) return undefined;
  const message = `The field "${name}" takes ${maxLength} characters, but was given ${value.length}.`;
  const hint = "The whole value is stored, but a viewer may show only its start.";
  return warningDiagnostic("value-too-long", message, { field: name, hint });
}

function toggleState(field: Field, text: string): string {
  const states = exportValues(field);
  const own = states.find((state) => state.trim() === text) ?? states.find((state) => sameWords(state, text));
  if (own !== undefined) return own;
  if (text === "" || sameWords(text, OFF)) return OFF;

  // A pair of buttons for Yes and No takes true and false. Among numbered buttons, a digit is a button's number.
  const isWord = (state: string): boolean => !/\d/.test(state);
  const meaning = (words: RegExp): string | undefined =>
    states.find((state) => isWord(state) && words.test(state));
  if (NO.test(text)) return (states.length > 1 ? meaning(NO) : undefined) ?? OFF;
  const ticked = YES.test(text) && (states.length === 1 ? states[0] : meaning(YES));
  return (
    ticked || refuseOption(field, text, states.length === 1 ? [...states, "true", "false"] : [...states, OFF])
  );
}

function chosenValue(field: Field, text: string): string {
  const choices = field.choices ?? [];
  const matches: ((choice: Choice) => boolean)[] = [
    ({ value }) => value === text,
    ({ label }) => label === text,
    ({ value, label }) => !field.editable && (sameWords(value, text) || sameWords(label, text)),
  ];
  for (const match of matches) {
    const choice = choices.find(match);
    if (choice) return choice.value;
  }
  // A list with no options of its own is one that a script fills in the viewer.
  if (field.editable || choices.length === 0 || text === "") return text;
  return refuseOption(
    field,
    text,
    choices.map(({ value }) => value),
  );
}

function sameWords(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

function refuseOption(field: Field, text: string, options: readonly string[]): never {
  const listed = options.slice(0, MOST_LISTED).map((option) => JSON.stringify(option));
  const all = `Use one of ${listed.join(", ")}${options.length > MOST_LISTED ? ", ..." : "."}`;
  return refuse(
    field,
    `has no option ${JSON.stringify(text)}.`,
    [didYouMean(text, options), all].join(" ").trim(),
  );
}

function refuse(field: Field, reason: string, hint?: string): never {
  return fail("bad-value", `The field "${field.name}" ${reason}`, { field: field.name, hint });
}

// The members of Field for list boxes and combo boxes.
import { type Choice, sameValue, valueList } from "../../../model/index.js";
import { itemAt, raise } from "../errors.js";
import { toText } from "../event.js";
import type { FieldState } from "../field-state.js";
import { documentData } from "../fields.js";
import { accept, assign, format } from "../value-cycle.js";
import { chosenIndices, listValue } from "../values.js";
import { CHOICES, type FieldMethod, type FieldProperty } from "./property.js";

const choicesOf = ({ data }: FieldState): readonly Choice[] => data.choices ?? [];

function choiceOf(label: unknown, value?: unknown): Choice {
  return { label: toText(label), value: toText(value ?? "") || toText(label) };
}

/** A choice that is no longer offered is no longer chosen, unless it could have been typed. */
function setChoices(state: FieldState, choices: readonly Choice[], fallback = ""): void {
  const { value, editable } = state.data;
  const kept = valueList(value).filter((chosen) => choices.some((choice) => choice.value === chosen));
  state.edit("choices", choices);
  const next = kept.length > 0 ? listValue(kept) : editable && value !== "" ? value : fallback;
  if (sameValue(next, value)) return;
  accept(state, next);
  format(state);
}

export const CHOICE_PROPERTIES: Readonly<Record<string, FieldProperty>> = {
  numItems: { types: CHOICES, get: (state) => choicesOf(state).length },
  currentValueIndices: {
    types: CHOICES,
    get(state) {
      documentData.wasRead = true;
      const indices = chosenIndices(state);
      return indices.length > 1 ? indices : (indices[0] ?? -1);
    },
    set(state, given, member) {
      const indices = (Array.isArray(given) ? (given as unknown[]) : [given]).filter((index) => index !== -1);
      if (indices.length > 1 && !state.data.multiSelect)
        raise("InvalidSetError", `${member} takes several indices only when multipleSelection is true.`);
      assign(
        state,
        indices.map((index) => itemAt(member, choicesOf(state), index).value),
      );
    },
  },
};

const METHODS: Readonly<Record<string, FieldMethod["call"]>> = {
  getItemAt(state, [index, wantsExport = true]) {
    const choices = choicesOf(state);
    const choice = itemAt(
      "Field.getItemAt's nIdx",
      choices,
      Number(index) === -1 ? choices.length - 1 : index,
    );
    return wantsExport ? choice.value : choice.label;
  },
  insertItemAt(state, [label, value, index = 0]) {
    const choices = [...choicesOf(state)];
    choices.splice(Number(index) < 0 ? choices.length : Number(index), 0, choiceOf(label, value));
    setChoices(state, choices);
  },
  deleteItemAt(state, [given]) {
    const choices = choicesOf(state);
    const index =
      given === undefined ? chosenIndices(state)[0] : Number(given) === -1 ? choices.length - 1 : given;
    if (index === undefined) return;
    const doomed = itemAt("Field.deleteItemAt's nIdx", choices, index);
    setChoices(
      state,
      choices.filter((choice) => choice !== doomed),
    );
  },
  clearItems: (state) => setChoices(state, []),
  setItems(state, [items]) {
    if (!Array.isArray(items)) throw new TypeError("Field.setItems takes an array.");
    const choices = (items as unknown[]).map((item) =>
      Array.isArray(item) ? choiceOf(item[0], item[1]) : choiceOf(item),
    );
    // A combo box that is filled anew shows its first item.
    setChoices(state, choices, state.data.type === "combobox" ? choices[0]?.value : "");
  },
};

export const CHOICE_METHODS: Readonly<Record<string, FieldMethod>> = Object.fromEntries(
  Object.entries(METHODS).map(([name, call]) => [
    name,
    { types: CHOICES, call, isForAll: name !== "getItemAt" },
  ]),
);

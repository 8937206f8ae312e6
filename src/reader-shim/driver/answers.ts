import { didYouMean, fail, type Json } from "../../model/index.js";
import type { Alert } from "../protocol.js";

export interface Prompt {
  readonly question: string;
  readonly title?: string;
  readonly default?: string;
  readonly label?: string;
  readonly password?: boolean;
}

export interface DialogAnswer {
  /** By `item_id`: text, whether a box is ticked, or the label to pick from a list. */
  readonly values?: Readonly<Record<string, string | number | boolean>>;
  /** The buttons to press afterwards: `"ok"` (the default), `"cancel"`, `"other"` or an `item_id`. */
  readonly press?: string | readonly string[];
}

/** For each kind of dialog, what it asks and how it is answered. `null` cancels. */
interface Dialogs {
  /** Asked only of an alert with more than one button. Acrobat's numbers work too. */
  alert: [question: Alert, answer: "ok" | "cancel" | "yes" | "no" | 1 | 2 | 3 | 4];
  response: [question: Prompt, answer: string | null];
  popUpMenu: [question: { readonly items: readonly string[] }, answer: string | null];
  dialog: [
    question: { readonly title?: string; readonly values: Readonly<Record<string, Json>> },
    answer: DialogAnswer,
  ];
  file: [question: { readonly field: string }, answer: string | null];
}

export type DialogKind = keyof Dialogs;
export type Answer<Kind extends DialogKind> = Dialogs[Kind][1];

/** One answer for every time, a list to give in turn, or a function that decides. */
export type Answers = {
  readonly [Kind in DialogKind]?:
    Answer<Kind> | readonly Answer<Kind>[] | ((question: Dialogs[Kind][0]) => Answer<Kind> | undefined);
};

export const ANSWER_KINDS: readonly DialogKind[] = ["alert", "response", "popUpMenu", "dialog", "file"];

export type AnswerQueues = Record<DialogKind, unknown[]>;

export function queuesOf(answers: Answers): AnswerQueues {
  const listed = (kind: DialogKind): unknown[] =>
    Array.isArray(answers[kind]) ? [...(answers[kind] as unknown[])] : [];
  return Object.fromEntries(ANSWER_KINDS.map((kind) => [kind, listed(kind)])) as AnswerQueues;
}

/** Nothing when the test has not said. */
export function nextAnswer(
  answers: Answers,
  queues: AnswerQueues,
  kind: DialogKind,
  question: unknown,
): unknown {
  if (queues[kind].length > 0) return queues[kind].shift();
  const standing = answers[kind];
  if (typeof standing === "function") return (standing as (question: unknown) => unknown)(question);
  return Array.isArray(standing) ? undefined : standing;
}

/** In the order of the numbers that `app.alert` returns, from 1. */
const BUTTONS = ["ok", "cancel", "no", "yes"];
const BUTTONS_BY_TYPE = [["ok"], ["ok", "cancel"], ["yes", "no"], ["yes", "no", "cancel"]];

export function buttonNumber({ message, type }: Alert, answer: unknown): number {
  const offered = BUTTONS_BY_TYPE[type] ?? ["ok"];
  const button = typeof answer === "number" ? BUTTONS[answer - 1] : String(answer).toLowerCase();
  if (button !== undefined && offered.includes(button)) return BUTTONS.indexOf(button) + 1;
  return fail("bad-answer", `The alert ${JSON.stringify(message)} has no button ${JSON.stringify(answer)}.`, {
    hint: `Its buttons are: ${offered.join(", ")}.`,
  });
}

export function checkMenuAnswer(items: readonly string[], answer: unknown): void {
  if (typeof answer !== "string" || items.includes(answer)) return;
  const hint = didYouMean(answer, items) ?? `Its items are: ${items.join(", ")}.`;
  fail("bad-answer", `The menu has no item ${JSON.stringify(answer)}.`, { hint });
}

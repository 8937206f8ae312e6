import { fail } from "../../model/index.js";
import type { Outside } from "../protocol.js";

const [OK, YES] = [1, 4];

const nothing = (): undefined => undefined;

const unavailable = (): never =>
  fail(
    "not-modelled",
    "During a merge, scripts see the form but not the rest of its file, such as attachments.",
  );

/** With nobody there, dialogs take their defaults, timers never fire, and nothing is sent. */
export const NOBODY: Outside = {
  alert: ({ type }) => (type >= 2 ? YES : OK),
  ask: (_kind, _question, fallback) => fallback,
  print: nothing,
  record: nothing,
  submit: nothing,
  exportData: () => "",
  startTimer: () => 0,
  stopTimer: nothing,
  extras: unavailable,
  attachment: unavailable,
  file: () => ({ name: "form.pdf", size: 0 }),
};

import type { Outside } from "../protocol.js";

const [OK, YES] = [1, 4];

const nothing = (): undefined => undefined;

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
  file: () => ({ name: "form.pdf", size: 0 }),
};

// How the table's facts are put into words, for the support page and for an editor's tooltips alike.
import { ACROBAT_OBJECT_NAMES, acrobatObject, VIEWERS } from "../../dist/model/index.js";

export const GENERATED = "Generated from src/model/acrobat by `npm run generate:acrobat`.";

export const VIEWER_NAMES = { acrobat: "Acrobat", reader: "Reader", chrome: "Chrome", firefox: "Firefox" };

export const objectNames = ACROBAT_OBJECT_NAMES;
export const membersOf = (name) => [...acrobatObject(name).members.values()];
export const capitalized = (text) => text[0].toUpperCase() + text.slice(1);

const PRIVILEGES = {
  always: () => "Needs privilege, which a document's scripts lack.",
  write: () => "Setting it needs privilege.",
  argument: ({ argument, note }) => (argument ? `\`${argument}\` needs privilege.` : `${capitalized(note)}.`),
};

export const privilegeNote = ({ privilege }) => privilege && PRIVILEGES[privilege.when](privilege);

const LEVELS = {
  missing: (viewers) => `Missing from ${viewers}.`,
  ignored: (viewers) => `Does nothing in ${viewers}.`,
  readOnly: (viewers) => `Setting it has no effect in ${viewers}.`,
  partial: (viewers, note) => `In ${viewers}, ${note}.`,
};

/** A sentence for each way in which viewers fall short, of those whose level is among `levels`. */
export function limitNotes({ limits }, levels = Object.keys(LEVELS)) {
  const limited = VIEWERS.filter((viewer) => levels.includes(limits[viewer]?.level));
  const sentences = limited.map((viewer) => {
    const { level, note } = limits[viewer];
    const alike = limited.filter((other) => limits[other].level === level && limits[other].note === note);
    return LEVELS[level](new Intl.ListFormat("en-GB").format(alike.map((each) => VIEWER_NAMES[each])), note);
  });
  return [...new Set(sentences)];
}

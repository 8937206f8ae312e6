import { builtInFormatOf, formatDate, seededRandom } from "../../src/model/index.js";

export interface Entry {
  name: string;
  text: string;
  /** The kind of built-in format that the field has, or "none". */
  format: string;
  /** True when `text` is not what the format asks for. */
  isCareless: boolean;
}

/** `count` entries for the fields, the same for the same seed. Scripts are what differ, so plain fields get few. */
export function randomEntries(fields, { count, seed, carelessShare = 0.25 }): Entry[] {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = (items) => items[below(items.length)];
  const digits = (length: number) => Array.from({ length }, () => below(10)).join("");
  const whole = () => String(1 + below(10 ** (1 + below(6))));
  const moment = () => new Date(1950 + below(99), below(12), 1 + below(28), below(24), below(60), below(60));
  const number = ({ sepStyle }) =>
    pick(["", "", "-"]) +
    whole() +
    pick(["", (sepStyle === 2 || sepStyle === 3 ? "," : ".") + digits(1 + below(3))]);
  const CAREFUL = {
    number,
    percent: number,
    date: ({ picture }) => formatDate(moment(), picture),
    time: ({ picture }) => formatDate(moment(), picture),
    mask: ({ mask }) =>
      (random() < 0.5 ? mask : mask.replace(/[^9AOX]/g, ""))
        .replace(/[9OX]/g, () => digits(1))
        .replaceAll("A", "k"),
    none: whole,
  };
  const careless = () =>
    pick([`${whole()}x${digits(1)}`, "abc", digits(2), digits(12), "1.2.3", "13/45/2020", `0${whole()}`]);

  const scripted = fields.filter(({ actions }) => Object.keys(actions).length > 0);
  return Array.from({ length: fields.length > 0 ? count : 0 }, () => {
    const field = pick(scripted.length > 0 && random() < 0.8 ? scripted : fields);
    const format = builtInFormatOf(field) ?? { kind: "none" };
    const isCareless = random() < carelessShare;
    const text = isCareless ? careless() : CAREFUL[format.kind](format);
    return {
      name: field.name,
      text: text.slice(0, field.maxLength || undefined),
      format: format.kind,
      isCareless,
    };
  });
}

/** The text fields that a person can type into, as the form opens. */
export const typable = (form, opened) =>
  form.fields.filter(
    ({ name, type, readOnly, actions }) =>
      type === "text" && !readOnly && !actions.calculate && opened.field(name).visible,
  );

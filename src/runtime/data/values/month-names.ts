import { MONTH_NAMES } from "../../../model/index.js";

const LANGUAGES = ["en", "fr", "de", "es", "it", "pt", "nl"];

/** Words that stand between the parts of a date, as in "14 de marzo de 2026". */
const FILLERS = /^(de|del|of|the)$/;

let names: readonly (readonly [name: string, month: number])[] | undefined;

const bare = (word: string): string => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function allNames(): NonNullable<typeof names> {
  return (names ??= LANGUAGES.flatMap((language) =>
    (["long", "short"] as const).flatMap((month) => {
      const format = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" });
      return MONTH_NAMES.map((_, number) => [bare(format.format(Date.UTC(2000, number))), number] as const);
    }),
  ));
}

/** `text` with its month, whole or cut short, in English. */
export function withEnglishMonth(text: string): string {
  return text.replace(/(?<![\p{L}\d])\p{L}{2,}/gu, (word) => {
    const start = bare(word);
    if (FILLERS.test(start)) return "";
    if (start.length < 3) return word;
    const [month, other] = new Set(
      allNames().flatMap(([name, number]) => (name.startsWith(start) ? number : [])),
    );
    return (month !== undefined && other === undefined && MONTH_NAMES[month]) || word;
  });
}

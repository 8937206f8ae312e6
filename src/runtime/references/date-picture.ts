import { zoneOffset } from "../../sandbox/index.js";

/** A moment as a wall clock shows it: read it with the `getUTC` methods. */
export function wallClock(time: number, timeZone: string | undefined): Date {
  return new Date(time + zoneOffset(timeZone)(time) * 1000);
}

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

export const padded = (number: number, width: number): string => String(number).padStart(width, "0");

const named = (name: string | undefined = "", width: number): string => (width > 3 ? name : name.slice(0, 3));

export const dayOfYear = (clock: Date): number =>
  Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0, 1)) / 86_400_000) + 1;

/** Each letter, given how many times it is repeated. */
const LETTERS: Readonly<Record<string, (clock: Date, width: number) => string>> = {
  y: (clock, width) =>
    width === 2 ? padded(clock.getUTCFullYear() % 100, 2) : String(clock.getUTCFullYear()),
  M: (clock, width) =>
    width > 2 ? named(MONTHS[clock.getUTCMonth()], width) : padded(clock.getUTCMonth() + 1, width),
  d: (clock, width) => padded(clock.getUTCDate(), width),
  D: (clock, width) => padded(dayOfYear(clock), width),
  E: (clock, width) => named(DAYS[clock.getUTCDay()], width),
  H: (clock, width) => padded(clock.getUTCHours(), width),
  h: (clock, width) => padded(clock.getUTCHours() % 12 || 12, width),
  m: (clock, width) => padded(clock.getUTCMinutes(), width),
  s: (clock, width) => padded(clock.getUTCSeconds(), width),
  a: (clock) => (clock.getUTCHours() < 12 ? "AM" : "PM"),
};

const RUN = /'([^']*)'|([a-zA-Z])\2*/g;

/** DocOrigin's pictures, such as `d MMMM yyyy`. Unlike Acrobat's, `M` is the month. Single quotes hold plain text. */
export function formatClock(picture: string, clock: Date): string {
  return picture.replace(RUN, (run, quoted: string | undefined, letter: string) =>
    quoted === undefined ? (LETTERS[letter]?.(clock, run.length) ?? run) : quoted || "'",
  );
}

/** The picture that its author meant, where it is in the letters of Acrobat, Excel or Moment. */
export function intendedPicture(picture: string): string {
  const letters = picture.replace(/'[^']*'/g, "");
  return picture.replace(RUN, (run, _quoted, letter: string | undefined, at: number) => {
    const [before, after] = [picture.slice(0, at), picture.slice(at + run.length)];
    if (/^Y{2,4}$/.test(run)) return run.toLowerCase();
    if (letter === "D" && run.length <= 2 && /M|mm/.test(letters.replace(/[Hh]\W?[Mm]+/, "")))
      return run.toLowerCase();
    if (letter === "M" && /[Hh]:?$/.test(before)) return run.toLowerCase();
    if (run === "SS" && /[Mm]:?$/.test(before)) return "ss";
    const isInTime = /[Hh](?:\W|'[^']*')*$/.test(before) || /^\W?[sS]/.test(after);
    return letter === "m" && !isInTime && /[dDyY]/.test(letters) ? run.toUpperCase() : run;
  });
}

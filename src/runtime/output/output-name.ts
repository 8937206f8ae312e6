import { basename, parse, relative, resolve, sep } from "node:path";
import { expandVariables, isInside, type PathVariables } from "../../files/index.js";
import { fail } from "../../model/index.js";
import type { NamePattern } from "../job/task.js";
import { dayOfYear, formatClock, padded } from "../references/date-picture.js";

export interface NameSources {
  /** Absolute. */
  readonly folder: string;
  readonly variables: PathVariables;
  readonly clock: Date;
  readonly formName: string;
  readonly dataFile: string | undefined;
  /** Absent for a combined PDF. */
  readonly document?: DocumentSources;
}

interface DocumentSources {
  readonly unique: string;
  /** The text for `[reference]`. Throws if there is none. */
  resolve(reference: string): string;
  lastOutput(): string;
}

function documentOf({ document }: NameSources): DocumentSources {
  return document ?? fail("bad-output-name", "A combined PDF cannot be named after one of its documents.");
}

/** DocOrigin's list, with what Windows refuses besides. */
const RESTRICTED = /[\p{Cc}?[\]=+<>;',*":|]/gu;

/** No file system takes a longer name, and a collision may still add a number. */
const LONGEST_NAME_BYTES = 245;

/** Marks, until the name is whole, the steps of the path that data had a part in. */
const FROM_DATA = "\0";

type Placeholder = (sources: NameSources) => string;

const picture =
  (text: string): Placeholder =>
  ({ clock }) =>
    formatClock(text, clock);

const weekFrom =
  (firstDay: number): Placeholder =>
  ({ clock }) =>
    padded(Math.floor((dayOfYear(clock) + 6 - ((clock.getUTCDay() + 7 - firstDay) % 7)) / 7), 2);

const PICTURES = {
  Y: "yyyy",
  y: "yy",
  m: "MM",
  d: "dd",
  j: "DDD",
  H: "HH",
  I: "hh",
  M: "mm",
  S: "ss",
  p: "a",
  a: "E",
  A: "EEEE",
  b: "MMM",
  B: "MMMM",
};

const PLACEHOLDERS: Readonly<Record<string, Placeholder>> = {
  ...Object.fromEntries(Object.entries(PICTURES).map(([letter, text]) => [letter, picture(text)])),
  w: ({ clock }) => String(clock.getUTCDay()),
  U: weekFrom(0),
  W: weekFrom(1),
  f: ({ formName }) => formName,
  F: ({ formName }) => formName,
  D: ({ dataFile }) => parse(dataFile ?? "data").name,
  u: (sources) => documentOf(sources).unique,
  P: () => String(process.pid),
  v: (sources) => documentOf(sources).lastOutput(),
  x: (sources) => basename(documentOf(sources).lastOutput()),
  z: (sources) => parse(documentOf(sources).lastOutput()).name,
  "%": () => "%",
};

const TOKEN = /\[[^\]]*\]|%.?|\$\$[FD]|\$[A-Z](?![A-Za-z0-9_])|[^[%$]+|./gs;

function asData(value: string): string {
  return FROM_DATA + value.replace(RESTRICTED, "_").replace(/[/\\]/g, "_");
}

function expandToken(token: string, sources: NameSources): string {
  if (/^\[.*\]$/s.test(token)) return asData(documentOf(sources).resolve(token.slice(1, -1)));
  if (token.startsWith("$")) return expandVariables(token, sources.variables);
  if (!token.startsWith("%")) return token.replaceAll(FROM_DATA, "_");
  const placeholder = PLACEHOLDERS[token.slice(1)];
  if (placeholder) return asData(placeholder(sources));
  return fail("bad-output-name", `${token} is not a placeholder for output names.`, {
    hint: "Write %% for a percent sign.",
  });
}

function expand(text: string, data: readonly string[], sources: NameSources): string {
  const [value, ...others] = data;
  if (value === undefined) return text.replace(TOKEN, (token) => expandToken(token, sources));
  return text
    .split(value)
    .map((part) => expand(part, others, sources))
    .join(asData(value));
}

/** The absolute path of a PDF. Data can neither add a folder to it nor take it out of `sources.folder`. */
export function outputPath({ text, data = [] }: NamePattern, sources: NameSources): string {
  const scheme = /^(run|prt)::/i.exec(text)?.[0];
  if (scheme && !data.some((value) => text.startsWith(value))) {
    fail("unsupported", `${scheme} is not available: scripts have no processes and no printers.`, {
      hint: "Pass the finished PDF on from your own program, or give the script a host function with `globals`.",
    });
  }
  const steps = expand(text.replace(/^file::/i, ""), data, sources)
    .split(/[/\\]/)
    .map((step) => {
      const plain = step.replaceAll(FROM_DATA, "");
      return plain !== step && /^\.*$|^\.pdf$/i.test(plain) ? `_${plain.replace(/^\.+$/, "")}` : plain;
    });
  const wanted = resolve(
    sources.folder,
    steps.join("/").replace(/(\.pdf)?$/i, (extension) => extension || ".pdf"),
  );
  if (!isInside(wanted, sources.folder)) {
    fail("file-forbidden", `The output name ${JSON.stringify(text)} leads out of the output folder.`, {
      hint: "Give a name below it, or choose another folder with --out.",
    });
  }
  const names = relative(sources.folder, wanted).replace(RESTRICTED, "_").split(sep);
  const tooLong = names.find((name) => Buffer.byteLength(name) > LONGEST_NAME_BYTES);
  if (tooLong) {
    fail("bad-output-name", `The output name "${tooLong.slice(0, 40)}..." is too long for a file.`, {
      hint: `Keep it within ${LONGEST_NAME_BYTES} bytes.`,
    });
  }
  return resolve(sources.folder, ...names);
}

/** The values among `values` that stand in `text` and would mean something in a pattern, longest first. */
export function dataWithin(text: string, values: Iterable<string>): string[] {
  const found = [...values].filter(
    (value) => value.length > 1 && /[/\\[%$]|^\.+$|::/.test(value) && text.includes(value),
  );
  return found.sort((a, b) => b.length - a.length);
}

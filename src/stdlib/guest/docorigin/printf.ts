const DIRECTIVE = /%([-+ 0]*)(\d*)(?:\.(\d+))?l?([sSdDiufFexXcE%])/g;

/** DocOrigin cuts its results at about this length. */
const LONGEST = 5000;

function grouped(digits: string): string {
  return digits.replace(
    /^(-?)(\d+)/,
    (_, sign: string, whole: string) => sign + whole.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

function integer(value: unknown): number {
  return Math.trunc(Number(value)) || 0;
}

function pretty(value: unknown): string {
  return typeof value === "object" && value !== null ? JSON.stringify(value, null, "\t") : String(value);
}

type Conversion = (value: unknown, precision: number | undefined) => string;

const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  s: (value, precision) => String(value).slice(0, precision),
  S: pretty,
  c: (value) => (typeof value === "number" ? String.fromCodePoint(value) : String(value).slice(0, 1)),
  d: (value) => String(integer(value)),
  i: (value) => String(integer(value)),
  u: (value) => String(integer(value)),
  e: (value, precision = 6) => Number(value).toExponential(precision),
  D: (value) => grouped(String(integer(value))),
  f: (value, precision = 6) => Number(value).toFixed(precision),
  F: (value, precision = 6) => grouped(Number(value).toFixed(precision)),
  x: (value) => integer(value).toString(16),
  X: (value) => integer(value).toString(16).toUpperCase(),
};

function pad(text: string, flags: string, width: number): string {
  if (flags.includes("-")) return text.padEnd(width);
  if (!flags.includes("0")) return text.padStart(width);
  const sign = /^[-+]/.exec(text)?.[0] ?? "";
  return sign + text.slice(sign.length).padStart(width - sign.length, "0");
}

/** DocOrigin's `printf`. `eventName` is what `%E` gives. */
export function sprintf(format: unknown, values: readonly unknown[], eventName: string): string {
  let used = 0;
  const text = String(format).replace(
    DIRECTIVE,
    (directive, flags: string, width: string, precision: string | undefined, code: string) => {
      if (code === "%") return "%";
      if (code === "E") return eventName;
      const convert = CONVERSIONS[code];
      // With no value left, this is most likely a percent sign in data that was joined to the format.
      if (!convert || used >= values.length) return directive;
      const converted = convert(values[used++], precision === undefined ? undefined : Number(precision));
      const signed = flags.includes("+") && /[dDifF]/.test(code) && !converted.startsWith("-");
      return pad(signed ? `+${converted}` : converted, flags, Math.min(Number(width), LONGEST));
    },
  );
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}...` : text;
}

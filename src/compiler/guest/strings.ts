import { type Steps, stepsOf } from "./iteration.js";
import { itemAt, provide, toInteger } from "./provide.js";

/** A method's `this` is a String object in sloppy code. */
type Text = { toString(): string };
type Replacer = (match: string, ...details: unknown[]) => string;

function repeated(text: string, count: number): string {
  return new Array(count + 1).join(text);
}

function padding(text: string, length: number, filler: Text | undefined): string {
  const unit = filler === undefined ? " " : String(filler);
  const missing = toInteger(length) - text.length;
  return unit && missing > 0 ? repeated(unit, Math.ceil(missing / unit.length)).slice(0, missing) : "";
}

function globalPattern(pattern: RegExp): RegExp {
  if (!pattern.global) throw new TypeError("The regular expression needs the g flag.");
  return new RegExp(pattern.source, "g" + (pattern.ignoreCase ? "i" : "") + (pattern.multiline ? "m" : ""));
}

provide(String.prototype, "includes", function (this: Text, part: string, from?: number): boolean {
  return String(this).indexOf(part, from) !== -1;
});

provide(String.prototype, "startsWith", function (this: Text, part: Text, from?: number): boolean {
  return String(this).substring(toInteger(from)).lastIndexOf(String(part), 0) === 0;
});

provide(String.prototype, "endsWith", function (this: Text, part: Text, end?: number): boolean {
  const text = end === undefined ? String(this) : String(this).substring(0, end);
  return text.substring(text.length - String(part).length) === String(part);
});

provide(String.prototype, "repeat", function (this: Text, count: number): string {
  const times = toInteger(count);
  if (times < 0 || times === Infinity) throw new RangeError("The count must be finite and not negative.");
  return repeated(String(this), times);
});

provide(String.prototype, "padStart", function (this: Text, length: number, filler?: string): string {
  return padding(String(this), length, filler) + String(this);
});

provide(String.prototype, "padEnd", function (this: Text, length: number, filler?: string): string {
  return String(this) + padding(String(this), length, filler);
});

provide(String.prototype, "trimStart", function (this: Text): string {
  return String(this).replace(/^\s+/, "");
});

provide(String.prototype, "trimEnd", function (this: Text): string {
  return String(this).replace(/\s+$/, "");
});

provide(String.prototype, "at", function (this: Text, index: number): unknown {
  return itemAt(String(this), index);
});

provide(String.prototype, "replaceAll", function (this: Text, part: Text, replacement: Replacer): string {
  const pattern =
    part instanceof RegExp
      ? globalPattern(part)
      : new RegExp(String(part).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g");
  return String(this).replace(pattern, replacement);
});

provide(String.prototype, "matchAll", function (this: Text, given: RegExp | string): Steps<unknown> {
  const pattern = given instanceof RegExp ? globalPattern(given) : new RegExp(given, "g");
  const matches: unknown[] = [];
  for (let match = pattern.exec(String(this)); match; match = pattern.exec(String(this))) {
    matches.push(match);
    if (match[0] === "") pattern.lastIndex = match.index + 1;
  }
  return stepsOf(matches);
});

provide(String.prototype, "codePointAt", function (this: Text, index: number): number | undefined {
  const high = String(this).charCodeAt(toInteger(index));
  const low = String(this).charCodeAt(toInteger(index) + 1);
  const isPair = high >= 0xd800 && high <= 0xdbff && low >= 0xdc00 && low <= 0xdfff;
  return isPair ? 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00) : isNaN(high) ? undefined : high;
});

provide(String, "fromCodePoint", function (...points: number[]): string {
  const characters = points.map((point) =>
    point < 0x10000
      ? String.fromCharCode(point)
      : String.fromCharCode(0xd800 + ((point - 0x10000) >> 10), 0xdc00 + (point % 0x400)),
  );
  return characters.join("");
});

provide(String, "raw", function (strings: { raw: string[] }, ...values: Text[]): string {
  return strings.raw.reduce(
    (text, part, at) => text + (at <= values.length ? String(values[at - 1]) : "") + part,
  );
});

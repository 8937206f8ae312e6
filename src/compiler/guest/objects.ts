import { listOf } from "./iteration.js";
import { isSame, provide } from "./provide.js";

type Members = Record<string, unknown>;

declare const doc: object;

/** ES5's `Object.keys` refuses a string or a number. */
function keysOf(value: unknown): string[] {
  if (value === null || value === undefined) throw new TypeError("The value is not an object.");
  return Object.keys(Object(value) as object);
}

provide(Object, "assign", function (target: Members, ...sources: (Members | null | undefined)[]): Members {
  sources.forEach((source) => source && keysOf(source).forEach((key) => (target[key] = source[key])));
  return target;
});

provide(Object, "values", function (object: Members): unknown[] {
  return keysOf(object).map((key) => object[key]);
});

provide(Object, "entries", function (object: Members): unknown[] {
  return keysOf(object).map((key) => [key, object[key]]);
});

provide(Object, "fromEntries", function (entries: unknown): Members {
  const object: Members = {};
  (listOf(entries) as [string, unknown][]).forEach((entry) => (object[entry[0]] = entry[1]));
  return object;
});

provide(
  Object,
  "groupBy",
  function (items: unknown, keyOf: (item: unknown, index: number) => string): Members {
    const groups = Object.create(null) as Record<string, unknown[]>;
    listOf(items).forEach((item, index) => {
      const key = keyOf(item, index);
      (groups[key] ??= []).push(item);
    });
    return groups;
  },
);

provide(Object, "hasOwn", function (object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
});

provide(Object, "is", function (a: number, b: number): boolean {
  return isSame(a, b) && (a !== 0 || 1 / a === 1 / b);
});

provide(doc, "globalThis", doc);

import { itemsOf, type Steps, stepsOf } from "./iteration.js";
import { isSame, itemAt, provide, toIndex, toInteger } from "./provide.js";

type List = unknown[];
type Callback = (item: unknown, index: number, list?: List) => unknown;

function search(list: List, test: Callback, self: unknown, step: 1 | -1): number {
  for (let index = step > 0 ? 0 : list.length - 1; index >= 0 && index < list.length; index += step)
    if (test.call(self, list[index], index, list)) return index;
  return -1;
}

function flatten(list: List, depth: number, into: List): List {
  list.forEach((item) =>
    depth > 0 && Array.isArray(item) ? flatten(item, depth - 1, into) : into.push(item),
  );
  return into;
}

/** Unlike `map`, it does not skip holes. */
function mapAll(list: ArrayLike<unknown>, change: Callback, self?: unknown): List {
  const changed: List = [];
  for (let index = 0; index < list.length; index++) changed.push(change.call(self, list[index], index));
  return changed;
}

provide(Array, "from", function (source: ArrayLike<unknown>, change?: Callback, self?: unknown): List {
  return mapAll(itemsOf(source) ?? source, change ?? ((item) => item), self);
});

provide(Array, "of", function (...items: List): List {
  return items;
});

provide(Array.prototype, "includes", function (this: List, item: unknown, from?: number): boolean {
  for (let index = toIndex(from, this.length); index < this.length; index++)
    if (isSame(this[index], item)) return true;
  return false;
});

provide(Array.prototype, "find", function (this: List, test: Callback, self?: unknown): unknown {
  return this[search(this, test, self, 1)];
});

provide(Array.prototype, "findIndex", function (this: List, test: Callback, self?: unknown): number {
  return search(this, test, self, 1);
});

provide(Array.prototype, "findLast", function (this: List, test: Callback, self?: unknown): unknown {
  return this[search(this, test, self, -1)];
});

provide(Array.prototype, "findLastIndex", function (this: List, test: Callback, self?: unknown): number {
  return search(this, test, self, -1);
});

provide(Array.prototype, "at", function (this: List, index: number): unknown {
  return itemAt(this, index);
});

provide(Array.prototype, "fill", function (this: List, item: unknown, start?: number, end?: number): List {
  const stop = end === undefined ? this.length : toIndex(end, this.length);
  for (let index = toIndex(start, this.length); index < stop; index++) this[index] = item;
  return this;
});

provide(Array.prototype, "flat", function (this: List, depth?: number): List {
  return flatten(this, depth === undefined ? 1 : toInteger(depth), []);
});

provide(Array.prototype, "flatMap", function (this: List, change: Callback, self?: unknown): List {
  return flatten(this.map(change, self), 1, []);
});

provide(Array.prototype, "keys", function (this: List): Steps<unknown> {
  return stepsOf(mapAll(this, (_, index) => index));
});

provide(Array.prototype, "values", function (this: List): Steps<unknown> {
  return stepsOf(this);
});

provide(Array.prototype, "entries", function (this: List): Steps<unknown> {
  return stepsOf(mapAll(this, (item, index) => [index, item]));
});

provide(Array.prototype, "toReversed", function (this: List): List {
  return this.slice().reverse();
});

provide(
  Array.prototype,
  "toSorted",
  function (this: List, compare?: (a: unknown, b: unknown) => number): List {
    return compare ? this.slice().sort(compare) : this.slice().sort();
  },
);

provide(Array.prototype, "toSpliced", function (this: List, ...change: [number, number, ...unknown[]]): List {
  const copy = this.slice();
  Array.prototype.splice.apply(copy, change);
  return copy;
});

provide(Array.prototype, "with", function (this: List, index: number, item: unknown): List {
  const at = toInteger(index);
  if (at >= this.length || at < -this.length) throw new RangeError("The index is outside the array.");
  const copy = this.slice();
  copy[toIndex(at, copy.length)] = item;
  return copy;
});

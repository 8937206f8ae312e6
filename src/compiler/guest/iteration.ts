interface Step<T> {
  readonly done?: boolean;
  readonly value?: T;
}

export interface Steps<T> {
  next(): Step<T>;
}

/** `__steps` is how our own Map and Set are iterated, for want of `Symbol.iterator`. */
type Sequence = Partial<Steps<unknown>> & { __steps?: () => Steps<unknown> } & Record<symbol, unknown>;

declare let __items: (iterable: unknown) => unknown[];

export function stepsOf<T>(items: readonly T[]): Steps<T> {
  let index = 0;
  const steps = {
    next: () => (index < items.length ? { done: false, value: items[index++] } : { done: true }),
  };
  // Where the viewer has its own Map or Array.from, they must be able to read this.
  if (typeof Symbol === "function") Object.defineProperty(steps, Symbol.iterator, { value: () => steps });
  return steps;
}

/** The items of anything that `for...of` can walk, or nothing. An array is given back as it is. */
export function itemsOf(iterable: unknown): unknown[] | undefined {
  if (Array.isArray(iterable)) return iterable as unknown[];
  if (typeof iterable === "string") return iterable.match(/[\ud800-\udbff][\udc00-\udfff]|[\s\S]/g) ?? [];
  const steps = iteratorOf(iterable as Sequence);
  if (!steps) return undefined;
  const items: unknown[] = [];
  for (let step = steps.next(); !step.done; step = steps.next()) items.push(step.value);
  return items;
}

function iteratorOf(sequence: Sequence): Steps<unknown> | undefined {
  const start = sequence.__steps ?? (typeof Symbol === "function" && sequence[Symbol.iterator]);
  if (typeof start === "function") return start.call(sequence) as Steps<unknown>;
  return typeof sequence.next === "function" ? (sequence as Steps<unknown>) : undefined;
}

export function listOf(iterable: unknown): unknown[] {
  const items = itemsOf(iterable);
  if (items) return items;
  if (typeof (iterable as ArrayLike<unknown>).length !== "number")
    throw new TypeError("The value is not iterable.");
  return Array.prototype.slice.call(iterable) as unknown[];
}

// The compiler puts this around whatever `for...of`, a spread or an array pattern reads.
__items = listOf;

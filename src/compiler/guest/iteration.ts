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
  if (typeof iterable === "string") return charactersOf(iterable);
  const steps = iteratorOf(iterable as Sequence);
  if (!steps) return undefined;
  const items: unknown[] = [];
  for (let step = steps.next(); !step.done; step = steps.next()) items.push(step.value);
  return items;
}

/** A surrogate pair stays together. */
function charactersOf(text: string): string[] {
  const isWithin = (at: number, first: number): boolean => (text.charCodeAt(at) & 0xfc00) === first;
  const characters: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end += isWithin(start, 0xd800) && isWithin(start + 1, 0xdc00) ? 2 : 1;
    characters.push(text.slice(start, end));
  }
  return characters;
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

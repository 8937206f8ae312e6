/** Adds a member that the viewer lacks. It is not enumerable, so that a form's `for...in` loops do not meet it. */
export function provide(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

export function toInteger(value: unknown): number {
  const number = Number(value) || 0;
  return number < 0 ? Math.ceil(number) : Math.floor(number);
}

/** An index that counts from the end when it is negative, held within the length. */
export function toIndex(value: unknown, length: number): number {
  const index = toInteger(value);
  return index < 0 ? Math.max(0, length + index) : Math.min(index, length);
}

/** Like `===`, but NaN equals itself. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

export function itemAt(items: ArrayLike<unknown>, index: unknown): unknown {
  const at = toInteger(index);
  return items[at < 0 ? items.length + at : at];
}

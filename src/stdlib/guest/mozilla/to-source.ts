/** SpiderMonkey's `uneval`: source text that evaluates to a copy of `value`. */
export function uneval(value: unknown): string {
  const source = sourceOf(value, []);
  const readsAsStatement = source.startsWith("{") || typeof value === "function";
  return readsAsStatement ? `(${source})` : source;
}

function sourceOf(value: unknown, parents: readonly unknown[]): string {
  if (value === undefined) return "(void 0)";
  if (typeof value === "string") return JSON.stringify(value);
  if (Object.is(value, -0)) return "-0";
  if (value === null) return "null";
  if (typeof value !== "object" || value instanceof RegExp)
    return (value as { toString(): string }).toString();
  if (value instanceof Date) return `(new Date(${value.getTime()}))`;
  if (value instanceof Error) return `(new ${value.name}(${JSON.stringify(value.message)}))`;
  const wrapper = [String, Number, Boolean].find((type) => value instanceof type);
  if (wrapper) return `(new ${wrapper.name}(${sourceOf(value.valueOf(), [])}))`;

  const inner = (item: unknown): string => sourceOf(item, [...parents, value]);
  const isCycle = parents.includes(value);
  if (Array.isArray(value)) return `[${isCycle ? "" : value.map(inner).join(", ")}]`;
  const entries = isCycle ? [] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${keyOf(key)}:${inner(item)}`).join(", ")}}`;
}

function keyOf(key: string): string {
  return /^(?:[a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(key) ? key : JSON.stringify(key);
}

/** A method of every object. A string, number or boolean gives the source of its wrapper. */
export function toSource(this: unknown): string {
  return uneval(Object(this));
}

/** `view` as the head of a list, whose `length` is the list's and not a child of that name. */
export function counting(view: object, length: () => unknown): object {
  return new Proxy(view, {
    get: (target, key): unknown => (key === "length" ? length() : Reflect.get(target, key)),
  });
}

const ARRAY_METHOD = /^(forEach|map|flatMap|filter|find|findIndex|some|every|reduce|slice|at)$/;

/** Lets `Item.forEach(...)` work on the instances, as it would on an array of them. */
export function arrayMethod(name: string, instances: () => unknown[]): unknown {
  if (!ARRAY_METHOD.test(name)) return undefined;
  const method = Reflect.get(Array.prototype, name) as (...args: unknown[]) => unknown;
  return (...args: unknown[]) => method.apply(instances(), args);
}

import type { StoreName } from "../../protocol.js";
import { host } from "../host.js";

function write(name: StoreName, key: string, value: unknown): void {
  if (Number.isNaN(value)) {
    const hint = `An entry is undefined until it is set. Start it in startJob, or count with Number(_${name}.get(key)) + 1.`;
    host.warn("suspect-value", `_${name}.${key} is set to NaN.`, hint, new Error().stack ?? "");
  }
  host.storeSet(name, key, String(value));
}

/** The text of every entry lives on the host, which keeps a document's writes only if the document succeeds. */
function store(name: StoreName, methods: Readonly<Record<string, unknown>>): object {
  const read = (key: string | symbol): string | undefined =>
    typeof key === "string" ? host.storeGet(name, key) : undefined;
  return new Proxy(
    {},
    {
      get: (_, key) => (typeof key === "string" && Object.hasOwn(methods, key) ? methods[key] : read(key)),
      set: (_, key, value) => (write(name, String(key), value), true),
      deleteProperty: (_, key) => (host.storeSet(name, String(key), null), true),
      has: (_, key) => read(key) !== undefined,
      ownKeys: () => host.storeKeys(name),
      getOwnPropertyDescriptor(_, key) {
        const value = read(key);
        return value === undefined
          ? undefined
          : { value, writable: true, enumerable: true, configurable: true };
      },
    },
  );
}

function sharedMethods(name: StoreName): Record<string, unknown> {
  const object = (): Record<string, string | undefined> =>
    Object.fromEntries(host.storeKeys(name).map((key) => [key, host.storeGet(name, key)]));
  return {
    object,
    clear: () => host.storeKeys(name).forEach((key) => host.storeSet(name, key, null)),
    logf: () =>
      Object.entries(object()).forEach(([key, value]) => host.log("info", `_${name}.${key} = ${value}`)),
  };
}

const cacheKey = (name: unknown, index?: number): string =>
  index === undefined ? String(name) : `${String(name)}[${index}]`;

export const _cache = store("cache", {
  ...sharedMethods("cache"),
  get: (name: unknown, index?: number) => host.storeGet("cache", cacheKey(name, index)) ?? "",
  set: (name: unknown, value: unknown, index?: number) => write("cache", cacheKey(name, index), value),
});

function revived(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}

export const _session = store("session", {
  ...sharedMethods("session"),
  get(name: unknown, raw = true) {
    const text = host.storeGet("session", String(name)) ?? "";
    return raw ? text : revived(text);
  },
  set: (name: unknown, value: unknown) => write("session", String(name), value),
});

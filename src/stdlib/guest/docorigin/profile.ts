import { host } from "../host.js";

function entry<Value>(entries: Readonly<Record<string, Value>> = {}, name: unknown): Value | undefined {
  const wanted = String(name).toLowerCase();
  return Object.entries(entries).find(([key]) => key.toLowerCase() === wanted)?.[1];
}

/** `(key)` or `(section, key)`. */
function getValue(...names: unknown[]): string {
  const [section, key] = names.length < 2 ? ["", names[0]] : names;
  return entry(entry(host.profile(), section), key) ?? "";
}

export const _profile = {
  load: (name: unknown): boolean => host.loadProfile(String(name)),
  getValue,
  get: getValue,
  getSections: (): string[] => Object.keys(host.profile()).filter(Boolean),
  getKeys: (section: unknown = ""): string[] => Object.keys(entry(host.profile(), section) ?? {}),
};

import { toText, traceCall } from "../event.js";
import { host } from "../host.js";
import { conform } from "../members.js";

export function println(given: unknown): void {
  const text = given === null ? "null" : toText(given);
  traceCall("console.println", text);
  host.print(text);
}

export function createConsole(): object {
  return conform("console", {
    println,
    clear: () => host.print(null),
    show: () => traceCall("console.show"),
    hide: () => traceCall("console.hide"),
  });
}

/** `global`, which a viewer shares between documents. Here there is one document, and nothing outlives it. */
export function createGlobal(): object {
  const subscribers = new Map<string, ((value: unknown) => void)[]>();
  const methods = conform("global", {
    setPersistent: (name: unknown) => traceCall("global.setPersistent", toText(name)),
    subscribe(name: unknown, callback: (value: unknown) => void) {
      subscribers.set(toText(name), [...(subscribers.get(toText(name)) ?? []), callback]);
    },
  });
  for (const name of Object.keys(methods)) Object.defineProperty(methods, name, { enumerable: false });
  return new Proxy<Record<string, unknown>>(methods, {
    set(variables, name: string, value) {
      variables[name] = value;
      for (const callback of subscribers.get(name) ?? []) callback(value);
      return true;
    },
  });
}

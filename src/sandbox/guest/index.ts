import type { Functions, Thrown } from "../protocol.js";
import { bridge } from "./bridge.js";

export type { Thrown };

/** Lets the host, and bundles loaded later, call these functions. */
export function expose<Api extends Functions<Api>>(api: Api): void {
  Object.assign(bridge.exposed, api);
}

/** What earlier bundles exposed. Called from here, these functions can take and give any value. */
export function exposed<Api extends Functions<Api>>(): Api {
  return bridge.exposed as unknown as Api;
}

/** The host's functions. Arguments and results cross as JSON. */
export function connect<Host extends Functions<Host>>(): Host {
  return new Proxy({} as Host, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        bridge.request(name, args),
  });
}

/** Runs `source` as a sloppy global script, under the name `file` in stack traces, and gives its value. */
export function runScript(source: string, file: string): unknown {
  return bridge.runScript(source, file);
}

/** What was thrown, as data for the host's `ScriptError.ofThrown`. */
export function describeThrown(thrown: unknown): Thrown {
  return bridge.describe(thrown);
}

/** An error that reaches the user as a diagnostic with this code and hint, at the script's line. */
export function diagnosticError(code: string, message: string, hint?: string): Error {
  return Object.defineProperty(new Error(message), "diagnostic", { value: { code, hint } });
}

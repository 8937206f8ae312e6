import type { Natives, Thrown } from "../protocol.js";

/** What `bridge.bundle.ts` builds on the natives, once, for every bundle after it. */
export interface Bridge extends Natives {
  dispatch: (request: string) => string;
  exposed: Record<string, (...args: unknown[]) => unknown>;
  request: (name: string, args: readonly unknown[]) => unknown;
  runScript: (source: string, file: string) => unknown;
  describe: (thrown: unknown) => Thrown;
}

/** The parameter of the function that the host wraps each bundle in. No script can name it. */
declare const __bridge: Bridge;

export const bridge = __bridge;

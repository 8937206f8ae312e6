import { didYouMean } from "../../model/index.js";
import { describeThrown, diagnosticError, runScript } from "../../sandbox/guest/index.js";
import { scriptFile } from "../protocol.js";
import { scope } from "./bare-names.js";
import { type DocumentNode, documentRoot } from "./docorigin/document-tree.js";
import { viewOf } from "./docorigin/document-view.js";
import { forgetMissing, hintForMissing } from "./missing-name.js";
import { running } from "./running.js";

type Body = (this: unknown, ...args: unknown[]) => unknown;

let bodies: Body[] = [];
let lastThrow: { value: unknown; stack: string | undefined } | undefined;

/** Promises that no script is waiting for, and how the first of them to fail did. */
const floating: { count: number; failure?: { reason: unknown } } = { count: 0 };

/** What the compiler's rewriting of a merge script calls. */
const runtime = {
  publish(name: string, get: () => unknown, set: (value: unknown) => void): void {
    Object.defineProperty(globalThis, name, { get, set, configurable: true, enumerable: true });
  },
  thrown(value: unknown): unknown {
    if (!(value instanceof Error)) lastThrow = { value, stack: new Error().stack };
    return value;
  },
  watch(value: unknown): unknown {
    if (value instanceof Promise) {
      floating.count++;
      value.catch((reason: unknown) => (floating.failure ??= { reason }));
    }
    return value;
  },
};

export function defineScripts(sources: readonly string[]): void {
  type Factory = (names: object, helpers: typeof runtime) => Body;
  bodies = sources.map((source, number) =>
    (runScript(source, scriptFile(number)) as Factory)(scope, runtime),
  );
}

/** Runs a script with `node` as `this`. */
export function runOn(node: DocumentNode, script: number, ...args: unknown[]): unknown {
  const outer = running.node;
  running.node = node;
  forgetMissing();
  try {
    return runtime.watch(bodies[script]?.apply(viewOf(node), args));
  } catch (thrown) {
    throw explained(thrown);
  } finally {
    running.node = outer ?? node;
  }
}

export function hasFloatingPromises(): boolean {
  return floating.count > 0;
}

/** To be called once the promise jobs have run. */
export function throwFloatingFailure(): void {
  floating.count = 0;
  if (floating.failure) throw explained(floating.failure.reason);
}

/** Gives a thrown value the line, and an engine's error the hint, that it lacks. */
function explained(thrown: unknown): unknown {
  const { name, message, stack, code } = describeThrown(thrown);
  const restate = (text: string, trace: string | undefined, hint?: string): Error =>
    Object.assign(diagnosticError("script-error", text, hint), { stack: trace });

  if (!(thrown instanceof Error))
    return restate(message, lastThrow?.value === thrown ? lastThrow?.stack : "");
  const hint = code === undefined ? hintFor(message) : undefined;
  return hint === undefined ? thrown : restate(`${name}: ${message}`, stack, hint);
}

function hintFor(message: string): string | undefined {
  if (message.endsWith(" of undefined") || message === "not a function") return hintForMissing();
  const undefinedName = /^'(.+)' is not defined$/.exec(message)?.[1];
  if (undefinedName === undefined) return undefined;
  if (/^\$[A-Z]$/.test(undefinedName))
    return "Define it under `variables` in the template, or with --define.";
  const objects = documentRoot().flatten();
  const nearest = didYouMean(undefinedName, [
    ...objects.map((node) => node.name),
    ...Object.keys(globalThis),
  ]);
  if (!objects.some(({ data }) => data.kind === "page")) return nearest;
  const optional = `An optional pane exists only if data reaches it: test DOM("${undefinedName}") first.`;
  return nearest ? `${nearest} ${optional}` : optional;
}

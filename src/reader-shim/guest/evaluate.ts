import type { Encoded } from "../protocol.js";
import { attempt, during, toText, ViewerEvent } from "./event.js";
import { SELECTION } from "./field/selection.js";
import { runOnce } from "./scripts.js";

/** Runs a test's own code as the console would, though with no more privilege than the form has. */
export function evaluate(script: number): Encoded {
  const event = new ViewerEvent("Console", "Exec", globalThis);
  let value = encode(undefined, []);
  during(event, () => attempt(event, script, () => (value = encode(runOnce(script), []))));
  return value;
}

function encode(value: unknown, parents: readonly unknown[]): Encoded {
  if (value === undefined) return { $: ["undefined"] };
  if (typeof value === "number") return Number.isFinite(value) ? value : { $: ["number", String(value)] };
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (value instanceof Date) return { $: ["date", String(value.getTime())] };
  if (parents.includes(value)) return "[Circular]";
  if (value instanceof Error) return encode({ name: value.name, message: value.message }, []);
  // The viewer's own objects are mostly getters, some of which throw.
  if (
    typeof value !== "object" ||
    value instanceof RegExp ||
    SELECTION in value ||
    Symbol.toStringTag in value
  )
    return toText(value);
  const inner = (item: unknown): Encoded => encode(item, [...parents, value]);
  if (Array.isArray(value)) return Array.from(value, inner);
  return { $: ["object", Object.entries(value).map(([key, item]) => [key, inner(item)])] };
}

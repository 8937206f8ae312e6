import { z } from "zod";
import { FIELD_TRIGGERS, MERGE_EVENTS } from "../../model/index.js";

export const script = z.string({
  error: ({ input }) =>
    input === null
      ? "The script is empty. YAML takes # for a comment, so put a script with #include in a `|` block."
      : "A script must be text. Put it in a `|` block.",
});

function scriptsBy<const Key extends string>(keys: readonly Key[]): z.ZodType<Partial<Record<Key, string>>> {
  const shape = Object.fromEntries(keys.map((key) => [key, script.optional()]));
  return z.strictObject(shape) as unknown as z.ZodType<Partial<Record<Key, string>>>;
}

export const mergeScripts = scriptsBy(MERGE_EVENTS).meta({
  id: "mergeScripts",
  description: "Merge scripts, by event.",
});

export const READER_KEYS = [
  "onClick",
  ...FIELD_TRIGGERS,
  "focus",
  "blur",
  "mouseEnter",
  "mouseExit",
  "mouseDown",
  "mouseUp",
] as const;
export type ReaderKey = (typeof READER_KEYS)[number];

export const readerScripts = scriptsBy(READER_KEYS).meta({
  id: "readerScripts",
  description: "Scripts that run in the recipient's viewer, by trigger.",
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Other people's forms, which stay outside the project. Only the interop tests use them. */
const FOLDER =
  process.env.FILLWRIGHT_FORMS ?? fileURLToPath(new URL("../../../shared/forms", import.meta.url));

export const realFormPath = (name: string) => join(FOLDER, name);

export const realFormNames = () => readdirSync(FOLDER).filter((name) => name.endsWith(".pdf"));

/** By form: entries to type in order, then the stored values and shown texts that must result. */
export const expectedResults = (): Record<
  string,
  { type: [string, string][]; value: Record<string, string>; text: Record<string, string> }
> => JSON.parse(readFileSync(realFormPath("expected.json"), "utf8"));

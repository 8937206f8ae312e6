// Writes the files that are made from the table of Acrobat members. A test fails when they are out of date.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { declarationFiles } from "./declarations.js";
import { supportPage } from "./support-page.js";

/** Text by path from the project's root. */
export const generatedFiles = () => ({ ...declarationFiles(), "docs/acrobat-support.md": supportPage() });

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(generatedFiles()))
    writeFileSync(new URL(`../../${path}`, import.meta.url), text);
}

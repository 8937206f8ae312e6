// Writes schema/template.json from the schema that templates are checked against. A test holds the file current.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { templateSchema } from "../dist/runtime/template/schema.js";

export const SCHEMA_FILE = fileURLToPath(new URL("../schema/template.json", import.meta.url));

export const publishedSchema = () => z.toJSONSchema(templateSchema, { io: "input", target: "draft-7" });

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(publishedSchema(), null, 2)}\n`);

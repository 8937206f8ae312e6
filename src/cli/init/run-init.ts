import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { packagePath, readBytes, writeWhole } from "../../files/index.js";
import { fail } from "../../model/index.js";
import { shortPath } from "../print.js";
import { projectFor } from "./own-form.js";

const SAMPLE = packagePath("examples/renewal");

function sampleProject(): Map<string, Uint8Array> {
  const files = readdirSync(SAMPLE, { withFileTypes: true }).filter((entry) => entry.isFile());
  return new Map(files.map(({ name }) => [name, readBytes(join(SAMPLE, name))]));
}

export async function runInit(dir: string, pdf: string | undefined): Promise<void> {
  const folder = resolve(dir);
  const files = pdf === undefined ? sampleProject() : await projectFor(resolve(pdf), folder);
  const taken = [...files.keys()].filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0) {
    fail("output-exists", `${shortPath(folder)} already has ${taken.join(", ")}. Nothing was written.`, {
      hint: "Name a new folder: fillwright init my-project",
    });
  }
  for (const [name, content] of files) writeWhole(join(folder, name), content);

  const named = (pattern: RegExp): string => {
    const path = shortPath(join(folder, [...files.keys()].find((name) => pattern.test(name)) ?? ""));
    return /^[\w./\\:-]+$/.test(path) ? path : `"${path}"`;
  };
  const lines = [
    `Made ${[...files.keys()].join(", ")} in ${shortPath(folder)}`,
    "",
    "Merge it with:",
    `  npx fillwright merge ${named(/\.form\.yaml$/)} ${named(/\.(csv|json)$/)} --out out`,
  ];
  process.stdout.write(`${lines.join("\n")}\n`);
}

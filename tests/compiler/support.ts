import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { parse } from "acorn";
import { compileReader, DEFAULT_COMPILE_LIMITS } from "../../src/compiler/index.js";
import { AllowedFolders, readText } from "../../src/files/index.js";
import {
  createField,
  createForm,
  createWidget,
  type Diagnostic,
  type Field,
  FillwrightError,
  type Form,
} from "../../src/model/index.js";
import { tempFolder } from "../support/folders.js";

export type Files = Record<string, string | Uint8Array>;

/** A folder of `files`, the first of which is the script, and a context that may read that folder. */
export function project(files: Files, limits = {}) {
  const folder = tempFolder(files);
  const file = join(folder, Object.keys(files)[0]);
  const context = {
    variables: { $$F: folder, $L: join(folder, "lib") },
    folders: new AllowedFolders("read", [folder]),
    limits: { ...DEFAULT_COMPILE_LIMITS, ...limits },
  };
  return { folder, context, source: { text: readText(file), file } };
}

/** The diagnostics that `task` fails with. */
export async function refusal(task: () => unknown): Promise<readonly Diagnostic[]> {
  try {
    await task();
  } catch (error) {
    if (error instanceof FillwrightError) return error.diagnostics;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const inFile = (name: string) => ({ asymmetricMatch: (file: string) => file?.endsWith(name) });

export const textField = (name: string, more: Partial<Field> = {}) =>
  createField({
    name,
    type: "text",
    widgets: [createWidget({ rect: { x: 0, y: 0, width: 90, height: 20 } })],
    ...more,
  });

export const formOf = (...fields: (string | Field)[]) =>
  createForm({ fields: fields.map((field) => (typeof field === "string" ? textField(field) : field)) });

/** Compiles the first of `files` as the payload. Each of `handlers` is a line of a template. */
export function reader(
  files: Files | string,
  { target = undefined as Form | undefined, handlers = [] as string[] } = {},
) {
  const { source, context, folder } = project(typeof files === "string" ? { "main.js": files } : files);
  const sources = handlers.map((text, at) => ({ text, file: join(folder, "t.yaml"), line: at + 1 }));
  return compileReader({ scripts: [source], handlers: sources, target, folder }, context);
}

/** What V8 has beyond ES5 and a payload might lean on. */
const BEYOND_ES5 = {
  globalThis: "Symbol Map Set WeakMap WeakSet Reflect Proxy Promise globalThis",
  Object:
    "assign values entries fromEntries groupBy hasOwn is setPrototypeOf getOwnPropertySymbols getOwnPropertyDescriptors",
  Array: "from of",
  "Array.prototype":
    "includes find findIndex findLast findLastIndex at fill flat flatMap keys values entries toReversed toSorted toSpliced with",
  String: "fromCodePoint raw",
  "String.prototype":
    "includes startsWith endsWith repeat padStart padEnd trimStart trimEnd at replaceAll matchAll codePointAt",
  Number: "parseFloat parseInt isInteger isSafeInteger isFinite isNaN",
  Math: "trunc sign log10 log2 hypot cbrt imul",
};

/** Runs scripts, which must parse as ES5, in a realm that has only ES5's library. It gives the realm's globals. */
export function runAsEs5(sources: string[], globals: Record<string, unknown> = {}) {
  const realm = createContext(globals);
  for (const [owner, names] of Object.entries(BEYOND_ES5)) {
    const object = runInContext(owner === "globalThis" ? "this" : owner, realm);
    for (const name of names.split(" ")) Reflect.deleteProperty(object, name);
  }
  for (const source of sources) {
    parse(source, { ecmaVersion: 5 });
    runInContext(source, realm);
  }
  return realm;
}

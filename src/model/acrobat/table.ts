import { APP } from "./app.js";
import { CONSTANTS } from "./constants.js";
import { DOC_FILE_METHODS } from "./doc-files.js";
import { DOC_METHODS } from "./doc-methods.js";
import { DOC_PROPERTIES } from "./doc-properties.js";
import { EVENT } from "./event.js";
import { FIELD } from "./field.js";
import { GLOBALS } from "./globals.js";
import { LESSER_OBJECTS } from "./lesser-objects.js";
import type { Mark, Row } from "./marks.js";
import type { AcrobatObject, Member } from "./member.js";
import { parseSignature } from "./signature.js";
import { UNMODELLED } from "./unmodelled.js";
import { COLOR, CONSOLE, GLOBAL, UTIL } from "./utilities.js";

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  globalThis: GLOBALS,
  Doc: [...DOC_PROPERTIES, ...DOC_METHODS, ...DOC_FILE_METHODS],
  Field: FIELD,
  event: EVENT,
  app: APP,
  util: UTIL,
  color: COLOR,
  console: CONSOLE,
  global: GLOBAL,
  ...LESSER_OBJECTS,
  ...CONSTANTS,
};

/** Scripts keep variables of their own on these. The document is also the global object. */
const OPEN_OBJECTS = ["globalThis", "Doc", "global"];

export const ACROBAT_OBJECT_NAMES: readonly string[] = Object.keys(ROWS);

const objects = new Map<string, AcrobatObject>();

/** An object's rows are read when it is first asked for, so that a command that needs none starts no later. */
export function acrobatObject(name: string): AcrobatObject | undefined {
  const rows = Object.hasOwn(ROWS, name) ? ROWS[name] : undefined;
  if (rows && !objects.has(name)) {
    const members = new Map(rows.map((row) => readRow(name, row)).map((member) => [member.name, member]));
    objects.set(name, { name, isComplete: !OPEN_OBJECTS.includes(name), members });
  }
  return objects.get(name);
}

function readRow(owner: string, row: Row): Member {
  const [text, ...facts] = typeof row === "string" ? [row] : row;
  const signature = parseSignature(text);
  const marks = facts.filter((fact) => typeof fact !== "string");
  const { privilege, fieldKind, ...limits } = Object.assign({}, ...marks) as Mark;
  const summary = facts.find((fact) => typeof fact === "string");
  const modelled = !UNMODELLED[owner]?.includes(signature.name);
  return { ...signature, owner, summary, fieldKind, privilege, limits, modelled };
}

export function acrobatMember(owner: string, name: string): Member | undefined {
  return acrobatObject(owner)?.members.get(name);
}

/** What a bare name means in a Reader script. The document's members are globals too. */
export function acrobatGlobal(name: string): Member | undefined {
  return acrobatMember("globalThis", name) ?? acrobatMember("Doc", name);
}

/** The object that a property holds or a method returns, where the table describes it. */
export function objectOf({ type }: Pick<Member, "type">): AcrobatObject | undefined {
  return acrobatObject(type.replace(/ \| (?:null|undefined)$/, ""));
}

// The type declarations for Reader scripts. types/acrobat/basics.d.ts and form.d.ts hold the parts written by hand.
import { capitalized, GENERATED, limitNotes, membersOf, objectNames, privilegeNote } from "./facts.js";

const FIELD_KINDS = ["common", "text", "toggle", "choice", "button", "signature"];

/** The table names an object as scripts do. `Color` is taken by the type of a colour itself. */
const typeName = (type) =>
  type === "color" ? "Colors" : objectNames.includes(type) ? capitalized(type) : type;

function comment(member) {
  const text = [member.summary, privilegeNote(member), ...limitNotes(member)].filter(Boolean).join(" ");
  return text ? [`/** ${text} */`] : [];
}

function parameterList({ parameters }) {
  const declare = ({ name, type, optional, rest }) =>
    rest ? `...${name}: ${type}` : `${name}${optional ? "?" : ""}: ${typeName(type)}`;
  return parameters.map(declare).join(", ");
}

/** Acrobat's own methods also take one object of named arguments, which is worth having for two or more. */
function takesNamedArguments({ owner, parameters }) {
  const isAmbiguous = parameters[0]?.type === "object" || parameters.some(({ rest }) => rest);
  return owner !== "globalThis" && parameters.length > 1 && !isAmbiguous;
}

function declareMember(member) {
  const { name, kind, type, readOnly } = member;
  if (kind === "property")
    return [...comment(member), `${readOnly ? "readonly " : ""}${name}: ${typeName(type)};`];
  const named = takesNamedArguments(member) ? [`${name}(named: { ${parameterList(member)} }): ${type};`] : [];
  return [...comment(member), `${name}(${parameterList(member)}): ${type};`, ...named];
}

const block = (head, lines) => [`${head} {`, ...lines.map((line) => `  ${line}`), "}"];
const declareInterface = (name, members) => block(`interface ${name}`, members.flatMap(declareMember));
const declareObject = (name) => declareInterface(typeName(name), membersOf(name));
const file = (lines) => [`// ${GENERATED}`, ...lines, ""].join("\n");
const namespaceFile = (lines) => file(block("declare namespace Acrobat", lines));

/** One interface for each kind, which form.d.ts combines; `Field` is a field of any kind. */
function declareField() {
  const members = membersOf("Field");
  const narrowed = members.filter(({ name }) => name === "value" || name === "type");
  const nameOf = (kind) => `${capitalized(kind)}FieldMembers`;
  const ofKind = (kind) =>
    members.filter((each) => (each.fieldKind ?? "common") === kind && !narrowed.includes(each));
  return [
    ...declareInterface(`Field extends ${FIELD_KINDS.map(nameOf).join(", ")}`, narrowed),
    ...FIELD_KINDS.flatMap((kind) => declareInterface(nameOf(kind), ofKind(kind))),
  ];
}

const aliasOf = (owner) => (member) => `declare var ${member.name}: Acrobat.${owner}["${member.name}"];`;

export function declarationFiles() {
  const builtIns = membersOf("globalThis").filter(({ name }) => name !== "console");
  const others = objectNames.filter((name) => !["globalThis", "Doc", "Field", "app"].includes(name));
  const parts = {
    "doc.generated.d.ts": declareInterface(
      "Doc",
      membersOf("Doc").filter(({ name }) => name !== "getField"),
    ),
    "field.generated.d.ts": declareField(),
    "app.generated.d.ts": [...declareObject("app"), ...declareInterface("BuiltIns", builtIns)],
    "objects.generated.d.ts": others.flatMap(declareObject),
  };
  const references = ["basics.d.ts", "form.d.ts", ...Object.keys(parts)];
  return {
    ...Object.fromEntries(
      Object.entries(parts).map(([name, lines]) => [`types/acrobat/${name}`, namespaceFile(lines)]),
    ),
    "types/reader.d.ts": file([
      ...references.map((name) => `/// <reference path="./acrobat/${name}" />`),
      "",
      "declare var console: Acrobat.Console;",
      ...builtIns.flatMap((member) => [...comment(member), aliasOf("BuiltIns")(member)]),
      "",
      "// The document is the global object.",
      ...membersOf("Doc").map(aliasOf("Doc")),
    ]),
  };
}

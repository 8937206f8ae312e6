import { ACROBAT_CONSTANTS, VIEWERS } from "../../dist/model/index.js";
import { GENERATED, limitNotes, membersOf, objectNames, privilegeNote, VIEWER_NAMES } from "./facts.js";

const INTRODUCTION = `# Acrobat's JavaScript API, viewer by viewer

What a script inside a PDF can use, where it works, and whether \`openForm\` models it. The linter and the
[editor types](editor-types.md) come from the same table. [Formats](formats.md) describes the \`AF\` functions and \`util\`.

The Acrobat and Reader columns follow Adobe's JavaScript API reference: nothing here was run in Adobe's viewers. The
Chrome and Firefox columns come from reading PDFium's and pdf.js's sources, and from running the commonest members.

| Entry | Meaning |
| --- | --- |
| yes | It works |
| partly | It works within the limit given under Notes |
| read | It can be read, but setting it has no effect |
| no-op | It exists and does nothing |
| no | It throws or is undefined. Under Fillwright: it is not modelled, and a script that uses it fails by name |
| refused | It needs privilege, so it throws \`NotAllowedError\` in a document's script |
`;

const CELLS = { missing: "no", ignored: "no-op", readOnly: "read", partial: "partly" };
const TITLES = { globalThis: "Globals" };

const row = (cells) => `| ${cells.join(" | ")} |`;

function memberRow(member) {
  const isRefused = member.privilege?.when === "always";
  const works = isRefused ? "refused" : "yes";
  const cellOf = ({ level } = {}) => (level === "partial" && isRefused ? works : (CELLS[level] ?? works));
  const support = VIEWERS.map((viewer) => cellOf(member.limits[viewer]));
  const notes = isRefused ? [] : [privilegeNote(member), ...limitNotes(member, ["partial"])];
  const name = `\`${member.name}${member.kind === "method" ? "()" : ""}\``;
  return row([name, ...support, member.modelled ? works : "no", notes.filter(Boolean).join(" ")]);
}

function objectSection(name) {
  const heads = ["Member", ...VIEWERS.map((viewer) => VIEWER_NAMES[viewer]), "Fillwright", "Notes"];
  const members = membersOf(name).toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  return [
    `## ${TITLES[name] ?? name}`,
    "",
    row(heads),
    row(heads.map(() => "---")),
    ...members.map(memberRow),
    "",
  ];
}

function constantRow([name, values]) {
  const members = Object.entries(values).map(([key, value]) => `\`${key}\` ${JSON.stringify(value)}`);
  return row([`\`${name}\``, members.join(", ")]);
}

export function supportPage() {
  return [
    `<!-- ${GENERATED} -->`,
    "",
    INTRODUCTION,
    ...objectNames.filter((name) => !(name in ACROBAT_CONSTANTS)).flatMap(objectSection),
    "## Constants",
    "",
    row(["Object", "Members"]),
    row(["---", "---"]),
    ...Object.entries(ACROBAT_CONSTANTS).map(constantRow),
    "",
  ].join("\n");
}

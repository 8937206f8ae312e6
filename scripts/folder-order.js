// The ESLint rule that keeps the folders of src/ in order. docs/architecture.md gives each one's job.
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));

/** A folder imports only from those after it. */
const FOLDERS = [
  "entries",
  "cli",
  "runtime",
  "reader-shim",
  "compiler",
  "stdlib",
  "pdf",
  "sandbox",
  "files",
  "model",
];

/** Libraries that one folder hides from the rest. */
const OWNERS = [
  [/^(@cantoo\/pdf-lib|fontkit)/, "pdf"],
  [/quickjs/, "sandbox"],
  [/^commander/, "cli"],
];

const partsOf = (file) => relative(SOURCE, file).split(sep);

function faultIn(importer, specifier) {
  const from = partsOf(importer);
  if (!specifier.startsWith(".")) {
    const owner = OWNERS.find(([pattern]) => pattern.test(specifier))?.[1];
    return owner && owner !== from[0] ? `Only ${owner}/ may import ${specifier}.` : undefined;
  }
  const to = partsOf(resolve(dirname(importer), specifier));
  if (to.includes("guest") && !from.includes("guest")) return "Guest code runs only inside QuickJS.";
  if (to[0] === from[0]) return undefined;
  if (FOLDERS.indexOf(to[0]) < FOLDERS.indexOf(from[0])) {
    return `${from[0]}/ may import only from the folders below it, and ${to[0]}/ is not one.`;
  }
  // An entry point may take a part, such as the Vitest matchers, that the rest of its folder must not load.
  const mayReachSubfolder = from[0] === "entries" || to[1] === "guest";
  const isIndex = to.at(-1) === "index.js" && (to.length === 2 || mayReachSubfolder);
  return isIndex ? undefined : `Import from ${to[0]}/ through its index.js.`;
}

export default {
  meta: { type: "problem", schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === "string" && faultIn(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

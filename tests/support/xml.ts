import { run } from "./merging.js";

const PRELUDE = `
  var made = 0;
  function stream(text, type, name) {
    var created = template.content.createStream(name || "s" + ++made, type === undefined ? fTag.TYPE_XML : type);
    created.text = text;
    return created;
  }
  function tree(text) { return stream(text, fTag.TYPE_XML_TREE).xmlDocument; }
  function thrown(action) {
    try { action(); } catch (error) { return error instanceof DOMException ? error.code : error.message; }
    return "nothing was thrown";
  }`;

/**
 * What `body` returns in a merge script. It has `given`, and three helpers: `stream(text, type?, name?)`,
 * `tree(text)` for a writable document, and `thrown(action)` for a DOM error's code or another's message.
 */
export async function inScript(body, { given = null, files = {}, load = {} } = {}) {
  let returned;
  // A host function rather than the log, which cuts long lines.
  const globals = { given, giveBack: (value) => void (returned = value) };
  const dataMerged = `${PRELUDE}\ngiveBack((function () { ${body} })());`;
  const { first } = await run({ merge: { dataMerged } }, [{}], { files, load: { ...load, globals } });
  if (!first.ok) throw new Error(first.diagnostics.map(({ message }) => message).join("\n"));
  return returned;
}

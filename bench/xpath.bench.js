import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { loadTemplate, merge } from "../dist/entries/merge.js";
import { Sandbox } from "../dist/sandbox/index.js";
import { interleave, report } from "./measure.js";

const PATHS = ["name(..)", "../title", "count(preceding-sibling::p[n = 1])", "sum(../p/n)"];

/** A flow whose every element writes the value of `path`. Gives a task for a number of elements. */
async function flowOver(path, folder) {
  const tags = { p: `formatting.write(formatting.evaluateXPath(${JSON.stringify(path)}) + " ");` };
  const file = join(folder, "flow.form.json");
  writeFileSync(
    file,
    JSON.stringify({ version: 1, pages: [{ page: "P", children: [{ flow: "body", tags }] }] }),
  );
  const template = await loadTemplate(file, { limits: { timeoutMs: 120_000 } });
  return (count) => async () => {
    for await (const result of merge(template, [{ body: { p: Array(count).fill({ n: 1 }), title: "T" } }]))
      if (!result.ok) throw new Error(result.diagnostics[0].message);
  };
}

/** Runs in the sandbox: builds 1,000 siblings, and asks each of the last ten for the one before it. */
function siblingsTask(document, evaluate) {
  const root = document.appendChild(document.createElement("r"));
  const rows = Array.from({ length: 1000 }, (_, order) =>
    Object.assign(root.appendChild(document.createElement("p")), {
      // The peer gets a ready index of document order, without which it is slower still.
      order,
      compareDocumentPosition: (other) => (other.order < order ? 2 : 4),
    }),
  );
  return () => rows.slice(-10).forEach((row) => evaluate(row, "count(preceding-sibling::p[1])"));
}

/** Runs in the sandbox: removes 4,000 siblings from the front. */
function removalTask(document) {
  const root = document.appendChild(document.createElement("r"));
  return () => {
    for (let count = 0; count < 4000; count++) root.appendChild(document.createElement("p"));
    while (root.firstChild) root.removeChild(root.firstChild);
  };
}

async function besideLibraries() {
  const contents = `export { DOMImplementation } from "@xmldom/xmldom"; export { parse } from "xpath";`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: "peer" });
  const sandbox = await Sandbox.open(["merge", "xml"], { limits: { timeoutMs: 120_000 } });
  const script = (source) => () => void sandbox.call("runScript", `${source}; 0`, "bench");
  script(`${outputFiles[0].text}
    var blank = () => new peer.DOMImplementation().createDocument(null, "");
    var ourPath = (${siblingsTask})(new fxDocument(), (node, path) => node.evaluateXPath(path));
    var theirPath = (${siblingsTask})(blank(), (node, path) => peer.parse(path).evaluate({ node }));
    var ourRemoval = (${removalTask})(new fxDocument()), theirRemoval = (${removalTask})(blank());`)();

  for (const [title, name, task] of [
    ["The previous sibling among 1,000", "xpath", "Path"],
    ["Adding and removing 4,000 siblings", "xmldom", "Removal"],
  ]) {
    const tasks = { [name]: script(`their${task}()`), fillwright: script(`our${task}()`) };
    const figures = await interleave(tasks, { rounds: 3, warmUp: 1 });
    report(`${title}, beside ${name} in the sandbox`, {
      ratio: figures[name] / figures.fillwright,
      atLeast: 1,
      figures,
    });
  }
  sandbox.close();
}

const folder = mkdtempSync(join(tmpdir(), "fillwright-"));
try {
  for (const path of PATHS) {
    const over = await flowOver(path, folder);
    const figures = await interleave(
      { "1,000": over(1000), "10,000": over(10_000) },
      { rounds: 7, warmUp: 1 },
    );
    const ratio = figures["10,000"] / figures["1,000"];
    report(`A flow of 10,000 elements against 1,000, each evaluating ${path}`, {
      ratio,
      atMost: 12,
      figures,
    });
  }
} finally {
  rmSync(folder, { recursive: true });
}
await besideLibraries();

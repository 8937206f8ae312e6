// A flow's time must grow in step with its length, even when every element asks about its parent.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadTemplate, merge, readData } from "../dist/entries/merge.js";
import { interleave, report } from "./measure.js";

const tags = {
  line: 'formatting.write(formatting.evaluateXPath("string(../@title)") + ", " + arguments[0].attributes.n + ": ");',
  "/line": 'formatting.write("\\n");',
};

const folder = mkdtempSync(join(tmpdir(), "fillwright-bench-"));

function fileOf(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function flowOver(template, count) {
  const lines = Array.from({ length: count }, (_, n) => `<line n="${n}">A line of the list.</line>`);
  const data = fileOf(`${count}.xml`, `<Document><list title="Parts">${lines.join("\n")}</list></Document>`);
  return async () => {
    for await (const { ok, diagnostics } of merge(template, readData(data)))
      if (!ok) throw new Error(diagnostics[0].message);
  };
}

try {
  const design = { version: 1, pages: [{ page: "Page1", children: [{ flow: "list", tags }] }] };
  const template = await loadTemplate(fileOf("flow.form.json", JSON.stringify(design)), {
    limits: { timeoutMs: 60_000 },
  });
  const figures = await interleave(
    { "1,000": flowOver(template, 1000), "10,000": flowOver(template, 10_000) },
    { rounds: 7, warmUp: 2 },
  );
  report("A flow over 10,000 elements against 1,000", {
    ratio: figures["10,000"] / figures["1,000"],
    atMost: 12,
    figures,
  });
} finally {
  rmSync(folder, { recursive: true });
}

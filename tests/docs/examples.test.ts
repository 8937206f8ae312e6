import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { loadTemplate, merge, readData } from "../../src/entries/merge.js";
import { collect } from "../support/merging.js";
import { readPageTexts } from "../support/pdfjs.js";

const example = (path) => fileURLToPath(new URL(`../../examples/${path}`, import.meta.url));

test.each([
  ["statement", "accounts.xml", "$2,972.05"],
  ["order", "orders.json", "$803.10"],
  ["renewal", "customers.csv", "$3,276.00"],
])("the %s example merges without a remark, and mails each document", async (name, data, total) => {
  const template = await loadTemplate(example(`${name}/${name}.form.yaml`));
  const { results, summary } = await collect(
    merge(template, readData(example(`${name}/${data}`)), { flatten: true }),
  );
  expect([summary, ...results].flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  expect(results.map(({ mail }) => mail.length)).toEqual(results.map(() => 1));
  expect((await Promise.all(results.map(({ pdf }) => readPageTexts(pdf)))).join()).toContain(total);
});

test("the example server answers a record with its PDF, and a bad one with the reason", async () => {
  const server = spawn(process.execPath, [example("server/server.js")], {
    env: { ...process.env, PORT: "0" },
  });
  onTestFinished(() => void server.kill());
  const [address] = /http\S+/.exec(String(await once(server.stdout, "data")));
  const post = (body) => fetch(`${address}/statement`, { method: "POST", body });

  const good = await post(readFileSync(example("server/request.json")));
  expect((await readPageTexts(new Uint8Array(await good.arrayBuffer())))[0]).toContain("$141.00");
  const bad = await post('{ "customer": { "name": "東京" } }');
  expect([bad.status, (await bad.json()).errors[0].code]).toEqual([422, "missing-glyph"]);
});

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, it, onTestFinished } from "vitest";
import { readRecords, recordOf } from "../../src/runtime/data/index.js";
import { parseSubmission } from "../../src/runtime/submission/index.js";
import { COMMAND, fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";

async function startEcho(...args) {
  const child = spawn(process.execPath, [COMMAND, "echo", "--port", "0", ...args]);
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await nextLine());
  return { url, port, nextLine, post: (body) => fetch(url, { method: "POST", body }) };
}

it("shows a submission, escaped in the terminal and in the answer", async () => {
  const { post, nextLine } = await startEcho();
  const html = await (await post("%3Cb%3E=%3Cscript%3E%1B%5B2J%C2%9B%0Ax")).text();
  expect(html).toContain("&lt;b&gt;</th><td>&lt;script&gt;");
  expect([await nextLine(), await nextLine()]).toEqual([
    "Received 1 field",
    '  <b> = "<script>\\u001b[2J\\u009b\\nx"',
  ]);
});

it("saves XML that reads back as the same record, beside earlier files", async () => {
  const folder = tempFolder({ "submission-1.xml": "earlier" });
  const { url } = await startEcho("--save", folder);
  const query = "Page1.Item[0].qty=3&Card%231=1&tags=a&tags=%26";
  await fetch(`${url}?${query}`);
  const { value } = await readRecords(join(folder, "submission-2.xml")).next();
  expect(value.data.root).toEqual(recordOf(parseSubmission(query)).data.root);
  expect(readFileSync(join(folder, "submission-1.xml"), "utf8")).toBe("earlier");
});

it("refuses what is too large or malformed, and carries on", async () => {
  const { post, port } = await startEcho("--max-size", "100");
  const statuses = [];
  for (const body of [`a=${"x".repeat(500_000)}`, "%FDF-1.2 <<", "%PDF-1.7", "a=1"])
    statuses.push((await post(body)).status);
  expect(statuses).toEqual([413, 400, 415, 200]);
  expect(await fillwright(["echo", "--port", port])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--port"),
  });
});

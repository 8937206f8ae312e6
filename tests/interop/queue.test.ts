import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, fillwright } from "../support/cli.js";
import { project } from "../support/merging.js";

/** Starts a process that is killed when the test ends, and waits for a line of its output. */
async function started(command, args, ready, cwd = undefined) {
  const child = spawn(command, args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines = createInterface(child.stdout);
  await new Promise((resolve, reject) => {
    lines.on("line", (line) => ready.test(line) && resolve(line));
    child.on("exit", () => reject(new Error(`${command} ended early.`)));
  });
  return child;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function redis() {
  const port = await freePort();
  await started(
    "redis-server",
    ["--port", String(port), "--bind", "127.0.0.1", "--save", ""],
    /Ready to accept/,
  );
  return `redis://127.0.0.1:${port}`;
}

const worker = (url, cwd) =>
  started(process.execPath, [COMMAND, "worker", "t.form.yaml", "--queue", url], /^Ready/, cwd);

const COUNT = 300;
const MERGE = ["merge", "t.form.yaml", "d.csv", "--now", "2026-03-01T09:00Z"];

const mailing = (subject = "Hello") =>
  project(
    {
      mail: { from: "a@example.com", to: "b@example.com", subject },
      merge: { dataMerged: "for (var i = 0; i < 20000; i++);" },
    },
    { files: { "d.csv": `name\n${Array.from({ length: COUNT }, (_, at) => `n${at}\n`).join("")}` } },
  );

const pdfsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".pdf"))
    .map((name) => [name, readFileSync(join(folder, name), "latin1")]);

test("when one of two workers is killed, the other does its documents", async () => {
  const [url, { folder: cwd, out }] = await Promise.all([redis(), mailing()]);
  const [doomed] = await Promise.all([worker(url, cwd), worker(url, cwd)]);
  const job = await started(
    process.execPath,
    [COMMAND, ...MERGE, "--out", "out", "--queue", url, "--json"],
    /"document":100,/,
    cwd,
  );
  doomed.kill("SIGKILL");
  expect(await once(job, "exit")).toEqual([0, null]);

  await fillwright([...MERGE, "--out", "local"], { cwd });
  expect(pdfsIn(out)).toEqual(pdfsIn(join(cwd, "local")));
  expect(readdirSync(join(out, "outbox")).filter((name) => name.endsWith(".eml"))).toHaveLength(COUNT);
});

test("a worker with another template refuses the job", async () => {
  const [url, ours, theirs] = await Promise.all([redis(), mailing(), mailing("Changed")]);
  await worker(url, theirs.folder);
  const { code, stderr } = await fillwright([...MERGE, "--out", "out", "--queue", url], { cwd: ours.folder });
  expect([code, stderr]).toEqual([1, expect.stringContaining("its template is not the same")]);
});

test("a queue that cannot be reached is named, without its password", async () => {
  const url = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  const { code, stderr } = await fillwright([...MERGE, "--out", "out", "--queue", url], {
    cwd: (await mailing()).folder,
  });
  expect([code, stderr.includes("Cannot use Redis at 127.0.0.1"), stderr.includes("hunter2")]).toEqual([
    2,
    true,
    false,
  ]);
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/model/index.js";
import { COMMAND, fillwright } from "../support/cli.js";
import { project } from "../support/merging.js";

const command = (out, ...more) => [
  "merge",
  "t.form.yaml",
  "d.jsonl",
  "--out",
  out,
  "--now",
  "2026-03-01T09:00Z",
  "--json",
  ...more,
];

const recordLines = (count) => Array.from({ length: count }, (_, at) => `{"name":"n${at % 97}"}\n`).join("");

/** Every kind of state: a running count, a shared file, a mail each, and names that collide. */
const ledgerProject = (count) =>
  project(
    {
      output: "[name]",
      merge: {
        startJob: '_cache.count = 0; _file.writeFile("list.txt", "start\\n");',
        dataMerged: "serial._value = ++_cache.count;",
        endDocument: `_file.fopen("list.txt", "a").fputs(serial._value + "\\n");
          _sendmail({ from: "a@example.com", to: "b@example.com", subject: serial._value, attach: _printer.getOutputFile() });`,
        endJob: '_sendmail({ from: "a@example.com", to: "b@example.com", subject: "All " + _cache.count });',
      },
    },
    {
      fields: ["name", "serial"],
      files: { "d.jsonl": recordLines(count) },
    },
  );

/** The files of an output folder, and the subjects of its mail. */
function contentsOf(out) {
  const read = (folder) =>
    readdirSync(folder)
      .filter((name) => !/^outbox$|journal$/.test(name))
      .map((name) => [name, readFileSync(join(folder, name), "latin1")]);
  return {
    files: Object.fromEntries(read(out)),
    subjects: read(join(out, "outbox"))
      .map(([, mail]) => /^Subject: (.*)/m.exec(mail)?.[1])
      .sort(),
  };
}

/**
 * Starts the command, and calls `interrupt` once it has reported so many documents. It gets `records` on a pipe that
 * stays open, so that however busy the machine is, it cannot finish first.
 */
async function interrupted(args, { cwd, records, documents = 3 }, interrupt) {
  const piped = args.map((arg) => (arg === "d.jsonl" ? "-" : arg));
  const child = spawn(process.execPath, [COMMAND, ...piped, "--format", "jsonl"], {
    cwd,
    stdio: ["pipe", "pipe", "ignore"],
  });
  child.stdin.on("error", () => undefined).write(recordLines(records));
  let seen = 0;
  createInterface(child.stdout).on(
    "line",
    (line) => JSON.parse(line).document && ++seen === documents && interrupt(child),
  );
  const [code, signal] = await once(child, "exit");
  return signal ?? code;
}

test(
  "after 50 kills at seeded moments, --resume gives what one whole run gives",
  { timeout: 600_000 },
  async () => {
    const { folder: cwd, out } = await ledgerProject(500);
    const random = seededRandom(7);
    for (let kill = 0; kill < 50; kill++) {
      const [documents, pause] = [1 + Math.floor(random() * 4), random() * 4];
      const ending = await interrupted(
        command("out", "--resume"),
        { cwd, records: 10 * (kill + 1), documents },
        (child) => {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
          child.kill("SIGKILL");
        },
      );
      expect(ending).toBe("SIGKILL");
      const pdfs = readdirSync(out).filter((name) => name.endsWith(".pdf"));
      expect(pdfs.filter((name) => !/%%EOF\s*$/.test(readFileSync(join(out, name), "latin1")))).toEqual([]);
    }
    const endings = await Promise.all([
      fillwright(command("out", "--resume"), { cwd }),
      fillwright(command("whole"), { cwd }),
    ]);
    expect(endings.map(({ code }) => code)).toEqual([0, 0]);
    const whole = contentsOf(join(cwd, "whole"));
    expect([Object.keys(whole.files).length, whole.subjects.length]).toEqual([501, 501]);
    expect(contentsOf(out)).toEqual(whole);
  },
);

test.each([
  [
    "a closed pipe",
    (child) =>
      child.stdout
        .destroy()
        .once("close", () => child.stdin.write(recordLines(201).slice(recordLines(200).length))),
    [],
  ],
  ["Ctrl+C", (child) => child.kill("SIGINT"), []],
  ["a kill while combining", (child) => child.kill("SIGKILL"), ["--combine", "--separate"]],
])("%s stops a job that can then be finished", async (_, interrupt, flags) => {
  const { folder: cwd, out } = await ledgerProject(300);
  expect(await interrupted(command("out", ...flags), { cwd, records: 200 }, interrupt)).not.toBe(0);
  await Promise.all([
    fillwright(command("out", "--resume", ...flags), { cwd }),
    fillwright(command("whole", ...flags), { cwd }),
  ]);
  expect(contentsOf(out)).toEqual(contentsOf(join(cwd, "whole")));
});

test.each([
  ["d.jsonl", "{}\n", /The data has changed/],
  ["t.form.yaml", "name: Other\n", /The template has changed/],
])("--resume refuses when %s has changed", async (file, addition, message) => {
  const { folder: cwd } = await ledgerProject(2);
  await fillwright(command("out"), { cwd });
  appendFileSync(join(cwd, file), addition);
  expect(await fillwright(command("out", "--resume"), { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test.runIf(existsSync("/dev/full"))("a full disk stops the job cleanly, and it can be resumed", async () => {
  const { folder: cwd, out } = await ledgerProject(300);
  await interrupted(command("out"), { cwd, records: 200 }, (child) => child.kill("SIGINT"));
  const { id } = JSON.parse(readFileSync(join(out, ".fillwright-journal"), "utf8").split("\n")[0]);
  symlinkSync("/dev/full", join(out, `.fillwright-${id}-file.tmp`));

  expect(await fillwright(command("out", "--resume"), { cwd })).toMatchObject({
    stderr: expect.stringContaining("the disk is full"),
  });
  expect((await fillwright(command("out", "--resume"), { cwd })).code).toBe(0);
  expect(contentsOf(out).subjects).toHaveLength(301);
});

test("a job is not started again over its own output, unless told to", async () => {
  const { folder: cwd } = await ledgerProject(2);
  await fillwright(command("out"), { cwd });
  expect(await fillwright(command("out"), { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--overwrite"),
  });
  expect((await fillwright(command("out", "--overwrite"), { cwd })).code).toBe(0);
});

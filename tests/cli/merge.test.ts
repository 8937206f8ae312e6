import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";
import { project } from "../support/merging.js";
import { readPageTexts, readValues } from "../support/pdfjs.js";

const MERGE = ["merge", "t.form.yaml", "d.csv", "--out", "out"];
const listed = (folder, extension) => readdirSync(folder).filter((name) => name.endsWith(extension));

const secondThrows = () =>
  project(
    { name: "T", merge: { endDocument: '#include "$$F/mail.js"\n' } },
    {
      files: {
        "d.csv": "name\nAnn\nBo\nCy\n",
        "mail.js":
          '_sendmail({ from: "a@example.com", to: "b@example.com" });\n_logf("Hi %s", name._value);\nif (name._value == "Bo") throw new Error("No Bo");\n',
      },
    },
  );

test("of three records whose second throws, two get a PDF and a mail, and the error has its number and line", async () => {
  const { folder: cwd, out } = await secondThrows();
  const { code, stdout, stderr } = await fillwright(MERGE, { cwd });
  expect([code, listed(out, ".pdf"), listed(join(out, "outbox"), ".eml").length]).toEqual([
    1,
    ["T-1.pdf", "T-3.pdf"],
    2,
  ]);
  expect(stderr).toMatch(/mail\.js:3/);
  expect(stderr).toMatch(/document 2/i);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(stdout).toMatch(/Merged 2 of 3 documents.*1 failed/);
});

test("--json prints a line for each document", async () => {
  const { folder: cwd, out } = await secondThrows();
  const lines = (await fillwright([...MERGE, "--json"], { cwd })).stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toMatchObject([
    {
      document: 1,
      ok: true,
      files: [join(out, "T-1.pdf")],
      mail: [{}],
      log: [{ level: "info", message: "Hi Ann" }],
      diagnostics: [],
    },
    { document: 2, ok: false, files: [], mail: [], diagnostics: [{ code: "script-error", line: 3 }] },
    { document: 3, ok: true },
  ]);
});

test("a bare PDF is a template, and - is standard input", async () => {
  const { folder: cwd, out } = await project({});
  const { code } = await fillwright(["merge", "blank.pdf", "-", "--out", "out"], {
    cwd,
    input: '{"name":"Ann"}\n',
  });
  expect([code, await readValues(readFileSync(join(out, "blank-1.pdf")))]).toEqual([0, { name: "Ann" }]);
});

test.each([
  [["merge", "t.form.yaml", "d.csv"], /--out/],
  [["merge", "gone.yaml", "d.csv", "-o", "out"], /gone\.yaml: there is no such file/],
  [["merge", "t.form.yaml", "gone.csv", "-o", "out"], /gone\.csv/],
  [["merge", "d.csv", "t.form.yaml", "-o", "out"], /not a template/],
  [[...MERGE, "--jobs", "none"], /--jobs/],
  [[...MERGE, "--limit", "page=3"], /"pages"/],
])("%j cannot start", async (args, message) => {
  const { code, stderr } = await fillwright(args, { cwd: (await secondThrows()).folder });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a settings file gives options, and the command line wins", async () => {
  const files = {
    "d.csv": "name\nAnn\n",
    "a.prm": "-output [name]-x\n-out elsewhere\n-flatten Yes\n-flaten Yes",
  };
  const { folder: cwd, out } = await project({}, { files });
  const { stderr } = await fillwright([...MERGE, "@a.prm"], { cwd });
  expect(await readPageTexts(readFileSync(join(out, "Ann-x.pdf")))).toEqual(["Ann"]);
  expect(stderr).toMatch(/a\.prm:4[^]*"flatten"/);
});

test("run gives a script's files, log and exit code", async () => {
  const cwd = tempFolder({
    "a.js": '_file.writeFile("a.txt", _job.command.Parmwho); _logf("done"); return 7;',
  });
  const { code, stdout } = await fillwright(["run", "a.js", "--parm", "who=Ann"], { cwd });
  expect([code, stdout, readFileSync(join(cwd, "out/a.txt"), "utf8")]).toEqual([
    7,
    expect.stringContaining("done"),
    "Ann",
  ]);
});

test.each([[[]], [["--pdf", "blank.pdf"]]])(
  "init %j makes a project that merges as it says, and replaces nothing",
  async (args) => {
    const { folder: cwd, out } = await project({});
    const { stdout } = await fillwright(["init", "new", ...args], { cwd });
    const merged = await fillwright(/npx fillwright (.*)/.exec(stdout)[1].split(" "), { cwd });
    expect([merged.code, merged.stderr, listed(out, ".pdf").length > 0]).toEqual([0, "", true]);
    expect((await fillwright(["init", "new", ...args], { cwd })).code).toBe(2);
  },
);

test("inspect lists fields and scripts, and labels them on a map", async () => {
  const { folder: cwd } = await project({}, { fields: ["a.b", { name: "sum", C: "event.value = 1;" }] });
  expect((await fillwright(["inspect", "blank.pdf"], { cwd })).stdout).toMatch(
    /a\.b[^]*sum[^]*event\.value = 1;/,
  );
  const { fields } = JSON.parse((await fillwright(["inspect", "blank.pdf", "--json"], { cwd })).stdout);
  expect(fields).toMatchObject([{ name: "a.b", type: "text" }, { name: "sum" }]);
  await fillwright(["inspect", "blank.pdf", "--map", "map.pdf"], { cwd });
  expect((await readPageTexts(readFileSync(join(cwd, "map.pdf"))))[0]).toMatch(/a\.b\s+sum/);
});

test.each([
  [["merge", "t.form.yaml", "d.csv", "--out", "all.pdf"], "--out . --name all.pdf"],
  [["merge", "t.form.yaml", "d.csv", "@a.prm"], "Name that file on the command line."],
  [["inspect", "t.form.yaml"], "Give the PDF that the template fills"],
])("%j says what to do instead", async (args, advice) => {
  const { folder: cwd } = await project({}, { files: { "d.csv": "name\nAnn\n", "a.prm": "-form t.xatw" } });
  expect(await fillwright(args, { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
});

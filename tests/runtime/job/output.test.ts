import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { simpleParser } from "mailparser";
import { describe, expect, test } from "vitest";
import { loadTemplate, merge, readData } from "../../../src/entries/merge.js";
import { tempFolder } from "../../support/folders.js";
import { codesOf, collect, logOf, project, run } from "../../support/merging.js";
import { readValues } from "../../support/pdfjs.js";

const NOW = { now: new Date("2026-03-01T15:04:05Z"), timeZone: "UTC" };
const namesOf = ({ results }) => results.map((result) => result.name ?? codesOf(result).join());

describe("output names", () => {
  test.each([
    ["[name]", "Ann.pdf"],
    ["%f/%Y-%m-%d_%H%M%S/[!DocNum].PDF", "t/2026-03-01_150405/1.PDF"],
    ["%y %j %I%p %a %A %b %B %w %U %W 100%%", "26 060 03PM Sun Sunday Mar March 0 09 08 100%.pdf"],
    ["file::$X\\[id]-[!Date d MMM]", "batch/7-1 Mar.pdf"],
    ["a=b;c", "a_b_c.pdf"],
    ["[nmae]", "unresolved-reference"],
    ["../x", "file-forbidden"],
    ["/tmp/x", "file-forbidden"],
    ["outbox/x", "file-forbidden"],
    ["run::lpr", "unsupported"],
    ["%q", "bad-output-name"],
  ])("%s gives %s", async (name, expected) => {
    expect(
      namesOf(
        await run({ variables: { X: "batch" } }, [{ name: "Ann", id: 7 }], {
          name,
          fields: ["name", "id"],
          ...NOW,
        }),
      ),
    ).toEqual([expected]);
  });

  const HOSTILE = ["../../x", "..\\..\\y", "/etc/z", "a\nb", "[!DocNum]%Y$$F", "..", ""];
  const TAMED = [".._.._x", ".._.._y", "_etc_z", "a_b", "_!DocNum_%Y$$F", "_", "_"];

  test("data cannot add a folder or leave the output folder through a pattern", async () => {
    const merged = await run(
      {},
      HOSTILE.map((id) => ({ id })),
      { name: "[id]/[!DN]", out: true },
    );
    expect(namesOf(merged)).toEqual(TAMED.map((name, index) => `${name}/${index + 1}.pdf`));
  });

  test("nor through a name that a script has joined it into", async () => {
    const template = {
      merge: { dataMerged: '_printer.setOutputFile("pdf/" + _data.Document.id._value + "/[!DN]")' },
    };
    const merged = await run(
      template,
      HOSTILE.slice(0, -1).map((id) => ({ id })),
      { out: true },
    );
    expect(namesOf(merged)).toEqual(TAMED.slice(0, -1).map((name, index) => `pdf/${name}/${index + 1}.pdf`));
  });

  test("nor through a link in the output folder", async () => {
    const { path, out } = await project({});
    mkdirSync(out);
    symlinkSync(tempFolder(), join(out, "door"));
    expect(
      namesOf(await collect(merge(await loadTemplate(path), [{ name: "door" }], { out, name: "[name]/x" }))),
    ).toEqual(["file-forbidden"]);
  });

  test("setOutputFile holds for the job in startJob, and otherwise for one document", async () => {
    const scripts = {
      startJob: '_printer.setOutputFile("job-[name]")',
      dataMerged: 'if (name._value == "b") _printer.setOutputFile("own", "PDF")',
    };
    expect(
      namesOf(
        await run(
          { merge: scripts },
          [..."abc"].map((name) => ({ name })),
        ),
      ),
    ).toEqual(["job-a.pdf", "own.pdf", "job-c.pdf"]);
  });

  test("two records never share a file, and each script is told its own", async () => {
    const records = ["a", "A", "a_2", "a"].map((name) => ({ name }));
    const merged = await run({ merge: { endDocument: "_logf(_printer.getOutputFile())" } }, records, {
      name: "[name]",
      out: true,
    });
    expect(namesOf(merged)).toEqual(["a.pdf", "A_2.pdf", "a_2_2.pdf", "a_3.pdf"]);
    expect(merged.results.flatMap(logOf)).toEqual(merged.results.map(({ files }) => files[0]));
    expect(codesOf(merged.results[1])).toEqual(["output-renamed"]);
  });
});

test("an earlier run's file is replaced only on request, and its unsent mail with it", async () => {
  const { path, out } = await project({
    mail: { from: "a@example.com", to: "b@example.com", subject: "[name]" },
  });
  const template = await loadTemplate(path);
  const mergeOne = async (name, overwrite) =>
    (await collect(merge(template, [{ name }], { out, overwrite }))).results[0];
  const state = async () => [
    (await readValues(readFileSync(join(out, "t-1.pdf")))).name,
    readdirSync(join(out, "outbox")).length,
  ];
  await mergeOne("first");
  expect(codesOf(await mergeOne("second"))).toEqual(["output-exists"]);
  expect(await state()).toEqual(["first", 1]);
  await mergeOne("third", true);
  expect(await state()).toEqual(["third", 1]);
});

describe("a combined PDF", () => {
  const endJob =
    '_sendmail({ from: "a@example.com", to: "b@example.com", text: "all", attach: _printer.getOutputFile("PDF") })';
  const records = [{ name: "a" }, { name: "b" }];

  test("keeps each document's values, and endJob can mail it", async () => {
    const { summary } = await run({ merge: { endJob } }, records, { combine: true });
    expect(await readValues(summary.pdf)).toEqual({ "doc1.name": "a", "doc2.name": "b" });
    expect(
      Buffer.compare(
        (await simpleParser(Buffer.from(summary.mail[0].raw))).attachments[0].content,
        summary.pdf,
      ),
    ).toBe(0);
  });

  test.each([
    [{}, ["t.pdf"]],
    [{ name: "all-%Y" }, ["all-2026.pdf"]],
    [{ separate: true }, ["t-1.pdf", "t-2.pdf", "t.pdf"]],
    [{ name: "[name]" }, ["a.pdf", "b.pdf", "t.pdf"]],
  ])("with %j is written as %j", async (options, expected) => {
    const { out, summary } = await run({ merge: { endJob } }, records, {
      combine: true,
      out: true,
      ...NOW,
      ...options,
    });
    expect(readdirSync(out).filter((name) => /\.(pdf|tmp)$/.test(name))).toEqual(expected);
    expect(summary.mail[0].attachments[0].filename).toBe(expected.at(-1));
  });

  test("is the only PDF that endJob can ask for", async () => {
    expect(codesOf((await run({ merge: { endJob } }, records)).summary)).toEqual(["no-output"]);
  });
});

describe("a script's files", () => {
  const files = { "rates.txt": "1\n2\n", ".env": "secret", "mail.prm": "-smtppassword secret" };
  const attempt = async (dataMerged, options = {}) =>
    (await run({ merge: { dataMerged } }, [{}], { files, out: true, ...options })).first;

  test.each([
    '_file.fopen("/etc/passwd", "r")',
    '_file.fopen("$$F/../x", "r")',
    '_file.readFile(".env")',
    '_file.readIniFile("../x.ini")',
    '_profile.load("/etc/hosts")',
    '_file.fopen("../x.txt", "w")',
    '_file.fopen("$$F/rates.txt", "a")',
    '_file.writeFile("outbox/x.eml", "forged")',
    '_file.writeFile("t-2.pdf", "forged")',
    '_file.writeFile(".fillwright-journal", "")',
  ])("%s is refused", async (script) => {
    expect(codesOf(await attempt(script))).toEqual(["file-forbidden"]);
  });

  test("the host can allow more folders", async () => {
    const other = tempFolder({ "a.txt": "there" });
    const result = await attempt('_file.writeFile("$X/b.txt", _file.readFile("$X/a.txt"))', {
      allowWrite: [other],
      load: { variables: { X: other } },
    });
    expect([result.ok, readFileSync(join(other, "b.txt"), "utf8")]).toEqual([true, "there"]);
  });

  test("a link cannot lead out", async () => {
    const { folder, path } = await project({ merge: { dataMerged: '_file.readFile("link.txt")' } });
    symlinkSync(join(tempFolder({ "secret.txt": "" }), "secret.txt"), join(folder, "link.txt"));
    expect(codesOf((await collect(merge(await loadTemplate(path), [{}]))).results[0])).toEqual([
      "file-forbidden",
    ]);
  });

  test("lines and bytes are read and written", async () => {
    const result = await attempt(`
      var rates = _file.fopen("rates.txt", "r"), copy = _file.fopen("sub/copy.txt", "w", "BOM");
      for (var line; (line = rates.fgets()) != null; ) copy.fputs("é" + line);
      copy.fputc(255); copy.fclose();
      _logf("%s %d", _file.fopen("none.txt", "r"), _file.fopen("sub/copy.txt", "r").fgetc());`);
    expect(logOf(result)).toEqual(["null 239"]);
    expect(readFileSync(result.files[1]).toString("hex")).toBe("efbbbfc3a931c3a932ff");
  });

  test("mail cannot reach the data, the settings, the outbox or another document's files", async () => {
    const endDocument = `
      if (_auto.docNum == 1) _file.writeFile("first.txt", "private");
      _logf("%d", _sendmail({ from: "a@example.com", to: "b@example.com", text: "x", attach: _data.Document.file._value }));`;
    const wanted = [
      "rates.txt",
      "data.json",
      "mail.prm",
      ".env",
      "t.form.yaml",
      "out/t-1.pdf",
      "first.txt",
      "out/.fillwright-journal",
      "/etc/hosts",
    ];
    const { folder, path, out } = await project(
      { merge: { endDocument } },
      { files: { ...files, "data.json": JSON.stringify(wanted.map((file) => ({ file }))) } },
    );
    const { results } = await collect(
      merge(await loadTemplate(path), readData(join(folder, "data.json")), { out }),
    );
    expect(results.map(({ mail }) => mail.length)).toEqual([1, ...Array(wanted.length - 1).fill(0)]);
    expect(
      results.slice(1).every((result) => logOf(result)[0] !== "0" && result.diagnostics[0].line === 7),
    ).toBe(true);
    expect(existsSync(join(out, "t-9.pdf"))).toBe(true);
  });
});

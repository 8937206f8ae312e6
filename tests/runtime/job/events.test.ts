import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadTemplate, merge } from "../../../src/entries/merge.js";
import { MERGE_EVENTS } from "../../../src/model/index.js";
import { codesOf, collect, logOf, project, run } from "../../support/merging.js";
import { readValues } from "../../support/pdfjs.js";

test("events fire in order, the form's script before a field's", async () => {
  const scripts = Object.fromEntries(MERGE_EVENTS.map((event) => [event, `_logf("${event}")`]));
  const { first, summary } = await run({
    merge: scripts,
    fields: { name: { merge: { dataMerged: '_logf("on %s", this._name)' } } },
  });
  expect(logOf(first)).toEqual([
    "startDocument",
    "dataMerged",
    "on name",
    "paginated",
    "readyToPrint",
    "startPrinter",
    "endDocument",
  ]);
  expect(logOf(summary)).toEqual(["common", "startJob", "endJob"]);
});

test("every document starts from the state that startJob left", async () => {
  const scripts = {
    common: "let count = 0; const seen = [];",
    startJob: 'var rate = 2; _document.note._value = "from the job";',
    dataMerged:
      'count++; seen.push(name._value); _logf("%d %s %d %s %s", count, seen, rate, typeof leak, note._value); leak = 1; note._value = "mine"; Array.prototype.push = null;',
  };
  const { results } = await run({ merge: scripts }, [{ name: "a" }, { name: "b" }], {
    fields: ["name", "note"],
  });
  expect(results.flatMap(logOf)).toEqual(["1 a 2 undefined from the job", "1 b 2 undefined from the job"]);
});

test("a value set before binding stays unless the data has one", async () => {
  const { results } = await run({ merge: { startDocument: 'name._value = "default"' } }, [
    {},
    { name: "given" },
  ]);
  expect(results.map(({ values }) => values.name)).toEqual(["default", "given"]);
});

test("a failed document loses its PDF, files, mail and _cache writes, and the job goes on", async () => {
  const scripts = {
    startJob: "_cache.count = 0",
    endDocument: [
      "_cache.count++;",
      'var index = _file.fopen("index.txt", "a"); index.fprintf("%s\\n", name._value); index.fclose();',
      '_sendmail({ from: "a@example.com", to: "b@example.com", text: "hello" });',
      'if (name._value == "bad") throw "refused";',
    ].join("\n"),
    endJob: '_logf("%s", _cache.count)',
  };
  const { results, summary, out } = await run(
    { merge: scripts },
    [{ name: "a" }, { name: "bad" }, { name: "c" }],
    { out: true },
  );
  expect(results[1]).toMatchObject({
    ok: false,
    files: [],
    mail: [],
    diagnostics: [{ message: "refused", document: 2, line: 9 }],
  });
  expect(readdirSync(out).filter((name) => name.endsWith(".pdf"))).toEqual(["t-1.pdf", "t-3.pdf"]);
  expect(readdirSync(join(out, "outbox"))).toHaveLength(2);
  expect(readFileSync(join(out, "index.txt"), "utf8")).toBe("a\nc\n");
  expect(summary).toMatchObject({
    ok: false,
    documents: 3,
    succeeded: 2,
    failed: 1,
    log: [{ message: "2" }],
  });
});

test.each([
  ["for (;;) {}", "script-timeout"],
  ["for (;;) new Promise(function () { for (;;) {} })", "promise-timeout"],
  ["[].indexOf.call({ length: 2 ** 50 }, 1)", "builtin-timeout"],
  ["/(a+)+$/.test('a'.repeat(50) + 'b')", "regex-timeout"],
  ["var all = []; for (;;) all.push(new ArrayBuffer(2e7))", "script-out-of-memory"],
  ["(function down() { down(); })()", "script-stack-overflow"],
  ["Promise.resolve().then(function () { null.x; })", "script-error"],
])("%s fails one document as %s", async (runaway, code) => {
  const dataMerged = `if (name._value == "bad") { ${runaway}; }\nname._value += "!";`;
  const { results } = await run({ merge: { dataMerged } }, [{ name: "bad" }, { name: "good" }], {
    load: { limits: { timeoutMs: code.endsWith("timeout") ? 700 : 30_000 } },
  });
  expect(results[0].diagnostics).toMatchObject([
    { code, document: 1, file: expect.stringContaining("t.form.yaml") },
  ]);
  expect(await readValues(results[1].pdf)).toEqual({ name: "good!" });
});

test("an error points into the included or imported file", async () => {
  const files = {
    "lib/a.js": '// first\n#include "b.ts"\n',
    "lib/b.ts":
      'import { check } from "./c.ts";\nconst text: string = name._value;\nif (text === "here") throw new Error("in b");\ncheck(text);\n',
    "lib/c.ts": "export function check(text: string): void {\n  throw new RangeError(text);\n}\n",
  };
  const { results, folder } = await run(
    { merge: { dataMerged: '#include "$$F/lib/a.js"\n' } },
    [{ name: "here" }, { name: "there" }],
    { files },
  );
  expect(results.map(({ diagnostics: [{ file, line, message }] }) => [file, line, message])).toEqual([
    [join(folder, "lib/b.ts"), 3, "Error: in b"],
    [join(folder, "lib/c.ts"), 2, "RangeError: there"],
  ]);
});

test("a failed startJob stops the job before any document", async () => {
  await expect(run({ merge: { startJob: 'throw new Error("no rates")' } })).rejects.toMatchObject({
    diagnostics: [{ message: "Error: no rates", line: 4 }],
  });
});

test("the limits on logs and mail are refused by name", async () => {
  const load = { limits: { logLines: 5, mails: 2 } };
  expect(
    codesOf((await run({ merge: { dataMerged: 'for (;;) _logf("x")' } }, [{}], { load })).first),
  ).toEqual(["log-limit"]);
  const flood = 'for (;;) _sendmail({ from: "a@example.com", to: "b@example.com", text: "x" })';
  expect(codesOf((await run({ merge: { dataMerged: flood } }, [{}], { load })).first)).toEqual([
    "mail-limit",
  ]);
});

describe("the library", () => {
  test("passes host functions JSON, and nothing of the host", async () => {
    const globals = {
      rate: (region) => ({ region, at: new Date(0), hidden() {} }),
      company: { name: "Acme" },
      refuse: () => JSON.parse("{"),
      later: async () => 1,
    };
    const dataMerged =
      'console.log(rate("EU"), company.name, rate.constructor("return typeof process")()); if (name._value) this[name._value] || globalThis[name._value]();';
    const { results } = await run({ merge: { dataMerged } }, [{}, { name: "refuse" }, { name: "later" }], {
      load: { globals },
    });
    expect(logOf(results[0])).toEqual(['{"region":"EU","at":"1970-01-01T00:00:00.000Z"} Acme undefined']);
    expect(results.map(codesOf)).toEqual([[], ["script-error"], ["async-global"]]);
  });

  test("touches no disk without `out`, yet attaches the PDF and keeps files for the job", async () => {
    const scripts = {
      endDocument:
        '_file.writeFile("note.txt", "kept"); _sendmail({ from: "a@example.com", to: "b@example.com", text: "x", attach: _printer.getOutputFile("PDF") });',
      endJob: '_logf(_file.readFile("note.txt"))',
    };
    const { first, summary, folder } = await run({ merge: scripts });
    expect(first.mail[0].attachments).toMatchObject([{ filename: "t-1.pdf", content: first.pdf }]);
    expect([first.files, logOf(summary), readdirSync(folder).sort()]).toEqual([
      [],
      ["kept"],
      ["blank.pdf", "t.form.yaml"],
    ]);
  });

  test("lets jobs on one template run at once without mixing", async () => {
    const template = await loadTemplate(
      (
        await project({
          merge: { dataMerged: '_cache.all = _cache.get("all") + name._value; name._value = _cache.all' },
        })
      ).path,
    );
    const jobs = ["abc", "xyz"].map((letters) =>
      collect(
        merge(
          template,
          [...letters].map((name) => ({ name })),
        ),
      ),
    );
    expect((await Promise.all(jobs)).map(({ results }) => results.map(({ values }) => values.name))).toEqual([
      ["a", "ab", "abc"],
      ["x", "xy", "xyz"],
    ]);
  });

  test("reads no faster than it is iterated, and closes the source when left", async () => {
    const state = { read: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield { name: ++state.read };
      } finally {
        state.closed = true;
      }
    }
    const job = merge(await loadTemplate((await project({})).path), endless());
    for await (const { document } of job) if (document === 3) break;
    expect(state).toEqual({ read: 3, closed: true });
    expect(await job.summary).toMatchObject({ ok: false, succeeded: 3 });
  });

  test("runs the whole job for a summary that is awaited alone", async () => {
    const { path, out } = await project({});
    expect(await merge(await loadTemplate(path), [{}, {}], { out }).summary).toMatchObject({
      ok: true,
      succeeded: 2,
    });
    expect(existsSync(join(out, "t-2.pdf"))).toBe(true);
  });

  test("stops on a signal, even while its source is waiting", async () => {
    const controller = new AbortController();
    async function* stalling() {
      yield {};
      controller.abort(new Error("stop"));
      await new Promise(() => undefined);
    }
    const job = merge(await loadTemplate((await project({})).path), stalling(), {
      signal: controller.signal,
    });
    await expect(collect(job)).rejects.toThrow("stop");
  });

  test("refuses what a plain JavaScript caller gets wrong", async () => {
    const { path } = await project({});
    const template = await loadTemplate(path);
    expect(() => merge(template, [], { outt: "x" })).toThrow('Did you mean "out"?');
    expect(() => merge(template, { name: "one" })).toThrow("pass [record]");
    expect(() => merge(path, [])).toThrow("loadTemplate");
    await expect(loadTemplate(path, { limits: { timeout: 5 } })).rejects.toThrow('Did you mean "timeoutMs"?');
  });

  test("gives the same bytes for a fixed clock", async () => {
    const template = await loadTemplate(
      (await project({ merge: { dataMerged: "name._value = Math.random() + new Date().toISOString()" } }))
        .path,
    );
    const once = async () => (await collect(merge(template, [{}, {}], { now: new Date(0) }))).results;
    const [first, second] = [await once(), await once()];
    expect(Buffer.compare(first[1].pdf, second[1].pdf)).toBe(0);
    expect(first[0].values.name).not.toBe(first[1].values.name);
  });
});

import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expandIncludes, positionIn } from "../../src/compiler/index.js";
import { FillwrightError } from "../../src/model/index.js";
import { holdsFor } from "../support/properties.js";
import { type Files, inFile, project, refusal } from "./support.js";

function expand(files: Files, limits = {}) {
  const { source, context } = project(files, limits);
  return expandIncludes(source, context);
}

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

test.each<[string, Files, string]>([
  [
    "nested, each from its own folder",
    { "a.js": '1\n#include "lib/b.js"\n4', "lib/b.js": '2\n#include "c.js"', "lib/c.js": "3" },
    "1\n2\n3\n4",
  ],
  ["twice", { "a.js": '#include "b"\n#include "b"', b: "x" }, "x\nx"],
  ["only if it is there", { "a.js": '##include "gone"\n##include "b"', b: "x" }, "x"],
  [
    "by variables and Windows separators",
    { "a.js": '#include "$$F\\lib\\b"\n#include "$L/b"', "lib/b": "x" },
    "x\nx",
  ],
  [
    "before a comment",
    { "a.js": '#include "b" // "why"\n#include\t\'b\'; /* why */ \n#include"b"', b: "x" },
    "x\nx\nx",
  ],
  [
    "whatever the encoding and line ends",
    {
      "a.js": '\ufeff#include "b"\r\n#include "c"\r',
      b: utf16("é\r\nü"),
      c: Buffer.from("'caf\xe9'", "latin1"),
    },
    "é\nü\n'café'\n",
  ],
  [
    "only from the first column",
    { "a.js": ' #include "b"\n// #include "b"\n#included = 1' },
    ' #include "b"\n// #include "b"\n#included = 1',
  ],
  ["without a #! line", { "a.js": '#!/usr/bin/env x\n#include "b"', b: "#!y\nx" }, "\n\nx"],
])("includes %s", (_, files, expected) => {
  expect(expand(files).source).toBe(expected);
});

test("positions count the place of a script in its template", () => {
  const { context, folder } = project({ "b.js": "\n  two" });
  const file = join(folder, "t.yaml");
  const script = expandIncludes(
    { text: 'x.one\n#include "b.js"\n three', file, line: 5, column: 9, indent: 4 },
    context,
  );
  expect(["ne", "two", "three"].map((word) => script.positionAt(script.source.indexOf(word)))).toEqual([
    { file, line: 5, column: 12 },
    { file: inFile("b.js"), line: 2, column: 3 },
    { file, line: 7, column: 6 },
  ]);
  expect(positionIn(script, { line: 4, column: 2 })).toEqual({ file, line: 7, column: 6 });
});

test.each<[Files, object]>([
  [
    { "a.js": '#include "b"', b: '\n#include "gone"' },
    { code: "file-not-found", file: inFile("b"), line: 2 },
  ],
  [
    { "a.js": '#include "b"', b: '#include "lib/c"', "lib/c": '\n#include "../b"' },
    {
      code: "include-cycle",
      message: expect.stringContaining("b -> lib/c -> b"),
      file: inFile("c"),
      line: 2,
    },
  ],
  [{ "a.js": '##include "./a.js"' }, { code: "include-cycle" }],
  [{ "a.js": "#include <b>" }, { code: "include-syntax", line: 1 }],
  [{ "a.js": '#include "b" + c', b: "" }, { code: "include-syntax" }],
  [{ "a.js": '#include "$Z/b"' }, { code: "undefined-variable", line: 1 }],
  [{ "a.js": '##include "../outside.js"' }, { code: "file-forbidden", line: 1 }],
  [{ "a.js": '#include "lib"', "lib/b": "" }, { code: "file-unusable" }],
])("refuses %j", async (files, expected) => {
  expect(await refusal(() => expand(files))).toMatchObject([expected]);
});

test("a link is judged by where it leads", async () => {
  const { source, context, folder } = project({ "a.js": '#include "link"' });
  symlinkSync(project({ "other.js": "" }).source.file, join(folder, "link"));
  expect(await refusal(() => expandIncludes(source, context))).toMatchObject([{ code: "file-forbidden" }]);
});

test.each([
  [{ includeDepth: 5 }, "include-limit", "limits.includeDepth"],
  [{}, "include-limit", "limits.includes"],
  [{ scriptCharacters: 1000 }, "script-too-large", "limits.scriptCharacters"],
])("files that double forty times over stop at %j", async (limits, code, hint) => {
  const files = Array.from({ length: 41 }, (_, n) => [
    `f${n}`,
    n === 40 ? "x" : `#include "f${n + 1}"\n`.repeat(2),
  ]);
  expect(await refusal(() => expand(Object.fromEntries(files), limits))).toMatchObject([
    { code, hint: expect.stringContaining(hint) },
  ]);
});

test("any web of includes gives its lines in order and traced to their files, or the fault that is met first", () => {
  const { context, folder } = project({ f0: "" });
  const line = fc.oneof(
    { weight: 3, arbitrary: fc.constant(null) },
    { weight: 1, arbitrary: fc.record({ to: fc.nat(5), optional: fc.boolean() }) },
  );
  const file = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 5 }),
    end: fc.constantFrom("\n", "\r\n", "\r"),
  });
  holdsFor(fc.array(file, { minLength: 1, maxLength: 6 }), (files) => {
    const texts = files.map(({ lines, end }, n) =>
      lines
        .map((each, at) => (each ? `${each.optional ? "#" : ""}#include "f${each.to}"` : `f${n}:${at + 1}`))
        .join(end),
    );
    for (let n = 0; n < 6; n++) rmSync(join(folder, `f${n}`), { force: true });
    texts.forEach((text, n) => writeFileSync(join(folder, `f${n}`), text));
    const model = (chain: number[]): string[] =>
      files[chain[0]].lines.flatMap((each, at) => {
        if (!each) return `f${chain[0]}:${at + 1}`;
        if (!files[each.to]) return each.optional ? [] : "file-not-found";
        return chain.includes(each.to) ? "include-cycle" : model([each.to, ...chain]);
      });
    const expected = model([0]);
    const fault = expected.find((each) => each.includes("-"));
    const run = () => expandIncludes({ text: texts[0], file: join(folder, "f0") }, context);
    if (fault) return void expect(run).toThrow(expect.objectContaining({ code: fault }));
    const script = run();
    expect(script.source).toBe(expected.join("\n"));
    const places = expected.map((_, at) => positionIn(script, { line: at + 1, column: 1 }));
    expect(places.map((place) => `${basename(place.file)}:${place.line}`)).toEqual(expected);
  });
});

test("no text makes it fail other than with a diagnostic on a line of the script", () => {
  const { context, source } = project({ "a.js": "", b: "x" });
  const piece = fc.oneof(
    fc.constantFrom(
      "#include ",
      "##include ",
      '"',
      '"b"',
      "\n",
      "\r",
      "\\",
      "/",
      "..",
      "$$F",
      "$$D",
      "\0",
      "b",
      "b".repeat(300),
    ),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  holdsFor(fc.array(piece, { maxLength: 6 }), fc.array(piece, { maxLength: 4 }), (name, rest) => {
    try {
      expandIncludes({ ...source, text: `#include "${name.join("")}"${rest.join("")}` }, context);
    } catch (error) {
      expect(error).toBeInstanceOf(FillwrightError);
      expect(error.diagnostics[0]).toMatchObject({ file: source.file, line: expect.any(Number) });
    }
  });
});

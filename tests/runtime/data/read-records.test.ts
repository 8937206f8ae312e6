import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readRecords } from "../../../src/runtime/data/index.js";
import { tempFolder } from "../../support/folders.js";
import { read } from "./support.js";

const ROWS = [
  { name: "Zoë & Co", id: "007" },
  { name: "Åsa", id: "1.10" },
];
const SAMPLES = {
  xml: "<All>\n<Document><name>Zoë &amp; Co</name><id>007</id></Document>\n<Document><name>Åsa</name><id>1.10</id></Document>\n</All>\n",
  json: '[\n{"name": "Zo\\u00eb & Co", "id": 007},\n{"name": "Åsa", "id": 1.10}\n]\n',
  jsonl: '{"name": "Zoë & Co", "id": "007"}\n\n{"name": "Åsa", "id": 1.10}\n',
  csv: 'name,id\n"Zoë & Co",007\nÅsa,1.10\n',
};
const SAVED_AS = {
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => iconv.encode(text, "utf-16"),
  "Windows-1252": (text) => iconv.encode(text, "windows-1252"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "blank lines first": (text) => `\n\n${text}`,
  "no last line end": (text) => text.trimEnd(),
};

describe.each(Object.entries(SAMPLES))("%s", (format, sample) => {
  it.each(Object.entries(SAVED_AS))("is recognised and read the same as %s", async (_, save) => {
    expect(await read(save(sample))).toMatchObject({ rows: ROWS, warnings: [], error: undefined });
  });

  it("reads the same wherever the chunks are cut", async () => {
    const whole = await read(sample, { keepXml: true });
    for (const chunkSize of [1, 2, 3, 7])
      expect(await read(sample, { chunkSize, keepXml: true })).toEqual(whole);
  });

  it("gives records, faults or a diagnostic for damaged text", async () => {
    const edit = fc.tuple(
      fc.nat(sample.length),
      fc.nat(4),
      fc.constantFrom(...'"<>&;,\\{}[]\n/=', "", "<![CDATA["),
    );
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const text = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        sample,
      );
      const { records, error, warnings } = await read(text, { format, chunkSize: 16 });
      expect(records.length + warnings.length > 0 || error !== undefined).toBe(true);
      expect(JSON.parse(JSON.stringify(records))).toEqual(records);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

it.each([
  ["<All>", "<Document><a>1</a></Document>\n"],
  ["[", '{"a":1},\n'],
  ["", '{"a":1}\n'],
  ["a,b\n", "1,2\n"],
])("reads an endless %j%j no faster than it is taken, and closes it", async (start, record) => {
  const source = { chunks: 0, closed: false };
  async function* endless() {
    try {
      yield Buffer.from(start);
      for (; ; source.chunks++) yield Buffer.from(record.repeat(10));
    } finally {
      source.closed = true;
    }
  }
  let taken = 0;
  for await (const { data } of readRecords(endless())) if (data.fault || ++taken === 100) break;
  expect(taken).toBe(100);
  expect(source.chunks).toBeLessThan(12);
  expect(source.closed).toBe(true);
});

it("goes by a file's extension, and reports progress", async () => {
  const path = join(tempFolder({ "a.CSV": "<a>,b\n1,2\n" }), "a.CSV");
  const progress = [];
  const { value } = await readRecords(path, { onProgress: (bytes) => progress.push(bytes) }).next();
  expect(value.data.root.children[0]).toEqual({ name: "<a>", value: "1" });
  expect(progress).toEqual([10]);
});

it("names a file that is missing", async () => {
  await expect(readRecords(join(tempFolder(), "gone.csv")).next()).rejects.toThrow(
    /gone\.csv: there is no such file/,
  );
});

it("refuses a workbook", async () => {
  expect((await read("PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0[Content_Types].xml")).error.hint).toContain(
    "as CSV",
  );
});

it.each(["", "[]", "a,b\n"])("warns that %j has no records", async (text) => {
  expect(await read(text)).toMatchObject({ rows: [], warnings: [{ code: "no-records" }], error: undefined });
});

it.each([
  ["windows-1251", "Москва"],
  ["windows-1250", "Wrocław"],
  ["gbk", "北京市"],
  ["macintosh", "San José"],
  ["macintosh", "Zürich"],
  ["cp850", "San José"],
  ["cp850", "Köln"],
  ["cp850", "Zürich"],
])("doubts text in %s until the encoding is named", async (encoding, city) => {
  const bytes = iconv.encode(`id,city\n1,${city}\n`, encoding);
  expect((await read(bytes)).warnings).toMatchObject([{ code: "doubtful-encoding", line: 2 }]);
  expect(await read(bytes, { encoding })).toMatchObject({ rows: [{ city }], warnings: [] });
});

it("does not doubt the same signs where they belong", async () => {
  expect((await read("id,city\n1,Žilina Šibenik „Köln” ‚so‘ L’Haÿ 5¢ net‡\n")).warnings).toEqual([]);
});

import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeStream, decodeText } from "../../src/files/index.js";

const TEXT = "name,city\nZoë,Besançon €5 “ok”\n";

const SAVED_AS = {
  "UTF-8": Buffer.from(TEXT),
  "UTF-8 with a mark": iconv.encode(TEXT, "utf8", { addBOM: true }),
  "UTF-16LE with a mark": iconv.encode(TEXT, "utf16le", { addBOM: true }),
  "UTF-16BE with a mark": iconv.encode(TEXT, "utf16be", { addBOM: true }),
  "UTF-16LE": iconv.encode(TEXT, "utf16le"),
  "UTF-16BE": iconv.encode(TEXT, "utf16be"),
  "UTF-32 with a mark": iconv.encode(TEXT, "utf32le", { addBOM: true }),
  "Windows-1252": iconv.encode(TEXT, "windows-1252"),
  CRLF: Buffer.from(TEXT.replaceAll("\n", "\r\n")),
  CR: Buffer.from(TEXT.replaceAll("\n", "\r")),
};

async function inChunks(bytes, size) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  let text = "";
  for await (const piece of decodeStream(chunks())) text += piece;
  return text;
}

test.each(Object.entries(SAVED_AS))("reads %s, however it is cut up", async (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  for (const size of [1, 2, 3, 7]) expect(await inChunks(bytes, size)).toBe(TEXT);
});

test("any UTF-8 text survives any chunk size", async () => {
  const text = fc.string({ unit: "grapheme", maxLength: 300 });
  const property = fc.asyncProperty(text, fc.integer({ min: 1, max: 9 }), async (body, size) => {
    expect(await inChunks(Buffer.from(`a\n${body}`), size)).toBe(`a\n${body}`);
  });
  await fc.assert(property, { seed: 1 });
});

test("follows an XML declaration, or the encoding that it is given", () => {
  const xml = '<?xml version="1.0" encoding="windows-1250"?><a>Łódź</a>';
  expect(decodeText(iconv.encode(xml, "windows-1250"))).toBe(xml);
  expect(decodeText(iconv.encode("Москва", "cp1251"), { encoding: "windows-1251" })).toBe("Москва");
  expect(() => decodeText(Buffer.from("a"), { encoding: "klingon" })).toThrow("not a known text encoding");
});

test("refuses a file that mixes UTF-8 with a code page, at the line", () => {
  const mixed = Buffer.concat([Buffer.from("a\nZoë\n"), iconv.encode("José\n", "windows-1252")]);
  expect(() => decodeText(mixed, { file: "people.csv" })).toThrow("people.csv:3: This line is not UTF-8");
});

test.each(["PK\x03\x04\x14\0", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"])("a Word file is not text", (start) => {
  expect(() => decodeText(Buffer.from(start, "latin1"), { file: "terms.docx" })).toThrow(
    /terms\.docx.*\.rtf/s,
  );
});

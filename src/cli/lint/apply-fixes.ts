import { isUtf8 } from "node:buffer";
import { writeFileSync } from "node:fs";
import { editLocator, type FileEdit, type Finding } from "../../compiler/index.js";
import { readBytes, writing } from "../../files/index.js";

/** By byte order mark. */
const ENCODINGS: readonly (readonly [mark: string, encoding: BufferEncoding])[] = [
  ["efbbbf", "utf8"],
  ["fffe", "utf16le"],
  ["feff", "utf16le"],
];

/** Edits the authors' files, and gives the number of problems mended. */
export function applyFixes(findings: readonly Finding[]): number {
  const byFile = new Map<string, (readonly FileEdit[])[]>();
  for (const { fix = [] } of findings) {
    const file = fix[0]?.file;
    if (file !== undefined && fix.every((edit) => edit.file === file))
      byFile.set(file, [...(byFile.get(file) ?? []), fix]);
  }
  return [...byFile].reduce((count, [file, fixes]) => count + fixFile(file, fixes), 0);
}

function fixFile(file: string, fixes: readonly (readonly FileEdit[])[]): number {
  const { text, encode } = decodeExactly(readBytes(file));
  const locate = editLocator(text);
  const accepted: NonNullable<ReturnType<typeof locate>> = [];
  let count = 0;
  for (const edits of fixes.map(locate)) {
    if (
      !edits ||
      edits.some(({ start, end }) => accepted.some((other) => start < other.end && other.start < end))
    )
      continue;
    accepted.push(...edits);
    count++;
  }
  const mended = accepted
    .sort((a, b) => b.start - a.start)
    .reduce((whole, edit) => whole.slice(0, edit.start) + edit.text + whole.slice(edit.end), text);
  // In place, so that the file keeps its mode and its links.
  if (count > 0) writing(file, () => writeFileSync(file, encode(mended)));
  return count;
}

/**
 * Text that `encode` turns back into the same bytes, which reading a script does not give: that drops the byte
 * order mark and evens out line ends. Any single-byte code page keeps its columns when taken for Latin-1.
 */
function decodeExactly(bytes: Buffer): { text: string; encode: (text: string) => Buffer } {
  const [mark, encoding] = ENCODINGS.find(([start]) => bytes.toString("hex", 0, 3).startsWith(start)) ?? [
    "",
    isUtf8(bytes) ? "utf8" : "latin1",
  ];
  const ordered = (buffer: Buffer): Buffer => (mark === "feff" ? Buffer.from(buffer).swap16() : buffer);
  const head = bytes.subarray(0, mark.length / 2);
  return {
    text: ordered(bytes.subarray(head.length)).toString(encoding),
    encode: (text) => Buffer.concat([head, ordered(Buffer.from(text, encoding))]),
  };
}

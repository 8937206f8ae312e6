import { writeFileSync } from "node:fs";
import { editLocator, type FileEdit, type Finding } from "../../compiler/index.js";
import { readBytes, readText, writing } from "../../files/index.js";

const BYTE_ORDER_MARK = "\uFEFF";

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
  const text = readText(file);
  const encode = encoderFor(text, readBytes(file));
  if (!encode) return 0;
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

/** The way of writing text that gives back the file's own bytes. A file with none is left alone. */
function encoderFor(text: string, bytes: Buffer): ((text: string) => Buffer) | undefined {
  const encoders: ((text: string) => Buffer)[] = [
    (given) => Buffer.from(given),
    (given) => Buffer.from(BYTE_ORDER_MARK + given),
    (given) => Buffer.from(BYTE_ORDER_MARK + given, "utf16le"),
    (given) => Buffer.from(BYTE_ORDER_MARK + given, "utf16le").swap16(),
    (given) => Buffer.from(given, "latin1"),
  ];
  return encoders.find((encode) => encode(text).equals(bytes));
}

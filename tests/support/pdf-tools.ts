// qpdf and poppler, for the interop tests.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "./folders.js";

/** Runs a tool in a folder that holds `bytes` as in.pdf. */
function runOn(bytes: Uint8Array, command: string, args: string[]) {
  const cwd = tempFolder({ "in.pdf": bytes });
  const { error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (error) throw error;
  return { stdout, stderr, file: (name) => new Uint8Array(readFileSync(join(cwd, name))) };
}

/** Without the offsets and object numbers, which differ between a file and its copy. */
const complaintsIn = (text: string) => [...new Set(text.replace(/\d+/g, "N").split("\n").filter(Boolean))];

export const qpdfComplaints = (bytes) => complaintsIn(runOn(bytes, "qpdf", ["--check", "in.pdf"]).stderr);

export const qpdfReport = (bytes, ...args) => runOn(bytes, "qpdf", [...args, "in.pdf"]).stdout;

export const rewrittenByQpdf = (bytes, args) =>
  runOn(bytes, "qpdf", [...args, "in.pdf", "out.pdf"]).file("out.pdf");

/** What poppler draws as text, fields included. */
export const popplerText = (bytes, ...args) => runOn(bytes, "pdftotext", [...args, "in.pdf", "-"]).stdout;

/** The first page in shades of grey, one byte a pixel, and what poppler complained of. */
export function popplerPicture(bytes, resolution = 50) {
  const { stderr, file } = runOn(bytes, "pdftoppm", [
    "-gray",
    "-singlefile",
    "-r",
    `${resolution}`,
    "in.pdf",
    "page",
  ]);
  const picture = Buffer.from(file("page.pgm"));
  const [header, width] = /^P5\s(\d+) \d+\s255\s/.exec(picture.toString("latin1", 0, 30));
  return { width: Number(width), pixels: picture.subarray(header.length), complaints: complaintsIn(stderr) };
}

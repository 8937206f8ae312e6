// The Reader shim beside pdf.js's sandbox, on a real form with sums.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { openForm } from "../dist/entries/reader.js";
import { interleave, median, realFormPath, report } from "./measure.js";

const FORM = "160F-2019.pdf";
const bytes = readFileSync(realFormPath(FORM));
const { type: entries, value: expected } = JSON.parse(readFileSync(realFormPath("expected.json"), "utf8"))[
  FORM
];

// The tests' driver for pdf.js is TypeScript, which Node 20 cannot run as it is.
const driver = fileURLToPath(new URL("../out/bench/pdfjs-viewer.mjs", import.meta.url));
const entryPoints = [fileURLToPath(new URL("../tests/support/pdfjs-viewer.ts", import.meta.url))];
await build({
  entryPoints,
  outfile: driver,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
});
const { openInPdfjs } = await import(pathToFileURL(driver));

const ours = await openForm(bytes);
const REOPENINGS = 100;
let theirs;
const times = await interleave({
  async pdfjsOpen() {
    theirs?.close();
    theirs = await openInPdfjs(bytes);
  },
  pdfjsType: () => entries.forEach(([name, text]) => theirs.type(name, text)),
  reopen() {
    for (let count = 0; count < REOPENINGS; count++) ours.reopen();
    return { operations: REOPENINGS };
  },
  type: () => entries.forEach(([name, text]) => ours.field(name).type(text)),
  open: async () => (await openForm(bytes)).close(),
});
if (ours.field("T.21").value !== expected["T.21"] || String(theirs.field("T.21").value) !== expected["T.21"])
  throw new Error("The two did not do the same work.");

/** From importing the library to an open form, in a process that has done nothing yet. */
function firstOpening(library, name) {
  const script = fileURLToPath(new URL("first-opening.js", import.meta.url));
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [script, library, name, realFormPath(FORM)],
    { encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr);
  return Number(stdout.trim().split("\n").at(-1));
}

const firsts = Array.from({ length: 7 }, () => [
  firstOpening(new URL("../dist/entries/reader.js", import.meta.url).href, "openForm"),
  firstOpening(pathToFileURL(driver).href, "openInPdfjs"),
]);

function compare(title, fillwright, pdfjs, atLeast) {
  report(`${title}, against pdf.js`, {
    ratio: pdfjs / fillwright,
    atLeast,
    figures: { fillwright, "pdf.js": pdfjs },
  });
}

compare("A fresh form by reopen()", times.reopen, times.pdfjsOpen, 50);
compare(`Typing the ${entries.length} entries of ${FORM}`, times.type, times.pdfjsType, 1);
compare(
  "The first openForm of a process",
  ...[0, 1].map((side) => median(firsts.map((pair) => pair[side]))),
  1,
);
compare("A later openForm", times.open, times.pdfjsOpen, 1);

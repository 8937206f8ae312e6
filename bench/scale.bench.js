// The command on a long CSV file, with a script and a PDF on disk for each record.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { report } from "./measure.js";

const COMMAND = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const PRINT_PEAK =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

const cwd = mkdtempSync(join(tmpdir(), "fillwright-bench-"));
copyFileSync(new URL("../examples/renewal/blank.pdf", import.meta.url), join(cwd, "blank.pdf"));
const merge = { dataMerged: "discount._value = seats._value >= 50 ? 0.1 : 0;" };
writeFileSync(
  join(cwd, "t.json"),
  JSON.stringify({ version: 1, pdf: "blank.pdf", output: "[licence]", merge }),
);

function run(count) {
  const rows = Array.from(
    { length: count },
    (_, number) => `L-${number},Company ${number},${1 + (number % 90)},49.50\n`,
  );
  writeFileSync(join(cwd, "d.csv"), `licence,name,seats,price\n${rows.join("")}`);
  const start = performance.now();
  const printed = execFileSync(
    process.execPath,
    ["--import", PRINT_PEAK, COMMAND, "merge", "t.json", "d.csv", "--out", `out${count}`],
    { cwd, encoding: "utf8" },
  );
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(printed.trim().split("\n").at(-1)) / 1024,
  };
}

try {
  const [small, large] = [run(10_000), run(100_000)];
  const compared = (key) => ({
    ratio: large[key] / small[key],
    figures: { "10,000": small[key], "100,000": large[key] },
  });
  report("Peak memory for ten times the records", { ...compared("megabytes"), atMost: 1.2, unit: "MB" });
  report("Time for ten times the records", { ...compared("seconds"), atMost: 11, unit: "s" });
} finally {
  rmSync(cwd, { recursive: true, force: true });
}

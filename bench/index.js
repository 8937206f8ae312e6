// Runs every NAME.bench.js beside this file, or those named as arguments, each in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const wanted = process.argv.slice(2);
const files = readdirSync(new URL(".", import.meta.url)).filter(
  (file) => file.endsWith(".bench.js") && (wanted.length === 0 || wanted.includes(file.split(".")[0])),
);

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
for (const file of files) {
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(file, import.meta.url))], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}

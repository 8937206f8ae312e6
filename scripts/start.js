// Merges the bundled examples into out/.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));

const EXAMPLES = { statement: "accounts.xml", order: "orders.json", renewal: "customers.csv" };

for (const [name, data] of Object.entries(EXAMPLES)) {
  const args = [
    "merge",
    `examples/${name}/${name}.form.yaml`,
    `examples/${name}/${data}`,
    "--out",
    `out/${name}`,
    "--overwrite",
  ];
  console.log(`\n$ fillwright ${args.join(" ")}`);
  const { status } = spawnSync(process.execPath, ["dist/cli/main.js", ...args], { cwd, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The `node_modules` folders in which a script in `folder` finds its packages. */
export function packageFolders(folder: string): string[] {
  const own = join(folder, "node_modules");
  const above = dirname(folder) === folder ? [] : packageFolders(dirname(folder));
  return existsSync(own) ? [own, ...above] : above;
}

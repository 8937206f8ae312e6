import type { StartDialect } from "./dialect-task.js";

/** The dialects that have a side on the host. */
const HOSTS: Readonly<Record<string, () => Promise<{ startTask: StartDialect }>>> = {};

export async function loadDialectHosts(dialects: readonly string[]): Promise<StartDialect[]> {
  const modules = await Promise.all(dialects.flatMap((name) => HOSTS[name]?.() ?? []));
  return modules.map(({ startTask }) => startTask);
}

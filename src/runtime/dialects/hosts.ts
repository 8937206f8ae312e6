import type { StartDialect } from "./dialect-task.js";

/** The dialects that have a side on the host. */
const HOSTS: Readonly<Record<string, (scriptText: string) => Promise<{ startTask: StartDialect }>>> = {
  pdfkit: () => import("./pdfkit/index.js"),
  ald: () => import("./ald/index.js"),
  xml: async (scriptText) => (await import("./xml/index.js")).loadXmlHost(scriptText),
};

export async function loadDialectHosts(
  dialects: readonly string[],
  scriptText: string,
): Promise<StartDialect[]> {
  const modules = await Promise.all(dialects.flatMap((name) => HOSTS[name]?.(scriptText) ?? []));
  return modules.map(({ startTask }) => startTask);
}

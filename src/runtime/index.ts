import type { ServeOptions } from "./queue/serve.js";

export { compile, compileNoting, type CompileOptions, type CompileResult } from "./compile.js";
export { type DataOptions, type DataSource, readData } from "./data-source.js";
export * from "./data/index.js";
export { merge, type MergeJob, mergeWithReports } from "./job/merge.js";
export type { MergeOptions } from "./job/options.js";
export type { DocumentResult, JobReport, JobSummary, LogEntry } from "./job/results.js";
export { runScript } from "./job/run-script.js";
export type { Limits } from "./limits.js";
export * from "./lint/index.js";
export * from "./mail/index.js";
export { readSettings, type Setting } from "./settings/prm.js";
export * from "./submission/index.js";
export { loadTemplate } from "./template/load-template.js";
export type { TemplateOptions } from "./template/options.js";
export type { Template } from "./template/template.js";

export async function serveQueue(options: ServeOptions): Promise<{ close(): Promise<void> }> {
  return (await import("./queue/serve.js")).serveQueue(options);
}

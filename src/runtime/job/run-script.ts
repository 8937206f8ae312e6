import { resolve } from "node:path";
import { readText } from "../../files/index.js";
import { planPages } from "../pages/plan.js";
import { compileTemplate } from "../template/load-template.js";
import type { TemplateOptions } from "../template/options.js";
import { TEMPLATE_VERSION } from "../template/schema.js";
import { TemplateFile } from "../template/template-file.js";
import { TemplateSource } from "../template/template-source.js";
import { wrap } from "../template/template.js";
import { mergeWithReports } from "./merge.js";
import type { MergeOptions } from "./options.js";
import type { JobReport } from "./results.js";

/** Runs a script file as the `startJob` of a job that has no pages and no records. */
export async function runScript(
  path: string,
  templateOptions: TemplateOptions,
  options: MergeOptions,
  onReport: (report: JobReport) => void,
): Promise<void> {
  const file = resolve(path);
  const source = new TemplateSource(
    new TemplateFile(file, ""),
    { version: TEMPLATE_VERSION },
    templateOptions,
  );
  const plan = planPages(source);
  const startJob =
    source.catalog.mergeScripts.push({
      source: { text: readText(file), file },
      event: "startJob",
      object: [],
    }) - 1;
  const template = await compileTemplate(source, { ...plan, root: { ...plan.root, scripts: { startJob } } });
  await mergeWithReports(wrap(template), [], options, onReport).summary;
}

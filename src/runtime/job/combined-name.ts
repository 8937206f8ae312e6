import { FilePolicy } from "../output/file-policy.js";
import { outputPath } from "../output/output-name.js";
import { wallClock } from "../references/date-picture.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { Job } from "./task.js";

/** A reference, or a placeholder whose value differs from one document to the next. */
const PER_DOCUMENT = /\[|%[uvxz]/;

/** A name pattern that is the same for every document names the combined PDF. Any other asks for separate files. */
export function combinedPath(
  template: LoadedTemplate,
  { settings, start }: Job,
): { path: string; namesDocuments: boolean } {
  const given = start?.namePattern?.text ?? settings.namePattern;
  const namesDocuments = given !== undefined && PER_DOCUMENT.test(given);
  const policy = new FilePolicy(template, settings);
  const text = given === undefined || namesDocuments ? "%f.pdf" : given;
  const path = outputPath(
    { text },
    {
      folder: policy.out,
      variables: policy.variables,
      clock: wallClock(settings.now ?? Date.now(), settings.timeZone),
      formName: template.name,
      dataFile: settings.dataFile,
    },
  );
  return { path: policy.admitOutput(path), namesDocuments };
}

import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type Finding, RULES } from "../../compiler/index.js";
import { shortPath } from "../print.js";

/** SARIF 2.1.0, as code scanning services take it. */
export function formatSarif(findings: readonly Finding[]): string {
  const rules = RULES.map(({ name, summary, severity }) => ({
    id: name,
    shortDescription: { text: summary },
    defaultConfiguration: { level: severity },
  }));
  const run = {
    tool: { driver: { name: "fillwright", rules } },
    columnKind: "utf16CodeUnits",
    results: findings.map(resultOf),
  };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  );
}

function resultOf({ diagnostic, end, frame }: Finding): object {
  const { code, severity, message, hint, file, line, column, field } = diagnostic;
  const endsThere = end?.file === file && (end?.line ?? 0) >= (line ?? 0);
  const span = {
    startLine: line,
    startColumn: column,
    ...(endsThere && { endLine: end?.line, endColumn: end?.column }),
  };
  // The lines of a script in a PDF are not lines of the file.
  const region = line === undefined || frame !== undefined ? undefined : span;
  return {
    ruleId: code,
    level: severity,
    message: { text: hint ? `${message} ${hint}` : message },
    locations: [
      {
        physicalLocation: file === undefined ? undefined : { artifactLocation: { uri: uriOf(file) }, region },
        logicalLocations: field === undefined ? undefined : [{ fullyQualifiedName: field, kind: "element" }],
      },
    ],
    properties: frame === undefined ? undefined : { scriptLine: line, scriptColumn: column },
  };
}

function uriOf(file: string): string {
  const path = shortPath(file);
  return isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join("/");
}

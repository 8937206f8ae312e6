import type { z } from "zod";
import { type Diagnostic, didYouMean, errorDiagnostic, failOnErrors } from "../../model/index.js";
import type { KeyPath, TemplateFile } from "./template-file.js";

type Issue = z.core.$ZodIssue;

/** Past this many, later errors are mostly echoes of the first. */
const MOST_ERRORS = 20;

const REQUIRED = "This is required.";

/** The template's data as `schema` types it. Anything else is refused, at its line. */
export function checkSchema<Data>(file: TemplateFile, schema: z.ZodType<Data>): Data {
  const knownKeys = new Map<string, string[]>();
  const result = schema.safeParse(file.data, {
    error(issue) {
      if (issue.code === "invalid_type" && issue.input === undefined) return REQUIRED;
      // Only here does zod show the object's schema, from which a hint needs the keys that it does take.
      const shape = (issue.inst as Partial<z.ZodObject> | undefined)?.shape;
      if (issue.code === "unrecognized_keys")
        for (const key of issue.keys) knownKeys.set(key, Object.keys(shape ?? {}));
      return undefined;
    },
  });

  const explain = (issue: Issue, above: KeyPath): Diagnostic[] => {
    const path = [...above, ...issue.path];
    const nearest = issue.code === "invalid_union" ? nearestOption(issue) : undefined;
    if (nearest) return nearest.flatMap((inner) => explain(inner, path));
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => {
        const known = knownKeys.get(key) ?? [];
        return errorDiagnostic("template-invalid", `${placeOf(path)}There is no key "${key}" here.`, {
          ...file.positionOfKey([...path, key]),
          hint: file.isBareKey([...path, key])
            ? "Between braces a comma ends a value. Put a text that has one in quotes."
            : (didYouMean(key, known) ?? `The keys are: ${known.join(", ")}.`),
        });
      });
    }
    const message = (issue.code === "invalid_key" ? issue.issues[0] : issue)?.message.replace(
      /^Invalid input: e/,
      "E",
    );
    return [
      errorDiagnostic(
        "template-invalid",
        placeOf(path) + message?.replace(/\.?$/, "."),
        file.positionOf(path),
      ),
    ];
  };
  failOnErrors((result.error?.issues ?? []).flatMap((issue) => explain(issue, [])).slice(0, MOST_ERRORS));
  return result.data as Data;
}

/** The issues of the option of a union that the value comes nearest to, unless the union has better advice. */
function nearestOption({ errors: options, message }: z.core.$ZodIssueInvalidUnion): Issue[] | undefined {
  const rulesOut = ({ code, path, message }: Issue): boolean =>
    code === "invalid_type" && (path.length === 0 || (path.length === 1 && message === REQUIRED));
  const plausible = options.filter((issues) => !issues.some(rulesOut));
  if (plausible.length > 0) return plausible.toSorted((a, b) => a.length - b.length)[0];
  if (message !== "Invalid input") return undefined;
  return options.find(([first]) => first?.path.length) ?? options[0];
}

function placeOf(path: KeyPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return path.length === 0 ? "" : `${steps.join("").slice(1)}: `;
}

import { didYouMean, exportValues, type Field, isChoice, isToggle, OFF } from "../../../model/index.js";
import { isTestedForTruth } from "../ast/control-flow.js";
import { assignedValue, calleeName, closest, comparedWith, consumerOf, keyOf } from "../ast/shapes.js";
import { type Node, textOf } from "../ast/tree.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { type Problem, quoted, type Rule } from "../rule.js";

export const unknownExportValue: Rule = {
  name: "unknown-export-value",
  severity: "warning",
  summary: "A script expects a value that a check box, radio set or list never has.",

  *checkReader(scripts) {
    for (const member of scripts.all("MemberExpression")) {
      const fields = keyOf(member) === "value" ? scripts.fieldsAt(member.object) : [];
      if (fields.length === 0 || !fields.every((field) => hasFixedValues(field, scripts))) continue;
      const assigned = assignedValue(member);
      if (assigned) yield* judge(assigned, fields, scripts, true);
      for (const value of scripts.values.usesOf(member)) {
        for (const other of comparands(value)) yield* judge(other, fields, scripts, false);
        if (!fields.every(isToggle) || !isTestedForTruth(value) || mentionsOff(value)) continue;
        yield {
          node: value,
          message: `This is always true: while ${quoted(fields[0]?.name ?? "")} is off, its value is "Off".`,
          hint: 'Compare it with "Off".',
        };
      }
    }
  },
};

function hasFixedValues(field: Field, scripts: ReaderScripts): boolean {
  if (isToggle(field))
    return exportValues(field).length > 0 && !scripts.globals.assignsMember("exportValues");
  if (!isChoice(field) || field.editable || !field.choices?.length || scripts.setting.repeats) return false;
  return !scripts
    .everywhere("CallExpression")
    .some((call) => /^(setItems|insertItemAt)$/.test(calleeName(call) ?? ""));
}

function comparands(value: Node): Node[] {
  const { parent } = consumerOf(value);
  if (parent?.type === "SwitchStatement") return parent.cases.flatMap(({ test }) => test ?? []);
  const other = comparedWith(value);
  return other ? [other] : [];
}

/** `value && value != "Off"` is wordy, but right. */
function mentionsOff(node: Node): boolean {
  const condition = closest(node, ({ type }) => type === "LogicalExpression");
  return condition !== undefined && /["']Off["']/.test(textOf(condition));
}

function* judge(
  node: Node,
  fields: readonly Field[],
  scripts: ReaderScripts,
  isAssigned: boolean,
): Iterable<Problem> {
  const given = scripts.values.constantOf(node);
  const [field] = fields;
  if (given === undefined || !field) return;
  if (given === "" && (isAssigned || isChoice(field) || mentionsOff(node))) return;
  // Any value that is not a box's own turns it off, which is what these are meant to do.
  if (isAssigned && isToggle(field) && /^(0|false|no|off)$/i.test(String(given))) return;
  const items = fields.flatMap(({ choices = [] }) => choices);
  const possible = [
    ...new Set(fields.flatMap((each) => (isToggle(each) ? [...exportValues(each), OFF] : []))),
  ];
  possible.push(...items.map(({ value }) => value));
  const labelled = items.find(({ label }) => label === given);
  if (possible.some((value) => isLooselyEqual(value, given)) || (labelled && isAssigned)) return;

  const listed = `${possible.slice(0, 8).map(quoted).join(", ")}${possible.length > 8 ? " and others" : ""}`;
  yield {
    node,
    message: `${quoted(field.name)} never has the value ${JSON.stringify(given)}.`,
    hint: labelled
      ? `That is an item's label. Its value is ${quoted(labelled.value)}.`
      : [didYouMean(String(given), possible), `Its values are ${listed}.`].filter(Boolean).join(" "),
  };
}

/** A value that looks like a number is read as one. */
function isLooselyEqual(value: string, given: string | number | boolean): boolean {
  return value === given || (given !== "" && Number(value) === Number(given));
}

import { type DataNode, fail, type RichText } from "../../model/index.js";
import type { Draft } from "../document/design.js";
import { PAGE_COUNT_NAMES, parseAutomatic } from "../references/automatic.js";
import { hintForUnresolved } from "../references/unresolved.js";
import type { Transaction } from "./transaction.js";

/** Every leaf of a record, with its dotted path. */
export function* leavesOf(node: DataNode, prefix = ""): Generator<[path: string, value: string]> {
  for (const child of node.children ?? []) {
    if (child.children) yield* leavesOf(child, `${prefix}${child.name}.`);
    else yield [prefix + child.name, child.value];
  }
}

/** The value of `[reference]` in an output name or a mail: an automatic value, an object, or else a data item. */
export function resolveReference(
  reference: string,
  transaction: Transaction,
  draft: Draft,
): string | RichText {
  const automatic = parseAutomatic(reference);
  if (automatic && PAGE_COUNT_NAMES.includes(automatic.name.toLowerCase())) return String(draft.pageCount);
  const value = automatic
    ? transaction.automatic(automatic.name, automatic.argument)
    : (draft.valueOf(reference) ?? dataItem(reference, transaction));
  if (value !== undefined) return value;

  const paths = transaction.record ? [...leavesOf(transaction.record.root)].map(([path]) => path) : [];
  return fail(
    "unresolved-reference",
    `[${reference}] matches no ${automatic ? "automatic value" : "field or data item"}.`,
    { hint: hintForUnresolved(reference, [...transaction.template.dataNames, ...paths]) },
  );
}

function dataItem(reference: string, { record }: Transaction): string | undefined {
  if (!record) return undefined;
  const fold = (text: string): string => (record.ignoreCase ? text.toLowerCase() : text);
  const wanted = fold(reference);
  const leaves = [...leavesOf(record.root)];
  const endings = leaves.filter(([path]) => fold(path).endsWith(`.${wanted}`));
  return (leaves.find(([path]) => fold(path) === wanted) ??
    (endings.length === 1 ? endings[0] : undefined))?.[1];
}

/**
 * Whether markup in a text that a script made, such as `[total]` or `{\rtf`, may have come from the record. Pieces
 * of several values could add up to it, so a record with any such bracket leaves only what the template spells out.
 */
export function mayBeData(markup: string, { record, template }: Transaction): boolean {
  const values = record ? [...leavesOf(record.root)].map(([, value]) => value.toLowerCase()) : [];
  if (values.some((value) => value.includes(markup.toLowerCase()))) return true;
  return !template.text.includes(markup) && values.some((value) => value.includes(markup.charAt(0)));
}

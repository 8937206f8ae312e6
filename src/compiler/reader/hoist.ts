import type { AnyNode } from "acorn";
import type MagicString from "magic-string";
import {
  didYouMean,
  type DocumentTrigger,
  fail,
  failOnErrors,
  type FieldTrigger,
  type Form,
  type Script,
  type WidgetTrigger,
} from "../../model/index.js";
import { asNode, Scopes } from "../scopes.js";
import { edit, excerpt, pinned, positionAtOffset } from "../source-map.js";
import { isFunction, parseScript, quote, walk } from "../syntax.js";
import { captureError, invocation, outerNames } from "./captures.js";
import { type HoistableCall, hoistableCalls, setActionArguments } from "./set-action-calls.js";

/** What a `setAction` call would have done, to be written into the PDF instead. */
export type HoistedAction = { readonly script: Script } & (
  | { readonly field: string; readonly trigger: FieldTrigger | WidgetTrigger }
  | { readonly field?: undefined; readonly trigger: DocumentTrigger }
);

const FIELD_TRIGGER_NAMES = new Map<string, FieldTrigger | WidgetTrigger>([
  ["Keystroke", "keystroke"],
  ["Validate", "validate"],
  ["Calculate", "calculate"],
  ["Format", "format"],
  ["MouseUp", "click"],
  ["MouseDown", "mouseDown"],
  ["MouseEnter", "mouseEnter"],
  ["MouseExit", "mouseExit"],
  ["OnFocus", "focus"],
  ["OnBlur", "blur"],
]);

const DOCUMENT_TRIGGER_NAMES = new Map<string, DocumentTrigger>([
  ["WillClose", "willClose"],
  ["WillSave", "willSave"],
  ["DidSave", "didSave"],
  ["WillPrint", "willPrint"],
  ["DidPrint", "didPrint"],
]);

/** Free Reader lacks `setAction` and Chrome ignores it, so a call is carried out now wherever it can be. */
export function hoist(
  script: Script,
  target: Form | undefined,
): { script: Script; actions: HoistedAction[] } {
  if (!script.source.includes("setAction")) return { script, actions: [] };
  const program = parseScript(script);
  const scopes = new Scopes(program);
  const calls = target ? hoistableCalls(program, scopes).filter(({ field }) => isIn(target, field)) : [];
  const dropped = new Set(calls.map(({ statement }) => statement));
  const staying: AnyNode[] = [];
  walk(program, (node) => {
    if (dropped.has(node)) return false;
    const given = setActionArguments(node)?.[1];
    if (given && (isFunction(given) || namesGlobalFunction(given, scopes))) staying.push(given);
    return true;
  });

  const functions = [...calls.flatMap(({ script }) => ("type" in script ? script : [])), ...staying];
  failOnErrors(
    functions
      .flatMap((node) => outerNames(node, scopes))
      .filter(({ resolved }) => resolved && resolved.scope !== scopes.top)
      .map((use) =>
        captureError(script, use, "Declare it inside the function, or at the top level of the script."),
      ),
  );
  return {
    actions: calls.map((call) => actionOf(call, script)),
    script: edit(script, (text) => {
      for (const { start, end } of dropped) text.overwrite(start, end, ";");
      for (const node of staying) passAsText(text, node);
    }),
  };
}

function namesGlobalFunction(node: AnyNode, scopes: Scopes): boolean {
  const variable = node.type === "Identifier" ? scopes.variableOf(node) : undefined;
  const definitions = variable?.scope === scopes.top ? variable.defs.map((each) => asNode(each.node)) : [];
  return definitions.some((each) => isFunction(each.type === "VariableDeclarator" ? each.init : each));
}

/** A name means a field, all the fields below it, or with a number after it one widget. */
function isIn({ fields }: Form, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  const [, owner, widget] = /^(.*)\.(\d+)$/.exec(wanted) ?? [];
  // A form that is laid out per document has as many rows as the data, and its sample only the first.
  const names = [wanted, wanted.replace(/\[\d+\]/g, "[0]")];
  return fields.some(
    ({ name, widgets }) =>
      names.some((each) => name === each || name.startsWith(`${each}.`)) ||
      (name === owner && Number(widget) < widgets.length),
  );
}

function actionOf({ call, field, trigger, script: given }: HoistableCall, script: Script): HoistedAction {
  const triggerIn = <T>(names: ReadonlyMap<string, T>): T =>
    names.get(trigger) ??
    fail(
      "unknown-trigger",
      `${field === undefined ? "The document" : "A field"} has no trigger ${quote(trigger)}.`,
      {
        ...positionAtOffset(script, call.start),
        hint: didYouMean(trigger, names.keys()) ?? `The triggers are ${[...names.keys()].join(", ")}.`,
      },
    );
  const action =
    "type" in given
      ? excerpt(script, given, ...invocation(given))
      : pinned(given.text, positionAtOffset(script, given.node.start));
  return field === undefined
    ? { trigger: triggerIn(DOCUMENT_TRIGGER_NAMES), script: action }
    : { field, trigger: triggerIn(FIELD_TRIGGER_NAMES), script: action };
}

/** Acrobat takes only text. The outer function keeps an arrow's `this` within that text once it is lowered. */
function passAsText(text: MagicString, node: AnyNode): void {
  const [before, after] = invocation(node);
  text
    .appendRight(node.start, `"(" + function () { ${before}`)
    .prependLeft(node.end, `${after} } + ").call(this);"`);
}

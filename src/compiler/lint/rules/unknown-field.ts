import { didYouMean } from "../../../model/index.js";
import { guardsOf, isCaught, isProbed } from "../ast/control-flow.js";
import {
  argumentOf,
  type Call,
  calleeName,
  consumerOf,
  contains,
  enclosingFunction,
  keyOf,
  memberOn,
  stringOf,
  targetOf,
} from "../ast/shapes.js";
import { type Node, parentOf, textOf, treeOf } from "../ast/tree.js";
import { deadEnds } from "../merge/document-paths.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { type Problem, quoted, type Rule } from "../rule.js";
import type { ScriptSet } from "../analysis/script-set.js";
import { isExact, type Text, textsOf, UNKNOWN } from "../analysis/texts.js";

export const unknownField: Rule = {
  name: "unknown-field",
  severity: "error",
  summary: "A script names a field that the form lacks.",

  *checkReader(scripts) {
    const { fields, fieldUses, setting } = scripts;
    if (!fields) return;
    let added: string[] | undefined;
    const isUnknown = ({ text }: Text): boolean =>
      /[^\0]/.test(text) &&
      fields.find(text).length === 0 &&
      !(added ??= addedNames(scripts)).some((name) => mayBeSame(name, text));
    const problemFor = ({ text, node }: Text, isUncertain: boolean): Problem => ({
      node,
      message: isExact({ text })
        ? `The form has no field ${quoted(text)}.`
        : `No field's name is of the form ${quoted(text.replace(/\0+/g, "…"))}.`,
      hint:
        didYouMean(text.replaceAll(UNKNOWN, "0"), fields.names()) ??
        "`fillwright inspect` lists a form's fields.",
      isUncertain: isUncertain || !isExact({ text }),
    });
    const isForeseen = (name: Text): boolean => setting.mayAddField?.(name.text) ?? false;

    for (const call of scripts.everywhere("CallExpression")) {
      const isLookUp = fieldUses.isGetField(call);
      const names = isLookUp ? fieldUses.namesAskedBy(call) : fieldUses.namesListedBy(call);
      for (const name of names.filter((each) => isUnknown(each) && !isForeseen(each))) {
        const mayBeHarmless = isLookUp
          ? isExpected(call, scripts)
          : calleeName(call) !== "AFSimple_Calculate";
        const isDoubtful =
          mayBeHarmless ||
          (isLookUp && mayNotArrive(name, call, names.length)) ||
          isOnAnotherDocument(call, scripts);
        yield problemFor(name, isDoubtful || (setting.isOpen ?? false));
      }
    }
  },

  *checkMerge(scripts) {
    for (const { node, nameNode, name, owner, candidates } of deadEnds(scripts)) {
      const givesBlank = node.type === "CallExpression" && calleeName(node)?.endsWith("Value");
      yield {
        node: nameNode,
        message: `${owner} has nothing named ${quoted(name)}.`,
        hint: didYouMean(name, candidates) ?? "Use the name of one of the template's objects.",
        isUncertain:
          scripts.setting.isOpen ||
          givesBlank ||
          !memberOn(node) ||
          isExpected(node, scripts) ||
          scripts.mayGetAwayWith(node),
      };
    }
  },
};

/** Whether a name that is spelled elsewhere, as one of `count`, might never be the one that `call` is given. */
function mayNotArrive({ node }: Text, call: Call, count: number): boolean {
  const isInPlace = treeOf(call) === treeOf(node) && contains(call, node);
  if (isInPlace && (count === 1 || stringOf(node) !== undefined)) return false;
  const list = parentOf(node);
  const isPickedByIndex =
    list?.type === "ArrayExpression" && !memberOn(list) && parentOf(list)?.type !== "ForOfStatement";
  return isPickedByIndex || stringOf(node) === undefined || guardsOf(call).length > 0;
}

/** Whether the script is ready for the look-up to find nothing. */
function isExpected(lookUp: Node, scripts: ScriptSet): boolean {
  if (isCaught(lookUp) || isProbed(lookUp)) return true;
  if (guardsOf(lookUp).some((guard) => textOf(guard).includes(nameIn(lookUp)))) return true;
  if (memberOn(lookUp)) return false;
  const variable = targetOf(lookUp);
  const uses = variable && scripts.globals.bindingOf(variable)?.uses;
  if (uses) return uses.some(({ node }) => treeOf(node) === treeOf(lookUp) && isProbed(node));
  // Whoever is handed the result may test it.
  return consumerOf(lookUp).parent?.type !== "ExpressionStatement" || enclosingFunction(lookUp) !== undefined;
}

function nameIn(lookUp: Node): string {
  if (lookUp.type === "MemberExpression") return keyOf(lookUp) ?? "";
  return textOf((lookUp.type === "CallExpression" && lookUp.arguments[0]) || lookUp);
}

function isOnAnotherDocument({ callee }: Call, scripts: ReaderScripts): boolean {
  if (callee.type !== "MemberExpression") return false;
  return /\b(openDoc|activeDocs|openDataObject)\b/.test(textOf(scripts.values.soleOrigin(callee.object)));
}

/** The names of the fields that the scripts make as they run. */
function addedNames(scripts: ReaderScripts): string[] {
  return scripts.everywhere("CallExpression").flatMap((call) => {
    const method = calleeName(call);
    // A page that is spawned from a template gets fields named `P2.template.name`.
    if (method === "spawn" || method === "spawnPageFromTemplate") return `P${UNKNOWN}`;
    const name = method === "addField" ? argumentOf(call, 0, "cName") : undefined;
    return name ? textsOf(name, scripts.values).map(({ text }) => text) : [];
  });
}

function mayBeSame(one: string, other: string): boolean {
  const [a = "", b = ""] = [one, other].map((name) => `${name}.`.split(UNKNOWN)[0]);
  return a.startsWith(b) || b.startsWith(a);
}

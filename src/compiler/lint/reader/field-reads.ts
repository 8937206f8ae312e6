import { acrobatGlobal, type Script } from "../../../model/index.js";
import { guardsOf } from "../ast/control-flow.js";
import { type Call, calleeName, isRead, keyOf, memberOn, targetOf } from "../ast/shapes.js";
import type { Node } from "../ast/tree.js";
import { FieldUses, VALUE_MEMBERS } from "./field-uses.js";
import { reach, type Reached } from "../analysis/reach.js";
import { ScriptSet } from "../analysis/script-set.js";
import { isExact, tellsSomething, type Text, UNKNOWN } from "../analysis/texts.js";

export interface FieldRead extends Text {
  /** Whether the script itself is plainly seen to take that field's value. */
  readonly isCertain: boolean;
}

/** The fields whose values the code at `root` takes. `field` is the one that it belongs to. */
export function readsOf(root: Node, scripts: ScriptSet, field?: string): FieldRead[] {
  const uses = new FieldUses(scripts);
  const { nodes, isWhole } = reach(root, scripts.values);
  const reads: FieldRead[] = [];
  const add = (names: readonly Text[], isSeen: boolean, at?: Reached): void => {
    const isCertain = isSeen && at !== undefined && names.length > 0 && !mayBeForAnotherCaller(at);
    for (const name of names) reads.push({ ...name, isCertain: isCertain && isExact(name) });
  };

  for (const at of nodes) {
    const { node, frame } = at;
    const viewpoint = { frame, field };
    if (node.type === "MemberExpression") {
      if (VALUE_MEMBERS.has(keyOf(node) ?? "") && isRead(node))
        add(uses.namesOf(node.object, viewpoint), true, at);
      if (scripts.definesGetter(keyOf(node) ?? "")) add([{ text: UNKNOWN, node }], false);
    } else if (node.type === "NewExpression") {
      if (!scripts.globals.isFromHost(node.callee)) add([{ text: UNKNOWN, node }], false);
    } else if (uses.isGetField(node)) {
      if (mayBeRead(node, scripts)) add(uses.namesAskedBy(node, viewpoint), false);
    } else if (isCall(node)) {
      if (calleeName(node) === "AFSimple_Calculate") add(uses.namesListedBy(node, viewpoint), true, at);
      else if (isUnfollowed(node, at, scripts)) add([{ text: UNKNOWN, node }], false);
    }
  }
  if (!isWhole) add([{ text: UNKNOWN, node: root }], false);
  return reads;
}

const isCall = (node: Node): node is Call => node.type === "CallExpression";

/** A function that several fields share often picks its branch by who calls it. */
function mayBeForAnotherCaller({ node, frame }: Reached): boolean {
  if (!frame) return false;
  return guardsOf(node).length > 0 || mayBeForAnotherCaller({ node: frame.call, frame: frame.outer });
}

/** False when all that is done with the field is to set its value, or to use members that do not tell it. */
function mayBeRead(field: Node, scripts: ScriptSet): boolean {
  const tellsValue = (node: Node): boolean => {
    const member = memberOn(node);
    const key = member && keyOf(member);
    return !member || key === undefined || key === "getArray" || (VALUE_MEMBERS.has(key) && isRead(member));
  };
  const variable = targetOf(field);
  const uses = variable && scripts.globals.bindingOf(variable)?.uses;
  return uses ? uses.some(({ node, reads }) => reads && tellsValue(node)) : tellsValue(field);
}

/** Whether `call` goes to code of the scripts' own that we cannot see into. */
function isUnfollowed(call: Call, { frame }: Reached, scripts: ScriptSet): boolean {
  const { callee } = call;
  if (scripts.values.functionOf(callee, frame)) return false;
  if (callee.type === "Identifier") return !scripts.globals.isFromHost(callee);
  let root: Node = callee;
  while (root.type === "MemberExpression") root = root.object;
  const name = calleeName(call);
  const isOwnObject = root.type === "Identifier" && !scripts.globals.isFromHost(root);
  return isOwnObject && name !== undefined && !acrobatGlobal(name) && scripts.definesMethod(name);
}

export interface ScriptReads {
  /** Each may be a parent's name. */
  readonly names: string[];
  /** Those of `names` that it reads whichever field it runs for. */
  readonly certain: string[];
  /** For names that are put together as the script runs. They match full names. */
  readonly patterns: RegExp[];
  /** Whether it may read a field of which nothing is known. */
  readonly readsAny: boolean;
}

/** Tells which fields a script may read, given the document scripts whose functions it can call. */
export function fieldReader(documentScripts: readonly Script[]): (script: Script) => ScriptReads {
  const scripts = new ScriptSet();
  const add = ({ source }: Script): Node =>
    scripts.add({ text: source, site: { kind: "action" }, positionAt: () => ({}) }).program;
  documentScripts.forEach(add);
  return (script) => {
    const reads = readsOf(add(script), scripts);
    const texts = [...new Set(reads.map(({ text }) => text))];
    const partial = texts.filter((text) => !isExact({ text }));
    return {
      names: texts.filter((text) => isExact({ text })),
      certain: reads.filter(({ isCertain }) => isCertain).map(({ text }) => text),
      patterns: partial.filter(tellsSomething).map(patternOf),
      readsAny: !partial.every(tellsSomething),
    };
  };
}

function patternOf(name: string): RegExp {
  const pieces = name.split(/\0+/).map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}(?:\\..*)?$`, "s");
}

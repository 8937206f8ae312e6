import type { ObjectData } from "../../../stdlib/index.js";
import {
  assignmentTo,
  type Call,
  calleeName,
  callOf,
  keyOf,
  memberOn,
  stringOf,
  targetOf,
} from "../ast/shapes.js";
import type { Node } from "../ast/tree.js";
import { isLanguageGlobal, OBJECT_MEMBERS } from "../analysis/language.js";
import { isMergeGlobal } from "./merge-globals.js";
import { type MergeScripts, objectsBelow } from "./merge-scripts.js";

/** A step of a path that leads to no object of the template. */
export interface DeadEnd {
  /** The expression that gives nothing. */
  readonly node: Node;
  readonly nameNode: Node;
  readonly name: string;
  readonly owner: string;
  readonly candidates: readonly string[];
}

const LOOK_UP = /^_?(DOM|DOMValue)$/;
const NOT_A_CHILD = /^(_|\d+$|length$|toJSON$|then$)/;

export function* deadEnds(scripts: MergeScripts): Iterable<DeadEnd> {
  const { root } = scripts.setting;
  if (!root) return;
  for (const { node } of [...scripts.trees].flatMap(({ free }) => free)) {
    if (!scripts.globals.isFromHost(node)) continue;
    const { name } = node;
    if (name === "_document") yield* follow(node, [root], name, scripts);
    else if (!isLanguageGlobal(name) && !isMergeGlobal(name, scripts))
      yield* follow(node, scripts.objectsNamed(name), name, scripts);
  }
  for (const call of scripts.all("CallExpression")) yield* lookUp(call, root, scripts);
}

/** `node` stands for one of `objects`. A name may skip levels, as it may when the script runs. */
function* follow(
  node: Node,
  objects: readonly ObjectData[],
  owner: string,
  scripts: MergeScripts,
): Iterable<DeadEnd> {
  if (objects.length === 0) return;
  const variable = targetOf(node);
  const uses = (variable && scripts.globals.bindingOf(variable)?.uses) ?? [];
  if (uses.filter(({ writes }) => writes).length === 1) {
    for (const use of uses)
      if (use.reads && !targetOf(use.node)) yield* follow(use.node, objects, owner, scripts);
  }

  const member = memberOn(node);
  const name = member && keyOf(member);
  if (!member || name === undefined) return;
  if (/^\d+$/.test(name)) {
    const isInstance = objects.every((object) => !objectsBelow(object).some((child) => child.name === name));
    if (isInstance) yield* follow(member, objects, owner, scripts);
  }
  if (NOT_A_CHILD.test(name) || OBJECT_MEMBERS.has(name) || callOf(member)) return;
  const below = objects.flatMap(objectsBelow);
  const found = below.filter((object) => object.name === name);
  if (found.length > 0) yield* follow(member, found, name, scripts);
  else if (!assignmentTo(member) && !scripts.globals.assignsMember(name))
    yield {
      node: member,
      nameNode: member.property,
      name,
      owner,
      candidates: below.map((object) => object.name),
    };
}

/** `DOM("a.b")` starts from the nearest `a`, which may be any. */
function* lookUp(call: Call, root: ObjectData, scripts: MergeScripts): Iterable<DeadEnd> {
  const {
    callee,
    arguments: [argument],
  } = call;
  const path = stringOf(argument);
  const start = callee.type === "MemberExpression" ? callee.object : callee;
  const isOnDocument =
    start.type === "ThisExpression" ||
    (scripts.globals.isFromHost(start) &&
      (start === callee || (start.type === "Identifier" && start.name === "_document")));
  if (!argument || path === undefined || !isOnDocument || !LOOK_UP.test(calleeName(call) ?? "")) return;

  let [objects, owner] = [[root], "_document"];
  for (const step of path.replace(/^_document(\.|$)/, "").split(".")) {
    const name = step.replace(/\[\d+\]$/, "");
    const below = objects.flatMap(objectsBelow);
    objects = below.filter((object) => object.name === name);
    if (objects.length === 0) {
      if (name !== "")
        yield { node: call, nameNode: argument, name, owner, candidates: below.map((object) => object.name) };
      return;
    }
    owner = name;
  }
}

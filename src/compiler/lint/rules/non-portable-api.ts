import { acrobatMember, type Limit, type Member, type Viewer } from "../../../model/index.js";
import { titleOf } from "../reader/acrobat-uses.js";
import { guardsOf, isCaught, isProbed } from "../ast/control-flow.js";
import { assignmentTo, type Call, calleeName, callOf, contains, isWritten } from "../ast/shapes.js";
import { type Node, parentOf, textOf } from "../ast/tree.js";
import { reach, type Reached } from "../analysis/reach.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import type { Problem, Rule } from "../rule.js";

const VIEWER_NAMES: Readonly<Record<Viewer, string>> = {
  acrobat: "Acrobat",
  reader: "Reader",
  chrome: "Chrome",
  firefox: "Firefox",
};

const EFFECTS: Readonly<Record<Limit["level"], string>> = {
  missing: "it is missing",
  ignored: "it does nothing",
  readOnly: "setting it does nothing",
  partial: "it works only in part",
};

const ABSENT: Limit = { level: "missing" };
const OTHER_WAY = "Do it another way, or test app.viewerType first.";
const HOIST =
  "The build writes the action into the PDF when it has the form, and the call has a literal field, trigger and script and always runs, at the top level or in Initialize.";

export const nonPortableApi: Rule = {
  name: "non-portable-api",
  severity: "warning",
  summary: "A script relies on what one of the chosen viewers lacks.",

  *checkReader(scripts) {
    const { viewers } = scripts.setting;
    for (const { node, nameNode, member } of scripts.acrobat.all()) {
      // Lost log lines harm no recipient, and what needs privilege has its own rule.
      if (!member || member.owner === "console" || member.privilege?.when === "always") continue;
      if (member.name !== "setAction")
        yield* judge(node, nameNode, titleOf(member), member.limits, viewers, OTHER_WAY);
    }
    for (const call of scripts.all("CallExpression")) {
      const { callee } = call;
      const name = calleeName(call);
      const nameNode = callee.type === "MemberExpression" ? callee.property : callee;
      if (name === "toSource" && !scripts.definesMethod(name))
        yield* judge(
          callee,
          nameNode,
          name,
          { chrome: ABSENT, firefox: ABSENT },
          viewers,
          "Use JSON.stringify.",
        );
      if (name === "setAction" && staysInScript(call, scripts)) {
        const member = scripts.acrobat.useAt(callee)?.member ?? acrobatMember("Field", name);
        const where = viewers.filter((viewer) => member?.limits[viewer]);
        if (member && where.length > 0)
          yield { node: nameNode, message: describe(name, member.limits, where), hint: HOIST };
      }
    }
    if (viewers.includes("chrome")) yield* perKeyDecisions(scripts);
  },
};

function* judge(
  node: Node,
  nameNode: Node,
  title: string,
  limits: Member["limits"],
  viewers: readonly Viewer[],
  hint: string,
): Iterable<Problem> {
  const where = viewers.filter(
    (viewer) => limits[viewer] && (limits[viewer].level !== "readOnly" || isWritten(node)),
  );
  if (where.length === 0 || isCaught(node) || (!callOf(node) && isProbed(node))) return;
  const foresees = (guard: string): boolean =>
    /\bviewer(Type|Variation)\b/.test(guard) || guard.includes(textOf(node));
  const isForeseen = guardsOf(node).map(textOf).some(foresees);
  if (!isForeseen) yield { node: nameNode, message: describe(title, limits, where), hint };
}

function describe(title: string, limits: Member["limits"], viewers: readonly Viewer[]): string {
  const byEffect = new Map<string, string[]>();
  for (const viewer of viewers) {
    const { level, note = EFFECTS[level] } = limits[viewer] ?? ABSENT;
    byEffect.set(note, [...(byEffect.get(note) ?? []), VIEWER_NAMES[viewer]]);
  }
  const clauses = [...byEffect].map(([effect, names]) => `in ${names.join(" and ")}, ${effect}`);
  return `${title} is not portable: ${clauses.join("; ")}.`;
}

function staysInScript(call: Call, scripts: ReaderScripts): boolean {
  return (
    !scripts.isHoisted(call) && !scripts.definesMethod("setAction") && !scripts.values.functionOf(call.callee)
  );
}

/** Chrome discards what a Keystroke script decides until the value is committed. */
function* perKeyDecisions(scripts: ReaderScripts): Iterable<Problem> {
  for (const entry of scripts.entriesFor("keystroke")) {
    const decision = reach(entry.root, scripts.values).nodes.find(
      (at) => scripts.acrobat.isEventMember(at.node, "rc") && assignmentTo(at.node) && !isOnlyAtCommit(at),
    );
    if (!decision) continue;
    yield {
      node: decision.node,
      entry,
      message: "Chrome ignores what a Keystroke script decides for each key.",
      hint: "Check the whole value too, when event.willCommit is true or in a Validate script.",
    };
  }
}

function isOnlyAtCommit({ node, frame }: Reached): boolean {
  const asksForCommit = guardsOf(node).some((guard) => {
    const [, negation] =
      /(!?)\s*event\.willCommit(?!\s*(?:===?\s*false|!==?\s*true))/.exec(textOf(guard)) ?? [];
    const branch = parentOf(guard);
    const isInFirstArm =
      branch !== undefined && "consequent" in branch && contains(branch.consequent as Node, node);
    return (
      negation !== undefined && (negation === "") === (isInFirstArm || branch?.type === "LogicalExpression")
    );
  });
  return asksForCommit || (frame !== undefined && isOnlyAtCommit({ node: frame.call, frame: frame.outer }));
}

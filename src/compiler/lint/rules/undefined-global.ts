import { acrobatGlobal, acrobatObject, didYouMean } from "../../../model/index.js";
import { MERGE_GLOBALS } from "../../../stdlib/index.js";
import { isCaught } from "../ast/control-flow.js";
import { assignmentTo, calleeName, closest, enclosingFunction, keyOf } from "../ast/shapes.js";
import { type Node, type NodeOf, parentOf, textOf, treeOf } from "../ast/tree.js";
import { declaredInComments } from "../comments.js";
import { embeddedText, scriptArgumentOf } from "../reader/embedded.js";
import { ES5_GLOBALS, isLanguageGlobal } from "../analysis/language.js";
import { isMergeGlobal } from "../merge/merge-globals.js";
import type { MergeScripts } from "../merge/merge-scripts.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import type { Problem, Rule } from "../rule.js";
import type { ScriptSet } from "../analysis/script-set.js";

const NOT_A_BROWSER = "A PDF viewer is not a web browser.";

const BROWSER_HINTS: readonly (readonly [names: RegExp, hint: string])[] = [
  [/^(alert|confirm)$/, "Use app.alert."],
  [/^prompt$/, "Use app.response."],
  [/^(set|clear)Timeout$/, "Use app.setTimeOut, which takes its code as a string, and app.clearTimeOut."],
  [/^(set|clear)Interval$/, "Use app.setInterval, which takes its code as a string, and app.clearInterval."],
  [/^(fetch|XMLHttpRequest|WebSocket|FormData)$/, "A form reaches a server only by submitting."],
  [/^(window|document|self|\$|jQuery)$/, "The document is `this`, and getField finds its fields."],
  [/^(localStorage|sessionStorage)$/, "Keep the value in a hidden field."],
  [/^(navigator|screen)$/, "app.viewerType and app.platform describe the viewer."],
  [/^(location|history)$/, "app.launchURL opens a web page."],
  [/^Intl$/, "Use util.printf and util.printd."],
  [
    /^(atob|btoa|URL|URLSearchParams|TextEncoder|TextDecoder|crypto|structuredClone)$/,
    "Import a package that does it.",
  ],
];

const NODE_NAMES = /^(require|process|module|exports|Buffer|__dirname|__filename)$/;
const NOT_IN_NODE = "A script does not run in Node. Use an import statement for another file or a package.";

/** Constants of Acrobat's web services, annotations and usage rights, which its table of members leaves out. */
const UNLISTED =
  /^(SOAP[A-Z]\w+|StreamDigest|ServiceDiscovery|HostContainerDisclosurePolicy|submitFormUsageRights|AN[SF]B_\w+)$/;

/** Acrobat has more helpers for its built-in formats than Adobe documents. */
const UNDOCUMENTED = /^(AF[A-Z]|IDS_|RE_|xfa)/;

export const undefinedGlobal: Rule = {
  name: "undefined-global",
  severity: "error",
  summary: "A script uses a name that nothing defines.",

  *checkReader(scripts) {
    const { globals = [], isOpen = false } = scripts.setting;
    const isKnown = ({ name }: NodeOf<"Identifier">): boolean =>
      acrobatGlobal(name) !== undefined ||
      UNLISTED.test(name) ||
      globals.includes(name) ||
      (name === "DO" && scripts.hasBootstrap);
    for (const node of undefinedNames(scripts, isKnown)) {
      const { name } = node;
      if (isSetOnDocument(name, scripts)) continue;
      const builtIn = ["globalThis", "Doc"].flatMap((owner) => [
        ...(acrobatObject(owner)?.members.keys() ?? []),
      ]);
      const nearest = didYouMean(name, [...scripts.globals.names(), ...builtIn, ...ES5_GLOBALS]);
      const special = readerHint(name);
      const mayBeAdobes = UNDOCUMENTED.test(name) && !nearest;
      yield {
        ...undefinedProblem(
          node,
          scripts,
          mayBeAdobes || (!special && (isOpen || loadsUnseenScript(scripts))),
        ),
        hint: special ?? nearest ?? "Define it in a document script.",
      };
    }
    yield* borrowedNames(scripts);
  },

  *checkMerge(scripts) {
    const { root, isOpen = false } = scripts.setting;
    const isKnown = (node: NodeOf<"Identifier">): boolean =>
      isMergeGlobal(node.name, scripts) ||
      scripts.objectsNamed(node.name).length > 0 ||
      (isOpen && enclosingFunction(node) !== undefined && isReaderName(node.name));
    if (!root) return;
    for (const node of undefinedNames(scripts, isKnown)) {
      const { name } = node;
      if (scripts.globals.assignsMember(name) && scripts.globals.named("globalThis")) continue;
      if (isOpen && isDeclaredInString(name, scripts)) continue;
      if (isOpen && enclosingFunction(node) && isDeclaredForViewer(name, scripts)) continue;
      const nearest = didYouMean(name, [
        ...scripts.globals.names(),
        ...scripts.objectNames(),
        ...MERGE_GLOBALS,
      ]);
      yield {
        // A function that is handed on to the viewer may call the form's document scripts.
        ...undefinedProblem(
          node,
          scripts,
          (isOpen && enclosingFunction(node) !== undefined) || scripts.mayGetAwayWith(node),
        ),
        hint:
          mergeHint(name, scripts) ??
          nearest ??
          "If the host supplies it, name it in a /* global */ comment.",
      };
    }
  },
};

const isReaderName = (name: string): boolean => name === "DO" || acrobatGlobal(name) !== undefined;

const declarationOf = (name: string): RegExp =>
  new RegExp(`(?:var|let|const|function)\\s+${name.replaceAll("$", "\\$&")}\\b`);

/** An ALD action may use what the template's Reader script or another action's body declares. */
function isDeclaredForViewer(name: string, scripts: MergeScripts): boolean {
  const bodies = scripts
    .all("AssignmentExpression")
    .flatMap(({ left, right }) =>
      left.type === "MemberExpression" && keyOf(left) === "function" ? textOf(right) : [],
    );
  return declarationOf(name).test([scripts.setting.readerText, ...bodies].join("\n"));
}

/** ALD can run a string as a script. */
function isDeclaredInString(name: string, scripts: ScriptSet): boolean {
  const declares = declarationOf(name);
  return [...scripts.all("Literal"), ...scripts.all("TemplateElement")].some((node) =>
    declares.test(textOf(node)),
  );
}

/** The first use in each script of every name that is not there. */
function* undefinedNames(
  scripts: ScriptSet,
  isKnown: (node: NodeOf<"Identifier">) => boolean,
): Iterable<NodeOf<"Identifier">> {
  const declared = [...scripts.allTrees()].flatMap(declaredInComments);
  const unparsed = [...scripts.allTrees()].filter(({ failure, isTooDeep }) => failure ?? isTooDeep);
  for (const tree of scripts.trees) {
    const unknown = tree.free
      .map(({ node }) => node)
      .filter(
        (node) => !isKnown(node) && !isLanguageGlobal(node.name) && !scripts.globals.defines(node.name),
      );
    if (unknown.length === 0) continue;
    const settled = new Set([...declared, ...unknown.filter(isTypeTested).map(({ name }) => name)]);
    for (const node of unknown) {
      // A script that cannot be parsed has been reported, and may be where the name is defined.
      if (settled.has(node.name) || unparsed.some(({ text }) => text.includes(node.name))) continue;
      if (closest(node, ({ type }) => type === "WithStatement")) continue;
      settled.add(node.name);
      yield node;
    }
  }
}

function isTypeTested(node: Node): boolean {
  const parent = parentOf(node);
  return parent?.type === "UnaryExpression" && parent.operator === "typeof";
}

function undefinedProblem(node: NodeOf<"Identifier">, scripts: ScriptSet, isDoubtful: boolean): Problem {
  const evaluates = scripts.globals.named("eval") !== undefined;
  const isTestedElsewhere = scripts.globals.named(node.name)?.uses.some((use) => isTypeTested(use.node));
  const isUncertain = isDoubtful || evaluates || isTestedElsewhere || isCaught(node);
  return { node, message: `${node.name} is not defined.`, isUncertain };
}

/** The document is the global object, so `this.total = 0` defines `total`. */
function isSetOnDocument(name: string, scripts: ReaderScripts): boolean {
  if (!scripts.globals.assignsMember(name)) return false;
  return scripts.everywhere("MemberExpression").some((member) => {
    const mayBeDocument = member.object.type !== "Identifier" || member.object.name !== "global";
    return (
      keyOf(member) === name &&
      assignmentTo(member) &&
      mayBeDocument &&
      !isPlainObject(member.object, scripts)
    );
  });
}

function isPlainObject(node: Node, scripts: ReaderScripts): boolean {
  const object = scripts.acrobat.objectAt(node);
  return object
    ? object !== "Doc"
    : /^(Object|Array|New)Expression$/.test(scripts.values.soleOrigin(node).type);
}

function loadsUnseenScript(scripts: ReaderScripts): boolean {
  const setsComputedName = (member: NodeOf<"MemberExpression">): boolean =>
    keyOf(member) === undefined &&
    assignmentTo(member) !== undefined &&
    scripts.acrobat.objectAt(member.object) === "Doc";
  return (
    scripts.everywhere("MemberExpression").some(setsComputedName) ||
    scripts.everywhere("CallExpression").some((call) => {
      const script = calleeName(call) === "addScript" ? scriptArgumentOf(call) : undefined;
      return script !== undefined && !embeddedText(script, scripts.values);
    })
  );
}

/** Names that only another field's script declares, which are there only once that script has run. */
function* borrowedNames(scripts: ReaderScripts): Iterable<Problem> {
  const ownerOf = (node: Node): string | undefined => scripts.scriptsAt(node)[0]?.site.field;
  for (const tree of scripts.trees) {
    const seen = new Set<string>();
    for (const { node } of tree.free) {
      const { declarations = [], uses = [] } = scripts.globals.named(node.name) ?? {};
      const owner = declarations[0] && ownerOf(declarations[0]);
      if (
        owner === undefined ||
        seen.has(node.name) ||
        ownerOf(node) === undefined ||
        acrobatGlobal(node.name)
      )
        continue;
      seen.add(node.name);
      const isSetUp = uses.some((use) => use.writes && (treeOf(use.node) === tree || !ownerOf(use.node)));
      const isElsewhere = declarations.every((name) => ![undefined, ownerOf(node)].includes(ownerOf(name)));
      if (isSetUp || !isElsewhere || uses.some((use) => isTypeTested(use.node))) continue;
      const message = `${node.name} is defined only once a script of the field "${owner}" has run.`;
      yield { node, message, hint: "Define it in a document script.", isUncertain: true };
    }
  }
}

function readerHint(name: string): string | undefined {
  if (name === "DO") return "DO comes with a payload that `fillwright build` or a template adds. Use `this`.";
  if (NODE_NAMES.test(name)) return NOT_IN_NODE;
  const browser = BROWSER_HINTS.find(([names]) => names.test(name));
  if (browser) return `${NOT_A_BROWSER} ${browser[1]}`;
  return isMergeGlobal(name) && name !== "arguments"
    ? `${name} exists only in merge scripts, and this one runs in the recipient's viewer. Pass the value in a hidden field or, if this is a merge script, lint its template.`
    : undefined;
}

function mergeHint(name: string, scripts: ScriptSet): string | undefined {
  const isLocalElsewhere = [...scripts.trees].some(({ topLevel }) =>
    topLevel.some((each) => each.name === name),
  );
  if (isLocalElsewhere) return "Another script declares it for itself. Declare it in `common` to share it.";
  if (/^(app|event|util|getField|DO|AF\w+)$/.test(name))
    return `${name} exists only in Reader scripts, and this one runs on the server. Reach fields through _document.`;
  if (NODE_NAMES.test(name)) return NOT_IN_NODE;
  if (name === "Intl")
    return "Use toLocaleString, toLocaleDateString or localeCompare, with the same arguments.";
  const reachesOut = /^(fetch|XMLHttpRequest|WebSocket|setTimeout|setInterval|window|document)$/.test(name);
  return reachesOut
    ? "A merge script runs in a sandbox. Give it a host function, through `globals`."
    : undefined;
}

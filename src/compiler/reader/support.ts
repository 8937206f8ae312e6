import { readFileSync } from "node:fs";
import { type AnyNode, parse } from "acorn";
import { packagePath } from "../../files/index.js";
import { walk } from "../syntax.js";

/**
 * Something of ../guest/ that a script can ask for: a global (`DO`, `Map`), a static member (`Object.assign`), or
 * a method whose receiver is unknown (`.includes`).
 */
export type Feature = string;

/** One top-level statement of the support library. */
interface Piece {
  readonly text: string;
  /** What it gives a payload, or else the helper that it declares for other pieces. */
  readonly feature?: Feature;
  readonly helper?: string;
  readonly isGlobal?: boolean;
  readonly mentions: ReadonlySet<string>;
}

/** The linter reports nothing between these. */
export const SUPPORT_BEGINS = "/* fillwright:begin */";
export const SUPPORT_ENDS = "/* fillwright:end */";

let library: readonly Piece[] | undefined;

function pieces(): readonly Piece[] {
  if (library) return library;
  const text = readFileSync(packagePath("dist/guest/reader-support.js"), "utf8");
  return (library = parse(text, { ecmaVersion: 5 }).body.map((statement) => {
    const mentions = new Set<string>();
    walk(statement, (node, parent) => {
      const isMember = parent?.type === "MemberExpression" && !parent.computed && parent.property === node;
      if (node.type === "Identifier" && !isMember) mentions.add(node.name);
    });
    return { text: text.slice(statement.start, statement.end), mentions, ...roleOf(statement, text) };
  }));
}

function roleOf(statement: AnyNode, text: string): Pick<Piece, "feature" | "helper" | "isGlobal"> {
  if (statement.type === "FunctionDeclaration") return { helper: statement.id?.name };
  const opening = text.slice(statement.start, statement.end);
  const global = /^([\w$]+) = /.exec(opening)?.[1];
  if (global) return { feature: global, isGlobal: true };
  const [, owner, onPrototype, name] = /^provide\((\w+)(\.prototype)?, "(\w+)"/.exec(opening) ?? [];
  if (!name)
    throw new Error(`Reader support code may only declare functions, assign and provide: ${opening}`);
  return { feature: owner === "doc" ? name : `${onPrototype ? "" : owner}.${name}` };
}

export function isSupplied(feature: Feature): boolean {
  return pieces().some((piece) => piece.feature === feature);
}

/** ES5 that supplies `features`, to run with the document as `this`. It is empty when there are none. */
export function supportFor(features: ReadonlySet<Feature>): string {
  if (features.size === 0) return "";
  const chosen = new Set(pieces().filter(({ feature }) => feature !== undefined && features.has(feature)));
  if (chosen.size === 0) return "";
  const globals = [...chosen].filter(({ isGlobal }) => isGlobal).map(({ feature }) => feature);
  // A Set's iteration takes in what is added on the way.
  for (const { mentions } of chosen)
    for (const piece of pieces())
      if (piece.helper !== undefined && mentions.has(piece.helper)) chosen.add(piece);
  return [
    SUPPORT_BEGINS,
    ...(globals.length > 0 ? [`var ${globals.join(", ")};`] : []),
    "(function (doc) {",
    ...pieces()
      .filter((piece) => chosen.has(piece))
      .map(({ text }) => text),
    "})(this);",
    SUPPORT_ENDS,
  ].join("\n");
}

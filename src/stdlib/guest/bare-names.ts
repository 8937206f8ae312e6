import { BARE_MEMBERS } from "../globals.js";
import { documentRoot } from "./docorigin/document-tree.js";
import { emptyInstances, readMember, viewByName, writeMember } from "./docorigin/document-view.js";
import { running } from "./running.js";

const MEMBERS: ReadonlySet<string> = new Set(BARE_MEMBERS);

function objectNamed(name: string): object | undefined {
  return viewByName(running.node.nearest(name)) ?? emptyInstances(documentRoot(), name);
}

/**
 * Every script runs inside `with (scope)`. Its own variables are nearer than this, and globals are let through,
 * so a bare name means a variable, then a global, then the nearest object outward from `this`.
 */
export const scope = new Proxy(
  {},
  {
    has: (_, name) =>
      typeof name === "string" &&
      name !== "__runtime" &&
      !(name in globalThis) &&
      (MEMBERS.has(name) || objectNamed(name) !== undefined),
    get(_, name) {
      if (typeof name !== "string") return undefined;
      return MEMBERS.has(name) ? readMember(running.node, name) : objectNamed(name);
    },
    set(_, name: string, value) {
      if (!MEMBERS.has(name)) return Reflect.set(globalThis, name, value);
      writeMember(running.node, name, value);
      return true;
    },
  },
);

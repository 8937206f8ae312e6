// Holds each Acrobat object to the member table: named arguments, privilege, and loud failure for what is missing.
import type { MemberRule, MemberRules } from "../protocol.js";
import { notModelled, raise } from "./errors.js";
import { isDeclared } from "./scripts.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;
interface Descriptor {
  get?: (this: unknown) => unknown;
  set?: (this: object, value: unknown) => void;
  value?: unknown;
}

/** Copies members as they are written, where `Object.assign` would call the getters. */
export function combine<Target extends object>(target: Target, ...parts: object[]): Target {
  for (const part of parts) Object.defineProperties(target, Object.getOwnPropertyDescriptors(part));
  return target;
}

/** Members whose use, by Adobe's reference, is as `values` says for ever. */
export function constantMembers(values: object): object {
  const getters = Object.entries(values).map(([name, value]: [string, unknown]) => [
    name,
    { get: () => value, enumerable: true, configurable: true },
  ]);
  return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap);
}

let rules: MemberRules = {};

export function adoptRules(given: MemberRules): void {
  rules = given;
}

export function conform<Target extends object>(owner: string, target: Target): Target {
  for (const [name, rule] of Object.entries(rules[owner] ?? {})) {
    const own: Descriptor | undefined = Object.getOwnPropertyDescriptor(target, name);
    const label = owner === "globalThis" ? name : `${owner}.${name}`;
    const isUsable = own !== undefined && rule.forbidden?.use !== "any";
    const refuse = (): never => raise("NotAllowedError", `${label} ${rule.forbidden?.why}`);
    const refuseAll = rule.forbidden?.use === "any" ? refuse : () => throwNotModelled(label);
    const descriptor: PropertyDescriptor = rule.parameters
      ? { value: isUsable ? checked(label, rule, own.value as Method) : refuseAll, writable: true }
      : isUsable
        ? accessors(label, own, rule.forbidden ? refuse : undefined)
        : { get: refuseAll, set: refuseAll };
    if (target === globalThis && descriptor.set) yieldToVariable(name, descriptor, !isUsable || !own.set);
    Object.defineProperty(target, name, { ...descriptor, enumerable: isUsable, configurable: true });
  }
  return target;
}

function throwNotModelled(label: string): never {
  throw notModelled(label);
}

function accessors(
  label: string,
  own: Descriptor,
  refuseWrite: (() => never) | undefined,
): PropertyDescriptor {
  if (!own.get && !refuseWrite) return own;
  if (!own.get) return { get: () => own.value, set: refuseWrite };
  const readOnly = (): never => raise("InvalidSetError", `${label} is read-only.`);
  return { get: own.get, set: refuseWrite ?? own.set ?? readOnly };
}

/** The Doc is also the global scope, where forms write `var path = this.path` and `var icons = []`. */
function yieldToVariable(name: string, descriptor: Descriptor, refusesWrites: boolean): void {
  const { set } = descriptor;
  if (!refusesWrites || !set) return;
  descriptor.set = function (value) {
    if (isDeclared(name))
      Object.defineProperty(globalThis, name, { value, writable: true, enumerable: true });
    else set.call(this, value);
  };
}

/** Acrobat's methods take their arguments in order, or as one object of named ones. */
function checked(
  label: string,
  { parameters = [], required = 0, forbidden }: MemberRule,
  method: Method,
): Method {
  if (parameters.length === 0) return method;
  const privileged = parameters.indexOf(forbidden?.argument ?? "");
  // Adobe begins the name of a flag, a text or a number with its type. There an object can only be misspelt names.
  const startsPlain = parameters.length > 1 && /^[bcn][A-Z]/.test(parameters[0] ?? "");
  const isNamed = (first: unknown): first is Record<string, unknown> =>
    typeof first === "object" &&
    first !== null &&
    !Array.isArray(first) &&
    (parameters.some((name) => name in first) ||
      (startsPlain && first.toString === Object.prototype.toString));
  function general(this: unknown, ...given: unknown[]): unknown {
    const first = given[0];
    const args =
      typeof first === "object" && given.length === 1 && isNamed(first)
        ? parameters.map((name) => first[name])
        : given;
    for (let index = 0; index < required; index++) {
      const isMissing = args === given ? index >= args.length : args[index] === undefined;
      if (isMissing) raise("MissingArgError", `${label} needs its argument ${parameters[index]}.`);
    }
    if (privileged >= 0 && args[privileged]) raise("NotAllowedError", `${label} ${forbidden?.why}`);
    return method.apply(this, args);
  }
  if (label !== "Doc.getField") return general;
  // The commonest call by far, `getField("name")`, needs none of the checks.
  return function (only) {
    return typeof only === "string" ? method(only) : general.call(this, only);
  };
}

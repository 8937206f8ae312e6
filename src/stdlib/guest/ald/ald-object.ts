import { didYouMean } from "../../../model/index.js";
import { refuse } from "./errors.js";

type Constants = Readonly<Record<string, number>>;

function settableNames(object: object | null): string[] {
  if (object === null || object === AldObject.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(
    ([, member]) => "set" in member,
  );
  return [...own.map(([name]) => name), ...settableNames(Reflect.getPrototypeOf(object))];
}

/** Scripts cannot add properties to these objects, since a misspelt or unsupported one would be lost unseen. */
export abstract class AldObject {
  /** The class as scripts know it. */
  abstract get [Symbol.toStringTag](): string;
}

// Only a name that no class defines gets as far as this trap.
Object.setPrototypeOf(
  AldObject.prototype,
  new Proxy(
    {},
    {
      set(_, name, __, object: AldObject) {
        const known = settableNames(object);
        return refuse(
          "unknown-member",
          `${object[Symbol.toStringTag]} has no property ${String(name)} that Fillwright can apply.`,
          didYouMean(String(name), known) ?? `It has ${known.join(", ")}.`,
        );
      },
    },
  ),
);

const CONSTANT_NAME = /^[A-Z]+_[A-Z\d_]+$/;

/** The engine itself asks any object for these. */
const PROBES = ["then", "toJSON"];

function namesOf(object: object | null): string[] {
  if (object === null || object === Object.prototype || object === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...namesOf(Reflect.getPrototypeOf(object))];
}

/** A prototype that has what `parent` has. Reading any other name is left to `onMissing`. */
function guardingReads(parent: object, onMissing: (name: string, object: object) => void): object {
  return new Proxy(Object.create(parent) as object, {
    get(target, name, object: object) {
      if (typeof name === "string" && !(name in target)) onMissing(name, object);
      return Reflect.get(target, name, object) as unknown;
    },
  });
}

/** A misspelt constant would read as `undefined`, which unsets the property that it is given to. */
function refuseConstant(ownerName: string, name: string, owner: object): void {
  if (!CONSTANT_NAME.test(name)) return;
  const known = namesOf(owner).filter((each) => CONSTANT_NAME.test(each));
  const alike = known.filter((each) => each.split("_")[0] === name.split("_")[0]);
  const hint = alike.length > 0 ? `It has ${alike.join(", ")}.` : didYouMean(name, known);
  refuse("unknown-member", `${ownerName} has no constant ${name}.`, hint);
}

Object.setPrototypeOf(
  AldObject,
  guardingReads(Function.prototype, (name, owner) => refuseConstant("This class", name, owner)),
);

/** An object that scripts are given and do not make. ALD's own has many more members, and using one fails by name. */
export abstract class AldService extends AldObject {}

Object.setPrototypeOf(
  AldService.prototype,
  guardingReads(AldObject.prototype, (name, service) => {
    if (PROBES.includes(name)) return;
    const known = namesOf(service).filter((each) => each !== "constructor");
    refuse(
      "unknown-member",
      `${(service as AldService)[Symbol.toStringTag]} has no member ${name} in Fillwright.`,
      didYouMean(name, known) ?? "docs/ald.md lists what it has.",
    );
  }),
);

/** ALD has each constant on its class, as `fTag.CLASS_TEXT`, and in its group, as `fTag.TagClasses.CLASS_TEXT`. */
export function defineConstants(owner: object, groups: Readonly<Record<string, Constants>>): void {
  for (const [group, constants] of Object.entries(groups)) {
    const guard = guardingReads(Object.prototype, (name) => refuseConstant(group, name, constants));
    const grouped = Object.setPrototypeOf({ ...constants }, guard) as Constants;
    const members = { ...constants, [group]: Object.freeze(grouped) };
    for (const [name, value] of Object.entries(members))
      Object.defineProperty(owner, name, { value, enumerable: true });
  }
}

/** Numbers the keys of `meanings` from 0. */
export function numbered(meanings: object): Constants {
  return Object.fromEntries(Object.keys(meanings).map((name, number) => [name, number]));
}

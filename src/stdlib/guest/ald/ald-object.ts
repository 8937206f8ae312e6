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

/** ALD has each constant on its class, as `fTag.CLASS_TEXT`, and in its group, as `fTag.TagClasses.CLASS_TEXT`. */
export function defineConstants(owner: object, groups: Readonly<Record<string, Constants>>): void {
  for (const [group, constants] of Object.entries(groups)) {
    const members = { ...constants, [group]: Object.freeze(constants) };
    for (const [name, value] of Object.entries(members))
      Object.defineProperty(owner, name, { value, enumerable: true });
  }
}

/** Numbers the keys of `meanings` from 0. */
export function numbered(meanings: object): Constants {
  return Object.fromEntries(Object.keys(meanings).map((name, number) => [name, number]));
}

import { didYouMean } from "../../../model/index.js";
import { type CallSite, TAG_NAME } from "../../ald-protocol.js";
import { STREAM_TYPES } from "../xml/api.js";
import { AldObject, defineConstants } from "./ald-object.js";
import { callSite, refuse, refuseValue, textOf } from "./errors.js";
import { changes } from "./host.js";
import type { Kind } from "./kinds.js";

/** PTC publishes no numbers for these, nor all of the names. */
export const TagTypes = {
  ...STREAM_TYPES,
  TYPE_JAVASCRIPT: 20,
  TYPE_FUNCTION: 21,
  TYPE_RASTER: 22,
  TYPE_BOOKMARK: 23,
  TYPE_PDF_FORM_ITEM: 24,
  TYPE_PDF_ACTION: 25,
  TYPE_PDF_MEDIA_ASSETS: 26,
  TYPE_PDF_LAYER: 27,
};

const TagClasses = {
  CLASS_TEXT: 0,
  CLASS_OBJECT: 1,
  CLASS_RASTER: 2,
  CLASS_PAGE: 3,
  CLASS_BOOKMARK: 5,
  CLASS_FONT: 6,
  CLASS_NAMESPACE: 7,
};

export type Kinds = Readonly<Record<string, Kind>>;

/** A tag's workings, under a key that scripts do not come across. */
export const INNER = Symbol("inner");

interface Inner {
  readonly name: string;
  readonly type: number;
  /** The properties that are set. */
  readonly values: Map<string, unknown>;
  /** Where a script made it. */
  readonly site: CallSite;
}

export abstract class Tag extends AldObject {
  /** The properties of the class, with those that it inherits. */
  static kinds: Kinds = {};
  declare readonly [INNER]: Inner;

  constructor(name: string, type: number) {
    super();
    Object.defineProperty(this, INNER, { value: { name, type, values: new Map(), site: callSite() } });
  }

  get name(): string {
    return this[INNER].name;
  }

  get type(): number {
    return this[INNER].type;
  }

  set type(given: unknown) {
    if (given !== this.type)
      refuse(
        "read-only",
        `The type of the tag "${this.name}" cannot change.`,
        "Create a tag of the other type.",
      );
  }

  override toString(): string {
    return this.name;
  }
}

defineConstants(Tag, { TagTypes, TagClasses });

export function kindsOf(tag: Tag): Kinds {
  return (tag.constructor as typeof Tag).kinds;
}

/** Gives a class properties that check what they are given. `null` or `undefined` unsets one. */
export function defineProperties(owner: { kinds: Kinds; prototype: Tag }, kinds: Kinds): void {
  owner.kinds = { ...owner.kinds, ...kinds };
  for (const [name, kind] of Object.entries(kinds)) {
    Object.defineProperty(owner.prototype, name, {
      enumerable: true,
      get(this: Tag) {
        return this[INNER].values.get(name) ?? kind.unset;
      },
      set(this: Tag, given: unknown) {
        const { values } = this[INNER];
        if (given == null) values.delete(name);
        else values.set(name, kind.take(given, name));
        changes.arePending = true;
      },
    });
  }
}

export function asTagName(given: unknown): string {
  const hint = "A tag is named like an XML element, in at most 48 characters.";
  return given != null && TAG_NAME.test(textOf(given))
    ? textOf(given)
    : refuseValue("A tag's name", given, hint);
}

/** The tags of one type, by name. */
export class Shelf<Held extends Tag> {
  readonly #tags = new Map<string, Held>();

  constructor(
    private readonly noun: string,
    private readonly creator: string,
  ) {}

  get all(): Held[] {
    return [...this.#tags.values()];
  }

  find(name: unknown): Held | null {
    return this.#tags.get(textOf(name)) ?? null;
  }

  /** `given` is a tag of this type, or its name. */
  require(given: unknown, site?: CallSite): Held {
    const name = textOf(given);
    const hint = (): string =>
      didYouMean(name, this.#tags.keys()) ?? `Make it with template.content.${this.creator}.`;
    return (
      this.find(name) ?? refuse("unknown-tag", `There is no ${this.noun} named "${name}".`, hint(), site)
    );
  }

  /** A tag takes the place of any namesake. */
  add<Added extends Held>(tag: Added): Added {
    this.#tags.set(tag.name, tag);
    changes.arePending = true;
    return tag;
  }

  remove(name: string): boolean {
    changes.arePending = true;
    return this.#tags.delete(name);
  }

  /** For a property that holds one of these tags. */
  reference(send: (tag: Held) => unknown): Kind<Held> {
    return { unset: null, take: (given) => this.require(given), send };
  }
}

import { fail } from "../../../model/index.js";
import { type ParsedEntity, XML_FAULTS } from "../../../stdlib/index.js";
import type { Externals, Located } from "./externals.js";
import { Malformed } from "./fault.js";

export const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** A character reference or an entity reference. */
export const REFERENCE = /&([^\s&;<>"']+);/g;

/** A reference makes nodes, so it counts against the limit even when it stands for little or nothing. */
const COST_OF_A_REFERENCE = 100;
const MAX_NESTING = 40;

export interface DeclaredEntity extends ParsedEntity {
  /** The file that declared it. */
  readonly base: string;
}

/** A document's entities, by reference: `&name;` or, for a parameter entity, `%name;`. */
export class Entities {
  readonly declared = new Map<string, DeclaredEntity>();
  /** The external ones that have been read. */
  readonly loaded = new Map<string, Located>();
  /** Why a part of the DTD was passed over, which may be why an entity is missing. */
  unread: string | undefined;
  private readonly open: string[] = [];
  private expanded = 0;

  constructor(
    private readonly externals: Externals,
    private readonly limit: number,
  ) {}

  /** The first declaration of a name is the one that counts. */
  declare(mark: "&" | "%", entity: DeclaredEntity): void {
    const reference = `${mark}${entity.name};`;
    if (!this.declared.has(reference)) this.declared.set(reference, entity);
  }

  /** Gives `use` the entity's text. Every expansion passes through here, and so is counted. */
  expand<Result>(reference: string, use: (content: Located) => Result): Result {
    if (this.open.includes(reference)) throw new Malformed(`The entity ${reference} refers to itself.`);
    if (this.open.length === MAX_NESTING) throw new Malformed(`Entities nest more than ${MAX_NESTING} deep.`);
    const content = this.contentOf(reference);
    this.charge(content.text.length + COST_OF_A_REFERENCE, reference);
    this.open.push(reference);
    try {
      return use(content);
    } finally {
      this.open.pop();
    }
  }

  /** Counts text that the document gets without holding it. */
  charge(characters: number, cause: string): void {
    this.expanded += characters;
    if (this.expanded <= this.limit) return;
    fail(
      "entity-limit",
      `At ${cause}, the DTD has added more than ${this.limit.toLocaleString("en-US")} characters.`,
      {
        hint: "If the XML is sound, raise the limit entityExpansion.",
      },
    );
  }

  /** An attribute's value from the text between its quotes (XML 1.0, 3.3.3). */
  attributeValue(literal: string): string {
    if (literal.includes("<")) throw new Malformed('An entity puts a "<" in the value of an attribute.');
    return literal.replace(/\r\n|[\t\n\r]/g, " ").replace(REFERENCE, (reference, name: string) => {
      if (this.declared.get(reference)?.systemId !== undefined)
        throw new Malformed(`The external entity ${reference} cannot stand in an attribute.`);
      return characterOf(name) ?? this.expand(reference, ({ text }) => this.attributeValue(text));
    });
  }

  private contentOf(reference: string): Located {
    const entity = this.declared.get(reference);
    if (!entity) {
      const message = `The entity ${reference} is not declared.`;
      if (this.unread === undefined) throw new Malformed(message);
      throw new Malformed(`${message} ${this.unread}`, undefined, XML_FAULTS.unreadableEntity);
    }
    if (entity.text !== undefined) return { text: entity.text, base: entity.base };
    if (entity.notation !== undefined) throw new Malformed(`The entity ${reference} is not XML.`);
    const content = this.loaded.get(reference) ?? this.externals.load(entity, entity.base);
    this.loaded.set(reference, content);
    return content;
  }
}

/** What `&name;` stands for, if it is a character reference or one of the five entities that need no DTD. */
export function characterOf(name: string): string | undefined {
  if (!name.startsWith("#")) return PREDEFINED.get(name);
  const code = /^#(x[\da-fA-F]+|\d+)$/.test(name) ? Number(`0${name.slice(1)}`) : NaN;
  if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new Malformed(`&${name}; is not a character.`);
}

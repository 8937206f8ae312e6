import {
  type AttributeRule,
  type ExternalId,
  type ParsedDoctype,
  XML_FAULTS,
} from "../../../stdlib/index.js";
import { FillwrightError } from "../../../model/index.js";
import { characterOf, type Entities } from "./entities.js";
import type { Externals, Located } from "./externals.js";
import { Malformed } from "./fault.js";

const LITERAL = `"[^"]*"|'[^']*'`;
const PARAMETER = String.raw`%[^\s%;"'<>]+;`;
const EXTERNAL_ID = String.raw`(?:SYSTEM|PUBLIC\s+(?<publicId>${LITERAL}))(?:\s+(?<systemId>${LITERAL}))?`;

const DOCTYPE = new RegExp(
  String.raw`^\s+(?<name>[^\s[]+)\s*(?:${EXTERNAL_ID}\s*)?(?:\[(?<subset>[^]*)\]\s*)?$`,
);
const PIECE = new RegExp(
  [
    String.raw`\s+|<!--[^]*?-->|<\?[^]*?\?>|\]\]>`,
    `(?<parameter>${PARAMETER})`,
    String.raw`<!\[(?<condition>[^[]*)\[`,
    `<!(?<keyword>ELEMENT|ATTLIST|ENTITY|NOTATION)(?<body>[^>"']*(?:(?:${LITERAL})[^>"']*)*)>`,
  ].join("|"),
  "y",
);
const ENTITY = new RegExp(
  String.raw`^(?<mark>%\s+)?(?<name>\S+)\s+(?:(?<value>${LITERAL})|${EXTERNAL_ID}(?:\s+NDATA\s+(?<notation>\S+))?)$`,
);
const NOTATION = new RegExp(String.raw`^(?<name>\S+)\s+${EXTERNAL_ID}$`);
const ATTRIBUTE = new RegExp(
  String.raw`\s+(?<name>\S+)\s+(?<type>(?:NOTATION\s+)?\([^)]*\)|[A-Z]+)\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(?<value>${LITERAL}))`,
  "gy",
);
const LITERAL_OR_PARAMETER = new RegExp(`${LITERAL}|(${PARAMETER})`, "g");
const REPLACED_IN_VALUE = new RegExp(`&(#\\w+);|${PARAMETER}`, "g");

type Groups = Partial<Record<string, string>>;

/** A document's DTD, with its parameter entities and conditional sections worked out. */
export class Dtd {
  name = "";
  /** Its declarations of elements, attributes and notations, for a validator. */
  readonly declarations: string[] = [];
  private header: ExternalId & { internalSubset?: string } = {};
  private readonly notations: ParsedDoctype["notations"][number][] = [];
  private readonly rules = new Map<string, Map<string, AttributeRule>>();

  constructor(
    private readonly entities: Entities,
    private readonly externals: Externals,
  ) {}

  /** `doctype` is what stands between `<!DOCTYPE` and `>`. */
  read(doctype: string): void {
    const groups = matching(DOCTYPE, doctype, "DOCTYPE");
    const { base } = this.externals;
    this.name = groups.name ?? "";
    this.header = { ...externalId(groups), internalSubset: groups.subset };
    this.readSubset({ text: groups.subset ?? "", base });
    if (groups.systemId) this.ifReadable(() => this.readSubset(this.externals.load(this.header, base)));
  }

  rulesFor(element: string): ReadonlyMap<string, AttributeRule> | undefined {
    return this.rules.get(element);
  }

  /** What the DOM shows of it. The files that declared things stay here. */
  summary(): ParsedDoctype {
    const entities = [...this.entities.declared]
      .filter(([reference]) => reference.startsWith("&"))
      .map(([, entity]) => ({ ...entity, base: undefined }));
    const attributes = [...this.rules.values()]
      .flatMap((rules) => [...rules.values()])
      .filter(({ type, defaultValue }) => type === "ID" || defaultValue !== undefined);
    return { ...this.header, entities, notations: this.notations, attributes };
  }

  /** Many documents name a DTD that is not at hand. That matters only if they need something from it. */
  private ifReadable(read: () => void): void {
    try {
      read();
    } catch (error) {
      const isUnreadable =
        (error instanceof Malformed && error.code === XML_FAULTS.unreadableEntity) ||
        (error instanceof FillwrightError && error.code === "file-forbidden");
      if (!isUnreadable) throw error;
      this.entities.unread ??= `The DTD could not be read in full: ${error.message}`;
    }
  }

  private readSubset({ text, base }: Located): void {
    for (let at = 0; at < text.length;) {
      PIECE.lastIndex = at;
      const piece = PIECE.exec(text);
      if (!piece) throw new Malformed(`The DTD cannot be read from "${excerpt(text.slice(at))}".`);
      at = PIECE.lastIndex;
      const { parameter, condition, keyword, body = "" }: Groups = piece.groups ?? {};
      if (parameter)
        this.ifReadable(() => this.entities.expand(parameter, (inner) => this.readSubset(inner)));
      else if (keyword) this.declare(keyword, this.expanded(body).trim(), base);
      else if (condition !== undefined && this.expanded(condition).trim() !== "INCLUDE")
        at = endOfSection(text, at);
    }
  }

  private declare(keyword: string, body: string, base: string): void {
    if (keyword === "ENTITY") {
      const groups = matching(ENTITY, body, keyword);
      const { mark, name = "", value, notation } = groups;
      const text = value === undefined ? undefined : this.entityValue(value.slice(1, -1));
      this.entities.declare(mark ? "%" : "&", { name, text, notation, base, ...externalId(groups) });
      return;
    }
    this.declarations.push(`<!${keyword} ${body}>`);
    if (keyword === "ATTLIST") this.declareAttributes(body);
    if (keyword !== "NOTATION") return;
    const groups = matching(NOTATION, body, keyword);
    this.notations.push({ name: groups.name ?? "", ...externalId(groups) });
  }

  private declareAttributes(body: string): void {
    const [element = ""] = body.split(/\s/, 1);
    const rules = this.rules.get(element) ?? new Map<string, AttributeRule>();
    this.rules.set(element, rules);
    let length = element.length;
    for (const match of body.slice(length).matchAll(ATTRIBUTE)) {
      const { name = "", type = "", value }: Groups = match.groups ?? {};
      const defaultValue = value && normalizedAs(type, this.entities.attributeValue(value.slice(1, -1)));
      if (!rules.has(name)) rules.set(name, { element, name, type, defaultValue });
      length += match[0].length;
    }
    if (length < body.length) throw unreadable("ATTLIST", body);
  }

  /** Outside its literals, a declaration may have parameter entities anywhere. */
  private expanded(text: string): string {
    return text.replace(LITERAL_OR_PARAMETER, (literal, parameter?: string) =>
      parameter ? ` ${this.entities.expand(parameter, (inner) => this.expanded(inner.text))} ` : literal,
    );
  }

  /** General entities are left until the entity is used (XML 1.0, 4.5). */
  private entityValue(literal: string): string {
    return literal.replace(REPLACED_IN_VALUE, (reference, character?: string) =>
      character
        ? (characterOf(character) ?? "")
        : this.entities.expand(reference, (inner) => this.entityValue(inner.text)),
    );
  }
}

/** Only a CDATA attribute keeps its runs of spaces. */
export function normalizedAs(type: string | undefined, value: string): string {
  return type === undefined || type === "CDATA" ? value : value.split(" ").filter(Boolean).join(" ");
}

function externalId({ publicId, systemId }: Groups): ExternalId {
  return { publicId: publicId?.slice(1, -1), systemId: systemId?.slice(1, -1) };
}

/** Where an ignored section ends. Others may nest within it. */
function endOfSection(text: string, from: number): number {
  const marks = /<!\[|\]\]>/g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(text);
    if (!mark) throw new Malformed("A conditional section of the DTD is not closed.");
    depth += mark[0] === "<![" ? 1 : -1;
  }
  return marks.lastIndex;
}

function matching(pattern: RegExp, body: string, keyword: string): Groups {
  const groups = pattern.exec(body)?.groups;
  if (!groups) throw unreadable(keyword, body);
  return groups;
}

const excerpt = (text: string): string => text.trim().slice(0, 60).replace(/\s+/g, " ");

const unreadable = (keyword: string, body: string): Malformed =>
  new Malformed(`<!${keyword} ${excerpt(body)}> is not a declaration that XML allows.`);

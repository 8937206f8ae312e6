import { fail } from "../../model/index.js";

const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const COMMENT_OR_DECLARATION = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/g;
const MAX_NESTING = 40;

/** The entities that a file's DOCTYPE declares. One that names another file is never loaded. */
export class XmlEntities {
  /** An external entity has no text. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map(PREDEFINED);

  constructor(private readonly maxLength: number) {}

  declare(doctype: string): void {
    for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(COMMENT_OR_DECLARATION)) {
      if (name !== undefined && !this.declared.has(name))
        this.declared.set(name, doubleQuoted ?? singleQuoted);
    }
  }

  textOf(name: string, depth = 0): string {
    const known = this.expanded.get(name);
    if (known !== undefined) return known;
    if (depth > MAX_NESTING) refuse(name, "refers to itself, or nests too deeply");

    let text = "";
    // Character references are replaced where an entity is declared, and again where it is used (XML 1.0, 4.5).
    for (const [index, part] of withCharacters(this.sourceOf(name))
      .split(/&([^\s&;#]+);/)
      .entries()) {
      const addition = index % 2 ? this.textOf(part, depth + 1) : withCharacters(part);
      if (text.length + addition.length > this.maxLength) refuse(name, "expands past the limit recordSize");
      text += addition;
    }
    this.expanded.set(name, text);
    return text;
  }

  private sourceOf(name: string): string {
    if (!this.declared.has(name)) refuse(name, "is not declared in this file");
    const source = this.declared.get(name) ?? refuse(name, "stands for another file, which is never loaded");
    return source.includes("<") ? refuse(name, "holds markup, which is not supported") : source;
  }
}

function withCharacters(text: string): string {
  return text.replace(/&#(x[\da-fA-F]+|\d+);/g, (reference, digits: string) => {
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

function refuse(name: string, reason: string): never {
  return fail("invalid-xml", `The entity &${name}; ${reason}.`, {
    hint: "Write the text itself in its place.",
  });
}

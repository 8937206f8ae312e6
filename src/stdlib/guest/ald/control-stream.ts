import { didYouMean } from "../../../model/index.js";
import { AldObject } from "./ald-object.js";
import { refuse, refuseValue, textOf } from "./errors.js";
import { changes } from "./host.js";
import { MediaAssets } from "./resources.js";
import { INNER, kindsOf, type Tag } from "./tag.js";

/** A keyword with the rest of its line, or `function` with all up to the last brace that ends a line. */
const ENTRY = /^[ \t]*(?:(function)\s*(\{[^]*\})|(\S+)[ \t]*(.*?))[ \t]*\r?$/gm;

const ALWAYS_SPELLED = ["actionType", "state", "function"];

const keywordOf = (property: string): string => (property === "actionType" ? "type" : property.toLowerCase());

function spell(tag: Tag): string[] {
  if (tag instanceof MediaAssets) return Object.entries(tag.assets).map((pair) => pair.join("="));
  return Object.entries(kindsOf(tag)).flatMap(([name, kind]) => {
    const held = tag[INNER].values.get(name) ?? (ALWAYS_SPELLED.includes(name) ? kind.unset : undefined);
    return held === undefined ? [] : `${keywordOf(name)} ${kind.spell?.(held) ?? textOf(held)}`;
  });
}

function applyAssets({ assets }: MediaAssets, text: string): void {
  for (const line of text.match(/\S.*/g) ?? []) {
    const [, name, path] = /^([^=]+)=(.+)$/.exec(line) ?? [];
    if (!name || !path) refuseValue("A line of an asset list", line, "Write it as name=path.");
    assets[name.trim()] = path.trim();
  }
}

function unquoted(value: string): string {
  try {
    return value.startsWith('"') ? textOf(JSON.parse(value)) : value;
  } catch {
    return value;
  }
}

function applyKeywords(tag: Tag, text: string): void {
  const properties = new Map(Object.keys(kindsOf(tag)).map((name) => [keywordOf(name), name]));
  for (const [, opening, body, keyword = opening ?? "", rest = body ?? ""] of text.matchAll(ENTRY)) {
    const property =
      properties.get(keyword.toLowerCase()) ??
      refuse(
        "unknown-member",
        `The stream "${tag.name}" has no keyword ${keyword}.`,
        didYouMean(keyword, properties.keys()),
      );
    Reflect.set(tag, property, property.endsWith("List") ? rest : unquoted(rest));
  }
}

/** A form item, action or asset list as text: a line for each property or asset. */
export class ControlStream extends AldObject {
  readonly #tag: Tag;

  constructor(tag: Tag) {
    super();
    this.#tag = tag;
  }

  get [Symbol.toStringTag](): string {
    return "fStream";
  }

  get name(): string {
    return this.#tag.name;
  }

  get type(): number {
    return this.#tag.type;
  }

  get size(): number {
    return this.text.length;
  }

  get text(): string {
    return spell(this.#tag)
      .map((line) => `${line}\n`)
      .join("");
  }

  set text(given: unknown) {
    this.clear();
    this.write(given);
  }

  /** It takes whole lines. */
  write(given: unknown): void {
    if (this.#tag instanceof MediaAssets) applyAssets(this.#tag, textOf(given));
    else applyKeywords(this.#tag, textOf(given));
  }

  clear(): void {
    if (this.#tag instanceof MediaAssets) this.#tag.assets = {};
    this.#tag[INNER].values.clear();
    changes.arePending = true;
  }

  override toString(): string {
    return this.text;
  }
}

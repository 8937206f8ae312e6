import { inflateSync } from "node:zlib";
import { systemCode } from "../../files/index.js";
import { type FdfDictionary, type FdfObject, FdfSyntax } from "./fdf-syntax.js";
import { malformed, MAX_CHARACTERS, MAX_DEPTH, type SubmittedFields, tooLarge } from "./fields.js";
import { decodeBytes } from "./pdf-text.js";

/** The values of `/Encoding` (ISO 32000-1, table 243). */
const ENCODINGS = new Map([
  ["Shift_JIS", "shift_jis"],
  ["UHC", "cp949"],
  ["GBK", "gbk"],
  ["BigFive", "big5"],
  ["utf_8", "utf-8"],
]);

export function readFdf(source: string, fields: SubmittedFields): void {
  new FdfReader(new FdfSyntax(source), fields).read();
}

class FdfReader {
  /** A field has one parent, so a second visit means a loop, or a tree that doubles at each level. */
  private readonly visited = new Set<FdfObject>();
  private encoding: string | undefined;

  constructor(
    private readonly file: FdfSyntax,
    private readonly fields: SubmittedFields,
  ) {}

  read(): void {
    const catalogs = [this.entry(this.file.trailer, "Root"), ...this.file.objects.values()];
    const fdf = catalogs
      .map((catalog) => this.entry(catalog, "FDF"))
      .find((fdf) => fdf?.type === "dictionary");
    if (!fdf) malformed("FDF", "it has no /FDF dictionary");
    const encoding = this.entry(fdf, "Encoding");
    this.encoding = encoding?.type === "name" ? ENCODINGS.get(encoding.bytes) : undefined;
    for (const field of this.listOf(this.entry(fdf, "Fields"))) this.readField(field, "", 0);
  }

  private readField(field: FdfObject, parent: string, depth: number): void {
    if (field.type !== "dictionary") malformed("FDF", "a field is not a dictionary");
    if (depth > MAX_DEPTH || this.visited.has(field))
      malformed("FDF", "its fields nest too deeply, or in a loop");
    this.visited.add(field);

    const part = this.textOf(this.entry(field, "T"));
    const name = this.fields.childName(parent, part ?? "");
    const kids = this.listOf(this.entry(field, "Kids"));
    const values = this.listOf(this.entry(field, "V")).flatMap((value) => this.textOf(value) ?? []);
    for (const value of values) this.fields.add(name, value);
    // A kid without a name is one of the field's widgets.
    const isTerminal =
      part !== undefined && kids.every((kid) => !this.entry(kid, "T") && !this.entry(kid, "V"));
    if (isTerminal && values.length === 0) this.fields.add(name, "");
    for (const kid of kids) this.readField(kid, name, depth + 1);
  }

  /** Nothing for what is not text, such as null or a signature's dictionary. */
  private textOf(object: FdfObject | undefined): string | undefined {
    const bytes =
      object?.type === "dictionary"
        ? this.contentOf(object)
        : object && "bytes" in object
          ? object.bytes
          : undefined;
    if (bytes === undefined || (object?.type === "word" && bytes === "null")) return undefined;
    return decodeBytes(bytes, { stated: this.encoding });
  }

  private contentOf(dictionary: FdfDictionary): string | undefined {
    const { stream } = dictionary;
    const [filter, another] = this.listOf(this.entry(dictionary, "Filter"));
    if (stream === undefined || !filter) return stream;
    if (another || filter.type !== "name" || filter.bytes !== "FlateDecode") {
      malformed("FDF", "a value is in a stream whose filter is not FlateDecode");
    }
    try {
      return inflateSync(Buffer.from(stream, "latin1"), { maxOutputLength: MAX_CHARACTERS }).toString(
        "latin1",
      );
    } catch (error) {
      return systemCode(error) === "ERR_BUFFER_TOO_LARGE"
        ? tooLarge()
        : malformed("FDF", "a stream is damaged");
    }
  }

  private entry(object: FdfObject | undefined, key: string): FdfObject | undefined {
    const value = object?.type === "dictionary" ? object.entries.get(key) : undefined;
    return value && this.resolve(value);
  }

  private listOf(object: FdfObject | undefined): FdfObject[] {
    if (object?.type === "array") return object.items.map((item) => this.resolve(item));
    return object ? [object] : [];
  }

  private resolve(object: FdfObject): FdfObject {
    if (object.type !== "reference") return object;
    return this.file.objects.get(object.id) ?? malformed("FDF", `object ${object.id} is missing`);
  }
}

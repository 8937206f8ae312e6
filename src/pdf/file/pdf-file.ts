import { asBuffer, Lookup, Ref, type Dict, type PdfValue, type Stream } from "../objects/index.js";
import { Encryption } from "./encryption.js";
import { decodeStream } from "./filters.js";
import type { Guard } from "./limits.js";
import { Parser } from "./parser.js";
import { isTruncated, scanObjects } from "./scan.js";
import { unlessDamaged, XrefReader, type Location, type Section } from "./xref.js";

/** How far into a file viewers look for its header. */
const HEADER_WINDOW = 1024;

interface ObjectStream {
  readonly parser: Parser;
  readonly offsets: ReadonlyMap<number, number>;
}

/** The objects of a PDF, each parsed when it is first asked for. */
export class PdfFile extends Lookup {
  /** From the header on. */
  readonly data: Buffer;
  readonly version: string;
  /** Newest first. A file has none if its cross-references had to be rebuilt. */
  readonly sections: readonly Section[];
  readonly trailer: Dict;
  /** One more than the highest object number. */
  readonly size: number;
  encryption: Encryption | undefined;

  private readonly parser: Parser;
  private readonly earlier: PdfFile | undefined;
  private readonly locations = new Map<number, Location>();
  private readonly objects = new Map<number, PdfValue>();
  private readonly objectStreams = new Map<number, ObjectStream>();
  private readonly decoded = new WeakMap<Stream, Uint8Array>();
  private expandedBytes = 0;
  private parsingDepth = 0;

  /** @param earlier A file that this one may be an update of, in which case they share their parsed objects. */
  constructor(
    bytes: Uint8Array,
    readonly guard: Guard,
    earlier?: PdfFile,
  ) {
    super();
    this.data = fromHeader(asBuffer(bytes), guard);
    this.parser = new Parser(this.data, guard);
    this.version = /^%PDF-(\d\.\d)/.exec(this.parser.text)?.[1] ?? "1.7";
    if (isTruncated(this.parser.text)) {
      guard.refuse(
        "pdf-truncated",
        "The PDF is truncated: its end is missing.",
        "Copy or download it again.",
      );
    }
    this.earlier = earlier?.data.equals(this.data.subarray(0, earlier.data.length)) ? earlier : undefined;
    const sections = new XrefReader(this.parser, guard, (stream) => this.decode(stream)).sections(
      this.earlier?.sections,
    );
    const trailer = this.adopt(sections);
    this.sections = trailer ? sections : [];
    this.trailer = trailer ?? this.rebuild();
    let highest = 0;
    for (const id of this.locations.keys()) highest = Math.max(highest, id);
    guard.check("pdfObjects", highest);
    const declared = this.number(this.trailer.Size) ?? 0;
    this.size = Math.max(highest + 1, declared <= guard.limit("pdfObjects") ? Math.floor(declared) : 0);
  }

  /** Whether this file is an update of `other`, whose parsed objects it shares. */
  updates(other: PdfFile | undefined): boolean {
    return other !== undefined && this.earlier === other;
  }

  /** The file as it was before its last update, if it has had one. */
  beforeLastUpdate(): PdfFile | undefined {
    const [last, previous] = this.sections;
    // The first section of a linearized file points forward, and is no update.
    if (!last || !previous || previous.offset > last.offset) return undefined;
    const end = this.parser.text.lastIndexOf("%%EOF", last.offset);
    return end < 0 ? undefined : new PdfFile(this.data.subarray(0, end), this.guard);
  }

  resolve(value: PdfValue | undefined): PdfValue | undefined {
    return (value instanceof Ref ? this.object(value.id) : value) ?? undefined;
  }

  decode(stream: Stream): Uint8Array {
    let data = this.decoded.get(stream);
    if (!data) {
      data = decodeStream(
        stream,
        this,
        this.guard,
        this.guard.limit("pdfExpandedBytes") - this.expandedBytes,
      );
      if (data !== stream.data) this.expandedBytes += data.length;
      this.decoded.set(stream, data);
    }
    return data;
  }

  private object(id: number): PdfValue {
    let object = this.objects.get(id);
    if (object !== undefined) return object;
    const location = this.locations.get(id);
    if (!location) return null;
    if (location === this.earlier?.locations.get(id)) return this.earlier.object(id);
    // An object that is needed to read itself, as its own length or container, is null meanwhile.
    this.objects.set(id, null);
    try {
      this.guard.check("pdfDepth", ++this.parsingDepth);
      object = "offset" in location ? this.parseAt(location.offset) : this.unpack(id, location.container);
      if (object instanceof Ref) object = this.object(object.id);
    } finally {
      this.parsingDepth--;
      this.objects.delete(id);
    }
    this.objects.set(id, object);
    return object;
  }

  private parseAt(offset: number): PdfValue {
    const ref = this.parser.header(offset);
    const object = this.parser.body((length) => this.resolve(length));
    return ref && this.encryption ? this.encryption.apply("decrypt", ref, object) : object;
  }

  private unpack(id: number, container: number): PdfValue {
    const { parser, offsets } = this.objectStream(container);
    const offset = offsets.get(id);
    if (offset === undefined) return null;
    parser.position = offset;
    return parser.value();
  }

  /** ISO 32000-1, 7.5.7. */
  private objectStream(id: number): ObjectStream {
    const known = this.objectStreams.get(id);
    if (known) return known;
    const stream = this.stream(new Ref(id)) ?? this.guard.damaged(`object stream ${id} is missing`);
    const parser = new Parser(asBuffer(this.decode(stream)), this.guard);
    const first = this.number(stream.dict.First) ?? 0;
    const offsets = new Map<number, number>();
    for (const [, member, offset] of parser.text.slice(0, first).matchAll(/(?<!\d)(\d+)\s+(\d+)/g)) {
      this.guard.check("pdfObjects", Number(member));
      offsets.set(Number(member), first + Number(offset));
    }
    this.objectStreams.set(id, { parser, offsets });
    return { parser, offsets };
  }

  /** Takes the locations from `sections`, and gives their trailer if it leads to a catalog. */
  private adopt(sections: readonly Section[]): Dict | undefined {
    let trailer: Dict = {};
    for (const section of sections.toReversed()) {
      for (const [id, location] of section.locations) this.locations.set(id, location);
      trailer = { ...trailer, ...section.trailer };
    }
    this.unlock(trailer);
    return unlessDamaged(() => this.dict(trailer.Root))?.Pages === undefined ? undefined : trailer;
  }

  private rebuild(): Dict {
    const { objects, trailer } = scanObjects(this.parser);
    this.encryption = undefined;
    this.locations.clear();
    this.objects.clear();
    for (const { ref, offset } of objects) this.locations.set(ref.id, { offset });
    this.unlock(trailer);
    // Again, now that object streams can be opened, so that the object written last wins wherever it is.
    for (const { ref, offset, type } of objects) {
      this.locations.set(ref.id, { offset });
      if (type !== "ObjStm") continue;
      this.objects.delete(ref.id);
      this.objectStreams.delete(ref.id);
      for (const id of this.objectStream(ref.id).offsets.keys())
        this.locations.set(id, { container: ref.id });
    }
    this.objects.clear();
    if (this.dict(trailer.Root)?.Pages === undefined) this.guard.damaged("it has no catalog of pages");
    return trailer;
  }

  private unlock(trailer: Dict): void {
    const dict = this.dict(trailer.Encrypt);
    if (dict) this.encryption = this.earlier?.encryption ?? new Encryption(dict, trailer, this, this.guard);
  }
}

/** Offsets count from the header, so what comes before it can go. */
function fromHeader(bytes: Buffer, guard: Guard): Buffer {
  guard.check("pdfBytes", bytes.length);
  const start = bytes.subarray(0, HEADER_WINDOW).indexOf("%PDF-");
  if (start >= 0) return bytes.subarray(start);
  const reason = bytes.length === 0 ? "it is empty" : "it does not start with %PDF-";
  return guard.refuse(
    "not-a-pdf",
    `This is not a PDF: ${reason}.`,
    "Check that it is the file that you meant.",
  );
}

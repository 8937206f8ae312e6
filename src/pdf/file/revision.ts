import { Lookup, Ref, type Dict, type ObjectSink, type PdfValue, type Stream } from "../objects/index.js";
import type { PdfFile } from "./pdf-file.js";

/** A file as it would be with some objects added or replaced. The file itself is left as it is. */
export class Revision extends Lookup implements ObjectSink {
  readonly changes: Map<number, { readonly ref: Ref; readonly value: PdfValue }>;
  readonly catalogRef: Ref;
  trailer: Dict;
  size: number;

  /** @param start Changes to begin with. */
  constructor(
    readonly file: PdfFile,
    start?: Revision,
  ) {
    super();
    this.changes = new Map(start?.changes);
    this.size = (start ?? file).size;
    const { trailer } = start ?? file;
    this.catalogRef = trailer.Root instanceof Ref ? trailer.Root : this.add(trailer.Root ?? null);
    this.trailer = { Root: this.catalogRef, Info: trailer.Info, Encrypt: trailer.Encrypt, ID: trailer.ID };
  }

  get catalog(): Dict {
    return this.at(this.catalogRef);
  }

  get acroForm(): Dict {
    return this.at(this.catalog.AcroForm);
  }

  resolve(value: PdfValue | undefined): PdfValue | undefined {
    if (!(value instanceof Ref)) return value ?? undefined;
    const change = this.changes.get(value.id);
    return change ? (change.value ?? undefined) : this.file.resolve(value);
  }

  decode(stream: Stream): Uint8Array {
    return this.file.decode(stream);
  }

  reserve(): Ref {
    return new Ref(this.size++);
  }

  set(ref: Ref, value: PdfValue): void {
    this.changes.set(ref.id, { ref, value });
  }

  add(value: PdfValue): Ref {
    const ref = this.reserve();
    this.set(ref, value);
    return ref;
  }

  /** Replaces entries of the dictionary `ref`, unless it has them already. */
  patch(ref: Ref, entries: Dict): void {
    const dict = this.at(ref);
    for (const key in entries) if (dict[key] !== entries[key]) return this.set(ref, { ...dict, ...entries });
  }

  /** Patches one of the catalog's dictionaries, which is made if it is missing. */
  patchCatalogEntry(key: "AcroForm" | "Names" | "OCProperties" | "ViewerPreferences", entries: Dict): Ref {
    const held = this.catalog[key];
    const ref = held instanceof Ref && this.dict(held) ? held : this.add(this.at(held));
    this.patch(this.catalogRef, { [key]: ref });
    this.patch(ref, entries);
    return ref;
  }
}

import { encode, type Revision } from "../file/index.js";
import { isDict, type PdfValue, type Ref } from "../objects/index.js";
import type { ObjectStore } from "./object-store.js";

/** What belongs to a document as a whole, and would drag all of it along. */
const LEFT_BEHIND = new Set<PdfValue | undefined>([
  "Catalog",
  "Pages",
  "Page",
  "StructTreeRoot",
  "StructElem",
]);

/** Beyond this, a chain of references is copied in pieces, so that it cannot overflow the stack. */
const DEEPEST = 100;

/** Copies objects from one document into a combined file, giving them new numbers. */
export class Copier {
  private readonly copies = new Map<number, Ref | null>();
  private readonly inProgress = new Set<number>();
  private readonly pending: (readonly [original: Ref, copy: Ref])[] = [];

  /** @param kinds See `ObjectStore.share`, by object number. */
  constructor(
    private readonly pdf: Revision,
    private readonly store: ObjectStore,
    private readonly kinds: ReadonlyMap<number, string>,
  ) {}

  /** Gives an object a copy of its own, however like another it is. `finish` writes it. */
  claim(original: Ref): Ref {
    const known = this.copies.get(original.id);
    if (known) return known;
    const copy = this.store.reserve();
    this.copies.set(original.id, copy);
    this.pending.push([original, copy]);
    return copy;
  }

  /** Makes references to `original` lead to an object that the caller writes. */
  redirect(original: Ref, to: Ref): void {
    this.copies.set(original.id, to);
  }

  readonly copy = (original: Ref): Ref | null => {
    const known = this.copies.get(original.id);
    if (known !== undefined) return known;
    const value = this.pdf.resolve(original);
    if (value === undefined || (isDict(value) && LEFT_BEHIND.has(value.Type))) return null;
    // An object that leads back to itself needs its number before its content is known.
    if (this.inProgress.has(original.id) || this.inProgress.size > DEEPEST) return this.claim(original);
    this.inProgress.add(original.id);
    const encoded = encode(value, this.copy);
    this.inProgress.delete(original.id);
    const copy = this.copies.get(original.id) ?? this.store.share(encoded, this.kinds.get(original.id));
    this.copies.set(original.id, copy);
    return copy;
  };

  finish(): void {
    // Copying a reference may write another object, so each is encoded before it is begun.
    for (const [original, copy] of this.pending) {
      this.store.output.encodedObject(copy, encode(this.pdf.resolve(original) ?? null, this.copy));
    }
  }
}

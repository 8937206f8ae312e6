/**
 * A PDF object (ISO 32000-1, 7.3) as plain data that is never changed in place. A JavaScript string is a name,
 * with one character for each of its bytes.
 */
export type PdfValue = null | boolean | number | string | PdfString | Ref | Stream | PdfArray | Dict;

export type PdfArray = readonly PdfValue[];

/** An entry that is `undefined` is not written, so `{ ...dict, Key: undefined }` removes one. */
export interface Dict {
  readonly [key: string]: PdfValue | undefined;
}

export class PdfString {
  /** @param bytes One character for each byte. */
  constructor(readonly bytes: string) {}
}

export class Ref {
  constructor(
    readonly id: number,
    readonly generation = 0,
  ) {}
}

export class Stream {
  /** @param data Encoded as the dictionary's `/Filter` says, and not encrypted. The writer adds `/Length`. */
  constructor(
    readonly dict: Dict,
    readonly data: Uint8Array,
  ) {}
}

/** Where the objects of a file come from. */
export interface ObjectSource {
  /** What a reference points to; any other value as it is. `null` and a missing object are `undefined`. */
  resolve(value: PdfValue | undefined): PdfValue | undefined;
  /** The data of a stream with its filters undone. */
  decode(stream: Stream): Uint8Array;
}

/** Where the indirect objects of one output file go. */
export interface ObjectSink {
  add(value: PdfValue): Ref;
  /** A number for an object that `set` gives later. */
  reserve(): Ref;
  set(ref: Ref, value: PdfValue): void;
}

export function isArray(value: PdfValue | undefined): value is PdfArray {
  return Array.isArray(value);
}

export function isDict(value: PdfValue | undefined): value is Dict {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** For a key that comes from a file or a user, which could be `constructor`. */
export function ownEntry(dict: Dict | undefined, key: string): PdfValue | undefined {
  return dict && Object.hasOwn(dict, key) ? dict[key] : undefined;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

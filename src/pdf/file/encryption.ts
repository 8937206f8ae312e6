import {
  isArray,
  isDict,
  ownEntry,
  PdfString,
  Stream,
  type Dict,
  type Lookup,
  type PdfValue,
  type Ref,
} from "../objects/index.js";
import { AES, digest, RC4, type Cipher } from "./ciphers.js";
import { fileKey } from "./file-key.js";
import type { Guard } from "./limits.js";

const CIPHERS = new Map([
  ["V2", RC4],
  ["AESV2", AES],
  ["AESV3", AES],
]);

/** The standard security handler (ISO 32000-2, 7.6.4), for files that open without a password. */
export class Encryption {
  private readonly key: Buffer;
  private readonly stringCipher: Cipher | undefined;
  private readonly streamCipher: Cipher | undefined;
  private readonly encryptsMetadata: boolean;

  constructor(dict: Dict, trailer: Dict, lookup: Lookup, guard: Guard) {
    if (lookup.name(dict.Filter) !== "Standard") {
      const message = "The PDF is protected by a certificate or a rights management server.";
      guard.refuse("pdf-encrypted", message, "Ask its owner for a copy without that protection.");
    }
    const version = lookup.number(dict.V) ?? 0;
    const cipherOf = (filter: PdfValue | undefined): Cipher | undefined => {
      const settings = lookup.dict(ownEntry(lookup.dict(dict.CF), lookup.name(filter) ?? "Identity"));
      return version < 4 ? RC4 : CIPHERS.get(lookup.name(settings?.CFM) ?? "None");
    };
    const bytes = (value: PdfValue | undefined): Buffer => Buffer.from(lookup.bytes(value) ?? "", "latin1");
    const keyBits = version >= 4 ? 128 : version >= 2 ? (lookup.number(dict.Length) ?? 40) : 40;

    this.stringCipher = cipherOf(dict.StrF);
    this.streamCipher = cipherOf(dict.StmF);
    this.encryptsMetadata = lookup.resolve(dict.EncryptMetadata) !== false;
    this.key =
      fileKey({
        revision: lookup.number(dict.R) ?? 2,
        keyBytes: keyBits < 40 ? keyBits : keyBits / 8,
        owner: bytes(dict.O),
        user: bytes(dict.U),
        userKey: bytes(dict.UE),
        permissions: lookup.number(dict.P) ?? 0,
        fileId: bytes(lookup.array(trailer.ID)[0]),
        encryptsMetadata: this.encryptsMetadata,
      }) ??
      guard.refuse(
        "pdf-password",
        "The PDF is password-protected: it needs a password to open.",
        "Save a copy that opens without one, for example with `qpdf --password=... --decrypt`.",
      );
  }

  /** Encrypts or decrypts every string and stream in the object `ref`. */
  apply(direction: keyof Cipher, ref: Ref, object: PdfValue): PdfValue {
    const run = (cipher: Cipher, data: Uint8Array): Buffer =>
      cipher[direction](this.objectKey(ref, cipher), data);
    const convertDict = (dict: Dict): Dict =>
      Object.fromEntries(
        Object.entries(dict).map(([key, value]) => {
          const isSignature = key === "Contents" && dict.ByteRange !== undefined;
          return [key, value === undefined || isSignature ? value : convert(value)];
        }),
      );
    const convert = (value: PdfValue): PdfValue => {
      if (value instanceof PdfString && this.stringCipher) {
        return new PdfString(run(this.stringCipher, Buffer.from(value.bytes, "latin1")).toString("latin1"));
      }
      if (value instanceof Stream) {
        const cipher = this.isExempt(value.dict) ? undefined : this.streamCipher;
        return new Stream(convertDict(value.dict), cipher ? run(cipher, value.data) : value.data);
      }
      if (isArray(value)) return value.map(convert);
      return isDict(value) ? convertDict(value) : value;
    };
    return convert(object);
  }

  private isExempt({ Type, Filter, DecodeParms }: Dict): boolean {
    if (Type === "XRef" || (Type === "Metadata" && !this.encryptsMetadata)) return true;
    const [filter, settings] = [Filter, DecodeParms].map((value) => (isArray(value) ? value[0] : value));
    return filter === "Crypt" && (!isDict(settings) || (settings.Name ?? "Identity") === "Identity");
  }

  /** ISO 32000-2, algorithms 1 and 1.A. */
  private objectKey({ id, generation }: Ref, cipher: Cipher): Buffer {
    if (this.key.length === 32) return this.key;
    const numbers = Uint8Array.of(id, id >> 8, id >> 16, generation, generation >> 8);
    const salt = Buffer.from(cipher === AES ? "sAlT" : "");
    return digest("md5", this.key, numbers, salt).subarray(0, this.key.length + 5);
  }
}

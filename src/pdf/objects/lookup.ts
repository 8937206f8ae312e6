import { decodeName, decodeTextString } from "./text.js";
import {
  asBuffer,
  isArray,
  isDict,
  PdfString,
  Stream,
  type Dict,
  type ObjectSource,
  type PdfArray,
  type PdfValue,
} from "./values.js";

type Entry = PdfValue | undefined;

const EMPTY: Dict = {};

/** Reads values by their expected type. Files are often sloppy, so one of another type counts as missing. */
export abstract class Lookup implements ObjectSource {
  abstract resolve(value: Entry): Entry;
  abstract decode(stream: Stream): Uint8Array;

  dict(value: Entry): Dict | undefined {
    const found = this.resolve(value);
    return isDict(found) ? found : undefined;
  }

  /** The dictionary there, or else an empty one. */
  at(value: Entry): Dict {
    return this.dict(value) ?? EMPTY;
  }

  stream(value: Entry): Stream | undefined {
    const found = this.resolve(value);
    return found instanceof Stream ? found : undefined;
  }

  array(value: Entry): PdfArray {
    const found = this.resolve(value);
    return isArray(found) ? found : [];
  }

  /** For an entry that holds either one object or an array of them. */
  list(value: Entry): PdfArray {
    const found = this.resolve(value);
    if (found === undefined || value === undefined) return [];
    return isArray(found) ? found : [value];
  }

  number(value: Entry): number | undefined {
    const found = this.resolve(value);
    return typeof found === "number" ? found : undefined;
  }

  numbers(value: Entry): number[] {
    return this.array(value).map((item) => this.number(item) ?? 0);
  }

  name(value: Entry): string | undefined {
    const found = this.resolve(value);
    return typeof found === "string" ? found : undefined;
  }

  /** The bytes of a string, one character for each. */
  bytes(value: Entry): string | undefined {
    const found = this.resolve(value);
    return found instanceof PdfString ? found.bytes : undefined;
  }

  /** The text of a string, a stream or a name. */
  text(value: Entry): string | undefined {
    const found = this.resolve(value);
    if (found instanceof PdfString) return decodeTextString(found.bytes);
    if (found instanceof Stream) return decodeTextString(asBuffer(this.decode(found)).toString("latin1"));
    return typeof found === "string" ? decodeName(found) : undefined;
  }
}

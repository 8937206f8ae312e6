const [NEWLINE, SPACE, POINT, ZERO] = [10, 32, 46, 48];
/** Up to this length, a loop copies text faster than a call into Node. */
const SHORT_TEXT = 64;
const SMALL_INTEGER = 2 ** 31 - 1;
/** Larger numbers are not exact, and no viewer reads them. */
const LARGEST = 1e15;

/** Bytes in the making. A PDF is thousands of tiny pieces, which are slow to join as strings. */
export class ByteWriter {
  length = 0;
  private buffer: Buffer;

  constructor(capacity: number) {
    this.buffer = Buffer.allocUnsafe(capacity);
  }

  /** It holds until `length` is cut back. */
  get written(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  /** @param text One character for each byte. */
  text(text: string): this {
    const { length } = text;
    const start = this.claim(length);
    const { buffer } = this;
    if (length > SHORT_TEXT) buffer.write(text, start, "latin1");
    else for (let at = 0; at < length; at++) buffer[start + at] = text.charCodeAt(at);
    return this;
  }

  byte(code: number): this {
    const at = this.claim(1);
    this.buffer[at] = code;
    return this;
  }

  space(): this {
    return this.byte(SPACE);
  }

  newline(): this {
    return this.byte(NEWLINE);
  }

  bytes(data: Uint8Array): this {
    const start = this.claim(data.length);
    this.buffer.set(data, start);
    return this;
  }

  /** A whole number that is not negative, with zeros ahead of it up to `width`. */
  digits(value: number, width = 1): this {
    if (value > SMALL_INTEGER) return this.text(String(value).padStart(width, "0"));
    let needed = 1;
    for (let rest = value | 0; rest >= 10; rest = (rest / 10) | 0) needed++;
    const start = this.claim(Math.max(width, needed));
    const { buffer } = this;
    for (let at = this.length - 1, rest = value | 0; at >= start; at--, rest = (rest / 10) | 0)
      buffer[at] = ZERO + (rest % 10);
    return this;
  }

  /** PDF has no exponents, and no spelling for what is not finite. */
  number(value: number, places: 3 | 6): this {
    const size = Math.abs(value);
    if (!(size < LARGEST)) return this.digits(0);
    const scale = places === 3 ? 1e3 : 1e6;
    const rounded = Math.round((size - Math.floor(size)) * scale);
    const whole = Math.floor(size) + (rounded === scale ? 1 : 0);
    const fraction = rounded === scale ? 0 : rounded;
    if (value < 0 && whole + fraction > 0) this.text("-");
    this.digits(whole);
    if (fraction === 0) return this;
    this.byte(POINT).digits(fraction, places);
    while (this.buffer[this.length - 1] === ZERO) this.length--;
    return this;
  }

  /** Makes room, and gives where it starts. */
  private claim(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.length, 4 * this.buffer.length));
      this.buffer.copy(larger, 0, 0, start);
      this.buffer = larger;
    }
    return start;
  }
}

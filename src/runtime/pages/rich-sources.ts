import { decodeText } from "../../files/index.js";
import type { Diagnostic, RichText } from "../../model/index.js";
import { isRtf, readRtf, type RtfOptions, type RtfReading } from "../layout/rtf/index.js";
import { escapeMarkupBrackets } from "../mail/html-markup.js";

/** Texts are few in a template, but data could bring a new one with every record. */
const MOST_KEPT = 200;

/** Reads RTF and loaded files once for a template, however many documents show them. */
export class RichSources {
  private readonly texts = new Map<string, RtfReading>();
  private readonly files = new Map<string, { bytes: Uint8Array; reading: RtfReading | string }>();

  constructor(private readonly options: RtfOptions) {}

  /** `text` as it is, unless it is RTF. */
  parse(text: string, report: (warning: Diagnostic) => void): string | RichText {
    if (!isRtf(text)) return text;
    const reading = this.texts.get(text) ?? readRtf(text, this.options);
    if (this.texts.size < MOST_KEPT) this.texts.set(text, reading);
    reading.diagnostics.forEach(report);
    return reading.text;
  }

  load(
    { path, bytes }: { path: string; bytes: Uint8Array },
    report: (warning: Diagnostic) => void,
  ): string | RichText {
    const known = this.files.get(path);
    const reading =
      known && Buffer.compare(known.bytes, bytes) === 0 ? known.reading : this.read(path, bytes);
    if (this.files.size < MOST_KEPT) this.files.set(path, { bytes, reading });
    if (typeof reading === "string") return reading;
    reading.diagnostics.forEach(report);
    return reading.text;
  }

  private read(file: string, bytes: Uint8Array): RtfReading | string {
    const options = { ...this.options, file };
    if (isRtf(Buffer.from(bytes.subarray(0, 16)).toString("latin1"))) return readRtf(bytes, options);
    const text = decodeText(bytes, { file });
    if (isRtf(text)) return readRtf(text, options);
    // An editor ends a file's last line, which is no wish for a blank one.
    const lines = text.replace(/\n$/, "");
    return /\.html?$/i.test(file) ? escapeMarkupBrackets(lines) : lines;
  }
}

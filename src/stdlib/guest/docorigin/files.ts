import { diagnosticError } from "../../../sandbox/guest/index.js";
import { host } from "../host.js";
import { _sprintf } from "./logging.js";

const BYTE_ORDER_MARK = "\ufeff";

/** What `_file.fopen` gives. Each write goes to the host at once, so there is nothing to flush. */
class FileHandle {
  readonly #name: string;
  #access: "read" | "write" | "closed";
  /** Lines are decoded text, and characters are raw bytes, so one handle reads one or the other. */
  #reading: { content: string; at: number; asBytes: boolean } | undefined;

  constructor(name: string, access: "read" | "write") {
    this.#name = name;
    this.#access = access;
  }

  fgets(): string | null {
    const reading = this.#read(false);
    if (reading.at >= reading.content.length) return null;
    const lineEnd = reading.content.indexOf("\n", reading.at);
    const line = reading.content.slice(reading.at, lineEnd < 0 ? undefined : lineEnd);
    reading.at += line.length + 1;
    return line;
  }

  fgetc(): number {
    const reading = this.#read(true);
    return reading.at < reading.content.length ? reading.content.charCodeAt(reading.at++) : -1;
  }

  fputs(text: unknown): void {
    this.#write(String(text));
  }

  fputc(byte: unknown): void {
    this.#write(Number(byte) & 0xff);
  }

  fprintf(format: unknown, ...values: unknown[]): void {
    this.#write(_sprintf(format, ...values));
  }

  fflush(): void {
    this.#require("write");
  }

  fclose(): void {
    this.#access = "closed";
  }

  #read(asBytes: boolean): { content: string; at: number } {
    this.#require("read");
    this.#reading ??= { content: host.readFile(this.#name, asBytes) ?? "", at: 0, asBytes };
    if (this.#reading.asBytes === asBytes) return this.#reading;
    throw diagnosticError("unsupported", "One handle cannot mix fgets and fgetc.", "Open the file twice.");
  }

  #write(content: string | number): void {
    this.#require("write");
    host.writeFile(this.#name, "append", content);
  }

  #require(access: "read" | "write"): void {
    if (this.#access === access) return;
    const state = this.#access === "closed" ? "is closed" : `was not opened to ${access}`;
    throw diagnosticError("file-unusable", `${this.#name} ${state}.`);
  }
}

export const _file = {
  fopen(name: unknown, mode: unknown = "r", mark?: unknown): FileHandle | null {
    const [path, kind] = [String(name), /^([rwa])[bt]?$/.exec(String(mode))?.[1]];
    if (!kind)
      throw diagnosticError("unsupported", `"${String(mode)}" is not a file mode.`, 'Use "r", "w" or "a".');
    if (kind === "r") return host.fileExists(path) ? new FileHandle(path, "read") : null;
    host.writeFile(path, kind === "w" ? "replace" : "append", "");
    if (/^bom$/i.test(String(mark)) && !host.readFile(path, true))
      host.writeFile(path, "append", BYTE_ORDER_MARK);
    return new FileHandle(path, "write");
  },
  exists: (name: unknown): boolean => host.fileExists(String(name)),
  readFile: (name: unknown): string | null => host.readFile(String(name)) ?? null,
  writeFile(name: unknown, text: unknown): boolean {
    host.writeFile(String(name), "replace", String(text));
    return true;
  },
  readIniFile(name: unknown): object | null {
    const sections = host.readIni(String(name));
    if (!sections) return null;
    const { "": unsectioned, ...named } = sections;
    return { ...unsectioned, ...named };
  },
};

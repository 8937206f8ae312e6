import { fail } from "../../model/index.js";

export interface PdfLimits {
  /** The size of a PDF, in bytes. */
  readonly pdfBytes: number;
  /** What the compressed streams that we read from one PDF may expand to in all, in bytes. */
  readonly pdfExpandedBytes: number;
  /** The highest object number in a PDF. */
  readonly pdfObjects: number;
  /** How deeply a PDF may nest its arrays and dictionaries, its pages, or its fields. */
  readonly pdfDepth: number;
}

export const DEFAULT_PDF_LIMITS: PdfLimits = {
  pdfBytes: 256 * 2 ** 20,
  pdfExpandedBytes: 128 * 2 ** 20,
  pdfObjects: 2_000_000,
  pdfDepth: 200,
};

export interface ReadOptions {
  /** The path to name in messages. */
  readonly file?: string;
  readonly limits?: Partial<PdfLimits>;
}

const EXCESSES: Record<keyof PdfLimits, (limit: string) => string> = {
  pdfBytes: (limit) => `The PDF is larger than ${limit} bytes`,
  pdfExpandedBytes: (limit) => `The PDF's compressed streams expand to more than ${limit} bytes`,
  pdfObjects: (limit) => `The PDF has more than ${limit} objects`,
  pdfDepth: (limit) => `The PDF nests its objects more than ${limit} deep`,
};

/** Holds one PDF to its limits, and names it when it is refused. */
export class Guard {
  constructor(private readonly options: ReadOptions = {}) {}

  get file(): string | undefined {
    return this.options.file;
  }

  limit(name: keyof PdfLimits): number {
    return this.options.limits?.[name] ?? DEFAULT_PDF_LIMITS[name];
  }

  check(name: keyof PdfLimits, amount: number): void {
    if (amount <= this.limit(name)) return;
    const excess = EXCESSES[name](this.limit(name).toLocaleString("en-US"));
    this.refuse(
      "pdf-limit",
      `${excess}, which is the limit ${name}.`,
      `If you trust it, raise limits.${name}.`,
    );
  }

  damaged(fault: string): never {
    this.refuse(
      "pdf-damaged",
      `The PDF is damaged: ${fault}.`,
      "Get a fresh copy, or save it again in a PDF editor.",
    );
  }

  refuse(code: string, message: string, hint: string): never {
    fail(code, message, { file: this.file, hint });
  }
}

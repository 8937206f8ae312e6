declare namespace Merge {
  /** Takes a format in the manner of C's `printf`. */
  type Logger = (format: string, ...values: unknown[]) => void;

  interface Printer {
    getOutputFile(printer?: "PDF"): string;
    /** For the job when called in `startJob`, and otherwise for this document. */
    setOutputFile(pattern: string, printer?: "PDF"): void;
  }

  interface Mail {
    from?: string;
    to?: string | readonly string[];
    cc?: string | readonly string[];
    bcc?: string | readonly string[];
    replyTo?: string;
    subject?: string;
    /** The body, or `@` and the name of a file that holds it. */
    text?: string;
    html?: string;
    /** File names, separated by `;`. */
    attach?: string | readonly string[];
    /** Where the images that `html` names with `cid:` are. */
    cidfolder?: string;
    headers?: string | Readonly<Record<string, string>>;
    /** Keeps the mail in the outbox until it is released. */
    hold?: boolean | string;
  }

  interface StoreMethods {
    object(): Record<string, string>;
    clear(): void;
    logf(): void;
  }

  /** An entry can also be reached as a property. Whatever is stored becomes text. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- An index cannot read one type and take another.
  type Entries = Record<string, any>;

  interface Cache extends StoreMethods, Entries {
    get(name: string, index?: number): string;
    set(name: string, value: Printable, index?: number): void;
  }

  interface Session extends StoreMethods, Entries {
    get(name: string, raw?: true): string;
    /** Gives a number or a boolean back as one. */
    get(name: string, raw: boolean): Printable;
    set(name: string, value: Printable): void;
  }

  interface Job {
    readonly command: Readonly<Record<string, string>>;
    logf(): void;
    setCommandOption(name: "output", value: string): void;
  }

  interface Profile {
    /** Reads an INI file. False when there is none. */
    load(file: string): boolean;
    getValue(...sectionAndKey: [key: string] | [section: string, key: string]): string;
    get: Profile["getValue"];
    getSections(): string[];
    getKeys(section?: string): string[];
  }

  interface Files {
    fopen(
      file: string,
      mode?: `${"r" | "w" | "a"}${"" | "b" | "t"}`,
      mark?: "BOM" | "bom",
    ): FileHandle | null;
    exists(file: string): boolean;
    readFile(file: string): string | null;
    writeFile(file: string, text: string): boolean;
    readIniFile(file: string): Entries | null;
  }

  interface FileHandle {
    /** The next line without its ending, or null at the end. */
    fgets(): string | null;
    /** The next byte, or -1 at the end. */
    fgetc(): number;
    fputs(text: string): void;
    fputc(byte: number): void;
    fprintf(format: string, ...values: unknown[]): void;
    fflush(): void;
    fclose(): void;
  }
}

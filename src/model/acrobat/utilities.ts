import { adobeOnly, allMarked, browsers, chrome, firefox, privilegedPath, type Row } from "./marks.js";

export const UTIL: readonly Row[] = [
  ["printf(cFormat: string, ...values: unknown[]): string", "Like C's, with `%,0.2f` for grouped digits."],
  [
    "printd(cFormat: string | number, oDate: Date, bXFAPicture?: boolean): string",
    "Formats a date. `m` is the month and `M` the minute.",
  ],
  [
    "scand(cFormat: string | number, cDate: string): Date | null",
    "Reads a date, with the pictures of `printd`.",
  ],
  ["printx(cFormat: string, cSource: Printable): string", "Lays text into a mask, such as `(999) 999-9999`."],
  ["byteToChar(nByte: number): string", firefox.missing],
  ...allMarked(
    [browsers.missing],
    [
      "charToByte(cChar: string): number",
      "crackURL(cURL: string): UrlParts",
      "streamFromString(cString: string, cCharSet?: string): ReadStream",
      [
        "readFileIntoStream(cDIPath?: string, bEncodeBase64?: boolean): ReadStream",
        privilegedPath("cDIPath"),
      ],
    ],
  ),
  ...allMarked(
    [adobeOnly],
    [
      "stringFromStream(oStream: ReadStream, cCharSet?: string): string",
      "spansToXML(spans: Span[]): string",
      "xmlToSpans(xml: string): Span[]",
      "iconStreamFromIcon(oIcon: Icon): Opaque",
    ],
  ),
];

export const COLOR: readonly Row[] = [
  ...["transparent", "black", "white", "dkGray", "gray", "ltGray"].map((name) => `${name}: Color`),
  ...["red", "green", "blue", "cyan", "magenta", "yellow"].map((name) => `${name}: Color`),
  'convert(colorArray: Color, cColorspace: "T" | "G" | "RGB" | "CMYK"): Color',
  "equal(colorArray1: Color, colorArray2: Color): boolean",
];

export const CONSOLE: readonly Row[] = [
  ["println(cMessage: unknown): void", chrome.ignored],
  ["clear(): void", chrome.ignored],
  ["show(): void", browsers.ignored],
  ["hide(): void", browsers.ignored],
];

export const GLOBAL: readonly Row[] = [
  [
    "setPersistent(cVariable: string, bPersist: boolean): void",
    firefox.missing,
    "Keeps a variable from one run of the viewer to the next.",
  ],
  ["subscribe(cVariable: string, fCallback: Subscriber): void", browsers.missing],
];

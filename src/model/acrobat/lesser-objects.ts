import { allMarked, browsers, needsRights, privileged, privilegedWrite, reader, type Row } from "./marks.js";

const OBJECTS: Readonly<Record<string, readonly Row[]>> = {
  OCG: [
    ["state: boolean", "Whether the layer shows."],
    ...allMarked([reader.readOnly], ["name: string", "initState: boolean", "locked: boolean"]),
    "readonly constants: Opaque",
    "getIntent(): string[]",
    ["setIntent(aIntentArray: string[]): void", reader.missing],
    ["setAction(cExpr: string): void", reader.missing],
  ],
  Dialog: [
    "load(values: object): void",
    "store(): Opaque",
    "enable(items: object): void",
    "visible(items: object): void",
    "focus(cItemID: string): void",
    "end(cResult?: string): void",
  ],
  Bookmark: [
    ...allMarked([reader.readOnly], ["name: string", "color: Color", "open: boolean", "style: number"]),
    "readonly children: Bookmark[] | null",
    "readonly parent: Bookmark | null",
    "readonly doc: Doc",
    "execute(): void",
    ...allMarked(
      [reader.missing],
      [
        "createChild(cName: string, cExpr?: string, nIndex?: number): void",
        "insertChild(oBookmark: Bookmark, nIndex?: number): void",
        "remove(): void",
        "setAction(cScript: string): void",
      ],
    ),
  ],
  Template: [
    "readonly name: string",
    ["hidden: boolean", reader.readOnly],
    ["spawn(nPage?: number, bRename?: boolean, bOverlay?: boolean, oXObject?: object): Opaque", needsRights],
  ],
  Data: [
    ...["name", "path", "MIMEType"].map((name) => `readonly ${name}: string`),
    "description: string",
    "readonly size: number",
    "readonly creationDate: Date",
    "readonly modDate: Date",
    "getFieldValue(name: string, includePrefix?: boolean): Value",
    "setFieldValue(name: string, value: Value, prefix?: string): Value",
  ],
  ReadStream: [["read(nBytes: number): string", "The next bytes, in hexadecimal."]],
  Thermometer: [
    "duration: number",
    "value: number",
    "text: string",
    "readonly cancelled: boolean",
    "begin(): void",
    "end(): void",
  ],
  FullScreen: [
    ...["clickAdvances", "isFullScreen", "loop", "usePageTiming", "useTimer"].map(
      (name) => `${name}: boolean`,
    ),
    ["escapeExits: boolean", privilegedWrite],
    "backgroundColor: Color",
    "cursor: number",
    "defaultTransition: string",
    "timeDelay: number",
    "readonly transitions: string[]",
  ],
  identity: allMarked(
    [privileged],
    ["corporation", "email", "loginName", "name"].map((name) => `readonly ${name}: string`),
  ),
  Net: [
    "readonly HTTP: HTTP",
    ...[
      "SOAP",
      "Discovery",
      "streamDecode",
      "streamDigest",
      "streamEncode",
      "streamFromString",
      "stringFromStream",
      "wireDump",
    ].map((name) => `${name}: Opaque`),
  ],
  HTTP: [
    [
      "request(cVerb: string, cURL: string, aHeaders?: object[], oRequest?: ReadStream, oHandler?: object, oAuthenticate?: object): void",
      privileged,
    ],
  ],
};

/** Neither browser has any of these. */
export const LESSER_OBJECTS = Object.fromEntries(
  Object.entries(OBJECTS).map(([name, rows]) => [name, allMarked([browsers.missing], rows)]),
);

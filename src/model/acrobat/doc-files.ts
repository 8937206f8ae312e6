import {
  acrobatOnly,
  adobeOnly,
  allMarked,
  browsers,
  firefox,
  needsRights,
  privileged,
  privilegedPath,
  type Row,
} from "./marks.js";

const FIELD_CHOICE = "bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null";

const FORM_DATA: readonly Row[] = [
  ...allMarked(
    [needsRights, browsers.ignored],
    [
      [
        `exportAsFDF(${FIELD_CHOICE}, bFlags?: boolean, cPath?: string, bAnnotations?: boolean): void`,
        privilegedPath("cPath"),
      ],
      [
        `exportAsXFDF(${FIELD_CHOICE}, cPath?: string, bAnnotations?: boolean): void`,
        privilegedPath("cPath"),
      ],
      [
        "exportAsText(bNoPassword?: boolean, aFields?: FieldNames | null, cPath?: string): void",
        privilegedPath("cPath"),
      ],
      [
        "exportXFAData(cPath?: string, bXDP?: boolean, aPackets?: string[]): void",
        privilegedPath("cPath"),
        adobeOnly,
      ],
      "importAnFDF(cPath?: string): void",
      "importAnXFDF(cPath?: string): void",
      ["importTextData(cPath?: string, nRow?: number): number", privilegedPath("cPath")],
      ["importXFAData(cPath?: string): void", privileged, adobeOnly],
    ],
  ),
  [
    `exportAsFDFStr(${FIELD_CHOICE}, bFlags?: boolean, bAnnotations?: boolean, cHRef?: string): string`,
    adobeOnly,
  ],
  [`exportAsXFDFStr(${FIELD_CHOICE}, bAnnotations?: boolean, cHRef?: string): string`, adobeOnly],
];

const ATTACHMENTS = allMarked(
  [adobeOnly],
  [
    "getDataObject(cName: string): Data",
    "getDataObjectContents(cName: string, bAllowAuth?: boolean): ReadStream",
    "openDataObject(cName: string): Doc",
    [
      "createDataObject(cName: string, cValue: string, cMIMEType?: string, cCryptFilter?: string): void",
      needsRights,
    ],
    ["setDataObjectContents(cName: string, oStream: ReadStream, cCryptFilter?: string): void", needsRights],
    [
      "embedDocAsDataObject(cName: string, oDoc: Doc, cCryptFilter?: string, bUI?: boolean): void",
      needsRights,
    ],
    ["removeDataObject(cName: string): void", needsRights],
    [
      "exportDataObject(cName: string, cDIPath?: string, bAllowAuth?: boolean, nLaunch?: 0 | 1 | 2): void",
      privilegedPath("cDIPath"),
    ],
    [
      "importDataObject(cName: string, cDIPath?: string, cCryptFilter?: string): boolean",
      privilegedPath("cDIPath"),
    ],
    ["importIcon(cName: string, cDIPath?: string, nPage?: number): number", privilegedPath("cDIPath")],
    ["importSound(cName: string, cDIPath?: string): void", privilegedPath("cDIPath")],
  ],
);

const PRIVILEGED = allMarked(
  [privileged, acrobatOnly],
  [
    [
      "saveAs(cPath: string, cConvID?: string, cFS?: string, bCopy?: boolean, bPromptToOverwrite?: boolean): void",
      needsRights,
      browsers.ignored,
    ],
    "extractPages(nStart?: number, nEnd?: number, cPath?: string): Doc | null",
    "insertPages(nPage?: number, cPath?: string, nStart?: number, nEnd?: number): void",
    "replacePages(nPage?: number, cPath?: string, nStart?: number, nEnd?: number): void",
    "addRequirement(cType: string, oReq?: object): void",
    "removeRequirement(cType: string): void",
    "addRecipientListCryptFilter(cCryptFilter: string, oGroup: object[]): void",
    "encryptForRecipients(oGroups: object[], bMetaData?: boolean, bUI?: boolean): boolean",
    "encryptUsingPolicy(oPolicy: object, oGroups?: object[], oHandler?: object, bUI?: boolean): Opaque",
    [
      "certifyInvisibleSign(oSig: object, oInfo?: object, cDIPath?: string, bUI?: boolean, cLegalAttest?: string): boolean",
      firefox.missing,
    ],
    ["timestampSign(oSig?: object, cDIPath?: string, bUI?: boolean): boolean", needsRights, firefox.missing],
  ],
);

/** The document's methods that reach other files, or its own security. */
export const DOC_FILE_METHODS: readonly Row[] = [
  ...FORM_DATA,
  ...ATTACHMENTS,
  ...PRIVILEGED,
  ["getLegalWarnings(bExecute?: boolean): Opaque", adobeOnly],
];

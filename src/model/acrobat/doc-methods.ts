import {
  acrobatOnly,
  adobeOnly,
  allMarked,
  alwaysAsks,
  browsers,
  chrome,
  firefox,
  needsRights,
  privileged,
  reader,
  restrictedUrl,
  type Row,
} from "./marks.js";

const PAGE_RANGE = "nStart?: number, nEnd?: number";
const MAIL = "bUI?: boolean, cTo?: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string";

const SUBMISSION = [
  "cURL: string, bFDF?: boolean, bEmpty?: boolean, aFields?: FieldNames | null, bGet?: boolean",
  "bAnnotations?: boolean, bXML?: boolean, bIncrChanges?: boolean, bPDF?: boolean, bCanonical?: boolean",
  "bExclNonUserAnnots?: boolean, bExclFKey?: boolean, cPassword?: string, bEmbedForm?: boolean",
  'oJavaScript?: object, cSubmitAs?: "FDF" | "XFDF" | "HTML" | "XML" | "XDP" | "XFD" | "PDF"',
  "bInclNMKey?: boolean, aPackets?: string[], cCharset?: string, oXML?: object, cPermID?: string",
  "cInstID?: string, cUsageRights?: object",
].join(", ");

const WATERMARK = [
  `${PAGE_RANGE}, bOnTop?: boolean, bOnScreen?: boolean, bOnPrint?: boolean, nHorizAlign?: number`,
  "nVertAlign?: number, nHorizValue?: number, nVertValue?: number, bPercentage?: boolean, nScale?: number",
  "bFixedPrint?: boolean, nRotation?: number, nOpacity?: number",
].join(", ");

const FORMS: readonly Row[] = [
  [
    "getField(cName: string): Field | null",
    "A field, a parent that stands for those below it, or one widget as `name.0`.",
  ],
  "getNthFieldName(nIndex: number): string",
  ["calculateNow(): void", "Runs the calculation order once."],
  [
    "resetForm(aFields?: FieldNames | null): void",
    "Puts back the default values: of all fields, or of those named.",
  ],
  [
    `submitForm(${SUBMISSION}): void`,
    chrome.partial(
      "it reads four arguments at most, and posts no fields unless bEmpty is true or aFields is given",
    ),
    firefox.ignored,
  ],
  [
    "addField(cName: string, cFieldType: FieldType, nPageNum: number, oCoords: number[]): Field",
    needsRights,
    browsers.ignored,
  ],
  ["removeField(cName: string): void", needsRights, firefox.ignored],
  [`mailForm(${MAIL}): void`, alwaysAsks, needsRights, browsers.ignored],
  [`mailDoc(${MAIL}): void`, alwaysAsks, needsRights, browsers.ignored],
  [
    `print(bUI?: boolean, ${PAGE_RANGE}, bSilent?: boolean, bShrinkToFit?: boolean, bPrintAsImage?: boolean, bReverse?: boolean, bAnnotations?: boolean, printParams?: object): void`,
    alwaysAsks,
  ],
  ["getPrintParams(): Opaque", chrome.missing],
  ...allMarked(
    [acrobatOnly],
    [
      "addScript(cName: string, cScript: string): void",
      "removeScript(cName: string): void",
      'setAction(cTrigger: "WillClose" | "WillSave" | "DidSave" | "WillPrint" | "DidPrint", cScript: Script): void',
      'setPageAction(nPage: number, cTrigger: "Open" | "Close", cScript: string): void',
      `flattenPages(${PAGE_RANGE}, nNonPrint?: 0 | 1 | 2): void`,
    ],
  ),
];

const VIEWING: readonly Row[] = [
  ["gotoNamedDest(cName: string): void", firefox.ignored],
  ["getURL(cURL: string, bAppend?: boolean): void", restrictedUrl, browsers.ignored],
  ["closeDoc(bNoSave?: boolean): void", browsers.ignored],
  ["getOCGs(nPage?: number): OCG[] | null", browsers.ignored, "The layers."],
  ["getPageBox(cBox?: PageBox, nPage?: number): number[]", browsers.ignored],
  ...allMarked(
    [firefox.ignored],
    [
      "getPageNthWord(nPage?: number, nWord?: number, bStrip?: boolean): string",
      "getPageNumWords(nPage?: number): number",
      "addIcon(cName: string, icon: Icon): void",
      "getIcon(cName: string): Icon | null",
    ],
  ),
  ...allMarked(
    [adobeOnly],
    [
      "bringToFront(): void",
      "scroll(nX: number, nY: number): void",
      "getOCGOrder(): Opaque[]",
      "getPageLabel(nPage?: number): string",
      "getPageNthWordQuads(nPage?: number, nWord?: number): number[][]",
      "getPageRotation(nPage?: number): number",
      "getPageTransition(nPage?: number): Opaque[]",
      ["getUserUnitSize(nPage?: number): number", firefox.missing],
      "selectPageNthWord(nPage?: number, nWord?: number, bScroll?: boolean): void",
      "getSound(cName: string): Opaque",
      "getTemplate(cName: string): Template | null",
      "getNthTemplate(nIndex: number): string",
    ],
  ),
];

const ANNOTATIONS: readonly Row[] = [
  ["getAnnot(nPage: number, cName: string): Opaque", firefox.ignored],
  [
    "getAnnots(nPage?: number, nSortBy?: number, bReverse?: boolean, nFilterBy?: number): Opaque[] | null",
    firefox.ignored,
  ],
  ...allMarked(
    [browsers.ignored],
    [
      ["addAnnot(properties: object): Opaque", needsRights],
      "getAnnot3D(nPage: number, cName: string): Opaque",
      "getAnnots3D(nPage: number): Opaque[] | undefined",
      "syncAnnotScan(): void",
      "getLinks(nPage: number, oCoords: number[]): Opaque[]",
      ["addLink(nPage: number, oCoords: number[]): Opaque", reader.missing],
    ],
  ),
  ["getAnnotRichMedia(nPage: number, cName: string): Opaque", browsers.missing],
  ["getAnnotsRichMedia(nPage: number): Opaque[] | undefined", browsers.missing],
];

const EDITING = allMarked(
  [acrobatOnly],
  [
    `addThumbnails(${PAGE_RANGE}): void`,
    `removeThumbnails(${PAGE_RANGE}): void`,
    `addWeblinks(${PAGE_RANGE}): number`,
    `removeWeblinks(${PAGE_RANGE}): number`,
    "removeLinks(nPage: number, oCoords: number[]): void",
    "removeIcon(cName: string): void",
    "deleteSound(cName: string): void",
    `addWatermarkFromText(cText: string, nTextAlign?: number, cFont?: string, nFontSize?: number, aColor?: Color, ${WATERMARK}): void`,
    [`addWatermarkFromFile(cDIPath: string, nSourcePage?: number, ${WATERMARK}): void`, privileged],
    [
      "applyRedactions(aMarks?: object[], bKeepMarks?: boolean, bShowConfirmation?: boolean, cProgText?: string): boolean",
      firefox.missing,
    ],
    "movePage(nPage?: number, nAfter?: number): void",
    ["newPage(nPage?: number, nWidth?: number, nHeight?: number): void", privileged],
    [`deletePages(${PAGE_RANGE}): void`, needsRights],
    ["createTemplate(cName: string, nPage?: number): Template", privileged],
    ["removeTemplate(cName: string): void", privileged],
    [
      "spawnPageFromTemplate(cTemplate: string, nPage?: number, bRename?: boolean, bOverlay?: boolean, oXObject?: object): Opaque",
      needsRights,
    ],
    "setOCGOrder(oOrderArray: Opaque[]): void",
    `setPageBoxes(cBox?: PageBox, ${PAGE_RANGE}, rBox?: number[]): void`,
    "setPageLabels(nPage?: number, aLabel?: Printable[]): void",
    `setPageRotations(${PAGE_RANGE}, nRotate?: number): void`,
    'setPageTabOrder(nPage: number, cOrder: "rows" | "columns" | "structure"): void',
    `setPageTransitions(${PAGE_RANGE}, aTrans?: Printable[]): void`,
    "colorConvertPage(pageNum: number, actions: object[], inkActions: object[]): boolean",
    "getColorConvertAction(): Opaque",
    "embedOutputIntent(outputIntentColorSpace: string): void",
    [
      "preflight(oProfile: object, bOmitFixups?: boolean, oThermometer?: Thermometer): Opaque",
      firefox.missing,
    ],
    ["getPreflightAuditTrail(): Opaque", firefox.missing],
    ["removePreflightAuditTrail(): boolean", firefox.missing],
    ["validatePreflightAuditTrail(): number", firefox.missing],
  ],
);

export const DOC_METHODS: readonly Row[] = [...FORMS, ...VIEWING, ...ANNOTATIONS, ...EDITING];

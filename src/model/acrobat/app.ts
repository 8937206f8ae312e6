import {
  adobeOnly,
  allMarked,
  alwaysAsks,
  browsers,
  chrome,
  firefox,
  privileged,
  reader,
  restricted,
  restrictedUrl,
  type Row,
} from "./marks.js";

const PROPERTIES: readonly Row[] = [
  ["readonly viewerType: string", "`Reader`, `Exchange` or `Exchange-Pro` in Adobe's viewers."],
  "readonly viewerVariation: string",
  "readonly viewerVersion: number",
  "readonly formsVersion: number",
  ["readonly platform: string", "`WIN`, `MAC` or `UNIX`."],
  ["readonly language: string", "Three letters, such as `ENU`."],
  ["readonly activeDocs: Doc[]", "The open documents that have set `disclosed`."],
  ["calculate: boolean", "The older form of the document's `calculate`."],
  ["runtimeHighlight: boolean", firefox.ignored],
  ["fullscreen: boolean", browsers.missing],
  ...allMarked(
    [adobeOnly],
    [
      "readonly constants: Opaque",
      "focusRect: boolean",
      "readonly fromPDFConverters: string[]",
      "readonly fs: FullScreen",
      "readonly media: Opaque",
      "readonly monitors: Opaque",
      ["readonly numPlugIns: number", firefox.missing],
      "openInPlace: boolean",
      ["readonly plugIns: Opaque[]", firefox.missing],
      ["readonly printColorProfiles: string[]", reader.missing],
      "readonly printerNames: string[]",
      "runtimeHighlightColor: Color",
      "readonly thermometer: Thermometer",
      "toolbar: boolean",
      "toolbarHorizontal: boolean",
      "toolbarVertical: boolean",
    ],
  ),
];

const METHODS: readonly Row[] = [
  [
    "alert(cMsg: Printable, nIcon?: 0 | 1 | 2 | 3, nType?: 0 | 1 | 2 | 3, cTitle?: string, oDoc?: Doc, oCheckbox?: object): number",
    "Shows a message. Gives 1 for OK, 2 Cancel, 3 No, 4 Yes.",
  ],
  [
    "response(cQuestion: string, cTitle?: string, cDefault?: string, bPassword?: boolean, cLabel?: string): string | null",
    "Asks for text. Gives null if the recipient cancels.",
  ],
  ["beep(nType?: number): void", firefox.ignored],
  [
    "setTimeOut(cExpr: string, nMilliseconds: number): Timer",
    "Keep the result in a variable, or the timer may be collected.",
  ],
  [
    "setInterval(cExpr: string, nMilliseconds: number): Timer",
    "Keep the result in a variable, or the timer may be collected.",
  ],
  "clearTimeOut(oTime: Timer): void",
  "clearInterval(oInterval: Timer): void",
  ["execDialog(monitor: DialogMonitor, inheritDialog?: object, parentDoc?: Doc): string", browsers.ignored],
  [
    "execMenuItem(cMenuItem: string, oDoc?: Doc): void",
    restricted("only menu items on Acrobat's safe list run"),
    chrome.missing,
    firefox.partial("only a few items, such as Print, SaveAs and the page moves, work"),
  ],
  ["launchURL(cURL: string, bNewFrame?: boolean): void", restrictedUrl, browsers.ignored],
  [
    "mailMsg(bUI: boolean, cTo: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string): void",
    alwaysAsks,
    browsers.ignored,
  ],
  ["goBack(): void", browsers.ignored],
  ["goForward(): void", browsers.ignored],
  [
    "findComponent(cType: string, cName: string, cDesc?: string, cVer?: string, cParams?: string): void",
    chrome.ignored,
    firefox.missing,
    "Undocumented. Adobe's own version checks call it.",
  ],
  ...allMarked(
    [adobeOnly],
    [
      ["popUpMenu(...items: MenuItem[]): string | null", "An array is a submenu, headed by its first item."],
      "popUpMenuEx(...items: object[]): string | null",
      "addToolButton(cName: string, oIcon?: object, cExec?: string, cEnable?: string, cMarked?: string, cTooltext?: string, nPos?: number, cLabel?: string): void",
      "removeToolButton(cName: string): void",
      "getNthPlugInName(nIndex: number): string",
      "listMenuItems(): Opaque[]",
      "listToolbarButtons(): Opaque[]",
      "loadPolicyFile(url: string): void",
      "openDoc(cPath: string, oDoc?: Doc, cFS?: string, bHidden?: boolean, bUseConv?: boolean, cDest?: string): Doc | null",
    ],
  ),
];

const PRIVILEGED = allMarked(
  [privileged, adobeOnly],
  [
    "addMenuItem(cName: string, cUser?: string, cParent?: string, nPos?: number | string, cExec?: string, cEnable?: string, cMarked?: string, bPrepend?: boolean): void",
    "addSubMenu(cName: string, cUser?: string, cParent?: string, nPos?: number | string): void",
    "beginPriv(): void",
    "endPriv(): void",
    "browseForDoc(bSave?: boolean, cFilenameInit?: string, cFSInit?: string): Opaque",
    "getPath(cCategory?: string, cFolder?: string): string",
    "hideMenuItem(cName: string): void",
    "hideToolbarButton(cName: string): void",
    [
      "mailGetAddrs(cTo?: string, cCc?: string, cBcc?: string, cCaption?: string, bCc?: boolean, bBcc?: boolean): string[]",
      reader.missing,
    ],
    ["newCollection(): Doc", reader.missing],
    ["newDoc(nWidth?: number, nHeight?: number): Doc", reader.missing],
    ["newFDF(): Opaque", reader.missing],
    ["openFDF(cDIPath: string): Opaque", reader.missing],
    "trustedFunction(oFunc: object): Opaque",
    "trustPropagatorFunction(oFunc: object): Opaque",
  ],
);

export const APP: readonly Row[] = [...PROPERTIES, ...METHODS, ...PRIVILEGED];

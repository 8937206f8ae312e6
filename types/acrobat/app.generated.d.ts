// Generated from src/model/acrobat by `npm run generate:acrobat`.
declare namespace Acrobat {
  interface App {
    /** `Reader`, `Exchange` or `Exchange-Pro` in Adobe's viewers. */
    readonly viewerType: string;
    readonly viewerVariation: string;
    readonly viewerVersion: number;
    readonly formsVersion: number;
    /** `WIN`, `MAC` or `UNIX`. */
    readonly platform: string;
    /** Three letters, such as `ENU`. */
    readonly language: string;
    /** The open documents that have set `disclosed`. */
    readonly activeDocs: Doc[];
    /** The older form of the document's `calculate`. */
    calculate: boolean;
    /** Does nothing in Firefox. */
    runtimeHighlight: boolean;
    /** Missing from Chrome and Firefox. */
    fullscreen: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly constants: Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    focusRect: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly fromPDFConverters: string[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly fs: FullScreen;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly media: Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly monitors: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly numPlugIns: number;
    /** Missing from Chrome. Does nothing in Firefox. */
    openInPlace: boolean;
    /** Missing from Chrome and Firefox. */
    readonly plugIns: Opaque[];
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    readonly printColorProfiles: string[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly printerNames: string[];
    /** Missing from Chrome. Does nothing in Firefox. */
    runtimeHighlightColor: Color;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly thermometer: Thermometer;
    /** Missing from Chrome. Does nothing in Firefox. */
    toolbar: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    toolbarHorizontal: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    toolbarVertical: boolean;
    /** Shows a message. Gives 1 for OK, 2 Cancel, 3 No, 4 Yes. */
    alert(cMsg: Printable, nIcon?: 0 | 1 | 2 | 3, nType?: 0 | 1 | 2 | 3, cTitle?: string, oDoc?: Doc, oCheckbox?: object): number;
    alert(named: { cMsg: Printable, nIcon?: 0 | 1 | 2 | 3, nType?: 0 | 1 | 2 | 3, cTitle?: string, oDoc?: Doc, oCheckbox?: object }): number;
    /** Asks for text. Gives null if the recipient cancels. */
    response(cQuestion: string, cTitle?: string, cDefault?: string, bPassword?: boolean, cLabel?: string): string | null;
    response(named: { cQuestion: string, cTitle?: string, cDefault?: string, bPassword?: boolean, cLabel?: string }): string | null;
    /** Does nothing in Firefox. */
    beep(nType?: number): void;
    /** Keep the result in a variable, or the timer may be collected. */
    setTimeOut(cExpr: string, nMilliseconds: number): Timer;
    setTimeOut(named: { cExpr: string, nMilliseconds: number }): Timer;
    /** Keep the result in a variable, or the timer may be collected. */
    setInterval(cExpr: string, nMilliseconds: number): Timer;
    setInterval(named: { cExpr: string, nMilliseconds: number }): Timer;
    clearTimeOut(oTime: Timer): void;
    clearInterval(oInterval: Timer): void;
    /** Does nothing in Chrome and Firefox. */
    execDialog(monitor: DialogMonitor, inheritDialog?: object, parentDoc?: Doc): string;
    execDialog(named: { monitor: DialogMonitor, inheritDialog?: object, parentDoc?: Doc }): string;
    /** Only menu items on Acrobat's safe list run. Missing from Chrome. In Firefox, only a few items, such as Print, SaveAs and the page moves, work. */
    execMenuItem(cMenuItem: string, oDoc?: Doc): void;
    execMenuItem(named: { cMenuItem: string, oDoc?: Doc }): void;
    /** A file: or javascript: URL needs privilege. Does nothing in Chrome and Firefox. */
    launchURL(cURL: string, bNewFrame?: boolean): void;
    launchURL(named: { cURL: string, bNewFrame?: boolean }): void;
    /** A request to show no dialog is ignored. Does nothing in Chrome and Firefox. */
    mailMsg(bUI: boolean, cTo: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string): void;
    mailMsg(named: { bUI: boolean, cTo: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string }): void;
    /** Does nothing in Chrome and Firefox. */
    goBack(): void;
    /** Does nothing in Chrome and Firefox. */
    goForward(): void;
    /** Undocumented. Adobe's own version checks call it. Does nothing in Chrome. Missing from Firefox. */
    findComponent(cType: string, cName: string, cDesc?: string, cVer?: string, cParams?: string): void;
    findComponent(named: { cType: string, cName: string, cDesc?: string, cVer?: string, cParams?: string }): void;
    /** An array is a submenu, headed by its first item. Missing from Chrome. Does nothing in Firefox. */
    popUpMenu(...items: MenuItem[]): string | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    popUpMenuEx(...items: object[]): string | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    addToolButton(cName: string, oIcon?: object, cExec?: string, cEnable?: string, cMarked?: string, cTooltext?: string, nPos?: number, cLabel?: string): void;
    addToolButton(named: { cName: string, oIcon?: object, cExec?: string, cEnable?: string, cMarked?: string, cTooltext?: string, nPos?: number, cLabel?: string }): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    removeToolButton(cName: string): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    getNthPlugInName(nIndex: number): string;
    /** Missing from Chrome. Does nothing in Firefox. */
    listMenuItems(): Opaque[];
    /** Missing from Chrome. Does nothing in Firefox. */
    listToolbarButtons(): Opaque[];
    /** Missing from Chrome. Does nothing in Firefox. */
    loadPolicyFile(url: string): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    openDoc(cPath: string, oDoc?: Doc, cFS?: string, bHidden?: boolean, bUseConv?: boolean, cDest?: string): Doc | null;
    openDoc(named: { cPath: string, oDoc?: Doc, cFS?: string, bHidden?: boolean, bUseConv?: boolean, cDest?: string }): Doc | null;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    addMenuItem(cName: string, cUser?: string, cParent?: string, nPos?: number | string, cExec?: string, cEnable?: string, cMarked?: string, bPrepend?: boolean): void;
    addMenuItem(named: { cName: string, cUser?: string, cParent?: string, nPos?: number | string, cExec?: string, cEnable?: string, cMarked?: string, bPrepend?: boolean }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    addSubMenu(cName: string, cUser?: string, cParent?: string, nPos?: number | string): void;
    addSubMenu(named: { cName: string, cUser?: string, cParent?: string, nPos?: number | string }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    beginPriv(): void;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    endPriv(): void;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    browseForDoc(bSave?: boolean, cFilenameInit?: string, cFSInit?: string): Opaque;
    browseForDoc(named: { bSave?: boolean, cFilenameInit?: string, cFSInit?: string }): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    getPath(cCategory?: string, cFolder?: string): string;
    getPath(named: { cCategory?: string, cFolder?: string }): string;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    hideMenuItem(cName: string): void;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    hideToolbarButton(cName: string): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    mailGetAddrs(cTo?: string, cCc?: string, cBcc?: string, cCaption?: string, bCc?: boolean, bBcc?: boolean): string[];
    mailGetAddrs(named: { cTo?: string, cCc?: string, cBcc?: string, cCaption?: string, bCc?: boolean, bBcc?: boolean }): string[];
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    newCollection(): Doc;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    newDoc(nWidth?: number, nHeight?: number): Doc;
    newDoc(named: { nWidth?: number, nHeight?: number }): Doc;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    newFDF(): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    openFDF(cDIPath: string): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    trustedFunction(oFunc: object): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome. Does nothing in Firefox. */
    trustPropagatorFunction(oFunc: object): Opaque;
  }
  interface BuiltIns {
    readonly app: App;
    readonly event: Event;
    readonly util: Util;
    readonly color: Colors;
    readonly global: Global;
    readonly display: Display;
    readonly border: Border;
    readonly style: Style;
    readonly highlight: Highlight;
    readonly position: Position;
    readonly scaleHow: ScaleHow;
    readonly scaleWhen: ScaleWhen;
    /** Missing from Chrome. */
    readonly cursor: Cursor;
    readonly font: Font;
    readonly zoomtype: Zoomtype;
    /** Missing from Chrome. */
    readonly trans: Trans;
    /** Where Adobe's own version checks keep their state. */
    ADBE: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly identity: Identity;
    /** Missing from Chrome and Firefox. */
    readonly Net: Net;
    /** Missing from Chrome and Firefox. */
    readonly ADBC: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly catalog: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly Collab: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly dbg: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly Preflight: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly Report: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly search: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly security: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly SOAP: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly spell: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly tts: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly XMLData: Opaque;
    /** `sepStyle`: 0 1,234.5; 1 1234.5; 2 1.234,5; 3 1234,5; 4 1'234.5. `negStyle`: 0 minus, 1 red, 2 parentheses, 3 both. */
    AFNumber_Format(nDec: number, sepStyle: 0 | 1 | 2 | 3 | 4, negStyle: 0 | 1 | 2 | 3, currStyle: number, strCurrency: string, bCurrencyPrepend: boolean): void;
    AFNumber_Keystroke(nDec: number, sepStyle: 0 | 1 | 2 | 3 | 4, negStyle?: 0 | 1 | 2 | 3, currStyle?: number, strCurrency?: string, bCurrencyPrepend?: boolean): void;
    /** Shows the value times 100. */
    AFPercent_Format(nDec: number, sepStyle: 0 | 1 | 2 | 3 | 4, bPercentPrepend?: boolean): void;
    AFPercent_Keystroke(nDec: number, sepStyle: 0 | 1 | 2 | 3 | 4): void;
    AFDate_Format(pdf: number | string): void;
    AFDate_Keystroke(pdf: number | string): void;
    AFDate_FormatEx(cFormat: string): void;
    AFDate_KeystrokeEx(cFormat: string): void;
    AFTime_Format(pdf: number | string): void;
    AFTime_Keystroke(pdf: number | string): void;
    AFTime_FormatEx(cFormat: string): void;
    AFTime_KeystrokeEx(cFormat: string): void;
    /** 0 ZIP, 1 ZIP+4, 2 phone, 3 Social Security number. */
    AFSpecial_Format(psf: 0 | 1 | 2 | 3): void;
    AFSpecial_Keystroke(psf: 0 | 1 | 2 | 3): void;
    /** `9` is a digit, `A` a letter, `O` either, `X` anything. */
    AFSpecial_KeystrokeEx(cMask: string): void;
    AFRange_Validate(bGreaterThan: boolean, nGreaterThan: number, bLessThan: boolean, nLessThan: number): void;
    /** Sets `event.value`. A blank field counts as 0. */
    AFSimple_Calculate(cFunction: "SUM" | "PRD" | "AVG" | "MIN" | "MAX", cFields: FieldNames): void;
    AFSimple(cFunction: "SUM" | "PRD" | "AVG" | "MIN" | "MAX", nValue1: Printable, nValue2: Printable): number;
    /** A comma counts as a decimal mark. Blank gives null. */
    AFMakeNumber(value: unknown): number | null;
    /** The text as it will be after this keystroke. */
    AFMergeChange(event: Event): string;
    AFExtractNums(text: string): string[] | null;
    AFParseDateEx(text: string, cFormat: string): Date | null;
    /** Missing from Chrome. */
    AFExactMatch(patterns: Patterns, text: string): number | true;
    /** Missing from Chrome. */
    AFMakeArrayFromList(list: string): string[];
    /** Missing from Chrome. */
    eMailValidate(address: string): boolean;
    /** Locks fields while a signature field is signed. Missing from Chrome and Firefox. */
    AFSignature_Format(cOperation: "ALL" | "THESE" | "EXCEPT", cFields?: FieldNames): void;
    /** An extra of Mozilla's old engine. Missing from Chrome and Firefox. */
    uneval(value: unknown): string;
    readonly IDS_GREATER_THAN: string;
    readonly IDS_GT_AND_LT: string;
    readonly IDS_LESS_THAN: string;
    readonly IDS_INVALID_MONTH: string;
    readonly IDS_INVALID_DATE: string;
    readonly IDS_INVALID_VALUE: string;
    readonly IDS_AM: string;
    readonly IDS_PM: string;
    readonly IDS_MONTH_INFO: string;
    /** Missing from Chrome. */
    readonly IDS_INVALID_DATE2: string;
    readonly RE_NUMBER_ENTRY_DOT_SEP: string[];
    readonly RE_NUMBER_ENTRY_COMMA_SEP: string[];
    readonly RE_ZIP_ENTRY: string[];
    readonly RE_ZIP4_ENTRY: string[];
    readonly RE_PHONE_ENTRY: string[];
    readonly RE_SSN_ENTRY: string[];
    readonly RE_NUMBER_COMMIT_DOT_SEP: string[];
    readonly RE_NUMBER_COMMIT_COMMA_SEP: string[];
    readonly RE_ZIP_COMMIT: string[];
    readonly RE_ZIP4_COMMIT: string[];
    readonly RE_PHONE_COMMIT: string[];
    readonly RE_SSN_COMMIT: string[];
  }
}

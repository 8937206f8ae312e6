// Generated from src/model/acrobat by `npm run generate:acrobat`.
declare namespace Acrobat {
  interface Doc {
    /** While false, no calculation runs. */
    calculate: boolean;
    /** Holds back redrawing while true. Does nothing in Firefox. */
    delay: boolean;
    /** Whether there are changes to save. */
    dirty: boolean;
    readonly numFields: number;
    readonly numPages: number;
    /** The page in view, from 0. */
    pageNum: number;
    baseURL: string;
    readonly URL: string;
    readonly path: string;
    readonly documentFileName: string;
    readonly filesize: number;
    /** Whether the document is shown inside a browser. */
    readonly external: boolean;
    /** Title, Author and the other entries of the information dictionary. */
    readonly info: DocumentInfo;
    /** Setting it has no effect in Reader, Chrome and Firefox. */
    author: string;
    /** Setting it has no effect in Reader, Chrome and Firefox. */
    keywords: string;
    /** Setting it has no effect in Reader, Chrome and Firefox. */
    subject: string;
    /** Setting it has no effect in Reader, Chrome and Firefox. */
    title: string;
    readonly creator: string;
    readonly producer: string;
    /** Missing from Firefox. */
    readonly creationDate: Date;
    readonly modDate: Date;
    /** Does nothing in Firefox. */
    readonly icons: Icon[] | null;
    /** A percentage. Does nothing in Chrome. */
    zoom: number;
    /** One of the `zoomtype` constants. Does nothing in Chrome. */
    zoomType: string;
    /** Does nothing in Chrome. */
    layout: string;
    /** Does nothing in Chrome and Firefox. */
    readonly bookmarkRoot: Bookmark;
    /** Does nothing in Chrome and Firefox. */
    readonly media: Opaque;
    /** Does nothing in Chrome and Firefox. */
    readonly mouseX: number;
    /** Does nothing in Chrome and Firefox. */
    readonly mouseY: number;
    /** Does nothing in Chrome and Firefox. */
    readonly pageWindowRect: number[];
    /** Missing from Chrome and Firefox. */
    readonly alternatePresentations: Opaque;
    /** Missing from Chrome and Firefox. */
    readonly collection: Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly dataObjects: Data[] | null;
    /** Lets other documents' scripts reach this one. Set it while the document opens. Missing from Chrome. Does nothing in Firefox. */
    disclosed: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly docID: string[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly dynamicXFAForm: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly hidden: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    hostContainer: Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly innerAppWindowRect: number[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly innerDocWindowRect: number[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly isModal: boolean;
    /** Setting it has no effect in Reader. Missing from Chrome. Does nothing in Firefox. */
    metadata: string;
    /** Missing from Chrome. Does nothing in Firefox. */
    noautocomplete: boolean | undefined;
    /** Missing from Chrome. Does nothing in Firefox. */
    nocache: boolean | undefined;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly numTemplates: number;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly outerAppWindowRect: number[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly outerDocWindowRect: number[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly permStatusReady: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly requiresFullSave: boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly securityHandler: string | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly selectedAnnots: Opaque[] | undefined;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly sounds: Opaque[] | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    spellDictionaryOrder: string[];
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    spellLanguageOrder: string[];
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly templates: Template[] | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    viewState: Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly xfa: Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    readonly XFAForeground: boolean;
    getNthFieldName(nIndex: number): string;
    /** Runs the calculation order once. */
    calculateNow(): void;
    /** Puts back the default values: of all fields, or of those named. */
    resetForm(aFields?: FieldNames | null): void;
    /** In Chrome, it reads four arguments at most, and posts no fields unless bEmpty is true or aFields is given. Does nothing in Firefox. */
    submitForm(cURL: string, bFDF?: boolean, bEmpty?: boolean, aFields?: FieldNames | null, bGet?: boolean, bAnnotations?: boolean, bXML?: boolean, bIncrChanges?: boolean, bPDF?: boolean, bCanonical?: boolean, bExclNonUserAnnots?: boolean, bExclFKey?: boolean, cPassword?: string, bEmbedForm?: boolean, oJavaScript?: object, cSubmitAs?: "FDF" | "XFDF" | "HTML" | "XML" | "XDP" | "XFD" | "PDF", bInclNMKey?: boolean, aPackets?: string[], cCharset?: string, oXML?: object, cPermID?: string, cInstID?: string, cUsageRights?: object): void;
    submitForm(named: { cURL: string, bFDF?: boolean, bEmpty?: boolean, aFields?: FieldNames | null, bGet?: boolean, bAnnotations?: boolean, bXML?: boolean, bIncrChanges?: boolean, bPDF?: boolean, bCanonical?: boolean, bExclNonUserAnnots?: boolean, bExclFKey?: boolean, cPassword?: string, bEmbedForm?: boolean, oJavaScript?: object, cSubmitAs?: "FDF" | "XFDF" | "HTML" | "XML" | "XDP" | "XFD" | "PDF", bInclNMKey?: boolean, aPackets?: string[], cCharset?: string, oXML?: object, cPermID?: string, cInstID?: string, cUsageRights?: object }): void;
    /** In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    addField(cName: string, cFieldType: FieldType, nPageNum: number, oCoords: number[]): Field;
    addField(named: { cName: string, cFieldType: FieldType, nPageNum: number, oCoords: number[] }): Field;
    /** In Reader, it works only in a document that has been given usage rights. Does nothing in Firefox. */
    removeField(cName: string): void;
    /** A request to show no dialog is ignored. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    mailForm(bUI?: boolean, cTo?: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string): void;
    mailForm(named: { bUI?: boolean, cTo?: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string }): void;
    /** A request to show no dialog is ignored. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    mailDoc(bUI?: boolean, cTo?: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string): void;
    mailDoc(named: { bUI?: boolean, cTo?: string, cCc?: string, cBcc?: string, cSubject?: string, cMsg?: string }): void;
    /** A request to show no dialog is ignored. */
    print(bUI?: boolean, nStart?: number, nEnd?: number, bSilent?: boolean, bShrinkToFit?: boolean, bPrintAsImage?: boolean, bReverse?: boolean, bAnnotations?: boolean, printParams?: object): void;
    print(named: { bUI?: boolean, nStart?: number, nEnd?: number, bSilent?: boolean, bShrinkToFit?: boolean, bPrintAsImage?: boolean, bReverse?: boolean, bAnnotations?: boolean, printParams?: object }): void;
    /** Missing from Chrome. */
    getPrintParams(): Opaque;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    addScript(cName: string, cScript: string): void;
    addScript(named: { cName: string, cScript: string }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    removeScript(cName: string): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setAction(cTrigger: "WillClose" | "WillSave" | "DidSave" | "WillPrint" | "DidPrint", cScript: Script): void;
    setAction(named: { cTrigger: "WillClose" | "WillSave" | "DidSave" | "WillPrint" | "DidPrint", cScript: Script }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setPageAction(nPage: number, cTrigger: "Open" | "Close", cScript: string): void;
    setPageAction(named: { nPage: number, cTrigger: "Open" | "Close", cScript: string }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    flattenPages(nStart?: number, nEnd?: number, nNonPrint?: 0 | 1 | 2): void;
    flattenPages(named: { nStart?: number, nEnd?: number, nNonPrint?: 0 | 1 | 2 }): void;
    /** Does nothing in Firefox. */
    gotoNamedDest(cName: string): void;
    /** A file: or javascript: URL needs privilege. Does nothing in Chrome and Firefox. */
    getURL(cURL: string, bAppend?: boolean): void;
    getURL(named: { cURL: string, bAppend?: boolean }): void;
    /** Does nothing in Chrome and Firefox. */
    closeDoc(bNoSave?: boolean): void;
    /** The layers. Does nothing in Chrome and Firefox. */
    getOCGs(nPage?: number): OCG[] | null;
    /** Does nothing in Chrome and Firefox. */
    getPageBox(cBox?: PageBox, nPage?: number): number[];
    getPageBox(named: { cBox?: PageBox, nPage?: number }): number[];
    /** Does nothing in Firefox. */
    getPageNthWord(nPage?: number, nWord?: number, bStrip?: boolean): string;
    getPageNthWord(named: { nPage?: number, nWord?: number, bStrip?: boolean }): string;
    /** Does nothing in Firefox. */
    getPageNumWords(nPage?: number): number;
    /** Does nothing in Firefox. */
    addIcon(cName: string, icon: Icon): void;
    addIcon(named: { cName: string, icon: Icon }): void;
    /** Does nothing in Firefox. */
    getIcon(cName: string): Icon | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    bringToFront(): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    scroll(nX: number, nY: number): void;
    scroll(named: { nX: number, nY: number }): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    getOCGOrder(): Opaque[];
    /** Missing from Chrome. Does nothing in Firefox. */
    getPageLabel(nPage?: number): string;
    /** Missing from Chrome. Does nothing in Firefox. */
    getPageNthWordQuads(nPage?: number, nWord?: number): number[][];
    getPageNthWordQuads(named: { nPage?: number, nWord?: number }): number[][];
    /** Missing from Chrome. Does nothing in Firefox. */
    getPageRotation(nPage?: number): number;
    /** Missing from Chrome. Does nothing in Firefox. */
    getPageTransition(nPage?: number): Opaque[];
    /** Missing from Chrome and Firefox. */
    getUserUnitSize(nPage?: number): number;
    /** Missing from Chrome. Does nothing in Firefox. */
    selectPageNthWord(nPage?: number, nWord?: number, bScroll?: boolean): void;
    selectPageNthWord(named: { nPage?: number, nWord?: number, bScroll?: boolean }): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    getSound(cName: string): Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    getTemplate(cName: string): Template | null;
    /** Missing from Chrome. Does nothing in Firefox. */
    getNthTemplate(nIndex: number): string;
    /** Does nothing in Firefox. */
    getAnnot(nPage: number, cName: string): Opaque;
    getAnnot(named: { nPage: number, cName: string }): Opaque;
    /** Does nothing in Firefox. */
    getAnnots(nPage?: number, nSortBy?: number, bReverse?: boolean, nFilterBy?: number): Opaque[] | null;
    getAnnots(named: { nPage?: number, nSortBy?: number, bReverse?: boolean, nFilterBy?: number }): Opaque[] | null;
    /** In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    addAnnot(properties: object): Opaque;
    /** Does nothing in Chrome and Firefox. */
    getAnnot3D(nPage: number, cName: string): Opaque;
    getAnnot3D(named: { nPage: number, cName: string }): Opaque;
    /** Does nothing in Chrome and Firefox. */
    getAnnots3D(nPage: number): Opaque[] | undefined;
    /** Does nothing in Chrome and Firefox. */
    syncAnnotScan(): void;
    /** Does nothing in Chrome and Firefox. */
    getLinks(nPage: number, oCoords: number[]): Opaque[];
    getLinks(named: { nPage: number, oCoords: number[] }): Opaque[];
    /** Missing from Reader. Does nothing in Chrome and Firefox. */
    addLink(nPage: number, oCoords: number[]): Opaque;
    addLink(named: { nPage: number, oCoords: number[] }): Opaque;
    /** Missing from Chrome and Firefox. */
    getAnnotRichMedia(nPage: number, cName: string): Opaque;
    getAnnotRichMedia(named: { nPage: number, cName: string }): Opaque;
    /** Missing from Chrome and Firefox. */
    getAnnotsRichMedia(nPage: number): Opaque[] | undefined;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    addThumbnails(nStart?: number, nEnd?: number): void;
    addThumbnails(named: { nStart?: number, nEnd?: number }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    removeThumbnails(nStart?: number, nEnd?: number): void;
    removeThumbnails(named: { nStart?: number, nEnd?: number }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    addWeblinks(nStart?: number, nEnd?: number): number;
    addWeblinks(named: { nStart?: number, nEnd?: number }): number;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    removeWeblinks(nStart?: number, nEnd?: number): number;
    removeWeblinks(named: { nStart?: number, nEnd?: number }): number;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    removeLinks(nPage: number, oCoords: number[]): void;
    removeLinks(named: { nPage: number, oCoords: number[] }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    removeIcon(cName: string): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    deleteSound(cName: string): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    addWatermarkFromText(cText: string, nTextAlign?: number, cFont?: string, nFontSize?: number, aColor?: Color, nStart?: number, nEnd?: number, bOnTop?: boolean, bOnScreen?: boolean, bOnPrint?: boolean, nHorizAlign?: number, nVertAlign?: number, nHorizValue?: number, nVertValue?: number, bPercentage?: boolean, nScale?: number, bFixedPrint?: boolean, nRotation?: number, nOpacity?: number): void;
    addWatermarkFromText(named: { cText: string, nTextAlign?: number, cFont?: string, nFontSize?: number, aColor?: Color, nStart?: number, nEnd?: number, bOnTop?: boolean, bOnScreen?: boolean, bOnPrint?: boolean, nHorizAlign?: number, nVertAlign?: number, nHorizValue?: number, nVertValue?: number, bPercentage?: boolean, nScale?: number, bFixedPrint?: boolean, nRotation?: number, nOpacity?: number }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    addWatermarkFromFile(cDIPath: string, nSourcePage?: number, nStart?: number, nEnd?: number, bOnTop?: boolean, bOnScreen?: boolean, bOnPrint?: boolean, nHorizAlign?: number, nVertAlign?: number, nHorizValue?: number, nVertValue?: number, bPercentage?: boolean, nScale?: number, bFixedPrint?: boolean, nRotation?: number, nOpacity?: number): void;
    addWatermarkFromFile(named: { cDIPath: string, nSourcePage?: number, nStart?: number, nEnd?: number, bOnTop?: boolean, bOnScreen?: boolean, bOnPrint?: boolean, nHorizAlign?: number, nVertAlign?: number, nHorizValue?: number, nVertValue?: number, bPercentage?: boolean, nScale?: number, bFixedPrint?: boolean, nRotation?: number, nOpacity?: number }): void;
    /** Missing from Reader, Chrome and Firefox. */
    applyRedactions(aMarks?: object[], bKeepMarks?: boolean, bShowConfirmation?: boolean, cProgText?: string): boolean;
    applyRedactions(named: { aMarks?: object[], bKeepMarks?: boolean, bShowConfirmation?: boolean, cProgText?: string }): boolean;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    movePage(nPage?: number, nAfter?: number): void;
    movePage(named: { nPage?: number, nAfter?: number }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    newPage(nPage?: number, nWidth?: number, nHeight?: number): void;
    newPage(named: { nPage?: number, nWidth?: number, nHeight?: number }): void;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    deletePages(nStart?: number, nEnd?: number): void;
    deletePages(named: { nStart?: number, nEnd?: number }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    createTemplate(cName: string, nPage?: number): Template;
    createTemplate(named: { cName: string, nPage?: number }): Template;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    removeTemplate(cName: string): void;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    spawnPageFromTemplate(cTemplate: string, nPage?: number, bRename?: boolean, bOverlay?: boolean, oXObject?: object): Opaque;
    spawnPageFromTemplate(named: { cTemplate: string, nPage?: number, bRename?: boolean, bOverlay?: boolean, oXObject?: object }): Opaque;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setOCGOrder(oOrderArray: Opaque[]): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setPageBoxes(cBox?: PageBox, nStart?: number, nEnd?: number, rBox?: number[]): void;
    setPageBoxes(named: { cBox?: PageBox, nStart?: number, nEnd?: number, rBox?: number[] }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setPageLabels(nPage?: number, aLabel?: Printable[]): void;
    setPageLabels(named: { nPage?: number, aLabel?: Printable[] }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setPageRotations(nStart?: number, nEnd?: number, nRotate?: number): void;
    setPageRotations(named: { nStart?: number, nEnd?: number, nRotate?: number }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setPageTabOrder(nPage: number, cOrder: "rows" | "columns" | "structure"): void;
    setPageTabOrder(named: { nPage: number, cOrder: "rows" | "columns" | "structure" }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    setPageTransitions(nStart?: number, nEnd?: number, aTrans?: Printable[]): void;
    setPageTransitions(named: { nStart?: number, nEnd?: number, aTrans?: Printable[] }): void;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    colorConvertPage(pageNum: number, actions: object[], inkActions: object[]): boolean;
    colorConvertPage(named: { pageNum: number, actions: object[], inkActions: object[] }): boolean;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    getColorConvertAction(): Opaque;
    /** Missing from Reader and Chrome. Does nothing in Firefox. */
    embedOutputIntent(outputIntentColorSpace: string): void;
    /** Missing from Reader, Chrome and Firefox. */
    preflight(oProfile: object, bOmitFixups?: boolean, oThermometer?: Thermometer): Opaque;
    /** Missing from Reader, Chrome and Firefox. */
    getPreflightAuditTrail(): Opaque;
    /** Missing from Reader, Chrome and Firefox. */
    removePreflightAuditTrail(): boolean;
    /** Missing from Reader, Chrome and Firefox. */
    validatePreflightAuditTrail(): number;
    /** `cPath` needs privilege. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    exportAsFDF(bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, bFlags?: boolean, cPath?: string, bAnnotations?: boolean): void;
    exportAsFDF(named: { bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, bFlags?: boolean, cPath?: string, bAnnotations?: boolean }): void;
    /** `cPath` needs privilege. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    exportAsXFDF(bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, cPath?: string, bAnnotations?: boolean): void;
    exportAsXFDF(named: { bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, cPath?: string, bAnnotations?: boolean }): void;
    /** `cPath` needs privilege. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    exportAsText(bNoPassword?: boolean, aFields?: FieldNames | null, cPath?: string): void;
    exportAsText(named: { bNoPassword?: boolean, aFields?: FieldNames | null, cPath?: string }): void;
    /** `cPath` needs privilege. In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    exportXFAData(cPath?: string, bXDP?: boolean, aPackets?: string[]): void;
    exportXFAData(named: { cPath?: string, bXDP?: boolean, aPackets?: string[] }): void;
    /** In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    importAnFDF(cPath?: string): void;
    /** In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    importAnXFDF(cPath?: string): void;
    /** `cPath` needs privilege. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    importTextData(cPath?: string, nRow?: number): number;
    importTextData(named: { cPath?: string, nRow?: number }): number;
    /** Needs privilege, which a document's scripts lack. In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    importXFAData(cPath?: string): void;
    /** Missing from Chrome. Does nothing in Firefox. */
    exportAsFDFStr(bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, bFlags?: boolean, bAnnotations?: boolean, cHRef?: string): string;
    exportAsFDFStr(named: { bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, bFlags?: boolean, bAnnotations?: boolean, cHRef?: string }): string;
    /** Missing from Chrome. Does nothing in Firefox. */
    exportAsXFDFStr(bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, bAnnotations?: boolean, cHRef?: string): string;
    exportAsXFDFStr(named: { bAllFields?: boolean, bNoPassword?: boolean, aFields?: FieldNames | null, bAnnotations?: boolean, cHRef?: string }): string;
    /** Missing from Chrome. Does nothing in Firefox. */
    getDataObject(cName: string): Data;
    /** Missing from Chrome. Does nothing in Firefox. */
    getDataObjectContents(cName: string, bAllowAuth?: boolean): ReadStream;
    getDataObjectContents(named: { cName: string, bAllowAuth?: boolean }): ReadStream;
    /** Missing from Chrome. Does nothing in Firefox. */
    openDataObject(cName: string): Doc;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    createDataObject(cName: string, cValue: string, cMIMEType?: string, cCryptFilter?: string): void;
    createDataObject(named: { cName: string, cValue: string, cMIMEType?: string, cCryptFilter?: string }): void;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    setDataObjectContents(cName: string, oStream: ReadStream, cCryptFilter?: string): void;
    setDataObjectContents(named: { cName: string, oStream: ReadStream, cCryptFilter?: string }): void;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    embedDocAsDataObject(cName: string, oDoc: Doc, cCryptFilter?: string, bUI?: boolean): void;
    embedDocAsDataObject(named: { cName: string, oDoc: Doc, cCryptFilter?: string, bUI?: boolean }): void;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    removeDataObject(cName: string): void;
    /** `cDIPath` needs privilege. Missing from Chrome. Does nothing in Firefox. */
    exportDataObject(cName: string, cDIPath?: string, bAllowAuth?: boolean, nLaunch?: 0 | 1 | 2): void;
    exportDataObject(named: { cName: string, cDIPath?: string, bAllowAuth?: boolean, nLaunch?: 0 | 1 | 2 }): void;
    /** `cDIPath` needs privilege. Missing from Chrome. Does nothing in Firefox. */
    importDataObject(cName: string, cDIPath?: string, cCryptFilter?: string): boolean;
    importDataObject(named: { cName: string, cDIPath?: string, cCryptFilter?: string }): boolean;
    /** `cDIPath` needs privilege. Missing from Chrome. Does nothing in Firefox. */
    importIcon(cName: string, cDIPath?: string, nPage?: number): number;
    importIcon(named: { cName: string, cDIPath?: string, nPage?: number }): number;
    /** `cDIPath` needs privilege. Missing from Chrome. Does nothing in Firefox. */
    importSound(cName: string, cDIPath?: string): void;
    importSound(named: { cName: string, cDIPath?: string }): void;
    /** Needs privilege, which a document's scripts lack. In Reader, it works only in a document that has been given usage rights. Does nothing in Chrome and Firefox. */
    saveAs(cPath: string, cConvID?: string, cFS?: string, bCopy?: boolean, bPromptToOverwrite?: boolean): void;
    saveAs(named: { cPath: string, cConvID?: string, cFS?: string, bCopy?: boolean, bPromptToOverwrite?: boolean }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    extractPages(nStart?: number, nEnd?: number, cPath?: string): Doc | null;
    extractPages(named: { nStart?: number, nEnd?: number, cPath?: string }): Doc | null;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    insertPages(nPage?: number, cPath?: string, nStart?: number, nEnd?: number): void;
    insertPages(named: { nPage?: number, cPath?: string, nStart?: number, nEnd?: number }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    replacePages(nPage?: number, cPath?: string, nStart?: number, nEnd?: number): void;
    replacePages(named: { nPage?: number, cPath?: string, nStart?: number, nEnd?: number }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    addRequirement(cType: string, oReq?: object): void;
    addRequirement(named: { cType: string, oReq?: object }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    removeRequirement(cType: string): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    addRecipientListCryptFilter(cCryptFilter: string, oGroup: object[]): void;
    addRecipientListCryptFilter(named: { cCryptFilter: string, oGroup: object[] }): void;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    encryptForRecipients(oGroups: object[], bMetaData?: boolean, bUI?: boolean): boolean;
    encryptForRecipients(named: { oGroups: object[], bMetaData?: boolean, bUI?: boolean }): boolean;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    encryptUsingPolicy(oPolicy: object, oGroups?: object[], oHandler?: object, bUI?: boolean): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Reader, Chrome and Firefox. */
    certifyInvisibleSign(oSig: object, oInfo?: object, cDIPath?: string, bUI?: boolean, cLegalAttest?: string): boolean;
    /** Needs privilege, which a document's scripts lack. In Reader, it works only in a document that has been given usage rights. Missing from Chrome and Firefox. */
    timestampSign(oSig?: object, cDIPath?: string, bUI?: boolean): boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    getLegalWarnings(bExecute?: boolean): Opaque;
  }
}

// Generated from src/model/acrobat by `npm run generate:acrobat`.
declare namespace Acrobat {
  interface Event {
    /** The text being checked, calculated or formatted. */
    value: Value;
    /** Set it to false to refuse a keystroke or a value. */
    rc: boolean;
    /** What the keystroke adds. Setting it has no effect in Chrome. */
    change: string;
    /** A chosen item's export value, or all that was typed into a full field. */
    readonly changeEx: string;
    /** Where the text that the keystroke replaces begins. Setting it has no effect in Chrome. */
    selStart: number;
    /** Where the text that the keystroke replaces ends. Setting it has no effect in Chrome. */
    selEnd: number;
    /** True for the last Keystroke, when the whole value is offered. */
    readonly willCommit: boolean;
    /** 0 not committed, 1 a click outside, 2 Enter, 3 Tab. */
    readonly commitKey: number;
    readonly fieldFull: boolean;
    /** Whether an arrow key chose the item. */
    readonly keyDown: boolean;
    readonly modifier: boolean;
    readonly shift: boolean;
    /** Such as `Keystroke` or `Mouse Up`. */
    readonly name: string;
    /** Such as `Field`, `Doc` or `Page`. */
    readonly type: string;
    /** The field that owns the script; in a document or page event, the document. */
    readonly target: EventTarget;
    readonly targetName: string;
    /** In Calculate, the field whose change began the pass. */
    readonly source: Field | null;
    /** Does nothing in Chrome and Firefox. */
    richValue: Span[];
    /** Does nothing in Chrome and Firefox. */
    richChange: Span[];
    /** Does nothing in Chrome and Firefox. */
    richChangeEx: Span[];
  }
  interface Util {
    /** Like C's, with `%,0.2f` for grouped digits. */
    printf(cFormat: string, ...values: unknown[]): string;
    /** Formats a date. `m` is the month and `M` the minute. */
    printd(cFormat: string | number, oDate: Date, bXFAPicture?: boolean): string;
    printd(named: { cFormat: string | number, oDate: Date, bXFAPicture?: boolean }): string;
    /** Reads a date, with the pictures of `printd`. */
    scand(cFormat: string | number, cDate: string): Date | null;
    scand(named: { cFormat: string | number, cDate: string }): Date | null;
    /** Lays text into a mask, such as `(999) 999-9999`. */
    printx(cFormat: string, cSource: Printable): string;
    printx(named: { cFormat: string, cSource: Printable }): string;
    /** Missing from Firefox. */
    byteToChar(nByte: number): string;
    /** Missing from Chrome and Firefox. */
    charToByte(cChar: string): number;
    /** Missing from Chrome and Firefox. */
    crackURL(cURL: string): UrlParts;
    /** Missing from Chrome and Firefox. */
    streamFromString(cString: string, cCharSet?: string): ReadStream;
    streamFromString(named: { cString: string, cCharSet?: string }): ReadStream;
    /** `cDIPath` needs privilege. Missing from Chrome and Firefox. */
    readFileIntoStream(cDIPath?: string, bEncodeBase64?: boolean): ReadStream;
    readFileIntoStream(named: { cDIPath?: string, bEncodeBase64?: boolean }): ReadStream;
    /** Missing from Chrome. Does nothing in Firefox. */
    stringFromStream(oStream: ReadStream, cCharSet?: string): string;
    stringFromStream(named: { oStream: ReadStream, cCharSet?: string }): string;
    /** Missing from Chrome. Does nothing in Firefox. */
    spansToXML(spans: Span[]): string;
    /** Missing from Chrome. Does nothing in Firefox. */
    xmlToSpans(xml: string): Span[];
    /** Missing from Chrome. Does nothing in Firefox. */
    iconStreamFromIcon(oIcon: Icon): Opaque;
  }
  interface Colors {
    transparent: Color;
    black: Color;
    white: Color;
    dkGray: Color;
    gray: Color;
    ltGray: Color;
    red: Color;
    green: Color;
    blue: Color;
    cyan: Color;
    magenta: Color;
    yellow: Color;
    convert(colorArray: Color, cColorspace: "T" | "G" | "RGB" | "CMYK"): Color;
    convert(named: { colorArray: Color, cColorspace: "T" | "G" | "RGB" | "CMYK" }): Color;
    equal(colorArray1: Color, colorArray2: Color): boolean;
    equal(named: { colorArray1: Color, colorArray2: Color }): boolean;
  }
  interface Console {
    /** Does nothing in Chrome. */
    println(cMessage: unknown): void;
    /** Does nothing in Chrome. */
    clear(): void;
    /** Does nothing in Chrome and Firefox. */
    show(): void;
    /** Does nothing in Chrome and Firefox. */
    hide(): void;
  }
  interface Global {
    /** Keeps a variable from one run of the viewer to the next. Missing from Firefox. */
    setPersistent(cVariable: string, bPersist: boolean): void;
    setPersistent(named: { cVariable: string, bPersist: boolean }): void;
    /** Missing from Chrome and Firefox. */
    subscribe(cVariable: string, fCallback: Subscriber): void;
    subscribe(named: { cVariable: string, fCallback: Subscriber }): void;
  }
  interface OCG {
    /** Whether the layer shows. Missing from Chrome and Firefox. */
    state: boolean;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    name: string;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    initState: boolean;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    locked: boolean;
    /** Missing from Chrome and Firefox. */
    readonly constants: Opaque;
    /** Missing from Chrome and Firefox. */
    getIntent(): string[];
    /** Missing from Reader, Chrome and Firefox. */
    setIntent(aIntentArray: string[]): void;
    /** Missing from Reader, Chrome and Firefox. */
    setAction(cExpr: string): void;
  }
  interface Dialog {
    /** Missing from Chrome and Firefox. */
    load(values: object): void;
    /** Missing from Chrome and Firefox. */
    store(): Opaque;
    /** Missing from Chrome and Firefox. */
    enable(items: object): void;
    /** Missing from Chrome and Firefox. */
    visible(items: object): void;
    /** Missing from Chrome and Firefox. */
    focus(cItemID: string): void;
    /** Missing from Chrome and Firefox. */
    end(cResult?: string): void;
  }
  interface Bookmark {
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    name: string;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    color: Color;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    open: boolean;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    style: number;
    /** Missing from Chrome and Firefox. */
    readonly children: Bookmark[] | null;
    /** Missing from Chrome and Firefox. */
    readonly parent: Bookmark | null;
    /** Missing from Chrome and Firefox. */
    readonly doc: Doc;
    /** Missing from Chrome and Firefox. */
    execute(): void;
    /** Missing from Reader, Chrome and Firefox. */
    createChild(cName: string, cExpr?: string, nIndex?: number): void;
    createChild(named: { cName: string, cExpr?: string, nIndex?: number }): void;
    /** Missing from Reader, Chrome and Firefox. */
    insertChild(oBookmark: Bookmark, nIndex?: number): void;
    insertChild(named: { oBookmark: Bookmark, nIndex?: number }): void;
    /** Missing from Reader, Chrome and Firefox. */
    remove(): void;
    /** Missing from Reader, Chrome and Firefox. */
    setAction(cScript: string): void;
  }
  interface Template {
    /** Missing from Chrome and Firefox. */
    readonly name: string;
    /** Setting it has no effect in Reader. Missing from Chrome and Firefox. */
    hidden: boolean;
    /** In Reader, it works only in a document that has been given usage rights. Missing from Chrome and Firefox. */
    spawn(nPage?: number, bRename?: boolean, bOverlay?: boolean, oXObject?: object): Opaque;
    spawn(named: { nPage?: number, bRename?: boolean, bOverlay?: boolean, oXObject?: object }): Opaque;
  }
  interface Data {
    /** Missing from Chrome and Firefox. */
    readonly name: string;
    /** Missing from Chrome and Firefox. */
    readonly path: string;
    /** Missing from Chrome and Firefox. */
    readonly MIMEType: string;
    /** Missing from Chrome and Firefox. */
    description: string;
    /** Missing from Chrome and Firefox. */
    readonly size: number;
    /** Missing from Chrome and Firefox. */
    readonly creationDate: Date;
    /** Missing from Chrome and Firefox. */
    readonly modDate: Date;
    /** Missing from Chrome and Firefox. */
    getFieldValue(name: string, includePrefix?: boolean): Value;
    getFieldValue(named: { name: string, includePrefix?: boolean }): Value;
    /** Missing from Chrome and Firefox. */
    setFieldValue(name: string, value: Value, prefix?: string): Value;
    setFieldValue(named: { name: string, value: Value, prefix?: string }): Value;
  }
  interface ReadStream {
    /** The next bytes, in hexadecimal. Missing from Chrome and Firefox. */
    read(nBytes: number): string;
  }
  interface Thermometer {
    /** Missing from Chrome and Firefox. */
    duration: number;
    /** Missing from Chrome and Firefox. */
    value: number;
    /** Missing from Chrome and Firefox. */
    text: string;
    /** Missing from Chrome and Firefox. */
    readonly cancelled: boolean;
    /** Missing from Chrome and Firefox. */
    begin(): void;
    /** Missing from Chrome and Firefox. */
    end(): void;
  }
  interface FullScreen {
    /** Missing from Chrome and Firefox. */
    clickAdvances: boolean;
    /** Missing from Chrome and Firefox. */
    isFullScreen: boolean;
    /** Missing from Chrome and Firefox. */
    loop: boolean;
    /** Missing from Chrome and Firefox. */
    usePageTiming: boolean;
    /** Missing from Chrome and Firefox. */
    useTimer: boolean;
    /** Setting it needs privilege. Missing from Chrome and Firefox. */
    escapeExits: boolean;
    /** Missing from Chrome and Firefox. */
    backgroundColor: Color;
    /** Missing from Chrome and Firefox. */
    cursor: number;
    /** Missing from Chrome and Firefox. */
    defaultTransition: string;
    /** Missing from Chrome and Firefox. */
    timeDelay: number;
    /** Missing from Chrome and Firefox. */
    readonly transitions: string[];
  }
  interface Identity {
    /** Needs privilege, which a document's scripts lack. Missing from Chrome and Firefox. */
    readonly corporation: string;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome and Firefox. */
    readonly email: string;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome and Firefox. */
    readonly loginName: string;
    /** Needs privilege, which a document's scripts lack. Missing from Chrome and Firefox. */
    readonly name: string;
  }
  interface Net {
    /** Missing from Chrome and Firefox. */
    readonly HTTP: HTTP;
    /** Missing from Chrome and Firefox. */
    SOAP: Opaque;
    /** Missing from Chrome and Firefox. */
    Discovery: Opaque;
    /** Missing from Chrome and Firefox. */
    streamDecode: Opaque;
    /** Missing from Chrome and Firefox. */
    streamDigest: Opaque;
    /** Missing from Chrome and Firefox. */
    streamEncode: Opaque;
    /** Missing from Chrome and Firefox. */
    streamFromString: Opaque;
    /** Missing from Chrome and Firefox. */
    stringFromStream: Opaque;
    /** Missing from Chrome and Firefox. */
    wireDump: Opaque;
  }
  interface HTTP {
    /** Needs privilege, which a document's scripts lack. Missing from Chrome and Firefox. */
    request(cVerb: string, cURL: string, aHeaders?: object[], oRequest?: ReadStream, oHandler?: object, oAuthenticate?: object): void;
    request(named: { cVerb: string, cURL: string, aHeaders?: object[], oRequest?: ReadStream, oHandler?: object, oAuthenticate?: object }): void;
  }
  interface Display {
    readonly visible: 0;
    readonly hidden: 1;
    readonly noPrint: 2;
    readonly noView: 3;
  }
  interface Border {
    readonly s: "solid";
    readonly b: "beveled";
    readonly d: "dashed";
    readonly i: "inset";
    readonly u: "underline";
  }
  interface Style {
    readonly ch: "check";
    readonly cr: "cross";
    readonly di: "diamond";
    readonly ci: "circle";
    readonly st: "star";
    readonly sq: "square";
  }
  interface Highlight {
    readonly n: "none";
    readonly i: "invert";
    readonly p: "push";
    readonly o: "outline";
  }
  interface Position {
    readonly textOnly: 0;
    readonly iconOnly: 1;
    readonly iconTextV: 2;
    readonly textIconV: 3;
    readonly iconTextH: 4;
    readonly textIconH: 5;
    readonly overlay: 6;
  }
  interface ScaleHow {
    readonly proportional: 0;
    readonly anamorphic: 1;
  }
  interface ScaleWhen {
    readonly always: 0;
    readonly never: 1;
    readonly tooBig: 2;
    readonly tooSmall: 3;
  }
  interface Cursor {
    readonly visible: 0;
    readonly hidden: 1;
    readonly delay: 2;
  }
  interface Font {
    readonly Times: "Times-Roman";
    readonly TimesB: "Times-Bold";
    readonly TimesI: "Times-Italic";
    readonly TimesBI: "Times-BoldItalic";
    readonly Helv: "Helvetica";
    readonly HelvB: "Helvetica-Bold";
    readonly HelvI: "Helvetica-Oblique";
    readonly HelvBI: "Helvetica-BoldOblique";
    readonly Cour: "Courier";
    readonly CourB: "Courier-Bold";
    readonly CourI: "Courier-Oblique";
    readonly CourBI: "Courier-BoldOblique";
    readonly Symbol: "Symbol";
    readonly ZapfD: "ZapfDingbats";
    readonly KaGo: "HeiseiKakuGo-W5-UniJIS-UCS2-H";
    readonly KaMi: "HeiseiMin-W3-UniJIS-UCS2-H";
  }
  interface Zoomtype {
    readonly none: "NoVary";
    readonly fitP: "FitPage";
    readonly fitW: "FitWidth";
    readonly fitH: "FitHeight";
    readonly fitV: "FitVisibleWidth";
    readonly pref: "Preferred";
    readonly refW: "ReflowWidth";
  }
  interface Trans {
    readonly blindsH: "BlindsHorizontal";
    readonly blindsV: "BlindsVertical";
    readonly boxI: "BoxIn";
    readonly boxO: "BoxOut";
    readonly dissolve: "Dissolve";
    readonly glitterD: "GlitterDown";
    readonly glitterR: "GlitterRight";
    readonly glitterRD: "GlitterRightDown";
    readonly random: "Random";
    readonly replace: "Replace";
    readonly splitHI: "SplitHorizontalIn";
    readonly splitHO: "SplitHorizontalOut";
    readonly splitVI: "SplitVerticalIn";
    readonly splitVO: "SplitVerticalOut";
    readonly wipeD: "WipeDown";
    readonly wipeL: "WipeLeft";
    readonly wipeR: "WipeRight";
    readonly wipeU: "WipeUp";
  }
}

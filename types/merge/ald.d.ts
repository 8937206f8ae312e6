// ALD's template, its content and the formatter.

declare namespace Merge {
  type TagOrName<Held> = Held | string | null;
  type ColorOrName = Color | string;
  /** Text with a unit, as "12pt", or a number of decimicrons. */
  type Size = Length | string | number;

  interface Tag {
    readonly name: string;
    readonly type: number;
  }

  interface Layer extends Tag {
    visible: boolean;
    locked: boolean;
  }

  interface Bookmark extends Tag {
    bookmarkType: number;
    remoteFile: string;
    remoteName: string;
  }

  interface MediaAssets extends Tag {
    /** File paths by their names in the PDF. */
    assets: Record<string, string>;
  }

  interface Length {
    value: number;
    type: number;
    text: string;
    makeAbsolute(): Length;
    valueOf(): number;
  }

  interface Color extends Record<"red" | "green" | "blue" | "cyan" | "magenta" | "yellow" | "black", number> {
    readonly colorType: number;
    toString(mode?: number): string;
  }

  interface Style {
    color: ColorOrName;
    backgroundColor: ColorOrName;
    font: string;
    height: Size;
    weight: Printable;
    italic: boolean;
    underline: boolean;
    strikethrough: boolean;
  }

  interface Content {
    readonly tags: Tag[];
    readonly streams: Readonly<Record<string, Stream>>;
    readonly functions: Readonly<Record<string, (...args: unknown[]) => unknown>>;
    readonly pdfFormItems: FormItem[];
    readonly pdfMediaAssets: MediaAssets[];
    getPDFFormItem<Item extends FormItem = FormItem>(name: string): Item | null;
    createPDFFormItem<Type extends 0 | 1 | 2 | 3 | 4 | 5 | 6>(name: string, type: Type): FormItems[Type];
    getPDFAction(name: string): Action | null;
    createPDFAction(name: string): Action;
    getBookmark(name: string): Bookmark | null;
    createBookmark(name: string): Bookmark;
    getPDFLayer(name: string): Layer | null;
    createPDFLayer(name: string): Layer;
    getPDFMediaAssets(name: string): MediaAssets | null;
    createPDFMediaAssets(name: string): MediaAssets;
    getRaster(name: string): Tag | null;
    importRaster(name: string, path: { path: string } | string, fileType?: number, link?: boolean): Tag;
    createStream(name: string, type?: number): Stream;
    createTag(name: string, type?: number): Tag;
    copyTag(from: string, to: string): Tag;
    deleteTag(name: string): boolean;
    runStream(name: string): unknown;
  }

  interface PdfPrinter {
    generateFormItems: boolean;
    actionDocumentOpen: TagOrName<Action>;
  }

  interface Template {
    readonly content: Content;
    readonly pdfPrinter: PdfPrinter;
    nextCounter: number;
    format(): void;
  }

  /** What a tag script gets as `arguments[0]`. */
  interface FlowElement {
    readonly name: string;
    readonly attributes: Readonly<Record<string, string | undefined>>;
    readonly node: XmlElement;
  }

  interface Formatting {
    readonly currentStyle: Style;
    readonly counters: number[];
    /** The innermost element first. */
    readonly streamHierarchy: FlowElement[];
    write(text: Printable | XPathValue): void;
    evaluateXPath(expression: string, options?: XPathOptions): Printable;
    addHorizontalKern(distance: Size): void;
    styleSave(): void;
    styleRestore(): void;
    addPDFFormItem(tagName: string, placement: number, width: Size, height: Size): void;
    addMedia(
      raster: Tag | string,
      placement: number,
      widthMode: number,
      width: Size,
      heightMode: number,
      height: Size,
      fitA?: number,
      fitB?: number,
      flag?: boolean,
      pdfName?: string,
      flashVars?: string,
      player?: TagOrName<Tag>,
      poster?: TagOrName<Tag>,
    ): void;
    addBookmark(name: string): void;
    bookmarkLinkStart(bookmarkName: string, color?: ColorOrName): void;
    bookmarkLinkEnd(): void;
  }

  type TagConstant =
    | `TYPE_${"TEXT" | "XML" | "XML_TREE" | "CONTEXT" | "JAVASCRIPT" | "FUNCTION" | "RASTER" | "BOOKMARK"}`
    | `TYPE_PDF_${"FORM_ITEM" | "ACTION" | "MEDIA_ASSETS" | "LAYER"}`
    | `CLASS_${"TEXT" | "OBJECT" | "RASTER" | "PAGE" | "BOOKMARK" | "FONT" | "NAMESPACE"}`;

  type BookmarkConstant =
    `TYPE_${"LOCAL" | "REMOTE" | "URI" | `PDF_${"3DVIEW" | "MEDIA" | "JAVASCRIPT" | "ACTION"}`}`;
  type LengthConstant =
    "TYPE_ABSOLUTE" | `TYPE_${"HEIGHT" | "WIDTH" | "PARA" | "LEADING" | "EM"}${"" | "_PLUS"}`;
  type ColorConstant =
    `COLOR_${"NONE" | "RGB" | "CMYK" | "PALETTE"}` | `MODE_${"BRACE" | "FUNC_255" | "FUNC_PERC" | "HASH"}`;
}

declare const application: { readonly domImplementation: Merge.DomImplementation };
declare const template: Merge.Template;
/** The formatter, while a flow's tag scripts run. */
declare const formatting: Merge.Formatting;

declare const fBookmark: Merge.Class<Merge.Bookmark, Merge.BookmarkConstant>;
declare const fColor: (new (color?: Merge.ColorOrName) => Merge.Color) & Merge.Constants<Merge.ColorConstant>;
declare const fContent: Merge.Class<Merge.Content> &
  Merge.FormItemTypes & { readonly PDFFormItemTypes: Merge.FormItemTypes };
declare const fFormatting: Merge.Class<
  Merge.Formatting,
  "PLACE_INLINE" | "PLACE_BLOCK" | "SCALE_ABSOLUTE" | "BESTFIT_NONE"
>;
declare const fLength: (new (length?: Merge.Size) => Merge.Length) & Merge.Constants<Merge.LengthConstant>;
declare const fPath: new (path?: string) => { path: string };
declare const fPDFLayer: Merge.Class<Merge.Layer>;
declare const fPDFMediaAssets: Merge.Class<Merge.MediaAssets>;
declare const fPDFPrinter: Merge.Class<Merge.PdfPrinter>;
declare const fRaster: Merge.Class<Merge.Tag, "FT_AUTO" | "FT_JPEG" | "FT_PNG">;
declare const fStyle: Merge.Class<Merge.Style>;
declare const fTag: Merge.Class<Merge.Tag, Merge.TagConstant>;

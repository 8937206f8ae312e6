/** PDFKit's form methods, from `dataMerged` to `readyToPrint`. Positions are in points from the top left. */
declare const _pdf: Merge.PdfKit;

declare namespace Merge {
  type AddWidget = (
    name: string,
    x: number,
    y: number,
    width: number,
    height: number,
    options?: FieldOptions,
  ) => PdfKit;

  interface PdfKit {
    font(name: string): PdfKit;
    initForm(): PdfKit;
    /** From 0. */
    switchToPage(page: number): PdfKit;
    /** A parent, to be given to later fields as their `parent` option. */
    formField(name: string, options?: FieldOptions): object;
    formAnnotation(
      name: string,
      type: "text" | "pushButton" | "radioButton" | "checkbox" | "combo" | "list" | "signature",
      x: number,
      y: number,
      width: number,
      height: number,
      options?: FieldOptions,
    ): PdfKit;
    formText: AddWidget;
    formPushButton: AddWidget;
    formCombo: AddWidget;
    formList: AddWidget;
    formCheckbox: AddWidget;
    formRadioButton: AddWidget;
    addNamedJavaScript(name: string, code: ReaderCode): PdfKit;
  }

  /** It runs in the recipient's viewer, where `this` is the document and the merge script's variables do not exist. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Acrobat's types cannot share a project with these.
  type ReaderCode = string | ((this: any) => unknown);

  interface FieldOptions {
    parent?: object;
    value?: Printable | readonly string[];
    defaultValue?: Printable | readonly string[];
    readOnly?: boolean;
    required?: boolean;
    noExport?: boolean;
    hidden?: boolean;
    alternateName?: string;
    fontSize?: number;
    align?: "left" | "center" | "right";
    /** A CSS colour, or red, green and blue to 255, or four inks to 100. */
    backgroundColor?: string | readonly number[];
    borderColor?: string | readonly number[];
    multiline?: boolean;
    password?: boolean;
    noSpell?: boolean;
    format?: Format;
    select?: readonly (Printable | readonly [value: string, label: string])[];
    edit?: boolean;
    sort?: boolean;
    multiSelect?: boolean;
    label?: string;
    exportValue?: string;
    toggleToOffButton?: boolean;
    onClick?: ReaderCode;
    onMouseDown?: ReaderCode;
    onMouseEnter?: ReaderCode;
    onMouseExit?: ReaderCode;
    onFocus?: ReaderCode;
    onBlur?: ReaderCode;
    /** A key of the field's dictionary, such as `MaxLen`. */
    [key: Capitalize<string>]: unknown;
  }

  interface DigitFormat {
    nDec?: number;
    sepComma?: boolean;
    sepStyle?: 0 | 1 | 2 | 3 | 4;
  }

  type Format =
    | (DigitFormat & {
        type: "number";
        negStyle?: "MinusBlack" | "Red" | "ParensBlack" | "ParensRed";
        currency?: string;
        currencyPrepend?: boolean;
      })
    | (DigitFormat & { type: "percent" })
    | { type: "date" | "time"; param?: string | number; params?: string | number }
    | { type: "zip" | "zipPlus4" | "phone" | "ssn" };
}

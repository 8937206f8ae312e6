// Generated from src/model/acrobat by `npm run generate:acrobat`.
declare namespace Acrobat {
  interface Field extends CommonFieldMembers, TextFieldMembers, ToggleFieldMembers, ChoiceFieldMembers, ButtonFieldMembers, SignatureFieldMembers {
    /** The stored value. Text that looks like a number reads as one. */
    value: Value;
    readonly type: FieldType;
  }
  interface CommonFieldMembers {
    /** The stored text, with its leading zeros. */
    readonly valueAsString: string;
    /** What a reset puts back. Setting it has no effect in Chrome. */
    defaultValue: Value;
    /** The full name. */
    readonly name: string;
    readonly doc: Doc;
    /** From 0. An array for a field with several widgets. */
    readonly page: number | number[];
    /** Whether the recipient is kept from changing the value. */
    readonly: boolean;
    /** Whether submitting needs a value. Setting it has no effect in Chrome. */
    required: boolean;
    /** The tooltip. Setting it has no effect in Chrome and Firefox. */
    userName: string;
    /** The name that a submission uses. Does nothing in Chrome and Firefox. */
    submitName: string;
    /** Setting it has no effect in Chrome and Firefox. */
    doNotSpellCheck: boolean;
    /** The field's place in the calculation order. Setting it has no effect in Chrome and Firefox. */
    calcOrderIndex: number;
    /** Holds back redrawing while true. Does nothing in Firefox. */
    delay: boolean;
    /** The terminal fields under this name. */
    getArray(): Field[];
    setFocus(): void;
    /** Replaces the script of a trigger. Missing from Reader. Does nothing in Chrome. */
    setAction(cTrigger: FieldTrigger, cScript: Script): void;
    setAction(named: { cTrigger: FieldTrigger, cScript: Script }): void;
    /** One of the `display` constants. */
    display: number;
    /** The older form of `display`. */
    hidden: boolean;
    /** The older form of `display`. */
    print: boolean;
    /** Left, top, right and bottom, in points. */
    rect: number[];
    /** One of the `border` constants. Setting it has no effect in Firefox. */
    borderStyle: string;
    /** Setting it has no effect in Firefox. */
    lineWidth: number;
    /** The older name of `lineWidth`. Missing from Chrome and Firefox. */
    borderWidth: number;
    /** The border's colour. Setting it has no effect in Chrome. */
    strokeColor: Color;
    /** The older name of `strokeColor`. Missing from Chrome. */
    borderColor: Color;
    /** The background. Setting it has no effect in Chrome. */
    fillColor: Color;
    /** The older name of `fillColor`. Missing from Chrome. */
    bgColor: Color;
    /** Setting it has no effect in Chrome. */
    textColor: Color;
    /** The older name of `textColor`. Missing from Chrome. */
    fgColor: Color;
    /** One of the `font` constants, or a PostScript name. Setting it has no effect in Chrome and Firefox. */
    textFont: string;
    /** In points; 0 fits the text to the box. Setting it has no effect in Chrome and Firefox. */
    textSize: number;
    /** Setting it has no effect in Reader and Chrome. */
    rotation: number;
  }
  interface TextFieldMembers {
    /** Setting it has no effect in Chrome and Firefox. */
    alignment: "left" | "center" | "right";
    /** Setting it has no effect in Chrome and Firefox. */
    comb: boolean;
    /** Setting it has no effect in Chrome and Firefox. */
    doNotScroll: boolean;
    /** Setting it has no effect in Chrome and Firefox. */
    multiline: boolean;
    /** Setting it has no effect in Chrome and Firefox. */
    password: boolean;
    /** Setting it has no effect in Chrome and Firefox. */
    richText: boolean;
    /** Setting it needs privilege. Setting it has no effect in Chrome and Firefox. */
    fileSelect: boolean;
    /** The most characters that can be typed; 0 for no limit. Setting it has no effect in Chrome. */
    charLimit: number;
    /** Does nothing in Chrome and Firefox. */
    richValue: Span[];
    /** Missing from Chrome. Does nothing in Firefox. */
    defaultStyle: Span;
    /** Does nothing in Firefox. */
    browseForFileToSubmit(): void;
  }
  interface ToggleFieldMembers {
    /** The value that each widget gives when it is on. Setting it has no effect in Chrome. */
    exportValues: string[];
    /** The mark: one of the `style` constants. Setting it has no effect in Chrome and Firefox. */
    style: string;
    /** Setting it has no effect in Chrome and Firefox. */
    radiosInUnison: boolean;
    /** Widgets count from 0, in the order of their making. */
    checkThisBox(nWidget: number, bCheckIt?: boolean): void;
    checkThisBox(named: { nWidget: number, bCheckIt?: boolean }): void;
    isBoxChecked(nWidget: number): boolean;
    /** Does nothing in Chrome. Missing from Firefox. */
    defaultIsChecked(nWidget: number, bIsDefaultChecked?: boolean): boolean;
    defaultIsChecked(named: { nWidget: number, bIsDefaultChecked?: boolean }): boolean;
    isDefaultChecked(nWidget: number): boolean;
  }
  interface ChoiceFieldMembers {
    /** The chosen items, from 0; -1 for text outside the list. */
    currentValueIndices: number | number[];
    readonly numItems: number;
    /** Setting it has no effect in Chrome. */
    editable: boolean;
    /** Setting it has no effect in Chrome. */
    multipleSelection: boolean;
    /** Setting it has no effect in Chrome and Firefox. */
    commitOnSelChange: boolean;
    /** An item's export value, or its label; -1 is the last. */
    getItemAt(nIdx: number, bExportValue?: boolean): string;
    getItemAt(named: { nIdx: number, bExportValue?: boolean }): string;
    /** Replaces the items with labels, or pairs of label and export value. Does nothing in Chrome. */
    setItems(oArray: ListItem[]): void;
    /** At the top by default; -1 appends. Does nothing in Chrome. */
    insertItemAt(cName: string, cExport?: string | number, nIdx?: number): void;
    insertItemAt(named: { cName: string, cExport?: string | number, nIdx?: number }): void;
    /** Does nothing in Chrome. */
    deleteItemAt(nIdx?: number): void;
    /** Does nothing in Chrome. */
    clearItems(): void;
  }
  interface ButtonFieldMembers {
    /** Setting it has no effect in Chrome and Firefox. */
    buttonAlignX: number;
    /** Setting it has no effect in Chrome and Firefox. */
    buttonAlignY: number;
    /** Setting it has no effect in Chrome and Firefox. */
    buttonFitBounds: boolean;
    /** One of the `position` constants. Setting it has no effect in Chrome and Firefox. */
    buttonPosition: number;
    /** One of the `scaleHow` constants. Setting it has no effect in Chrome and Firefox. */
    buttonScaleHow: number;
    /** One of the `scaleWhen` constants. Setting it has no effect in Chrome and Firefox. */
    buttonScaleWhen: number;
    /** One of the `highlight` constants. Setting it has no effect in Chrome and Firefox. */
    highlight: string;
    buttonGetCaption(nFace?: 0 | 1 | 2): string;
    /** Missing from Chrome. In Firefox, the caption is stored but not drawn. */
    buttonSetCaption(cCaption: string, nFace?: 0 | 1 | 2): void;
    buttonSetCaption(named: { cCaption: string, nFace?: 0 | 1 | 2 }): void;
    buttonGetIcon(nFace?: 0 | 1 | 2): Icon;
    /** Missing from Chrome. Does nothing in Firefox. */
    buttonSetIcon(oIcon: Icon, nFace?: 0 | 1 | 2): void;
    buttonSetIcon(named: { oIcon: Icon, nFace?: 0 | 1 | 2 }): void;
    /** `cPath` needs privilege. Does nothing in Chrome and Firefox. */
    buttonImportIcon(cPath?: string, nPage?: number): number;
    buttonImportIcon(named: { cPath?: string, nPage?: number }): number;
  }
  interface SignatureFieldMembers {
    /** Missing from Chrome. Does nothing in Firefox. */
    getLock(): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    setLock(oLock: object): boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    signatureGetModifications(): Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    signatureGetSeedValue(): Opaque;
    /** Missing from Chrome. Does nothing in Firefox. */
    signatureInfo(oSig?: object): Opaque;
    /** Needs privilege, which a document's scripts lack. Missing from Reader and Chrome. Does nothing in Firefox. */
    signatureSetSeedValue(oSigSeedValue: object): void;
    /** Needs privilege, which a document's scripts lack. In Reader, it works only in a document that has been given usage rights. Missing from Chrome. Does nothing in Firefox. */
    signatureSign(oSig: object, oInfo?: object, cDIPath?: string, bUI?: boolean, cLegalAttest?: string): boolean;
    /** Missing from Chrome. Does nothing in Firefox. */
    signatureValidate(oSig?: object, bUI?: boolean): number;
  }
}

// ALD's form items and actions.

declare namespace Merge {
  interface FormItem extends Tag {
    /** The field's whole name. Dots make groups. */
    pdfName: string;
    actionActivate: TagOrName<Action>;
    alignment: number;
    backgroundColor: ColorOrName;
    borderColor: ColorOrName;
    borderStyle: number;
    lineWidth: Size;
    calculationOrder: number;
    display: number;
    exportable: boolean;
    fillColor: ColorOrName;
    strokeColor: ColorOrName;
    font: string;
    fontHeight: Size;
    locked: boolean;
    orientate: number;
    pdfLayer: TagOrName<Layer>;
    readonly: boolean;
    required: boolean;
    tabOrder: number;
    tooltip: string;
  }

  interface PushButton extends FormItem {
    caption: string;
    captionDown: string;
    captionRollover: string;
    icon: TagOrName<Tag>;
    iconDown: TagOrName<Tag>;
    iconRollover: TagOrName<Tag>;
    buttonLayout: number;
    fitMethod: number;
    /** From 0 to 100. */
    positionLeft: number;
    positionBottom: number;
    highlight: number;
    charSpacing: Size;
    submitName: string;
  }

  interface Checkbox extends FormItem {
    buttonStyle: number;
    /** Everything but "Off" means on. */
    currentValue: Printable;
    defaultValue: Printable;
    itemName: string;
  }

  interface RadioButton extends Checkbox {
    toggle: boolean;
    unisonSelect: boolean;
  }

  type ItemEvent =
    | "Enter"
    | "Exit"
    | "Down"
    | "Up"
    | "Focus"
    | "Blur"
    | "Open"
    | "Close"
    | "Visible"
    | "Invisible"
    | "Keystroke"
    | "Validate"
    | "Calculate";

  interface TypedItem extends FormItem, Record<`action${ItemEvent}`, TagOrName<Action>> {
    charSpacing: Size;
  }

  interface Listbox extends TypedItem {
    /** One string of double-quoted items, separated by commas. */
    itemTextList: string;
    itemNameList: string;
    /** An index into `itemTextList`. */
    currentValue: number | string | readonly number[];
    defaultValue: number | string | readonly number[];
    commitOnSelect: boolean;
    multiSelect: boolean;
    sorted: boolean;
    topIndex: number;
  }

  interface Combobox extends Listbox {
    editable: boolean;
    spellCheck: boolean;
  }

  interface TextField extends TypedItem {
    actionFormat: TagOrName<Action>;
    currentValue: Printable;
    defaultValue: Printable;
    maxChar: number;
    multiLine: boolean;
    password: boolean;
    fileSelect: boolean;
    richText: boolean;
    spellCheck: boolean;
    scrollable: boolean;
  }

  /** By the numbers of `fContent.PDFFormItemTypes`. */
  type FormItems = [PushButton, Checkbox, RadioButton, Listbox, Combobox, TextField, FormItem];

  interface FormItemTypes {
    readonly PDFFORM_PUSHBUTTON: 0;
    readonly PDFFORM_CHECKBOX: 1;
    readonly PDFFORM_RADIOBUTTON: 2;
    readonly PDFFORM_LISTBOX: 3;
    readonly PDFFORM_COMBOBOX: 4;
    readonly PDFFORM_TEXTFIELD: 5;
    readonly PDFFORM_SIGNATURE: 6;
    readonly PDFFORM_ANY: -1;
  }

  interface Action extends Tag {
    actionType: number;
    itemName: string;
    arguments: string;
    state: number | boolean;
    function: ReaderCode;
  }

  type ItemConstant =
    | `ALIGNMENT_${"LEFT" | "CENTER" | "RIGHT"}`
    | `BORDER_${"SOLID" | "BEVEL" | "DASH" | "INSET" | "UNDERLINE"}`
    | `DISPLAY_${"VISIBLE" | "HIDDEN" | "NOVIEW" | "NOPRINT"}`
    | `ORIENT_${"NORTH" | "WEST" | "SOUTH" | "EAST"}`;

  type ButtonConstant =
    | `LAYOUT_${"BELOW" | "ABOVE" | "RIGHT" | "LEFT" | "OVERLAID"}`
    | `FIT_${"AUTO" | "CLIP" | "MEET" | "ENTIRE"}`
    | `HIGHLIGHT_${"NONE" | "INVERT" | "OUTLINE" | "PUSH"}`;

  type StyleConstant = `STYLE_${"CHECK" | "CROSS" | "DIAMOND" | "CIRCLE" | "STAR" | "SQUARE"}`;

  type ActionConstant =
    `TYPE_${"JAVASCRIPT" | "FORMITEM" | "LAYER" | "MENU" | "RESETFORM" | "SUBMITFORM" | "GOTO" | "URI" | "DOCUMENTOPEN"}`;
}

declare const fPDFAction: Merge.Class<Merge.Action, Merge.ActionConstant>;
declare const fPDFFormItem: Merge.Class<Merge.FormItem, Merge.ItemConstant>;
declare const fPDFFormPushButton: Merge.Class<Merge.PushButton, Merge.ItemConstant | Merge.ButtonConstant>;
declare const fPDFFormCheckbox: Merge.Class<Merge.Checkbox, Merge.ItemConstant | Merge.StyleConstant>;
declare const fPDFFormRadioButton: Merge.Class<Merge.RadioButton, Merge.ItemConstant | Merge.StyleConstant>;
declare const fPDFFormListbox: Merge.Class<Merge.Listbox, Merge.ItemConstant>;
declare const fPDFFormCombobox: Merge.Class<Merge.Combobox, Merge.ItemConstant>;
declare const fPDFFormTextField: Merge.Class<Merge.TextField, Merge.ItemConstant>;
declare const fPDFFormSignature: Merge.Class<Merge.FormItem, Merge.ItemConstant>;
declare const fPDFFormCheckBox: typeof fPDFFormCheckbox;
declare const fPDFFormListBox: typeof fPDFFormListbox;
declare const fPDFFormComboBox: typeof fPDFFormCombobox;

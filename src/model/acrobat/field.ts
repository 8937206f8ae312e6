import {
  adobeOnly,
  allMarked,
  browsers,
  chrome,
  firefox,
  needsRights,
  privileged,
  privilegedPath,
  privilegedWrite,
  reader,
  type Row,
} from "./marks.js";

const VALUES: readonly Row[] = [
  ["value: Value", "The stored value. Text that looks like a number reads as one."],
  ["readonly valueAsString: string", "The stored text, with its leading zeros."],
  ["defaultValue: Value", chrome.readOnly, "What a reset puts back."],
  ["readonly name: string", "The full name."],
  "readonly type: FieldType",
  "readonly doc: Doc",
  ["readonly page: number | number[]", "From 0. An array for a field with several widgets."],
  ["readonly: boolean", "Whether the recipient is kept from changing the value."],
  ["required: boolean", chrome.readOnly, "Whether submitting needs a value."],
  ["userName: string", browsers.readOnly, "The tooltip."],
  ["submitName: string", browsers.ignored, "The name that a submission uses."],
  ["doNotSpellCheck: boolean", browsers.readOnly],
  ["calcOrderIndex: number", browsers.readOnly, "The field's place in the calculation order."],
  ["delay: boolean", firefox.ignored, "Holds back redrawing while true."],
  ["getArray(): Field[]", "The terminal fields under this name."],
  "setFocus(): void",
  [
    "setAction(cTrigger: FieldTrigger, cScript: Script): void",
    reader.missing,
    chrome.ignored,
    "Replaces the script of a trigger.",
  ],
];

const LOOKS: readonly Row[] = [
  ["display: number", "One of the `display` constants."],
  ["hidden: boolean", "The older form of `display`."],
  ["print: boolean", "The older form of `display`."],
  ["rect: number[]", "Left, top, right and bottom, in points."],
  ["borderStyle: string", firefox.readOnly, "One of the `border` constants."],
  ["lineWidth: number", firefox.readOnly],
  ["borderWidth: number", browsers.missing, "The older name of `lineWidth`."],
  ["strokeColor: Color", chrome.readOnly, "The border's colour."],
  ["borderColor: Color", chrome.missing, "The older name of `strokeColor`."],
  ["fillColor: Color", chrome.readOnly, "The background."],
  ["bgColor: Color", chrome.missing, "The older name of `fillColor`."],
  ["textColor: Color", chrome.readOnly],
  ["fgColor: Color", chrome.missing, "The older name of `textColor`."],
  ["textFont: string", browsers.readOnly, "One of the `font` constants, or a PostScript name."],
  ["textSize: number", browsers.readOnly, "In points; 0 fits the text to the box."],
  ["rotation: number", reader.readOnly, chrome.readOnly],
];

const TEXT: readonly Row[] = [
  ...allMarked(
    [browsers.readOnly],
    [
      'alignment: "left" | "center" | "right"',
      "comb: boolean",
      "doNotScroll: boolean",
      "multiline: boolean",
      "password: boolean",
      "richText: boolean",
      ["fileSelect: boolean", privilegedWrite],
    ],
  ),
  ["charLimit: number", chrome.readOnly, "The most characters that can be typed; 0 for no limit."],
  ["richValue: Span[]", browsers.ignored],
  ["defaultStyle: Span", adobeOnly],
  ["browseForFileToSubmit(): void", firefox.ignored],
];

const TOGGLES: readonly Row[] = [
  ["exportValues: string[]", chrome.readOnly, "The value that each widget gives when it is on."],
  ["style: string", browsers.readOnly, "The mark: one of the `style` constants."],
  ["radiosInUnison: boolean", browsers.readOnly],
  [
    "checkThisBox(nWidget: number, bCheckIt?: boolean): void",
    "Widgets count from 0, in the order of their making.",
  ],
  "isBoxChecked(nWidget: number): boolean",
  [
    "defaultIsChecked(nWidget: number, bIsDefaultChecked?: boolean): boolean",
    chrome.ignored,
    firefox.missing,
  ],
  "isDefaultChecked(nWidget: number): boolean",
];

const CHOICES: readonly Row[] = [
  ["currentValueIndices: number | number[]", "The chosen items, from 0; -1 for text outside the list."],
  "readonly numItems: number",
  ["editable: boolean", chrome.readOnly],
  ["multipleSelection: boolean", chrome.readOnly],
  ["commitOnSelChange: boolean", browsers.readOnly],
  [
    "getItemAt(nIdx: number, bExportValue?: boolean): string",
    "An item's export value, or its label; -1 is the last.",
  ],
  [
    "setItems(oArray: ListItem[]): void",
    chrome.ignored,
    "Replaces the items with labels, or pairs of label and export value.",
  ],
  [
    "insertItemAt(cName: string, cExport?: string | number, nIdx?: number): void",
    chrome.ignored,
    "At the top by default; -1 appends.",
  ],
  ["deleteItemAt(nIdx?: number): void", chrome.ignored],
  ["clearItems(): void", chrome.ignored],
];

const BUTTONS: readonly Row[] = [
  ...allMarked(
    [browsers.readOnly],
    [
      "buttonAlignX: number",
      "buttonAlignY: number",
      "buttonFitBounds: boolean",
      ["buttonPosition: number", "One of the `position` constants."],
      ["buttonScaleHow: number", "One of the `scaleHow` constants."],
      ["buttonScaleWhen: number", "One of the `scaleWhen` constants."],
      ["highlight: string", "One of the `highlight` constants."],
    ],
  ),
  "buttonGetCaption(nFace?: 0 | 1 | 2): string",
  [
    "buttonSetCaption(cCaption: string, nFace?: 0 | 1 | 2): void",
    chrome.missing,
    firefox.partial("the caption is stored but not drawn"),
  ],
  "buttonGetIcon(nFace?: 0 | 1 | 2): Icon",
  ["buttonSetIcon(oIcon: Icon, nFace?: 0 | 1 | 2): void", adobeOnly],
  ["buttonImportIcon(cPath?: string, nPage?: number): number", privilegedPath("cPath"), browsers.ignored],
];

const SIGNATURES = allMarked(
  [adobeOnly],
  [
    "getLock(): Opaque",
    ["setLock(oLock: object): boolean", privileged, reader.missing],
    "signatureGetModifications(): Opaque",
    "signatureGetSeedValue(): Opaque",
    "signatureInfo(oSig?: object): Opaque",
    ["signatureSetSeedValue(oSigSeedValue: object): void", privileged, reader.missing],
    [
      "signatureSign(oSig: object, oInfo?: object, cDIPath?: string, bUI?: boolean, cLegalAttest?: string): boolean",
      privileged,
      needsRights,
    ],
    "signatureValidate(oSig?: object, bUI?: boolean): number",
  ],
);

export const FIELD: readonly Row[] = [
  ...VALUES,
  ...LOOKS,
  ...allMarked([{ fieldKind: "text" }], TEXT),
  ...allMarked([{ fieldKind: "toggle" }], TOGGLES),
  ...allMarked([{ fieldKind: "choice" }], CHOICES),
  ...allMarked([{ fieldKind: "button" }], BUTTONS),
  ...allMarked([{ fieldKind: "signature" }], SIGNATURES),
];

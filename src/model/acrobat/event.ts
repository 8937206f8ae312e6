import { browsers, chrome, type Row } from "./marks.js";

export const EVENT: readonly Row[] = [
  ["value: Value", "The text being checked, calculated or formatted."],
  ["rc: boolean", "Set it to false to refuse a keystroke or a value."],
  ["change: string", chrome.readOnly, "What the keystroke adds."],
  ["readonly changeEx: string", "A chosen item's export value, or all that was typed into a full field."],
  ["selStart: number", chrome.readOnly, "Where the text that the keystroke replaces begins."],
  ["selEnd: number", chrome.readOnly, "Where the text that the keystroke replaces ends."],
  ["readonly willCommit: boolean", "True for the last Keystroke, when the whole value is offered."],
  ["readonly commitKey: number", "0 not committed, 1 a click outside, 2 Enter, 3 Tab."],
  "readonly fieldFull: boolean",
  ["readonly keyDown: boolean", "Whether an arrow key chose the item."],
  "readonly modifier: boolean",
  "readonly shift: boolean",
  ["readonly name: string", "Such as `Keystroke` or `Mouse Up`."],
  ["readonly type: string", "Such as `Field`, `Doc` or `Page`."],
  [
    "readonly target: EventTarget",
    "The field that owns the script; in a document or page event, the document.",
  ],
  "readonly targetName: string",
  ["readonly source: Field | null", "In Calculate, the field whose change began the pass."],
  ["richValue: Span[]", browsers.ignored],
  ["richChange: Span[]", browsers.ignored],
  ["richChangeEx: Span[]", browsers.ignored],
];

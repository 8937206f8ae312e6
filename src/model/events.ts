/** The merge events that fire for each document, in order. */
export const DOCUMENT_EVENTS = [
  "startDocument",
  "dataMerged",
  "paginated",
  "readyToPrint",
  "startPrinter",
  "endDocument",
] as const;
export type DocumentEvent = (typeof DOCUMENT_EVENTS)[number];

export const MERGE_EVENTS = ["common", "startJob", ...DOCUMENT_EVENTS, "endJob"] as const;
export type MergeEvent = (typeof MERGE_EVENTS)[number];

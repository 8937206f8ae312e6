// The parts of the document besides its fields, fetched when a script first needs them.
import type { DocumentTrigger } from "../../../model/index.js";
import type { ActionRecord, DocumentRecord, PageRecord } from "../../protocol.js";
import { dispatch } from "../dispatch.js";
import { inRange } from "../errors.js";
import { toText, ViewerEvent } from "../event.js";
import { documentData } from "../fields.js";
import { host } from "../host.js";

let record: DocumentRecord | undefined;
const pages = new Map<number, PageRecord>();

export function documentRecord(): DocumentRecord {
  documentData.wasRead = true;
  return (record ??= host.document());
}

export function editDocument(patch: Partial<DocumentRecord>): void {
  record = { ...documentRecord(), ...patch };
  host.editDocument(patch);
}

export function pageRecord(number: number): PageRecord {
  const page = pages.get(number) ?? host.page(number);
  pages.set(number, page);
  return page;
}

export function editPage(number: number, patch: Partial<PageRecord>): void {
  pages.delete(number);
  host.editPage(number, patch);
}

/** To be called when the host may have changed the document. */
export function forgetDocument(): void {
  record = undefined;
  pages.clear();
}

/** A script's page number, which is 0 when left out. */
export function pageNumber(member: string, given: unknown = 0): number {
  return Math.trunc(inRange(`${member}'s page`, given, 0, documentRecord().pageCount - 1));
}

/** What a `setAction` stores. Empty code removes the action. */
export function scriptActions(code: unknown): ActionRecord[] | undefined {
  const source = toText(code);
  return source === "" ? undefined : [{ type: "javascript", script: host.addScript(source) }];
}

export const DOCUMENT_EVENTS: Readonly<Record<DocumentTrigger, string>> = {
  open: "Open",
  willClose: "WillClose",
  willSave: "WillSave",
  didSave: "DidSave",
  willPrint: "WillPrint",
  didPrint: "DidPrint",
};

const underWay = new Set<DocumentTrigger>();

/** A WillPrint script that prints does not start itself again. */
export function fireDocumentEvent(trigger: DocumentTrigger): void {
  if (underWay.has(trigger)) return;
  underWay.add(trigger);
  dispatch(new ViewerEvent("Doc", DOCUMENT_EVENTS[trigger], globalThis), documentRecord().actions[trigger]);
  underWay.delete(trigger);
}

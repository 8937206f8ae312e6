// What the file holds beside its form. Scripts can look at it, and their changes last until the form is closed.
import type { Outline } from "../../../model/index.js";
import type { ActionRecord, ExtrasRecord } from "../../protocol.js";
import { leave } from "../app/outside.js";
import { colorArray } from "../constants.js";
import { dispatch } from "../dispatch.js";
import { itemAt, notModelled } from "../errors.js";
import { toText, traceCall, ViewerEvent } from "../event.js";
import { host } from "../host.js";
import { combine, conform, constantMembers } from "../members.js";
import { pageNumber, scriptActions } from "./document.js";

let fetched: ExtrasRecord | undefined;

export function extras(): ExtrasRecord {
  return (fetched ??= host.extras());
}

/** Acrobat gives null where a list would be empty. */
export const listOrNull = <Item>(items: Item[]): Item[] | null => (items.length > 0 ? items : null);

function createBookmark(outline: Outline<ActionRecord>, parent: object | null): object {
  let { actions } = outline;
  const bookmark = {
    name: outline.title,
    open: outline.isOpen,
    color: colorArray(outline.color.length === 3 ? outline.color : [0, 0, 0]),
    style: outline.style,
    execute: () => void dispatch(new ViewerEvent("Bookmark", "Mouse Up", bookmark), actions),
    setAction: (code: unknown) => void (actions = scriptActions(code) ?? []),
  };
  const children = listOrNull(outline.children.map((child) => createBookmark(child, bookmark)));
  return conform("Bookmark", combine(bookmark, constantMembers({ parent, children, doc: globalThis })));
}

let bookmarkRoot: object | undefined;

function templates(): { name: string }[] {
  return extras().templates.map(({ name, hidden }) => {
    const template = {
      get hidden(): boolean {
        return hidden;
      },
      set hidden(value: unknown) {
        if (Boolean(value) !== hidden) throw notModelled("Adding or removing a page through Template.hidden");
      },
    };
    return conform("Template", combine(template, constantMembers({ name }))) as typeof template & {
      name: string;
    };
  });
}

/** True of a page without comments, which is what most scripts that ask want to know. */
function noComments(member: string, page: unknown): null {
  const { pages } = extras();
  const asked = page == null ? pages : [pages[pageNumber(member, page)]];
  if (asked.some((each) => each?.hasComments)) throw notModelled(`${member} on a page that has comments`);
  return null;
}

export const extraMembers = {
  get securityHandler(): string | null {
    return extras().securityHandler ?? null;
  },
  get docID(): string[] {
    return [...extras().id];
  },
  get metadata(): string {
    return extras().metadata;
  },
  set metadata(xml: unknown) {
    fetched = { ...extras(), metadata: toText(xml) };
  },
  get bookmarkRoot(): object {
    const root = { title: "Root", isOpen: true, color: [], style: 0, actions: [] };
    return (bookmarkRoot ??= createBookmark({ ...root, children: extras().outlines }, null));
  },

  get templates(): object[] | null {
    return listOrNull(templates());
  },
  get numTemplates(): number {
    return extras().templates.length;
  },
  getTemplate: (wanted: unknown): object | null => templates().find(({ name }) => name === wanted) ?? null,
  getNthTemplate: (index: unknown): string =>
    itemAt("Doc.getNthTemplate's nIndex", extras().templates, index).name,

  getAnnots: (page?: unknown): null => noComments("Doc.getAnnots", page),
  getAnnot: (page: unknown): null => noComments("Doc.getAnnot", page),
  syncAnnotScan: (): void => traceCall("Doc.syncAnnotScan"),
  getUserUnitSize: (page?: unknown): number =>
    extras().pages[pageNumber("Doc.getUserUnitSize", page)]?.userUnit ?? 1,

  importAnFDF: fileDialog("Doc.importAnFDF", undefined),
  importAnXFDF: fileDialog("Doc.importAnXFDF", undefined),
  importTextData: fileDialog("Doc.importTextData", -1),
};

/** A method that opens a file. The call is recorded, and the person closes the dialog that asks which file. */
export function fileDialog<Result>(
  member: string,
  cancelled: Result,
  pathArgument = 0,
): (...args: unknown[]) => Result {
  return (...args) => {
    if (args[pathArgument]) throw notModelled(`${member} with a path`);
    leave(member);
    return cancelled;
  };
}

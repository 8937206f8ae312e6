import type { ActionData } from "../../ald-protocol.js";
import { actions, codeOf, describeAction, type Effect, needed } from "./action.js";
import { defineConstants, numbered } from "./ald-object.js";
import { constant, text } from "./kinds.js";
import { defineProperties, INNER, Shelf, Tag, TagTypes } from "./tag.js";

export class Bookmark extends Tag {
  declare bookmarkType: number;
  declare remoteFile: string;
  declare remoteName: string;

  constructor(name: string) {
    super(name, TagTypes.TYPE_BOOKMARK);
  }

  get [Symbol.toStringTag](): string {
    return "fBookmark";
  }
}

/** What `remoteFile` holds decides: nothing, another document, or an address after a `*`. */
function ordinary({ name, remoteFile, remoteName }: Bookmark): Effect {
  if (remoteFile.startsWith("*")) return { type: "uri", uri: remoteFile.slice(1) };
  return { type: "goto", file: remoteFile, bookmark: remoteFile ? remoteName : name };
}

const EFFECTS: Readonly<Record<string, (bookmark: Bookmark) => Effect>> = {
  TYPE_LOCAL: ordinary,
  TYPE_REMOTE: (bookmark) => ({
    type: "goto",
    file: needed(bookmark, "remoteFile", "the other document"),
    bookmark: bookmark.remoteName,
  }),
  TYPE_URI: (bookmark) => ({
    type: "uri",
    uri: needed(bookmark, "remoteFile", "an address").replace(/^\*/, ""),
  }),
  TYPE_PDF_3DVIEW: (bookmark) => ({
    type: "view3d",
    media: needed(bookmark, "remoteFile", "the PDF name of a model"),
    view: needed(bookmark, "remoteName", "the name of a view"),
  }),
  TYPE_PDF_MEDIA: (bookmark) => ({
    type: "mediaCommand",
    media: needed(bookmark, "remoteFile", "the PDF name of a video or sound"),
    command: needed(bookmark, "remoteName", 'a command such as "play()"'),
  }),
  TYPE_PDF_JAVASCRIPT: (bookmark) => ({
    type: "script",
    code: codeOf(needed(bookmark, "remoteFile", "a script in braces")),
  }),
  TYPE_PDF_ACTION: (bookmark) =>
    describeAction(
      actions.require(needed(bookmark, "remoteFile", "the name of an action"), bookmark[INNER].site),
    ),
};

const BookmarkTypes = numbered(EFFECTS);

defineConstants(Bookmark, { BookmarkTypes });
defineProperties(Bookmark, { bookmarkType: constant(BookmarkTypes), remoteFile: text, remoteName: text });

export function describeBookmark(bookmark: Bookmark): ActionData {
  const effectOf = Object.values(EFFECTS)[bookmark.bookmarkType] ?? ordinary;
  return { site: bookmark[INNER].site, ...effectOf(bookmark) };
}

export function isLocal({ bookmarkType, remoteFile }: Bookmark): boolean {
  return bookmarkType === BookmarkTypes.TYPE_LOCAL && remoteFile === "";
}

export const bookmarks = new Shelf<Bookmark>("bookmark", "createBookmark");

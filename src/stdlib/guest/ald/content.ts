import type { Stream } from "../xml/api.js";
import { Action, actions } from "./action.js";
import { AldService, defineConstants, numbered } from "./ald-object.js";
import { Bookmark, bookmarks } from "./bookmark.js";
import { ControlStream } from "./control-stream.js";
import { refuse, refuseValue, textOf } from "./errors.js";
import { FormItem, formItems, ITEM_CLASSES } from "./form-items.js";
import { xml } from "./host.js";
import { assetLists, Layer, layers, MediaAssets, Raster, rasters } from "./resources.js";
import { runningFlow } from "./run.js";
import { callableTag, ScriptTag, scriptTags, type TagFunction } from "./script-tags.js";
import { asTagName, INNER, kindsOf, type Shelf, type Tag, TagTypes } from "./tag.js";

const SHELVES: readonly Shelf<Tag>[] = [
  formItems,
  actions,
  assetLists,
  bookmarks,
  layers,
  rasters,
  scriptTags,
];

const CREATORS: Readonly<Record<number, (name: string) => Tag>> = {
  [TagTypes.TYPE_JAVASCRIPT]: (name) =>
    scriptTags.add(new ScriptTag(asTagName(name), TagTypes.TYPE_JAVASCRIPT)),
  [TagTypes.TYPE_FUNCTION]: (name) => scriptTags.add(new ScriptTag(asTagName(name), TagTypes.TYPE_FUNCTION)),
  [TagTypes.TYPE_BOOKMARK]: (name) => content.createBookmark(name),
  [TagTypes.TYPE_PDF_ACTION]: (name) => content.createPDFAction(name),
  [TagTypes.TYPE_PDF_MEDIA_ASSETS]: (name) => content.createPDFMediaAssets(name),
  [TagTypes.TYPE_PDF_LAYER]: (name) => content.createPDFLayer(name),
  [TagTypes.TYPE_PDF_FORM_ITEM]: () =>
    refuse("bad-value", "A form item needs its own type.", "Use createPDFFormItem."),
  [TagTypes.TYPE_RASTER]: () => refuse("bad-value", "A raster needs a file.", "Use importRaster."),
};

/** An array whose members can also be reached by name. */
function collection<Member extends { readonly name: string }>(members: Member[]): Member[] {
  for (const member of members)
    if (!(member.name in members) && !/^\d+$/.test(member.name))
      Object.defineProperty(members, member.name, { value: member });
  return members;
}

function streamNamed(name: string): Stream | undefined {
  const control = formItems.find(name) ?? actions.find(name) ?? assetLists.find(name);
  return (
    xml.xmlStreams().byName[name] ??
    scriptTags.find(name) ??
    (control ? new ControlStream(control) : undefined)
  );
}

/** An object whose members are looked up as they are asked for. */
function lookUpTable<Member>(
  find: (name: string) => Member | undefined,
  names: () => string[],
): Record<string, Member | undefined> {
  return new Proxy(
    {},
    {
      get: (_, name) => (typeof name === "string" ? find(name) : undefined),
      has: (_, name) => typeof name === "string" && find(name) !== undefined,
      set: (_, name) =>
        refuse("read-only", `The tag "${String(name)}" cannot be assigned.`, "Use createTag."),
      ownKeys: names,
      getOwnPropertyDescriptor(_, name) {
        const value = typeof name === "string" ? find(name) : undefined;
        return value && { value, enumerable: true, configurable: true };
      },
    },
  );
}

const streams = lookUpTable(streamNamed, () => Object.keys(xml.xmlStreams().byName));

const functions = lookUpTable<TagFunction>(
  (name) => callableTag(runningFlow()?.flow, name),
  () => Object.keys(runningFlow()?.flow.tags ?? {}),
);

/** A new tag of the same kind, with none of the properties. */
function blankLike(original: Tag, name: string): Tag {
  if (original instanceof Raster) return content.importRaster(name, Raster.fileOf(original));
  if (!(original instanceof FormItem)) return content.createTag(name, original.type) as Tag;
  return content.createPDFFormItem(
    name,
    Object.values(ITEM_CLASSES).findIndex((each) => original instanceof each),
  );
}

function asName(given: unknown, noun: string): string {
  return (
    textOf(given ?? "") || refuseValue(`The name of a ${noun}`, given, "Give it at least one character.")
  );
}

export class Content extends AldService {
  get [Symbol.toStringTag](): string {
    return "fContent";
  }

  get tags(): (Tag | Stream)[] {
    const own = Object.values(xml.xmlStreams().byName).flatMap((stream) => stream ?? []);
    return collection([...own, ...SHELVES.flatMap((shelf) => shelf.all)]);
  }

  get streams(): object {
    return streams;
  }

  get functions(): object {
    return functions;
  }

  get pdfFormItems(): FormItem[] {
    return collection(formItems.all);
  }

  get pdfMediaAssets(): MediaAssets[] {
    return collection(assetLists.all);
  }

  getPDFFormItem(name: unknown): FormItem | null {
    return formItems.find(name);
  }

  createPDFFormItem(name: unknown, type: unknown): FormItem {
    const ItemClass =
      Object.values(ITEM_CLASSES).find((_, number) => textOf(type) === String(number)) ??
      refuseValue(
        "A form item's type",
        type,
        `Use one of fContent's ${Object.keys(ITEM_CLASSES).join(", ")}.`,
      );
    return formItems.add(new ItemClass(asTagName(name)));
  }

  getPDFAction(name: unknown): Action | null {
    return actions.find(name);
  }

  createPDFAction(name: unknown): Action {
    return actions.add(new Action(asTagName(name)));
  }

  getBookmark(name: unknown): Bookmark | null {
    return bookmarks.find(name);
  }

  /** One that a tag creates stands at that place, until `formatting.addBookmark` puts it elsewhere. */
  createBookmark(name: unknown): Bookmark {
    const bookmark = bookmarks.add(new Bookmark(asName(name, "bookmark")));
    const run = runningFlow();
    run?.markBookmark(bookmark.name);
    run?.output.ownBookmarks.push(bookmark.name);
    return bookmark;
  }

  getPDFLayer(name: unknown): Layer | null {
    return layers.find(name);
  }

  createPDFLayer(name: unknown): Layer {
    return layers.add(new Layer(asName(name, "layer")));
  }

  getPDFMediaAssets(name: unknown): MediaAssets | null {
    return assetLists.find(name);
  }

  createPDFMediaAssets(name: unknown): MediaAssets {
    return assetLists.add(new MediaAssets(asTagName(name)));
  }

  getRaster(name: unknown): Raster | null {
    return rasters.find(name);
  }

  /** ALD's last two parameters change nothing: the file says what it is, and a PDF always embeds it. */
  importRaster(name: unknown, path: unknown): Raster {
    return rasters.add(new Raster(asTagName(name), path));
  }

  createStream(name: unknown, type?: number): Tag | Stream {
    return this.createTag(name, type);
  }

  createTag(name: unknown, type?: number): Tag | Stream {
    const create = typeof type === "number" ? CREATORS[type] : undefined;
    return create ? create(textOf(name)) : xml.xmlStreams().create(asTagName(name), type);
  }

  copyTag(from: unknown, to: unknown): Tag | Stream {
    const original = SHELVES.map((shelf) => shelf.find(from)).find(Boolean);
    if (!original) return xml.xmlStreams().copy(textOf(from), asTagName(to));
    const copy = blankLike(original, textOf(to));
    if (original instanceof MediaAssets) Reflect.set(copy, "assets", original.assets);
    for (const [name, held] of original[INNER].values)
      if (name in kindsOf(copy)) Reflect.set(copy, name, held);
    return copy;
  }

  /** Gives whether there was such a tag. What a flow has placed already stays. */
  deleteTag(name: unknown): boolean {
    return [xml.xmlStreams(), ...SHELVES].map((shelf) => shelf.remove(textOf(name))).includes(true);
  }

  runStream(name: unknown): unknown {
    const hint = "Add it to a flow's `tags`, or make it with createTag.";
    const run =
      functions[textOf(name)] ??
      refuse("unknown-tag", `There is no script tag named "${textOf(name)}".`, hint);
    return run();
  }
}

const CONSTANTS = { PDFFormItemTypes: { ...numbered(ITEM_CLASSES), PDFFORM_ANY: -1 } };

defineConstants(Content, CONSTANTS);
defineConstants(Content.prototype, CONSTANTS);

export const content = new Content();

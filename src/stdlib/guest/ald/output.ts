import type {
  ActionData,
  AldOutput,
  FlowInline,
  ItemData,
  PlacedItem,
  PlacedMedia,
} from "../../ald-protocol.js";
import { describeAction } from "./action.js";
import { bookmarks, isLocal } from "./bookmark.js";
import { printer } from "./printer.js";
import { assetLists, describeLayer, layers } from "./resources.js";
import { Uses } from "./uses.js";

/** What the flows of a document have made so far. */
export class Output {
  readonly flows = new Map<number, readonly FlowInline[][]>();
  readonly items = new Uses<ItemData>();
  /** In step with `items`. */
  readonly placements: Omit<PlacedItem, keyof ItemData>[] = [];
  readonly links = new Uses<ActionData>();
  readonly media: PlacedMedia[] = [];
  /** The box that marks the place of each bookmark. */
  readonly marks = new Map<string, number>();
  /** The bookmarks that tags have created, which stand where that happened. */
  readonly ownBookmarks: string[] = [];
  /** By stream. The record is the stream with no name. */
  readonly counters = new Map<string | undefined, number[]>();
  private boxes = 0;
  private nodeMarks = 0;

  newBox(): number {
    return ++this.boxes;
  }

  /** These count apart from other boxes, so that a node has the same mark when the flows are formatted again. */
  newNodeMark(): number {
    return --this.nodeMarks;
  }

  describe(): AldOutput {
    const items = printer.generateFormItems ? this.items.describe() : [];
    const { actionDocumentOpen } = printer;
    return {
      flows: [...this.flows].map(([id, paragraphs]) => ({ id, paragraphs })),
      items: this.placements.flatMap((placement, index) => {
        const item = items[index];
        return item ? { ...item, ...placement } : [];
      }),
      media: this.media,
      links: this.links.describe(),
      bookmarks: bookmarks.all.filter(isLocal).map(({ name }) => [name, this.marks.get(name) ?? null]),
      layers: layers.all.map(describeLayer),
      assets: assetLists.all.flatMap(({ assets }) => Object.entries(assets)),
      openAction: actionDocumentOpen ? describeAction(actionDocumentOpen) : undefined,
    };
  }
}

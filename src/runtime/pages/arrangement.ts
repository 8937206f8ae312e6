import { createPage, type DrawnImage, fail, type Page, placed, type Rect } from "../../model/index.js";
import { drawSheets, type PageDesign, paginate, type Sheet } from "../layout/boxes/index.js";
import type { TextCanvas } from "../layout/text/index.js";
import { Elements, type ElementSources } from "./elements.js";
import { FirstPlaces, type Place } from "./first-places.js";
import type { Node } from "./node.js";
import type { Region } from "./spec.js";
import { nodeOf, type Tag } from "./tag.js";

const LETTER = [612, 792] as const;
const MARGIN = [54, 54, 54, 54] as const;

export interface WidgetPlace extends Place {
  readonly caption: string | undefined;
}

/** Where everything in a document has come to stand. */
export interface Arrangement {
  readonly pages: readonly Page[];
  /** Each page's node, which holds its header and footer. */
  readonly pageNodes: readonly Node[];
  readonly firstPlaces: FirstPlaces;
  /** The objects with a `link` or `onClick`. One that splits, or a heading that repeats, has several places. */
  readonly clickable: ReadonlyMap<Node, readonly Place[]>;
  readonly widgets: ReadonlyMap<Node, readonly WidgetPlace[]>;
  /** The boxes within the text of flows, by their ids. */
  readonly boxes: ReadonlyMap<string | number, readonly Place[]>;
}

export interface ArrangementSources extends ElementSources {
  readonly mostPages: number;
  /** The node for a later sheet of `page`, counted from 1. */
  continuation(page: Node, index: number): Node;
}

const SHOWN_ON: Readonly<Record<string, (index: number, isLast: boolean) => boolean>> = {
  first: (index) => index === 0,
  rest: (index) => index > 0,
  last: (_, isLast) => isLast,
  notLast: (_, isLast) => !isLast,
};

export function arrange(pages: readonly Node[], sources: ArrangementSources): Arrangement {
  // Most documents have fewer than ten pages. A longer one is measured again if its page numbers take more room.
  for (let digits = 1; ;) {
    const elements = new Elements(sources, digits);
    const sheets = pages
      .filter((page) => page.isVisible)
      .flatMap((page) => sheetsOf(page, elements, sources));
    if (sheets.length === 0)
      fail("empty-document", "The document has no page: all are hidden, or optional and without data.");
    const needed = String(sheets.length).length;
    if (needed <= digits || !elements.usedPages) return draw(sheets, sources);
    digits = needed;
  }
}

function sheetsOf(
  page: Node,
  elements: Elements,
  sources: ArrangementSources,
): { sheet: Sheet<Tag>; node: Node }[] {
  const { size = LETTER, orientation, margin = MARGIN } = page.settings;
  const turned = orientation !== undefined && size[0] > size[1] !== (orientation === "landscape");
  const setting = sources.styles.textSettingOf(page);
  const nodeAt = (index: number): Node => (index === 0 ? page : sources.continuation(page, index));
  const design: PageDesign<Tag> = {
    width: size[turned ? 1 : 0],
    height: size[turned ? 0 : 1],
    margin,
    body: elements.childrenOf(
      page,
      page.children.filter(({ spec }) => spec.region === "children"),
      setting,
    ),
    bands(index, isLast) {
      const node = nodeAt(index);
      const band = (region: Region): ReturnType<Elements["childrenOf"]> => {
        const isShown = ({ spec, settings }: Node): boolean =>
          spec.region === region && (SHOWN_ON[settings.showOn ?? "all"]?.(index, isLast) ?? true);
        return elements.childrenOf(node, node.children.filter(isShown), setting);
      };
      return { header: band("header"), footer: band("footer") };
    },
    overflow(culprit, height, room) {
      const { spec } = culprit ? nodeOf(culprit) : page;
      const [message, hint] =
        room < 0
          ? [
              `"${spec.name}" would start below the end of the page.`,
              "Check its `y`, the margins, the header and the footer.",
            ]
          : [
              `"${spec.name}" cannot be split, and needs ${Math.ceil(height)} pt where the page has ${Math.floor(room)}.`,
              "Make it, the header or the footer smaller.",
            ];
      return fail("page-overflow", message, { ...sources.positionOf(spec), hint });
    },
  };

  const sheets: { sheet: Sheet<Tag>; node: Node }[] = [];
  try {
    for (const sheet of paginate(design)) {
      if (sheets.push({ sheet, node: nodeAt(sheets.length) }) <= sources.mostPages) continue;
      fail("page-limit", `The document has more than ${sources.mostPages} pages.`, {
        hint: "Split the record, or raise the limit with --limit pages=N (limits.pages).",
      });
    }
  } catch (error) {
    throw placed(error, sources.positionOf(page.spec));
  }
  return sheets;
}

function draw(sheets: readonly { sheet: Sheet<Tag>; node: Node }[], sources: ElementSources): Arrangement {
  const firstPlaces = new FirstPlaces();
  const clickable = new Map<Node, Place[]>();
  const widgets = new Map<Node, WidgetPlace[]>();
  const boxes = new Map<string | number, Place[]>();
  const note = <Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void => {
    if (!map.get(key)?.push(value)) map.set(key, [value]);
  };

  const onPlaced = (tag: Tag, page: number, outer: Rect, inner: Rect, canvas: TextCanvas): void => {
    const node = nodeOf(tag);
    firstPlaces.note(node, page, outer);
    if (isClickable(node)) note(clickable, node, { page, rect: outer });
    if ("widget" in tag) note(widgets, node, { page, rect: inner, caption: tag.caption });
    if ("image" in tag) canvas.drawings.push(fitted(tag.file, inner, sources));
  };
  const canvases = drawSheets(
    sheets.map(({ sheet }) => sheet),
    onPlaced,
  );

  const pages = sheets.map(({ sheet: { width, height }, node }, page) => {
    const mediaBox = { x: 0, y: 0, width, height };
    firstPlaces.note(node, page, mediaBox);
    for (const { id, rect } of canvases[page]?.boxes ?? []) note(boxes, id, { page, rect });
    return createPage({ mediaBox, drawings: canvases[page]?.drawings, links: canvases[page]?.links });
  });
  return { pages, pageNodes: sheets.map(({ node }) => node), firstPlaces, clickable, widgets, boxes };
}

/** An input takes its clicks through its widget. */
function isClickable({ spec, settings }: Node): boolean {
  return settings.link !== undefined || (!settings.input && spec.handlers.click !== undefined);
}

/** An image keeps its proportions, at the top left of its box. */
function fitted(file: string, box: Rect, { assets }: ElementSources): DrawnImage {
  const pixels = assets.imageSize(file);
  const scale = Math.min(box.width / pixels.width, box.height / pixels.height);
  const [width, height] = [pixels.width * scale, pixels.height * scale];
  return { type: "image", file, rect: { x: box.x, y: box.y + box.height - height, width, height } };
}

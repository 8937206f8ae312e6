import { formatValue, placed, type Position } from "../../model/index.js";
import type { Assets } from "../../pdf/index.js";
import type { DraftContext } from "../document/design.js";
import type { Child, Content, Element, Look } from "../layout/boxes/index.js";
import type { TextSetting } from "../layout/text/index.js";
import type { Contents, PageNumbers, Text } from "./content.js";
import { flowElement } from "./flows.js";
import { captioned, inputElement, placeFor } from "./input-elements.js";
import type { Node } from "./node.js";
import { isContainer, type Spec } from "./spec.js";
import type { Styles } from "./styles.js";
import type { Tag } from "./tag.js";

/** The space between children, where their parent sets no `gap`. */
const GAPS = { page: 10, column: 4, row: 8, instances: 2 };

/** An image with no size of its own is shown at this many pixels to the inch. */
const SCREEN_DPI = 96;

const RED = [1, 0, 0];

export interface ElementSources {
  readonly contents: Contents;
  readonly styles: Styles;
  readonly assets: Assets;
  readonly context: DraftContext;
  positionOf(spec: Spec): Position;
}

/** Turns nodes into what the layout takes. */
export class Elements {
  /** Whether any text so far has named its page. */
  usedPages = false;
  private readonly standIn: PageNumbers;

  /** Page numbers are measured as if they had `digits` digits. */
  constructor(
    private readonly sources: ElementSources,
    digits: number,
  ) {
    this.standIn = { number: "0".repeat(digits), count: "0".repeat(digits) };
  }

  childrenOf(parent: Node, nodes: readonly Node[], setting: TextSetting): Child<Tag>[] {
    const children: Child<Tag>[] = [];
    let headings: Element<Tag>[] = [];
    let last: Node | undefined;
    let instance = 0;
    for (const node of nodes) {
      if (!node.isVisible || node.settings.input === "hidden") continue;
      const isAnother = last?.spec === node.spec;
      instance = isAnother ? instance + 1 : 0;
      // A heading covers what follows it, up to the end of the first pane that repeats.
      const endsTable =
        last &&
        !isAnother &&
        (last.settings.repeat ||
          (node.settings.heading && !last.settings.heading) ||
          skipsTable(last.spec, node.spec));
      if (endsTable) headings = [];
      const element = this.element(node, setting, instance);
      children.push({ element, gap: gapBefore(node, last, parent), headings });
      if (node.settings.heading) headings = [...headings, element];
      last = node;
    }
    return children;
  }

  element(node: Node, inherited: TextSetting, instance = 0): Element<Tag> {
    const { spec, settings } = node;
    const { styles, contents } = this.sources;
    const setting = styles.textSetting(settings, inherited);
    const look = styles.look(settings);
    if (isContainer(spec)) {
      const content = {
        type: settings.layout ?? "column",
        children: this.childrenOf(node, node.children, setting),
      } as const;
      const striped = settings.stripe && instance % 2 === 1 ? { ...look, fill: settings.stripe } : look;
      return {
        tag: node,
        look: spec.kind === "group" ? { ...striped, keepTogether: look.keepTogether ?? true } : striped,
        content,
      };
    }
    if (spec.kind === "image") return this.image(node, look, setting);
    if (spec.kind === "flow") return flowElement(node, look, setting);

    const given = settings.caption ?? (settings.input === "button" ? spec.name : undefined);
    const caption =
      given === undefined
        ? settings.input === "radio"
          ? settings.choice
          : undefined
        : contents.fill(given, node);
    if (settings.input) {
      return inputElement(
        node,
        look,
        setting,
        settings.input === "multiline" ? contents.valueOf(node) : "",
        caption,
      );
    }
    const content = this.text(node, setting);
    return caption
      ? captioned(node, look, caption, setting, { look: {}, content })
      : { tag: node, look, content };
  }

  private text(node: Node, inherited: TextSetting): Content<Tag> {
    const { contents } = this.sources;
    const { format } = node.settings;
    contents.usedPages = false;
    const text = contents.shownText(node, this.standIn);
    const isRed = format && node.value.includes("-") && formatValue(format, String(node.value)).isRed;
    const setting = isRed ? { ...inherited, style: { ...inherited.style, color: RED } } : inherited;
    if (!contents.usedPages) return { type: "text", text, setting };
    this.usedPages = true;
    const onPage = (number: number, count: number): Text =>
      contents.shownText(node, { number: String(number), count: String(count) });
    return { type: "text", text, setting, onPage };
  }

  private image(node: Node, look: Look, setting: TextSetting): Element<Tag> {
    const { contents, context, assets } = this.sources;
    const given = String(node.value);
    const name =
      node.origin === "template"
        ? contents.fill(given, node, (value) => value.replace(/[/\\$]/g, "_"))
        : given;
    if (name === "") return { tag: node, look, content: { type: "column", children: [] } };
    try {
      const file = context.pathOf(name);
      const pixels = assets.imageSize(file);
      const aspect = pixels.width / pixels.height;
      const naturalWidth =
        look.height === undefined ? (pixels.width * 72) / SCREEN_DPI : look.height * aspect;
      return {
        tag: { image: node, file },
        look: { ...look, width: look.width ?? "auto", place: look.place ?? placeFor(setting) },
        content: { type: "block", naturalWidth, heightAt: (width) => width / aspect },
      };
    } catch (error) {
      throw placed(error, this.sources.positionOf(node.spec));
    }
  }
}

/** Whether a repeating pane with no instances lies between two siblings. */
function skipsTable(before: Spec, after: Spec): boolean {
  return (
    after.parent?.children.some(({ id, settings }) => settings.repeat && id > before.id && id < after.id) ??
    false
  );
}

function gapBefore({ spec, settings }: Node, last: Node | undefined, parent: Node): number {
  const { gap, layout } = parent.settings;
  const isInTable = last?.spec === spec || (last?.settings.heading && !skipsTable(last.spec, spec));
  const isFramed = settings.padding ?? settings.border ?? settings.fill ?? settings.stripe;
  if (settings.spaceBefore !== undefined) return settings.spaceBefore;
  if (layout === "row") return gap ?? GAPS.row;
  if (parent.spec.kind !== "page" && gap !== undefined) return gap;
  if (isInTable) return isFramed ? 0 : GAPS.instances;
  return gap ?? (parent.spec.kind === "page" ? GAPS.page : GAPS.column);
}

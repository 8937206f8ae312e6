import type { Form, Rect } from "../../../model/index.js";

export interface Spot {
  readonly page: number;
  readonly rect: Rect;
  /** The item's `tabOrder`. */
  readonly wanted: number | undefined;
}

/**
 * Ranks that fall between the whole numbers of the template's own widgets. Each spot opens a turn after those
 * above it or to its left. The items of a page then take these turns: those with a `tabOrder` first.
 */
export function tabRanks(spots: readonly Spot[], form: Form): Map<Spot, number> {
  const widgets = byPage(form.fields.flatMap((field) => field.widgets));
  const ranks = new Map<Spot, number>();
  for (const [page, onPage] of byPage(spots)) {
    const turns = onPage.map(({ rect }, index) => {
      const earlier = (widgets.get(page) ?? []).filter((widget) => isAhead(widget.rect, rect));
      const last = earlier.reduce((most, { tabOrder = -1 }) => Math.max(most, tabOrder), -1);
      return last + (index + 1) / (onPage.length + 1);
    });
    turns.sort((a, b) => a - b);
    const order = ({ wanted }: Spot): number => wanted ?? Number.MAX_SAFE_INTEGER;
    onPage
      .toSorted((a, b) => order(a) - order(b))
      .forEach((spot, index) => ranks.set(spot, turns[index] ?? index));
  }
  return ranks;
}

function isAhead(one: Rect, other: Rect): boolean {
  const isAbove = one.y >= other.y + other.height;
  const isBeside = one.y + one.height > other.y && one.x < other.x;
  return isAbove || isBeside;
}

function byPage<Item extends { readonly page: number }>(items: readonly Item[]): Map<number, Item[]> {
  const pages = new Map<number, Item[]>();
  for (const item of items) if (!pages.get(item.page)?.push(item)) pages.set(item.page, [item]);
  return pages;
}

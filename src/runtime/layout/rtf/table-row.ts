import { type Paragraph, plainText, type TabStop, type TextRun } from "../../../model/index.js";

const CELL_PADDING = 5;
const ROW_GAP = 6;

/** A letter page within its margins. LibreOffice gives a table of relative width edges far beyond any page. */
const WIDEST_TABLE = 468;

/** Fonts are not known yet, so whether a cell fits is judged by a typical character. */
const TYPICAL_SIZE = 11;
const TYPICAL_WIDTH = 0.55;

const TAB: TextRun = { type: "text", text: "\t" };

function fits(cell: readonly Paragraph[], width: number): boolean {
  const [only, ...more] = cell;
  if (!only || more.length > 0 || only.marker || /[\n\t]/.test(plainText({ paragraphs: cell }))) return false;
  const ems = only.items.map((item) =>
    item.type === "text" ? item.text.length * (item.style?.size ?? TYPICAL_SIZE) : 0,
  );
  return ems.reduce((sum, each) => sum + each, 0) * TYPICAL_WIDTH <= width - CELL_PADDING;
}

/**
 * A table's row as text: one line with a tab stop to each column if every cell fits its column, and otherwise the
 * cells one below another. `edges` are the cells' right edges, in twips.
 */
export function paragraphsOfRow(cells: readonly Paragraph[][], edges: readonly number[]): Paragraph[] {
  const scale = Math.min(1 / 20, WIDEST_TABLE / (edges.at(-1) ?? 0));
  const edge = (index: number): number => (edges[index] ?? 0) * scale;
  const columns = cells.map((cell, index) => ({ cell, left: edge(index - 1), right: edge(index) }));
  if (cells.length < 2) return cells.flat();
  if (!columns.every(({ cell, left, right }) => fits(cell, right - left))) return stacked(cells);
  const tabs: TabStop[] = [];
  const items = columns.flatMap(({ cell: [paragraph], left, right }, index) => {
    const align = paragraph?.format?.align;
    if (align === "right") tabs.push({ position: right - CELL_PADDING, align });
    else if (align === "center") tabs.push({ position: (left + right) / 2, align });
    else if (index > 0) tabs.push({ position: left });
    else return paragraph?.items ?? [];
    return [TAB, ...(paragraph?.items ?? [])];
  });
  const { spaceBefore, spaceAfter } = cells[0]?.[0]?.format ?? {};
  return [{ items, format: { align: "left", spaceBefore, spaceAfter, tabs } }];
}

function stacked(cells: readonly Paragraph[][]): Paragraph[] {
  const paragraphs = cells.flat().filter((paragraph) => plainText({ paragraphs: [paragraph] }) !== "");
  return paragraphs.map((paragraph, index) => {
    const gap = index === paragraphs.length - 1 && { spaceAfter: ROW_GAP };
    return { ...paragraph, format: { ...gap, ...paragraph.format, align: "left" } };
  });
}

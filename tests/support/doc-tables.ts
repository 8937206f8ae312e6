import { readFileSync } from "node:fs";

/** The rows of the table in a page of docs/ whose first headings are `headings`, as cells without their backticks. */
export function docTable(page: string, headings: string[]): string[][] {
  const cellsOf = (line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/^`(.*)`$/, "$1"));
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const tables = text.match(/(?:^\|.*\n)+/gm).map((table) => table.trim().split("\n").map(cellsOf));
  const [, , ...rows] = tables.find(([heads]) =>
    headings.every((heading, index) => heads[index] === heading),
  );
  return rows.map((cells) => cells.map((cell) => (cell === "blank" ? "" : cell)));
}

import { describe, expect, test } from "vitest";
import { readAnnotations } from "../../support/pdfjs.js";
import { BOX, painted, shown } from "./support.js";

const SENTENCE = "The quick brown fox jumps over the lazy dog, and then goes home for tea.";
const textsOf = (pieces) => pieces.map(({ text }) => text);

describe("a line of text", () => {
  test("is aligned in its box, two points from the side", async () => {
    const [[left], [centre], [right]] = await Promise.all(
      ["left", "center", "right"].map((alignment) => shown({ value: "1.234,00" }, { alignment })),
    );
    expect(left.x).toBeCloseTo(102);
    expect((centre.x + centre.right) / 2).toBeCloseTo(200, 1);
    expect(right.right).toBeCloseTo(298, 1);
    expect(left.y).toBeCloseTo(510 - 7.18 / 2, 1);
  });

  test("with no size, fills the height or shrinks to the width", async () => {
    const [short] = await shown({ value: "Hi" }, { fontSize: 0 });
    const [long] = await shown({ value: SENTENCE }, { fontSize: 0 });
    expect(short.size).toBeGreaterThan(16);
    expect(long.right).toBeGreaterThan(290);
    expect(long.right).toBeLessThanOrEqual(298);
  });

  test("shows the formatted text, an option's label, or a password's stars", async () => {
    expect(textsOf(await shown({ value: "7", formatted: "$7.00" }))).toEqual(["$7.00"]);
    const choices = [{ label: "France", value: "FR" }];
    expect(textsOf(await shown({ type: "combobox", value: "FR", choices }))).toEqual(["France"]);
    expect(textsOf(await shown({ value: "secret", password: true }))).toEqual(["******"]);
  });

  test("keeps what looks like PDF syntax as text", async () => {
    expect(textsOf(await shown({ value: ") Tj ET \\ (\r\nx" }))).toEqual([") Tj ET \\ ( x"]);
  });

  test.each([90, 180, 270])("turns by %i degrees inside its box", async (rotation) => {
    const rect = { ...BOX, height: 100 };
    const [{ angle, x, y }] = await shown({ value: "Turned" }, { rect, rotation });
    expect((angle + 360) % 360).toBe(rotation);
    expect(x > 100 && x < 300 && y > 500 && y < 600).toBe(true);
  });

  test("that does not fit is stored whole, with a warning", async () => {
    const warnings = [];
    const bytes = painted({ value: SENTENCE }, {}, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toMatchObject([{ code: "text-clipped", field: "f" }]);
    expect(await readAnnotations(bytes)).toMatchObject([{ fieldValue: SENTENCE, hasAppearance: true }]);
  });
});

test("a comb puts each character in the middle of a cell, from the aligned side", async () => {
  const middles = async (alignment) =>
    (await shown({ value: "1W", comb: true, maxLength: 4 }, { alignment })).map(({ x, right }) =>
      Math.round((x + right) / 2),
    );
  expect(await middles("left")).toEqual([125, 175]);
  expect(await middles("right")).toEqual([225, 275]);
});

describe("several lines", () => {
  const rect = { ...BOX, height: 60 };
  test("wrap at spaces and break at any line end", async () => {
    const lines = await shown({ value: `${SENTENCE}\r\nA\rB`, multiline: true }, { rect });
    expect(textsOf(lines)).toEqual([
      "The quick brown fox jumps over the lazy",
      "dog, and then goes home for tea.",
      "A",
      "B",
    ]);
  });

  test("with no size, shrink until they all show", async () => {
    const value = `${SENTENCE} `.repeat(6) + "x".repeat(200);
    const lines = await shown({ value, multiline: true }, { rect, fontSize: 0 });
    expect(textsOf(lines).join("").replaceAll(" ", "")).toBe(value.replaceAll(" ", ""));
    expect(lines.every(({ y, right }) => y > 500 && right <= 298.01)).toBe(true);
  });
});

test("a list scrolls to its choice", async () => {
  const choices = [..."ABCDEFGH"].map((label) => ({ label, value: label }));
  const rows = await shown({ type: "listbox", choices, value: "G" }, { rect: { ...BOX, height: 36 } });
  expect(textsOf(rows.filter(({ y }) => y > 500))).toEqual(["E", "F", "G"]);
});

test("a button's caption is in the middle", async () => {
  const [{ text, x, right }] = await shown({ type: "button" }, { captions: { normal: "Send" } });
  expect([text, Math.round((x + right) / 2)]).toEqual(["Send", 200]);
});

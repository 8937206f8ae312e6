import { drawLines, layoutText } from "../../../../src/runtime/layout/text/index.js";

/** Each character is as wide as the size, so 10 points at the usual size. Combining marks have no width. */
export const fonts = {
  font: () => ({
    ascent: 0.8,
    descent: 0.2,
    widthOf: (text, size) => [...text.replace(/[\p{M}\u200d]/gu, "")].length * size,
  }),
};

export const style = { family: "Helvetica", size: 10, color: [0] };

export const run = (text, style?) => ({ type: "text", text, style });

export const paragraph = (...items) => ({
  paragraphs: [{ items: items.map((item) => (typeof item === "string" ? run(item) : item)) }],
});

export const layOut = (text, width, format?) => layoutText(text, width, { fonts, style, format });

export const draw = (text, width, format?) => drawLines(layOut(text, width, format).lines, 0, 0);

export const textsOf = (canvas) => canvas.drawings.filter(({ type }) => type === "text");

export const wrap = (text, width, format?) =>
  layOut(text, width, format).lines.map((line) =>
    textsOf(drawLines([line], 0, 0))
      .map(({ text }) => text)
      .join(""),
  );

/** Each piece of text as `text@x`. */
export const placed = (text, width, format?) =>
  textsOf(draw(text, width, format)).map(({ text, x }) => `${text}@${Number(x.toFixed(2))}`);

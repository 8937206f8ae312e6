import type { ButtonFaces, ButtonLayout, IconFit, Rect } from "../../../model/index.js";
import { type Lookup, type PdfValue, Ref } from "../../objects/index.js";
import type { Pen } from "../canvas.js";
import type { FontStack } from "../fonts/font-stack.js";
import type { Surface } from "./frame.js";
import {
  centredBaseline,
  fittingSize,
  LEADING,
  LINE_BREAK,
  penFor,
  textArea,
  USUAL_SIZE,
  widthOf,
} from "./lines.js";

export type ButtonFace = keyof ButtonFaces<unknown>;

export interface Icon {
  readonly ref: Ref;
  /** Where it paints. */
  readonly bounds: Rect;
}

/** ISO 32000-1, table 247. */
const USUAL_FIT: IconFit = { when: "always", proportional: true, left: 0.5, bottom: 0.5 };

export function iconOf(pdf: Lookup, ref: PdfValue | undefined): Icon | undefined {
  const dict = pdf.stream(ref)?.dict;
  if (!dict || !(ref instanceof Ref)) return undefined;
  const [left = 0, bottom = 0, right = 1, top = 1] = pdf.numbers(dict.BBox);
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = pdf.numbers(dict.Matrix);
  const [x1, x2] = [a * left + c * bottom + e, a * right + c * top + e];
  const [y1, y2] = [b * left + d * bottom + f, b * right + d * top + f];
  return {
    ref,
    bounds: { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) },
  };
}

export function drawButton(surface: Surface, caption: string, icon: Icon | undefined, font: FontStack): void {
  const { canvas, widget, box, inner } = surface;
  const fit = widget.iconFit ?? USUAL_FIT;
  const asked = widget.buttonLayout ?? "caption";
  const layout = !icon ? "caption" : caption === "" && asked !== "caption" ? "icon" : asked;
  const lines = caption.split(LINE_BREAK);
  const fitting = fittingSize(lines, textArea(inner), penFor(widget, font, 0));
  const pen = penFor(
    widget,
    font,
    widget.fontSize || (layout === "caption" ? fitting : Math.min(fitting, USUAL_SIZE)),
  );
  const size = {
    width: Math.max(...lines.map((line) => widthOf(line, pen))) + 4,
    height: lines.length * pen.size * LEADING,
  };
  const [captionArea, iconArea] = divide(inner, layout, size);

  canvas.add("q").clipTo(fit.ignoreBorder ? box : inner);
  if (icon && layout !== "caption")
    drawIcon(surface, icon, fit.ignoreBorder && iconArea === inner ? box : iconArea, fit);
  if (layout !== "icon") drawCaption(surface, lines, captionArea, pen);
  canvas.add("Q");
}

function divide(
  room: Rect,
  layout: ButtonLayout,
  caption: Pick<Rect, "width" | "height">,
): [caption: Rect, icon: Rect] {
  const [start, length] =
    layout === "below" || layout === "above" ? (["y", "height"] as const) : (["x", "width"] as const);
  const taken = Math.min(caption[length], room[length]);
  const part = (offset: number, size: number): Rect => ({
    ...room,
    [start]: room[start] + offset,
    [length]: size,
  });
  const rest = room[length] - taken;
  if (layout === "below" || layout === "left") return [part(0, taken), part(taken, rest)];
  if (layout === "above" || layout === "right") return [part(rest, taken), part(0, rest)];
  return [room, room];
}

function drawIcon({ canvas }: Surface, { ref, bounds }: Icon, area: Rect, fit: IconFit): void {
  const [across, up] = [area.width / bounds.width, area.height / bounds.height];
  const least = Math.min(across, up);
  const isScaled = { always: true, never: false, tooBig: least < 1, tooSmall: least > 1 }[fit.when];
  const [scaleX, scaleY] = !isScaled ? [1, 1] : fit.proportional ? [least, least] : [across, up];
  const x = area.x + (area.width - bounds.width * scaleX) * fit.left - bounds.x * scaleX;
  const y = area.y + (area.height - bounds.height * scaleY) * fit.bottom - bounds.y * scaleY;
  canvas.add("q").clipTo(area);
  canvas.place(ref, [scaleX, 0, 0, scaleY, x, y]);
  canvas.add("Q");
}

function drawCaption({ canvas }: Surface, lines: readonly string[], area: Rect, pen: Pen): void {
  lines.forEach((line, at) => {
    const rise = ((lines.length - 1) / 2 - at) * pen.size * LEADING;
    canvas.text(line, area.x + (area.width - widthOf(line, pen)) / 2, centredBaseline(area, pen) + rise, pen);
  });
}

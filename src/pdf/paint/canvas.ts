import type { Color, Rect } from "../../model/index.js";
import { compressed } from "../file/index.js";
import type { Dict, Ref, Stream } from "../objects/index.js";
import type { FontStack } from "./fonts/font-stack.js";
import { fillWith, num, nums } from "./operators.js";
import type { Resources } from "./resources.js";

export interface Pen {
  readonly font: FontStack;
  readonly size: number;
  readonly color: Color;
  /** In points. */
  readonly wordSpacing?: number;
  readonly charSpacing?: number;
}

/** One content stream in the making, with the resources that it names. */
export class Canvas {
  private operators = "";
  private fonts: Record<string, Ref> | undefined;
  private objects: Record<string, Ref> | undefined;

  constructor(private readonly shared: Resources) {}

  get resources(): Dict {
    return { Font: this.fonts, XObject: this.objects };
  }

  add(operators: string): void {
    this.operators += `${operators}\n`;
  }

  /** One line, from the start of its baseline. */
  text(line: string, x: number, y: number, { font, size, color, wordSpacing, charSpacing }: Pen): void {
    if (line === "") return;
    let shown = `BT ${fillWith(color)} ${charSpacing ? `${num(charSpacing)} Tc ` : ""}${num(x)} ${num(y)} Td`;
    for (const { face, text, isRightToLeft } of font.runsOf(line)) {
      const use = this.shared.font(face);
      const name = `F${use.ref.id}`;
      (this.fonts ??= {})[name] = use.ref;
      shown += ` /${name} ${num(size)} Tf ${use.show(text, { size, isRightToLeft, wordSpacing })}`;
    }
    this.add(`${shown} ET`);
  }

  image(file: string, { x, y, width, height }: Rect): void {
    const { upright } = this.shared.assets.image(file);
    this.place(this.shared.image(file), [width, 0, 0, height, x, y], ...(upright ? [upright] : []));
  }

  place(object: Ref, ...matrices: readonly (readonly number[])[]): void {
    const name = `X${object.id}`;
    (this.objects ??= {})[name] = object;
    this.add(`q ${matrices.map((matrix) => `${nums(...matrix)} cm`).join(" ")} /${name} Do Q`);
  }

  toStream(dict: Dict = {}): Stream {
    return compressed(dict, Buffer.from(this.operators, "latin1"));
  }

  toForm(width: number, height: number, Matrix?: readonly number[]): Stream {
    const BBox = [0, 0, width, height];
    return this.toStream({ Type: "XObject", Subtype: "Form", BBox, Matrix, Resources: this.resources });
  }
}

import type { Color, Rect } from "../../model/index.js";
import { compressed } from "../file/index.js";
import { ByteWriter, type Dict, type Ref, type Stream } from "../objects/index.js";
import type { FontStack } from "./fonts/font-stack.js";
import { FILL_OPERATORS, isVisible, nums, STROKE_OPERATORS } from "./operators.js";
import type { Resources } from "./resources.js";

export interface Pen {
  readonly font: FontStack;
  readonly size: number;
  readonly color: Color;
  /** In points. */
  readonly wordSpacing?: number;
  readonly charSpacing?: number;
}

const USUAL_WIDGET_BYTES = 256;

/** One content stream in the making, with the resources that it names. */
export class Canvas {
  private readonly out: ByteWriter;
  private fonts: Record<string, Ref> | undefined;
  private objects: Record<string, Ref> | undefined;

  constructor(
    private readonly shared: Resources,
    expectedBytes = USUAL_WIDGET_BYTES,
  ) {
    this.out = new ByteWriter(expectedBytes);
  }

  get resources(): Dict {
    return { Font: this.fonts, XObject: this.objects };
  }

  add(operators: string): this {
    this.out.text(operators).newline();
    return this;
  }

  /** Adds `operator` after its operands. */
  op(operator: string, ...operands: readonly number[]): this {
    for (const operand of operands) this.out.number(operand, 3).space();
    return this.add(operator);
  }

  rectangle({ x, y, width, height }: Rect): this {
    return this.op("re", x, y, width, height);
  }

  clipTo(rect: Rect): this {
    return this.rectangle(rect).add("W n");
  }

  fillWith(color: Color): this {
    return this.color(FILL_OPERATORS, color);
  }

  strokeWith(color: Color, lineWidth: number): this {
    return this.color(STROKE_OPERATORS, color).op("w", lineWidth);
  }

  /** Anything that is not a colour is black. */
  private color(operators: typeof FILL_OPERATORS, color: Color): this {
    const parts = isVisible(color) ? color : [0];
    return this.op(operators[parts.length] ?? "", ...parts);
  }

  /** One line, from the start of its baseline. */
  text(line: string, x: number, y: number, { font, size, color, wordSpacing, charSpacing }: Pen): void {
    if (line === "") return;
    this.add("BT").fillWith(color);
    if (charSpacing) this.op("Tc", charSpacing);
    this.op("Td", x, y);
    for (const { face, text, isRightToLeft } of font.runsOf(line)) {
      const use = this.shared.font(face);
      const name = `F${use.ref.id}`;
      (this.fonts ??= {})[name] = use.ref;
      this.out.text("/").text(name).space();
      this.op("Tf", size).add(use.show(text, { size, isRightToLeft, wordSpacing }));
    }
    this.add("ET");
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
    return compressed(dict, this.out.written);
  }

  toForm(width: number, height: number, Matrix?: readonly number[]): Stream {
    const BBox = [0, 0, width, height];
    return this.toStream({ Type: "XObject", Subtype: "Form", BBox, Matrix, Resources: this.resources });
  }
}

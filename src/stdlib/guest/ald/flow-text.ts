import type { InlineBox, Kern, RunStyle } from "../../../model/index.js";
import type { FlowInline } from "../../ald-protocol.js";

const WHITE_SPACE = /[ \t\r\n]+/g;

/** Gathers what one flow's tags and text write, as paragraphs. */
export class FlowText {
  /** The look and the link of the text that is written next. Neither is ever changed in place. */
  style: RunStyle | undefined;
  link: number | undefined;
  private readonly paragraphs: FlowInline[][] = [];
  private open: FlowInline[] = [];
  /** A mark waits for something to stand beside, so that it lands on the same line. */
  private marks: number[] = [];
  private last: "break" | "block" | "space" | "ink" = "break";

  /** Writes text as it is. Each line break ends a paragraph. */
  write(text: string): void {
    text.split(/\r\n?|\n/).forEach((line, index) => {
      if (index > 0) this.breakLine();
      this.addText(line);
    });
  }

  /** Writes the text of an XML file, in which any run of white space is one space, or none at a paragraph's start. */
  writeCollapsed(text: string): void {
    const collapsed = text.replace(WHITE_SPACE, " ");
    this.addText(this.last !== "ink" && collapsed.startsWith(" ") ? collapsed.slice(1) : collapsed);
  }

  addInline(item: Kern | InlineBox): void {
    this.add(item);
    this.last = "ink";
  }

  addBlock(box: InlineBox): void {
    if (this.open.length > 0) this.endParagraph();
    this.add(box);
    this.endParagraph();
    this.last = "block";
  }

  /** Notes this place under the id of a box that takes no room. */
  mark(id: number): void {
    this.marks.push(id);
  }

  finish(): FlowInline[][] {
    if (this.open.length > 0) this.endParagraph();
    this.placeMarks(this.paragraphs.at(-1) ?? []);
    return this.paragraphs;
  }

  private addText(text: string): void {
    if (text === "") return;
    const { style, link } = this;
    const before = this.open.at(-1);
    const continues = before?.type === "text" && before.style === style && before.link === link;
    if (continues && this.marks.length === 0) before.text += text;
    else this.add({ type: "text", text, style, link });
    this.last = text.endsWith(" ") ? "space" : "ink";
  }

  private add(item: FlowInline): void {
    this.placeMarks(this.open);
    this.open.push(item);
  }

  private placeMarks(paragraph: FlowInline[]): void {
    if (this.marks.length === 0) return;
    for (const id of this.marks) paragraph.push({ type: "box", id, width: 0, height: 0 });
    this.marks = [];
  }

  /** A block has ended its own line already. */
  private breakLine(): void {
    if (this.last === "break") this.open.push({ type: "text", text: "", style: this.style });
    if (this.last !== "block") this.endParagraph();
    this.last = "break";
  }

  private endParagraph(): void {
    this.paragraphs.push(this.open);
    this.open = [];
  }
}

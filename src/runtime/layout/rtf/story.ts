import type { ListMarker, Paragraph, ParagraphFormat, RunStyle, TextRun } from "../../../model/index.js";
import { definedIn } from "../text/index.js";
import { plainerBullet } from "./characters.js";
import type { RtfDocument } from "./document.js";
import { lineSpacingOf } from "./formatting.js";
import type { CharacterState, Destination, Group, ParagraphState } from "./group.js";
import type { ListItem } from "./lists.js";
import { paragraphsOfRow } from "./table-row.js";

type MarkerPart = Pick<ListItem, "text" | "characters">;

const MOST_COLUMNS = 64;

function isSameStyle(a: RunStyle = {}, b: RunStyle = {}): boolean {
  const keys = Object.keys(a) as (keyof RunStyle)[];
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

/** Halves of a surrogate pair come one by one, so only a finished run shows whether one was left alone. */
function cleaned(run: TextRun): TextRun {
  const text = run.text.replace(/[\r\v\u2028\u2029]/g, "\n").replace(/\p{Cs}/gu, "\ufffd");
  return { ...run, text: text.replace(/[^\P{Cc}\n\t]/gu, "") };
}

/** A flow of paragraphs: the body, a footnote or a text box. */
export class Story implements Destination {
  private readonly paragraphs: Paragraph[] = [];
  private runs: TextRun[] = [];
  private markerParts: MarkerPart[] | undefined;
  /** The state at the latest text, for a paragraph that ends without `\par`. */
  private latest: Group | undefined;
  private previous: ParagraphState | undefined;
  private cell: Paragraph[] = [];
  private cells: Paragraph[][] = [];
  private cellEdges: number[] = [];

  constructor(
    private readonly document: RtfDocument,
    /** Receives the paragraphs when the story's group ends. */
    private readonly output: Paragraph[],
    private readonly noteNumber?: number,
  ) {}

  text(text: string, group: Group): void {
    const { characters, paragraph } = group;
    if (characters.hidden || characters.deleted) return;
    this.latest = { ...group };
    for (const run of this.document.runsOf(text, characters, paragraph.inTable || paragraph.shaded)) {
      const last = this.runs.at(-1);
      if (!last || !isSameStyle(last.style, run.style)) this.runs.push(run);
      else this.runs[this.runs.length - 1] = { ...last, text: last.text + run.text };
    }
  }

  word(name: string, value: number | undefined, group: Group): void {
    switch (name) {
      case "par":
        if (!group.characters.hidden && !group.characters.deleted) this.endParagraph(group);
        else if (this.runs.length === 0) this.markerParts = undefined;
        break;
      case "page":
      case "column":
      case "sect":
      case "nestcell":
        if (this.runs.length > 0) this.endParagraph(group);
        break;
      case "chftn":
        this.text(String(this.noteNumber ?? ++this.document.noteNumber), group);
        break;
      case "trowd":
        this.cellEdges = [];
        break;
      case "cellx":
        if (this.cellEdges.length < MOST_COLUMNS) this.cellEdges.push(Math.max(0, value ?? 0));
        break;
      case "cell":
        this.endCell(group);
        break;
      case "row":
        this.endRow();
    }
  }

  /** Writers put a list item's marker, ready made, in a group ahead of its text. */
  open(name: string): Destination | undefined {
    if (name !== "listtext" && name !== "pntext") return undefined;
    const parts: MarkerPart[] = (this.markerParts = []);
    return { text: (text, { characters }) => void parts.push({ text, characters }) };
  }

  close(): void {
    if (this.latest && this.runs.length > 0) this.endParagraph(this.latest);
    this.endRow();
    for (const paragraph of this.paragraphs) this.output.push(paragraph);
  }

  private endCell(group: Group): void {
    const message = "A table in the RTF is not drawn as a table. Its text is kept, row by row.";
    this.document.source.warn("rtf-table", message, "Use tab stops, or panes with `layout: row`.");
    this.endParagraph({ ...group, paragraph: { ...group.paragraph, inTable: true } });
    this.cells.push(this.cell);
    this.cell = [];
  }

  private endRow(): void {
    if (this.cell.length > 0) this.cells.push(this.cell);
    for (const paragraph of paragraphsOfRow(this.cells, this.cellEdges)) this.paragraphs.push(paragraph);
    this.cell = [];
    this.cells = [];
  }

  private endParagraph({ characters, paragraph: state }: Group): void {
    const { document } = this;
    if (!state.inTable) this.endRow();
    const output = state.inTable ? this.cell : this.paragraphs;
    const item = document.lists.next(state.list, state.listLevel);
    const marker = this.markerOf(this.markerParts ?? (item ? [item] : []), characters);
    const format: ParagraphFormat = definedIn({
      tabInterval: document.tabInterval,
      ...item?.indents,
      ...state.format,
      lineSpacing: lineSpacingOf(state),
    });
    const items = this.runs.length > 0 ? this.runs.map(cleaned) : [emptyRun(characters.style)];
    output.push({ items, format, ...(marker && { marker }) });
    this.closeUpSpacing(output, state);
    this.runs = [];
    this.markerParts = undefined;
  }

  /** Where a marker names no font or size, it has those of its paragraph. */
  private markerOf(parts: readonly MarkerPart[], paragraph: CharacterState): ListMarker | undefined {
    const runs = parts.flatMap(({ text, characters }) =>
      this.document.runsOf(text, { font: paragraph.font, ...characters }),
    );
    const { text } = cleaned({ type: "text", text: runs.map((run) => run.text).join("") });
    const shown = plainerBullet(text.replace(/\s+/g, " ").trim());
    const size = this.runs[0]?.style?.size ?? paragraph.style.size;
    const style = runs.find((run) => run.text.trim())?.style;
    return shown ? { text: shown, style: definedIn({ size, ...style }) } : undefined;
  }

  private closeUpSpacing(output: Paragraph[], state: ParagraphState): void {
    const { previous } = this;
    this.previous = state;
    if (!previous || previous.style !== state.style || output.length < 2) return;
    const reformat = (index: number, change: ParagraphFormat): void => {
      const paragraph = output.at(index);
      if (paragraph) output.splice(index, 1, { ...paragraph, format: { ...paragraph.format, ...change } });
    };
    if (previous.contextualSpacing) reformat(-2, { spaceAfter: 0 });
    if (state.contextualSpacing) reformat(-1, { spaceBefore: 0 });
  }
}

function emptyRun({ size }: RunStyle): TextRun {
  return { type: "text", text: "", style: definedIn({ size }) };
}

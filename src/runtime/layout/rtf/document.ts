import type { Color, Paragraph, RunStyle, TextRun } from "../../../model/index.js";
import { definedIn } from "../text/index.js";
import { FontTable } from "./fonts.js";
import type { CharacterState, Destination } from "./group.js";
import { ListTable } from "./lists.js";
import type { Source } from "./source.js";

const SMALL_CAPS_SCALE = 0.8;
const LARGEST_NUDGE = 1.5;
const CHANNELS = ["red", "green", "blue"];

/** Older writers make a superscript by raising text. A slight shift is only a nudge. */
function scriptOf({ style, rise = 0, shrinks }: CharacterState): RunStyle["script"] {
  if (style.script || Math.abs(rise) <= (shrinks ? 0 : LARGEST_NUDGE)) return style.script;
  return rise > 0 ? "super" : "sub";
}

/** What all of a document's text shares: its tables and its notes. */
export class RtfDocument {
  readonly fonts: FontTable;
  readonly lists = new ListTable();
  /** Footnotes and text boxes, which follow the body. */
  readonly appendix: Paragraph[] = [];
  noteNumber = 0;
  tabInterval: number | undefined;
  private readonly colors: (Color | undefined)[] = [];

  constructor(
    readonly source: Source,
    families: readonly string[],
  ) {
    this.fonts = new FontTable(source, families);
  }

  /** An entry with no components is "automatic". */
  colorTable(): Destination {
    let color: Color | undefined;
    return {
      word: (name, value = 0) => {
        const channel = CHANNELS.indexOf(name);
        if (channel >= 0) color = (color ?? [0, 0, 0]).with(channel, Math.max(0, Math.min(value / 255, 1)));
      },
      text: (text) => {
        for (let ends = text.split(";").length - 1; ends > 0; ends--) {
          this.colors.push(color);
          color = undefined;
        }
      },
    };
  }

  /** With `shaded`, the text stood on shading that is not drawn, where white would now be invisible. */
  runsOf(raw: string, characters: CharacterState, shaded = false): TextRun[] {
    const { text, family } = this.fonts.show(raw, characters.font);
    const background = this.colors[characters.background ?? -1];
    let color = this.colors[characters.color ?? -1];
    if (shaded && !background && color?.every((component) => component > 0.85)) color = undefined;
    const style: RunStyle = definedIn({
      ...characters.style,
      script: scriptOf(characters),
      family,
      color,
      background,
      link: characters.link,
    });
    if (!characters.smallCaps) return [{ type: "text", text, style }];

    const small = { ...style, caps: true, ...(style.size && { size: style.size * SMALL_CAPS_SCALE }) };
    const parts = text.split(/(\p{Ll}+)/u);
    return parts.flatMap((part, index) =>
      part ? { type: "text", text: part, style: index % 2 ? small : style } : [],
    );
  }
}

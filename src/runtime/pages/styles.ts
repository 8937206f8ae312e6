import type { TextStyle } from "../../model/index.js";
import type { Look } from "../layout/boxes/index.js";
import type { FontSource, TextSetting } from "../layout/text/index.js";
import type { Node, NodeSettings } from "./node.js";

const BASE_STYLE: TextStyle = { family: "Helvetica", size: 10, color: [0] };

/** Text needs some room from the edge of its own fill or border. */
const FRAMED_PADDING = [3, 4, 3, 4] as const;

/** Works out how objects look. Rows share their settings, so each answer serves a whole table. */
export class Styles {
  readonly base: TextSetting;
  private readonly texts = new WeakMap<NodeSettings, { inherited: TextSetting; own: TextSetting }>();
  private readonly looks = new WeakMap<NodeSettings, Look>();

  constructor(fonts: FontSource) {
    this.base = { fonts, style: BASE_STYLE };
  }

  textSetting(settings: NodeSettings, inherited: TextSetting): TextSetting {
    const { font, align, lineSpacing } = settings;
    if (!font && !align && !lineSpacing) return inherited;
    const known = this.texts.get(settings);
    if (known?.inherited === inherited) return known.own;
    const format = {
      align: align ?? inherited.format?.align,
      lineSpacing: lineSpacing
        ? ({ rule: "multiple", value: lineSpacing } as const)
        : inherited.format?.lineSpacing,
    };
    const own = { fonts: inherited.fonts, style: { ...inherited.style, ...font }, format };
    this.texts.set(settings, { inherited, own });
    return own;
  }

  textSettingOf({ settings, parent }: Node): TextSetting {
    return this.textSetting(settings, parent ? this.textSettingOf(parent) : this.base);
  }

  look(settings: NodeSettings): Look {
    let look = this.looks.get(settings);
    if (!look) this.looks.set(settings, (look = lookOf(settings)));
    return look;
  }
}

function lookOf(settings: NodeSettings): Look {
  const {
    x,
    y,
    nudgeX,
    nudgeY,
    width,
    height,
    radius,
    place,
    valign,
    keepTogether,
    keepWithNext,
    breakBefore,
  } = settings;
  const placement = {
    x,
    y,
    nudgeX,
    nudgeY,
    width,
    height,
    place,
    valign,
    keepTogether,
    breakBefore,
    keepWithNext: keepWithNext ?? settings.heading,
  };
  // An input's fill and border belong to its widget.
  if (settings.input) return { ...placement, padding: settings.padding };
  const { fill, stripe, border = false } = settings;
  const isFramed = fill?.length || stripe || border;
  return {
    ...placement,
    radius,
    fill,
    border: border || undefined,
    padding: settings.padding ?? (isFramed && !settings.file ? FRAMED_PADDING : undefined),
  };
}

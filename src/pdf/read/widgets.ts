import {
  BUTTON_LAYOUTS,
  isToggle,
  type ButtonFaces,
  type FieldType,
  type IconFit,
  type Widget,
} from "../../model/index.js";
import { decodeName, unescapeName, type Dict, type Lookup, type Ref } from "../objects/index.js";
import {
  ALIGNMENTS,
  ANNOTATION_FLAGS,
  BORDER_STYLES,
  CAPTION_KEYS,
  CHECK_STYLES,
  displayOf,
  HIGHLIGHTS,
  ICON_SCALING,
  meaningOf,
  WIDGET_TRIGGER_KEYS,
} from "../spelling.js";
import type { ActionReader } from "./actions.js";
import type { Structure } from "./structure.js";
import { NO_RECT, readRect, readRotation, withoutUndefined } from "./values.js";

type TextStyle = Pick<Widget, "font" | "fontSize" | "textColor" | "charSpacing">;

export class WidgetReader {
  private readonly tabRanks = new Map<number, number>();
  private readonly textStyles = new Map<string, TextStyle>();

  constructor(
    private readonly structure: Structure,
    private readonly actions: ActionReader,
  ) {
    for (const { ref, annotations } of structure.pages) {
      const widgets = annotations.filter(({ id }) => structure.fields.names.has(id));
      inTabOrder(structure.pdf, ref, widgets).forEach(({ id }, rank) => this.tabRanks.set(id, rank));
    }
  }

  /** @param inherited The attributes of its field. */
  read(ref: Ref, type: FieldType, inherited: Dict): Widget {
    const { pdf, pageNumbers } = this.structure;
    const dict = pdf.at(ref);
    const look = pdf.at(dict.MK);
    const border = pdf.at(dict.BS);
    const flags = pdf.number(dict.F) ?? 0;
    const click = this.actions.chain(dict.A);
    const triggers = this.actions.triggers(WIDGET_TRIGGER_KEYS, dict.AA);
    return withoutUndefined<Widget>({
      id: ref.id,
      page: pageNumbers.get(ref.id) ?? -1,
      rect: readRect(pdf, dict.Rect) ?? NO_RECT,
      rotation: readRotation(pdf, look.R),
      display: displayOf(flags),
      locked: (flags & ANNOTATION_FLAGS.locked) !== 0 || undefined,
      tabOrder: this.tabRanks.get(ref.id),
      layer: readLayer(pdf, pdf.at(dict.OC)),
      alignment: meaningOf(ALIGNMENTS, pdf.number(dict.Q ?? inherited.Q)) ?? "left",
      fillColor: pdf.numbers(look.BG),
      borderColor: pdf.numbers(look.BC),
      borderWidth: pdf.number(border.W) ?? pdf.numbers(dict.Border)[2] ?? 1,
      borderStyle: meaningOf(BORDER_STYLES, pdf.name(border.S)) ?? "solid",
      checkStyle: isToggle({ type }) ? meaningOf(CHECK_STYLES, pdf.text(look.CA)) : undefined,
      highlight: meaningOf(HIGHLIGHTS, pdf.name(dict.H)),
      actions: click.length > 0 ? { click, ...triggers } : triggers,
      ...this.textStyle(pdf.bytes(dict.DA ?? inherited.DA) ?? ""),
      ...(type === "button" && readButtonLook(pdf, look)),
    });
  }

  private textStyle(defaultAppearance: string): TextStyle {
    const style = this.textStyles.get(defaultAppearance) ?? readTextStyle(defaultAppearance);
    this.textStyles.set(defaultAppearance, style);
    return style;
  }
}

const COLOR_OPERANDS = new Map([
  ["g", 1],
  ["rg", 3],
  ["k", 4],
]);

/** Reads a `/DA` string (ISO 32000-1, 12.7.3.3). */
function readTextStyle(defaultAppearance: string): TextStyle {
  let style: TextStyle = { font: "Helvetica", fontSize: 0, textColor: [0] };
  const tokens = defaultAppearance.match(/\/[^\s/]*|[^\s/]+/g) ?? [];
  tokens.forEach((operator, at) => {
    const numbers = (count: number): number[] =>
      tokens.slice(Math.max(0, at - count), at).map((token) => Number(token) || 0);
    const components = COLOR_OPERANDS.get(operator);
    const font = tokens[at - 2];
    if (components && at >= components) style = { ...style, textColor: numbers(components) };
    else if (operator === "Tc") style = { ...style, charSpacing: numbers(1)[0] };
    else if (operator === "Tf" && font?.startsWith("/")) {
      style = {
        ...style,
        font: decodeName(unescapeName(font.slice(1))),
        fontSize: Math.abs(numbers(1)[0] ?? 0),
      };
    }
  });
  return style;
}

function readButtonLook(pdf: Lookup, look: Dict): Partial<Widget> {
  const captions = withoutUndefined<ButtonFaces<string>>({
    normal: pdf.text(look[CAPTION_KEYS.normal]),
    down: pdf.text(look[CAPTION_KEYS.down]),
    rollover: pdf.text(look[CAPTION_KEYS.rollover]),
  });
  const fit = pdf.dict(look.IF);
  return {
    captions: Object.keys(captions).length > 0 ? captions : undefined,
    buttonLayout: BUTTON_LAYOUTS[pdf.number(look.TP) ?? -1],
    iconFit: fit && readIconFit(pdf, fit),
  };
}

function readIconFit(pdf: Lookup, fit: Dict): IconFit {
  const [left = 0.5, bottom = 0.5] = pdf.numbers(fit.A);
  return withoutUndefined({
    when: meaningOf(ICON_SCALING, pdf.name(fit.SW)) ?? "always",
    proportional: pdf.name(fit.S) !== "A",
    left,
    bottom,
    ignoreBorder: pdf.resolve(fit.FB) === true || undefined,
  });
}

/** Takes a group, or a membership dictionary that stands for just one. */
function readLayer(pdf: Lookup, content: Dict): string | undefined {
  const groups = pdf.list(content.OCGs);
  return pdf.text((groups.length === 1 ? pdf.at(groups[0]) : content).Name);
}

/** A page's `/Tabs` may ask for rows or columns in place of the order of `/Annots`. */
function inTabOrder(pdf: Lookup, page: Ref, widgets: readonly Ref[]): readonly Ref[] {
  const order = pdf.name(pdf.at(page).Tabs);
  if (order !== "R" && order !== "C") return widgets;
  const placed = widgets.map((ref) => {
    const { x, y, height } = readRect(pdf, pdf.at(ref).Rect) ?? NO_RECT;
    const [across, down] = [Math.round(x), -Math.round(y + height)];
    return order === "R" ? { ref, line: down, place: across } : { ref, line: across, place: down };
  });
  return placed.sort((a, b) => a.line - b.line || a.place - b.place).map(({ ref }) => ref);
}

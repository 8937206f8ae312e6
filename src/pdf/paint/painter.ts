import {
  type Diagnostic,
  type Drawing,
  type Field,
  FillwrightError,
  isToggle,
  OFF,
  warningDiagnostic,
  type Widget,
} from "../../model/index.js";
import {
  type Dict,
  type Lookup,
  type ObjectSink,
  PdfString,
  type Ref,
  serialize,
  type Stream,
  textName,
} from "../objects/index.js";
import { ICON_KEYS } from "../spelling.js";
import type { Assets } from "./assets.js";
import { Canvas } from "./canvas.js";
import { draw } from "./drawings.js";
import type { FontStack } from "./fonts/font-stack.js";
import { standardFont } from "./fonts/standard-fonts.js";
import { fillWith, num, strokeWith } from "./operators.js";
import { Resources } from "./resources.js";
import { WidgetFonts } from "./widget-fonts.js";
import { type ButtonFace, drawButton, type Icon, iconOf } from "./widgets/button.js";
import { asVariableText, drawFrame, type Surface, uprightBox } from "./widgets/frame.js";
import { drawList } from "./widgets/list.js";
import { drawText, shownText } from "./widgets/text.js";
import { drawMark, isRound } from "./widgets/toggle.js";

export interface PainterOptions {
  readonly assets: Assets;
  readonly pdf: Lookup & ObjectSink;
  /** The form's `/DR`. */
  readonly formResources?: Dict;
  /** Nobody will type in the fields, so no font need be whole. */
  readonly flatten?: boolean;
  readonly onWarning?: (warning: Diagnostic) => void;
}

export interface WidgetSetting {
  /** The widget's dictionary as it stands. */
  readonly annotation: Dict;
  /** The name of a check box's or radio button's state when it is on. */
  readonly onState?: string;
}

/** The entries that give a widget its looks. */
export type Painted = { readonly AP: Dict; readonly DA?: PdfString };

const USUAL_DRAWING_BYTES = 80;

/** Draws the pages and the widgets of one output file. */
export class Painter {
  private readonly resources: Resources;
  private readonly fonts: WidgetFonts;
  private readonly icons = new Map<string, Ref>();

  constructor(private readonly options: PainterOptions) {
    const { assets, pdf, formResources, onWarning } = options;
    this.resources = new Resources(assets, pdf);
    this.fonts = new WidgetFonts(this.resources, pdf, pdf.at(formResources?.Font), onWarning);
  }

  page(drawings: readonly Drawing[]): { content: Stream; resources: Dict } {
    const canvas = new Canvas(this.resources, drawings.length * USUAL_DRAWING_BYTES);
    for (const drawing of drawings) draw(canvas, drawing, this.options.assets);
    return { content: canvas.toStream(), resources: canvas.resources };
  }

  /** An image as a form, one point to a pixel. */
  icon(file: string): Ref {
    let ref = this.icons.get(file);
    if (!ref) {
      const { width, height } = this.options.assets.image(file);
      const canvas = new Canvas(this.resources);
      canvas.image(file, { x: 0, y: 0, width, height });
      this.icons.set(file, (ref = this.options.pdf.add(canvas.toForm(width, height))));
    }
    return ref;
  }

  widget(field: Field, widget: Widget, setting: WidgetSetting): Painted {
    try {
      if (isToggle(field)) return this.toggle(field, widget, setting);
      if (field.type === "signature") return { AP: { N: this.appearance(widget, setting, () => undefined) } };
      return field.type === "button"
        ? this.button(field, widget, setting)
        : this.value(field, widget, setting);
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      const [{ message, ...rest }] = error.diagnostics;
      const named = `The field "${field.name}" cannot be drawn. ${message}`;
      throw new FillwrightError([{ ...rest, message: named, field: field.name }]);
    }
  }

  /** Writes the fonts, and gives those that the form's `/DR` must gain. */
  finish(): Dict | undefined {
    this.resources.finish();
    return this.fonts.added;
  }

  private value(field: Field, widget: Widget, setting: WidgetSetting): Painted {
    const isList = field.type === "listbox";
    const text = isList ? (field.choices ?? []).map(({ label }) => label).join(" ") : shownText(field);
    const { font, DA } = this.fontFor(text, field, widget, setting);
    const N = this.appearance(widget, setting, (surface) => {
      const { styled } = widget;
      if (isList) drawList(surface, field, font);
      else if (styled?.text === text)
        asVariableText(surface, () =>
          styled.drawings.forEach((drawing) => draw(surface.canvas, drawing, this.options.assets)),
        );
      else if (!drawText(surface, field, text, font)) this.warnOfClipping(field, widget);
    });
    return { AP: { N }, DA };
  }

  private toggle(field: Field, widget: Widget, setting: WidgetSetting): Painted {
    const round = isRound(field, widget);
    const on = this.appearance(widget, setting, (surface) => drawMark(surface, field), round);
    const off = this.appearance(widget, setting, () => undefined, round);
    const key = this.fonts.offer(standardFont({ family: "ZapfDingbats" }));
    return { AP: { N: { [setting.onState ?? "Yes"]: on, [OFF]: off } }, DA: defaultAppearance(key, widget) };
  }

  private button(field: Field, widget: Widget, setting: WidgetSetting): Painted {
    const { pdf } = this.options;
    const { captions = {} } = widget;
    const { font, DA } = this.fontFor(Object.values(captions).join(" "), field, widget, setting);
    const iconFor = (face: ButtonFace): Icon | undefined =>
      iconOf(pdf, pdf.at(setting.annotation.MK)[ICON_KEYS[face]]);
    const look = (face: ButtonFace): Ref | undefined => {
      if (face !== "normal" && captions[face] === undefined && !iconFor(face)) return undefined;
      const [caption, icon] = [captions[face] ?? captions.normal ?? "", iconFor(face) ?? iconFor("normal")];
      return this.appearance(widget, setting, (surface) => drawButton(surface, caption, icon, font));
    };
    return { AP: { N: look("normal"), D: look("down"), R: look("rollover") }, DA };
  }

  private appearance(
    widget: Widget,
    { annotation }: WidgetSetting,
    fill: (surface: Surface) => void,
    round = false,
  ): Ref {
    const { pdf } = this.options;
    const canvas = new Canvas(this.resources);
    const { box, matrix } = uprightBox(widget);
    const dash = pdf.numbers(pdf.at(annotation.BS).D);
    fill({ canvas, widget, box, inner: drawFrame(canvas, widget, box, { round, dash }) });
    return pdf.add(canvas.toForm(box.width, box.height, matrix));
  }

  /**
   * Where the widget's own font lacks some of `text`, one that has it all takes its place. A viewer draws the
   * text again when it is edited, so that font then goes into `/DA` too.
   */
  private fontFor(
    text: string,
    field: Field,
    widget: Widget,
    { annotation }: WidgetSetting,
  ): { font: FontStack; DA: PdfString } {
    const { stack, key } = this.fonts.find(widget.font, field, () => this.cameWith(widget.font, annotation));
    const font = stack.suitedTo(text);
    const isEditable =
      !this.options.flatten && !field.readOnly && field.type !== "button" && widget.display !== "hidden";
    const offered =
      font !== stack && isEditable && font.primary.canEmbedWhole
        ? this.fonts.offer(font.primary)
        : (key ??
          this.fonts.offer(
            stack.primary.canEmbedWhole && !this.options.flatten
              ? stack.primary
              : standardFont({ family: "Helvetica" }),
          ));
    return { font, DA: defaultAppearance(offered, widget) };
  }

  private cameWith(font: string, annotation: Dict): boolean {
    const { pdf } = this.options;
    const stated = pdf.bytes(annotation.DA ?? pdf.at(annotation.Parent).DA);
    // One that states none may inherit it from further up. A new widget has no appearance yet.
    return stated?.includes(serialize(textName(font))) ?? annotation.AP !== undefined;
  }

  private warnOfClipping({ name }: Field, { display }: Widget): void {
    if (display === "hidden") return;
    this.options.onWarning?.(
      warningDiagnostic(
        "text-clipped",
        `The text of the field "${name}" does not fit, so not all of it will print.`,
        {
          field: name,
          hint: "The whole value is stored. Shorten it, or give the field more room or a font size of 0.",
        },
      ),
    );
  }
}

function defaultAppearance(
  key: string,
  { fontSize, textColor, strokeColor, charSpacing }: Widget,
): PdfString {
  const stroke = strokeColor?.length ? ` ${strokeWith(strokeColor)}` : "";
  const spacing = charSpacing ? ` ${num(charSpacing)} Tc` : "";
  return new PdfString(`${serialize(key)} ${num(fontSize)} Tf ${fillWith(textColor)}${stroke}${spacing}`);
}

import { type Diagnostic, type Field, type FontChoice, warningDiagnostic } from "../../model/index.js";
import { decodeName, type Dict, type Lookup, ownEntry, type Ref, textName } from "../objects/index.js";
import type { FontStack } from "./fonts/font-stack.js";
import { formFont } from "./fonts/form-fonts.js";
import { nearestStandard } from "./fonts/standard-fonts.js";
import type { Typeface } from "./fonts/typeface.js";
import type { Resources } from "./resources.js";

export interface WidgetFont {
  readonly stack: FontStack;
  /** Its key in the form's `/DR`, if the form came with it. */
  readonly key?: string;
}

const STYLED_NAME = /^(.+)-(Bold)?(Italic|Oblique)?$/;

/** Finds the fonts that widgets name, and keeps the form's `/DR` able to supply them to a viewer. */
export class WidgetFonts {
  private readonly found = new Map<string, WidgetFont>();
  private readonly keys = new Map<Typeface, string>();
  /** What `/DR` must gain. */
  added: Record<string, Ref> | undefined;

  constructor(
    private readonly resources: Resources,
    private readonly pdf: Lookup,
    private readonly formFonts: Dict,
    private readonly onWarning?: (warning: Diagnostic) => void,
  ) {}

  /** @param isOriginal Whether the PDF came with this name. Forms often name a font that they do not hold. */
  find(name: string, field: Field, isOriginal: () => boolean): WidgetFont {
    let font = this.found.get(name) ?? this.ofForm(name) ?? this.ofTemplate(name);
    if (!font) {
      const nearest = nearestStandard(name);
      font = { stack: this.resources.assets.font(nearest), key: isOriginal() ? textName(name) : undefined };
      const message = `There is no font named "${name}", so the field "${field.name}" is drawn in ${nearest.family}.`;
      const hint = "Name its file under `fonts` in the template.";
      if (!font.key)
        this.onWarning?.(warningDiagnostic("unknown-font", message, { field: field.name, hint }));
    }
    this.found.set(name, font);
    return font;
  }

  /** The key under which a viewer finds `face` to type with. */
  offer(face: Typeface): string {
    let key = this.keys.get(face);
    if (key !== undefined) return key;
    key = face.key;
    for (let serial = 2; ownEntry(this.added, key); serial++) key = `${face.key}${serial}`;
    if (!ownEntry(this.formFonts, key)) (this.added ??= {})[key] = this.resources.wholeFont(face).ref;
    this.keys.set(face, key);
    return key;
  }

  /** A script may call a font of the form by its own name, in place of its key. */
  private ofForm(name: string): WidgetFont | undefined {
    const { pdf, formFonts } = this;
    const keys = Object.keys(formFonts);
    const key =
      keys.find((key) => decodeName(key) === name) ??
      keys.find(
        (key) => !this.resources.assets.hasFamily(name) && pdf.text(pdf.at(formFonts[key]).BaseFont) === name,
      );
    const entry = key === undefined ? undefined : formFonts[key];
    if (key === undefined || !entry || !pdf.dict(entry)) return undefined;
    const { face, look } = formFont(pdf, key, entry);
    return { key, stack: this.resources.assets.stackOn(face, look) };
  }

  private ofTemplate(name: string): WidgetFont | undefined {
    const { assets } = this.resources;
    const [, family = name, bold, italic] = assets.hasFamily(name) ? [] : (STYLED_NAME.exec(name) ?? []);
    const choice: FontChoice = { family, bold: bold !== undefined, italic: italic !== undefined };
    return assets.hasFamily(family) ? { stack: assets.font(choice) } : undefined;
  }
}

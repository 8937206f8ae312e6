import { didYouMean, fail, type FontChoice } from "../../model/index.js";
import { FileFont } from "./fonts/file-font.js";
import { FontStack } from "./fonts/font-stack.js";
import { STANDARD_FAMILIES, standardChoice, standardFont, styleNumber } from "./fonts/standard-fonts.js";
import type { Typeface } from "./fonts/typeface.js";
import { type Image, readImage } from "./images/image.js";
import { packageFile } from "./on-demand.js";
import { Recent } from "./recent.js";

/** The paths of a family's font files. A missing face is drawn with the nearest one. */
export interface FontFiles {
  readonly regular: string;
  readonly bold?: string;
  readonly italic?: string;
  readonly boldItalic?: string;
}

type Style = Omit<FontChoice, "family">;

/** Arimo has Helvetica's widths, and covers Latin, Greek, Cyrillic and Hebrew. */
const BUNDLED_FAMILY = "Arimo";
const BUNDLED_FACES = ["400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic"];
const bundled: FileFont[] = [];

const IMAGES_KEPT = 64;

/** A template's fonts and images. Each is read and prepared once, for all its documents. */
export class Assets {
  private readonly families: ReadonlyMap<string, FontFiles>;
  private readonly files = new Map<string, FileFont>();
  private readonly stacks = new Map<string, FontStack[]>();
  private readonly images = new Recent<Image>(IMAGES_KEPT);

  constructor({ fonts = {} }: { readonly fonts?: Readonly<Record<string, FontFiles>> }) {
    this.families = new Map(Object.entries(fonts));
  }

  hasFamily(family: string): boolean {
    return this.families.has(family) || family === BUNDLED_FAMILY || standardChoice(family) !== undefined;
  }

  /** @throws FillwrightError for an unknown family. */
  font(choice: FontChoice): FontStack {
    let stacks = this.stacks.get(choice.family);
    const known = stacks?.[styleNumber(choice)];
    if (known) return known;
    const standard = standardChoice(choice.family);
    const style = { bold: choice.bold || standard?.bold, italic: choice.italic || standard?.italic };
    const stack = this.stackOn(this.faceOf(choice.family, style), style);
    this.stacks.set(choice.family, (stacks ??= []));
    return (stacks[styleNumber(choice)] = stack);
  }

  /** `face`, backed by the bundled font, then the template's own in their order, then the standard symbols. */
  stackOn(face: Typeface, style: Style): FontStack {
    return new FontStack(face, [
      () => bundledFace(style),
      ...[...this.families.values()].map((files) => () => this.fileFace(files, style)),
      () => standardFont({ family: "ZapfDingbats" }),
      () => standardFont({ family: "Symbol" }),
    ]);
  }

  image(file: string): Image {
    return this.images.get(file, () => readImage(file));
  }

  /** In pixels, the right way up. */
  imageSize(file: string): { readonly width: number; readonly height: number } {
    return this.image(file);
  }

  private faceOf(family: string, style: Style): Typeface {
    const files = this.families.get(family);
    if (files) return this.fileFace(files, style);
    if (family === BUNDLED_FAMILY) return bundledFace(style);
    const standard = standardChoice(family);
    if (standard) return standardFont({ ...standard, ...style });
    const known = [...STANDARD_FAMILIES, BUNDLED_FAMILY, ...this.families.keys()];
    return fail("unknown-font", `There is no font named "${family}".`, {
      hint: didYouMean(family, known) ?? `Use one of ${known.join(", ")}, or name its file under \`fonts\`.`,
    });
  }

  private fileFace(files: FontFiles, { bold, italic }: Style): FileFont {
    const file =
      (bold && italic && files.boldItalic) ||
      (bold && files.bold) ||
      (italic && files.italic) ||
      files.regular;
    const font = this.files.get(file) ?? new FileFont(file);
    this.files.set(file, font);
    return font;
  }
}

function bundledFace(style: Style): FileFont {
  const face = BUNDLED_FACES[styleNumber(style)];
  return (bundled[styleNumber(style)] ??= new FileFont(
    packageFile(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
  ));
}

import type { WalkedElement } from "../xml/api.js";
import { AldService, defineConstants } from "./ald-object.js";
import { Bookmark, bookmarks, describeBookmark } from "./bookmark.js";
import { asColor } from "./color.js";
import { callSite, refuse, refuseValue, textOf } from "./errors.js";
import { describeItem, formItems } from "./form-items.js";
import { xml } from "./host.js";
import { asExtent, Length } from "./length.js";
import { Raster, rasters } from "./resources.js";
import { requireRun, type Run } from "./run.js";
import { changeStyle, Style } from "./style.js";

const CONSTANTS = {
  Placements: { PLACE_INLINE: 0, PLACE_BLOCK: 1 },
  ScaleModes: { SCALE_ABSOLUTE: 0 },
  BestFitModes: { BESTFIT_NONE: 0 },
};
const { PLACE_INLINE, PLACE_BLOCK } = CONSTANTS.Placements;

const MOST_SAVED_STYLES = 25;
export const COUNTERS = 200;

/** As a share of the text's size. An inline box is centred on the capitals, but hangs no lower than this. */
const CAPITAL_HEIGHT = 0.72;

/** Makes room in the text, and gives the id of the box. */
function reserve(run: Run, placement: unknown, givenWidth: unknown, givenHeight: unknown): number {
  if (placement !== PLACE_INLINE && placement !== PLACE_BLOCK)
    refuseValue("The placement", placement, "Use fFormatting.PLACE_INLINE or fFormatting.PLACE_BLOCK.");
  const [width, height] = [asExtent(givenWidth, "The width"), asExtent(givenHeight, "The height")];
  const box = { type: "box", id: run.output.newBox(), width, height } as const;
  const capital = run.surroundings.style.size * CAPITAL_HEIGHT;
  if (placement === PLACE_BLOCK) run.text.addBlock(box);
  else run.text.addInline({ ...box, drop: Math.max(0, Math.min(capital, (height - capital) / 2)) });
  return box.id;
}

function createCounters(): number[] {
  return new Proxy(new Array<number>(COUNTERS).fill(0), {
    set(counters, key, given) {
      if (key === "length" || !Object.hasOwn(counters, key))
        refuse("bad-value", `There is no counter ${String(key)}.`, `They run from 0 to ${COUNTERS - 1}.`);
      if (!Number.isFinite(Number(given))) refuseValue("A counter", given, "Give a whole number.");
      return Reflect.set(counters, key, Math.trunc(Number(given)));
    },
  });
}

const liveStyle = new Style();

export class Formatting extends AldService {
  get [Symbol.toStringTag](): string {
    return "fFormatting";
  }

  get currentStyle(): Style {
    requireRun();
    return liveStyle;
  }

  get counters(): number[] {
    const { output, flow } = requireRun();
    const counters = output.counters.get(flow.stream) ?? createCounters();
    output.counters.set(flow.stream, counters);
    return counters;
  }

  /** The innermost element first. */
  get streamHierarchy(): WalkedElement[] {
    return [...requireRun().elements].reverse();
  }

  write(text: unknown): void {
    requireRun().text.write(textOf(text ?? ""));
  }

  evaluateXPath(expression: unknown, options?: unknown): string | number | boolean {
    requireRun();
    return xml.xmlEvaluate(expression, options);
  }

  addHorizontalKern(distance: unknown): void {
    requireRun().text.addInline({ type: "kern", width: Length.points(new Length(distance ?? "", "A kern")) });
  }

  styleSave(): void {
    const { savedStyles, text } = requireRun();
    if (savedStyles.length >= MOST_SAVED_STYLES)
      refuse(
        "style-stack",
        `${MOST_SAVED_STYLES} styles are saved already.`,
        "Call styleRestore() in the end tag.",
      );
    savedStyles.push(text.style);
  }

  styleRestore(): void {
    const { savedStyles, text } = requireRun();
    if (savedStyles.length === 0)
      refuse("style-stack", "There is no saved style to restore.", "Call styleSave() in the start tag.");
    text.style = savedStyles.pop();
  }

  addPDFFormItem(tagName: unknown, placement: unknown, width: unknown, height: unknown): void {
    const run = requireRun();
    const item = formItems.require(tagName);
    const { surroundings, output } = run;
    const box = reserve(run, placement, width, height);
    output.placements.push({ box, site: callSite(), style: surroundings.style });
    output.items.add(item, () => describeItem(item, surroundings));
  }

  addMedia(...args: unknown[]): void {
    const [
      given,
      placement,
      widthMode,
      width,
      heightMode,
      height,
      fitA,
      fitB,
      ,
      pdfName,
      flashVars,
      player,
      poster,
    ] = args;
    const run = requireRun();
    const raster = rasters.require(given);
    for (const mode of [widthMode, heightMode])
      if (mode !== CONSTANTS.ScaleModes.SCALE_ABSOLUTE)
        refuseValue("The scale mode", mode, "Use fFormatting.SCALE_ABSOLUTE.");
    for (const fit of [fitA, fitB])
      if (fit) refuseValue("The best fit", fit, "Use fFormatting.BESTFIT_NONE.");
    run.output.media.push({
      name: textOf(pdfName || raster.name),
      file: Raster.fileOf(raster),
      poster: poster ? Raster.fileOf(rasters.require(poster)) : undefined,
      usesFlash: Boolean(player || flashVars),
      site: callSite(),
      box: reserve(run, placement, width, height),
    });
  }

  /** Puts a local bookmark here, and creates it if need be. */
  addBookmark(name: unknown): void {
    const run = requireRun();
    run.markBookmark((bookmarks.find(name) ?? bookmarks.add(new Bookmark(textOf(name)))).name);
  }

  bookmarkLinkStart(given: unknown, colour?: unknown): void {
    const run = requireRun();
    const { text, output } = run;
    if (text.link !== undefined)
      refuse("nested-link", "A link is open already.", "Call bookmarkLinkEnd() first.");
    const [name, site] = [textOf(given), callSite()];
    const color = colour ? asColor(colour, "The link's colour") : [];
    text.link = output.links.add(name, () => describeBookmark(bookmarks.require(name, site)));
    run.beforeLink = color.length > 0 ? { color: text.style?.color } : undefined;
    if (run.beforeLink) changeStyle("color", color);
  }

  bookmarkLinkEnd(): void {
    const { text, beforeLink } = requireRun();
    if (text.link === undefined)
      refuse("no-link", "There is no link to end.", "Call bookmarkLinkStart() first.");
    text.link = undefined;
    if (beforeLink) changeStyle("color", beforeLink.color);
  }
}

defineConstants(Formatting, CONSTANTS);
defineConstants(Formatting.prototype, CONSTANTS);

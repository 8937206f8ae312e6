import { fail, type Media, type Page, warningDiagnostic } from "../../../model/index.js";
import type { AldOutput, PlacedMedia } from "../../../stdlib/index.js";
import type { DraftFlows } from "../../document/design.js";
import type { Resolver } from "./resolver.js";

const KINDS: readonly (readonly [Media["kind"], RegExp])[] = [
  ["model", /\.(u3d|prc)$/i],
  ["sound", /\.(aiff?|au|m4a|mid|mp3|ogg|wav)$/i],
  ["video", /\.(avi|flv|m4v|mov|mp4|mpe?g|swf|webm|wmv)$/i],
];

function kindOf({ file }: PlacedMedia): Media["kind"] {
  const hint = "Give a video such as .mp4, a sound such as .mp3, or a .u3d or .prc model.";
  return (
    KINDS.find(([, pattern]) => pattern.test(file))?.[0] ??
    fail("unsupported-media", `${file} is not a kind of file that addMedia takes.`, { hint })
  );
}

function warnOfFlash({ name, file, usesFlash, site }: PlacedMedia, resolver: Resolver): void {
  if (!usesFlash && !/\.(swf|flv)$/i.test(file)) return;
  const message = `"${name}" asks for a Flash player, which viewers no longer run.`;
  const hint = "It is embedded for the viewer's own player. Leave out the player and its variables.";
  resolver.warn(warningDiagnostic("flash-player", message, { hint }), site);
}

/** These views are named by their place among the others. */
const RELATIVE_VIEW = /^(first|last|next|previous|default|\d+)$/;

function viewsOf(model: string, { links }: AldOutput): string[] {
  const asked = links.flatMap((link) => (link.type === "view3d" && link.media === model ? link.view : []));
  return [...new Set(asked)].filter((view) => !RELATIVE_VIEW.test(view));
}

/** `pages` with the media on them. */
export function withMedia(
  pages: readonly Page[],
  output: AldOutput,
  flows: DraftFlows | undefined,
  resolver: Resolver,
): readonly Page[] {
  const result = [...pages];
  const names = new Set<string>();
  for (const placed of output.media) {
    const { name, file, poster, box, site } = placed;
    const [place] = flows?.placesOf(box) ?? [];
    const page = result[place?.page ?? -1];
    if (!place || !page) continue;
    warnOfFlash(placed, resolver);
    const media = resolver.at(site, (): Media => {
      if (names.has(name))
        fail("duplicate-media", `Two media have the PDF name "${name}".`, { hint: "Give each its own." });
      return {
        name,
        kind: kindOf(placed),
        rect: place.rect,
        file: resolver.pathOf(file),
        poster: poster && resolver.pathOf(poster),
        views: viewsOf(name, output),
      };
    });
    names.add(name);
    result[place.page] = { ...page, media: [...page.media, media] };
  }
  return names.size === 0 ? pages : result;
}

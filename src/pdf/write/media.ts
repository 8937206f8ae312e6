import { basename, extname } from "node:path";
import { readBytes } from "../../files/index.js";
import { fail, type Media } from "../../model/index.js";
import { asBuffer, ownEntry, PdfString, Stream, textString, type Dict, type Ref } from "../objects/index.js";
import { treeEntries } from "../read/index.js";
import { ANNOTATION_FLAGS, MEDIA_OPERATIONS } from "../spelling.js";
import { nameTree, nonEmpty, rectArray } from "./changes.js";
import { unknown, type Draft } from "./draft.js";

const CONTENT_TYPES = new Map(
  Object.entries({
    ".aif": "audio/aiff",
    ".aiff": "audio/aiff",
    ".au": "audio/basic",
    ".avi": "video/avi",
    ".flv": "video/x-flv",
    ".m4a": "audio/mp4",
    ".m4v": "video/mp4",
    ".mid": "audio/midi",
    ".mov": "video/quicktime",
    ".mp3": "audio/mpeg",
    ".mp4": "video/mp4",
    ".mpeg": "video/mpeg",
    ".mpg": "video/mpeg",
    ".ogg": "audio/ogg",
    ".swf": "application/x-shockwave-flash",
    ".wav": "audio/wav",
    ".webm": "video/webm",
    ".wmv": "video/x-ms-wmv",
  }),
);

export function writeMedia(draft: Draft, media: Media, page: Ref): Ref {
  const ref = draft.pdf.reserve();
  draft.pdf.set(ref, {
    Type: "Annot",
    NM: textString(media.name),
    Contents: textString(media.name),
    Rect: rectArray(media.rect),
    F: ANNOTATION_FLAGS.print,
    P: page,
    AP: { N: poster(draft, media) },
    ...(media.kind === "model" ? modelEntries(draft, media) : screenEntries(draft, media, ref)),
  });
  draft.append(page, "Annots", ref);
  return ref;
}

/** Without a poster, a dark panel shows where to click. */
function poster({ pdf, painter }: Draft, { poster: file }: Media): Ref {
  if (file !== undefined) return painter.icon(file);
  const panel = Buffer.from("0.2 g 0 0 1 1 re f");
  return pdf.add(new Stream({ Type: "XObject", Subtype: "Form", BBox: [0, 0, 1, 1], Resources: {} }, panel));
}

/** ISO 32000-1, 12.5.6.18 and 13.2. */
function screenEntries(draft: Draft, { name, file }: Media, screen: Ref): Dict {
  const clip = {
    Type: "MediaClip",
    S: "MCD",
    CT: new PdfString(contentType(file)),
    D: embed(draft, basename(file), file),
    // Players read from a file, which a viewer may not write without this leave.
    P: { TF: new PdfString("TEMPACCESS") },
  };
  const showControls = { BE: { C: true } };
  const rendition = draft.pdf.add({
    Type: "Rendition",
    S: "MR",
    N: textString(name),
    C: clip,
    P: showControls,
  });
  return {
    Subtype: "Screen",
    T: textString(name),
    A: { S: "Rendition", OP: MEDIA_OPERATIONS.restart, AN: screen, R: rendition },
  };
}

/** ISO 32000-1, 13.6. */
function modelEntries(draft: Draft, { file, views = [] }: Media): Dict {
  const data = readBytes(file);
  const format = asBuffer(data).toString("latin1", 0, 3);
  if (format !== "U3D" && format !== "PRC") {
    fail("unsupported-media", `${basename(file)} is not a U3D or PRC model.`, {
      file,
      hint: "Export the model in one of those formats.",
    });
  }
  // A link finds a view only in this list. Each entry leaves the camera to the model's own view of that name.
  const listed = views.map((view) => ({
    Type: "3DView",
    XN: textString(view),
    IN: textString(view),
    ...(format === "U3D" && { MS: "U3D", U3DPath: textString(view) }),
  }));
  return {
    Subtype: "3D",
    "3DD": draft.pdf.add(new Stream({ Type: "3D", Subtype: format, VA: nonEmpty(listed) }, data)),
    "3DA": { A: "XA" },
  };
}

function contentType(file: string): string {
  return CONTENT_TYPES.get(extname(file).toLowerCase()) ?? "application/octet-stream";
}

function embed({ pdf }: Draft, name: string, file: string): Ref {
  const data = readBytes(file);
  const stream = new Stream(
    { Type: "EmbeddedFile", Subtype: contentType(file), Params: { Size: data.length } },
    data,
  );
  return pdf.add({ Type: "Filespec", F: textString(name), UF: textString(name), EF: { F: pdf.add(stream) } });
}

/** ISO 32000-1, 7.11.4. */
export function writeAttachments(draft: Draft): void {
  const { pdf } = draft;
  const { attachments: assets = {} } = draft.form;
  const added = Object.entries(assets).map(
    ([name, file]) => [textString(name), embed(draft, name, file)] as const,
  );
  if (added.length === 0) return;
  const kept = treeEntries(pdf, pdf.at(pdf.catalog.Names).EmbeddedFiles).flatMap(([key, value]) =>
    key instanceof PdfString && !Object.hasOwn(assets, pdf.text(key) ?? "") ? [[key, value] as const] : [],
  );
  pdf.patchCatalogEntry("Names", { EmbeddedFiles: nameTree([...kept, ...added]) });
}

export function mediaAnnotation({ media, pdf, source }: Draft, name: string): Ref {
  const isNamed = (ref: Ref): boolean => pdf.text(pdf.at(ref).NM) === name;
  return (
    media.get(name) ??
    source.structure.pages.flatMap(({ annotations }) => annotations).find(isNamed) ??
    unknown("media", name, media.keys())
  );
}

/** `command` may be spelled as a call, such as `play()`. */
export function mediaCommand(draft: Draft, name: string, command: string): Dict {
  const screen = mediaAnnotation(draft, name);
  const verb = command.trim().replace(/^multimedia_|\(\);?$/g, "");
  const operation =
    ownEntry(MEDIA_OPERATIONS, verb === "rewind" ? "restart" : verb) ??
    fail("unsupported-media-command", `A PDF cannot send "${command}" to the player of "${name}".`, {
      hint: `Use one of ${Object.keys(MEDIA_OPERATIONS).join(", ")}.`,
    });
  return { S: "Rendition", OP: operation, AN: screen, R: draft.pdf.at(draft.pdf.at(screen).A).R };
}

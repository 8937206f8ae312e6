import type { Action } from "../../../model/index.js";
import { isReference, isSafeLink } from "../text/index.js";
import type { RtfDocument } from "./document.js";
import { byWord } from "./formatting.js";
import { type Destination, type Group, SKIPPED } from "./group.js";
import type { Source } from "./source.js";
import { Story } from "./story.js";

/** Gives the destination that a control word begins in `group`, whose enclosing group is `outer`. */
type Open = (document: RtfDocument, group: Group, outer: Group) => Destination;

function warnOfPicture(source: Source): void {
  const message = "A picture or shape in the RTF is not drawn.";
  source.warn("rtf-picture", message, "Place it in the template as an image.");
}

function apart(document: RtfDocument, group: Group, noteNumber?: number): Destination {
  group.paragraph = { format: {} };
  return new Story(document, document.appendix, noteNumber);
}

/** Any other group that starts with `\*` is skipped. */
export const DESTINATIONS = byWord<Open>({
  fonttbl: ({ fonts }) => fonts.destination(),
  colortbl: (document) => document.colorTable(),
  listtable: ({ lists }) => lists.definitions(),
  listoverridetable: ({ lists }) => lists.overrides(),
  pn: ({ lists }, _group, outer) => lists.oldStyle(outer),
  footnote: (document, group) => apart(document, group, document.noteNumber),
  "shptxt dptxbxtext": (document, group) => apart(document, group),

  updnprop: (_document, _group, outer) => {
    outer.characters = { ...outer.characters, shrinks: true };
    return SKIPPED;
  },

  // Writers repeat a style's formatting wherever it is used, and leave out what the author has turned off.
  stylesheet: () => SKIPPED,
  "info filetbl revtbl listname listpicture levelnumbers pnseclvl fname falt panose fontemb xe tc tcn txe rxe":
    () => SKIPPED,
  "ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn annotation atnid atnauthor bkmkstart bkmkend objdata objclass":
    () => SKIPPED,
  // These repeat, for older readers, what is given another way too.
  "nonshppict nonesttables shprslt sp": () => SKIPPED,

  "pict shppict NeXTGraphic": ({ source }) => {
    warnOfPicture(source);
    return SKIPPED;
  },
  "shp shpgrp shpinst do": ({ source }) => {
    warnOfPicture(source);
    return {};
  },
  "header headerl headerr headerf footer footerl footerr footerf": ({ source }) => ({
    text(text) {
      const message = "The RTF's own page headers and footers are not drawn.";
      if (text.trim()) source.warn("rtf-header", message, "Give the template's page a `header` or `footer`.");
    },
  }),

  // The same text twice: in a code page, and then in Unicode.
  upr: (_document, { destination }) => ({ open: (name) => (name === "ud" ? destination : SKIPPED) }),

  field: (_document, group) => {
    group.field = {};
    return group.destination;
  },
  fldinst: ({ source }, { field }) => {
    let instruction = "";
    return {
      text: (text) => void (instruction += text),
      close: () => void (field && (field.link = linkOf(instruction, source))),
    };
  },
  fldrslt: (_document, group) => {
    group.characters = { ...group.characters, link: group.field?.link ?? group.characters.link };
    return group.destination;
  },
});

/** A switch with its argument, a switch that takes none, or the address. */
const FIELD_ARGUMENT = /\\([lot*])\s*(?:"([^"]*)"|(\S+))|\\[a-z]|"([^"]*)"|(\S+)/gi;

/** Word escapes the brackets of a reference. Those of `?a%5B0%5D=1` are part of the address. */
const ESCAPED_REFERENCE = /(?<=^|[=/:#])%5b([^%/&=]{1,200})%5d/gi;

function linkOf(instruction: string, source: Source): Action[] | undefined {
  const rest = /^\s*HYPERLINK\b(.*)/is.exec(instruction)?.[1];
  let address = "";
  let fragment = "";
  for (const [, option, quoted, bare, ...target] of rest?.matchAll(FIELD_ARGUMENT) ?? []) {
    if (option === "l") fragment = `#${quoted ?? bare ?? ""}`;
    address ||= target.join("").trim();
  }
  // With no address it leads to a bookmark, as the lines of a table of contents do.
  if (address === "" || address.startsWith("#")) return undefined;
  const uri = (address + fragment).replace(/^www\./i, "http://$&").replace(ESCAPED_REFERENCE, "[$1]");
  if (isSafeLink(uri) || isReference(uri)) return [{ type: "uri", uri }];
  const message = `The link to ${JSON.stringify(uri.slice(0, 100))} is drawn as plain text.`;
  source.warn("rtf-link", message, "A link must start with http://, https://, mailto: or tel:.");
  return undefined;
}

import { formatDate, printf, printx } from "../../../model/index.js";
import { AFParseDateEx } from "./af-helpers.js";
import { spansToXml, xmlToSpans } from "./spans.js";
import { streamFromString, stringFromStream } from "./streams.js";
import { crackURL } from "./url.js";
import { badArgument, textOf, withNamedArguments } from "./viewer.js";
import { formatXfaPicture } from "./xfa-picture.js";

/** By the number that `printd` and `scand` take in place of a picture. */
const NUMBERED_PICTURES = ["D:yyyymmddHHMMss", "yyyy.mm.dd HH:MM:ss", "yyyy/mm/dd HH:MM:ss"];

function pictureOf(member: string, cFormat: unknown): string {
  const picture = typeof cFormat === "number" ? NUMBERED_PICTURES[cFormat] : cFormat;
  return typeof picture === "string" ? picture : badArgument(member, "a picture, 0, 1 or 2", cFormat);
}

/** As a PDF date ends (ISO 32000-1, 7.9.4). */
function zoneOf(date: Date): string {
  const east = -date.getTimezoneOffset();
  return east === 0
    ? "Z"
    : printf("%s%02d'%02d'", [east < 0 ? "-" : "+", Math.abs(east) / 60, Math.abs(east) % 60]);
}

function printd(cFormat: unknown, oDate: unknown, bXFAPicture: unknown): string {
  if (!(oDate instanceof Date) || Number.isNaN(oDate.getTime()))
    return badArgument("util.printd", "a date", oDate);
  if (bXFAPicture) return formatXfaPicture(oDate, textOf(cFormat));
  return formatDate(oDate, pictureOf("util.printd", cFormat)) + (cFormat === 0 ? zoneOf(oDate) : "");
}

function scand(cFormat: unknown, cDate: unknown): Date | null {
  const picture = pictureOf("util.scand", cFormat);
  // Chrome and Firefox agree on this, and a script that forgets it should fail its test.
  return cDate === "" ? new Date() : AFParseDateEx(cDate, picture);
}

export const util = {
  printf: (cFormat: unknown, ...values: unknown[]): string => printf(textOf(cFormat), values),
  printx: withNamedArguments(["cFormat", "cSource"], (mask, source) => printx(textOf(mask), textOf(source))),
  printd: withNamedArguments(["cFormat", "oDate", "bXFAPicture"], printd),
  scand: withNamedArguments(["cFormat", "cDate"], scand),
  crackURL: withNamedArguments(["cURL"], crackURL),
  streamFromString: withNamedArguments(["cString", "cCharSet"], streamFromString),
  stringFromStream: withNamedArguments(["oStream", "cCharSet"], stringFromStream),
  spansToXML: spansToXml,
  xmlToSpans,
  byteToChar: (nByte: unknown): string => String.fromCharCode(Number(nByte)),
  charToByte: (cChar: unknown): number => textOf(cChar).charCodeAt(0),
};

import { XML_FAULTS, type XmlFault } from "../../../stdlib/index.js";

/** What is wrong with a text. Unlike a refused file or a limit, it is for the script to find in `xmlParseError`. */
export class Malformed extends Error {
  constructor(
    message: string,
    /** Left out where the fault lies in a DTD or an entity: the place that led there is reported. */
    readonly offset?: number,
    readonly code: number = XML_FAULTS.malformed,
  ) {
    super(message);
  }
}

export function faultIn(
  text: string,
  { message, code, offset }: Malformed,
  lastGoodOffset: number,
): XmlFault {
  const at = Math.min(offset ?? lastGoodOffset, text.length);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return { code, message, offset: at, line: lines.length, column, lastGoodOffset };
}

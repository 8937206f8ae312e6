import { warningDiagnostic } from "../../model/index.js";
import { countLineBreaks } from "./lines.js";
import type { Reading } from "./options.js";

/**
 * What other encodings look like when read as Windows-1252: Cyrillic or Chinese as a run of accents, UTF-8 as "Ã©",
 * and Polish as signs in the middle of words. Excel's Macintosh and MS-DOS kinds of CSV give "JosŽ" and "Jos‚".
 */
const MOJIBAKE =
  /([¡-ÿ])(?!\1\1)[¡-ÿ]{3}|[ÂÃ][¡-¿]|(?<=[a-z])[³¹¿¥£][a-z]|[ŽŠŸˆ‚](?<=[a-z].)|[ŠŸˆ‡‚„”¤¢\ufffd](?<=[A-Za-z].)[a-z]/;

/** Passes the text on, with one warning if it seems to be in another code page. Nothing in such a file says which. */
export async function* watchingForMojibake(
  texts: AsyncIterable<string>,
  reading: Reading,
): AsyncGenerator<string> {
  let line = 1;
  let hasWarned = false;
  for await (const text of texts) {
    const found = hasWarned ? null : MOJIBAKE.exec(text);
    if (found) {
      hasWarned = true;
      reading.onWarning?.(
        warningDiagnostic(
          "doubtful-encoding",
          `"${found[0]}" looks like text that was read in the wrong encoding.`,
          {
            file: reading.file,
            line: line + countLineBreaks(text.slice(0, found.index)),
            hint: "Name the file's encoding with --encoding (encoding), such as windows-1251, macintosh or cp850, or save it as UTF-8.",
          },
        ),
      );
    }
    line += countLineBreaks(text);
    yield text;
  }
}

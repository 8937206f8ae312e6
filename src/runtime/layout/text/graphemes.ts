/** V8's segmenter takes time in proportion to the whole text for each step, so it gets a little at a time. */
const CHUNK_SIZE = 256;

let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): string[] {
  if (/^[ -\u02ff]*$/.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  const graphemes: string[] = [];
  for (let start = 0; start < text.length;) {
    const splitsPair = (text.codePointAt(start + CHUNK_SIZE - 1) ?? 0) > 0xffff;
    const end = start + CHUNK_SIZE + Number(splitsPair);
    const found = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    // The last one may go on in the next chunk.
    if (end < text.length && found.length > 1) found.pop();
    for (const grapheme of found) start += grapheme.length;
    graphemes.push(...found);
  }
  return graphemes;
}

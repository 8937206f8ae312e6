import { unlessDamaged } from "../file/index.js";
import { asBuffer, ownEntry, Stream, type Dict, type Lookup, type Ref } from "../objects/index.js";
import type { Draft } from "./draft.js";

/** A content stream, with the resources that it names. */
export interface Content {
  readonly content: Stream;
  readonly resources: Dict;
}

/** Paints over what a page holds, in the page's default space whatever state its content ends in. */
export function overlay(draft: Draft, number: number, { content, resources }: Content): void {
  const { pdf } = draft;
  const ref = draft.page(number);
  const page = { ...draft.source.structure.pages[number]?.attributes, ...pdf.at(ref) };
  const contents = pdf.list(page.Contents);
  if (contents.length === 0) return pdf.patch(ref, { Contents: pdf.add(content), Resources: resources });

  // In a form of its own, our content cannot clash with the names of the page's resources.
  const BBox = page.MediaBox ?? [0, 0, 612, 792];
  const form = pdf.add(
    new Stream(
      { ...content.dict, Type: "XObject", Subtype: "Form", BBox, Resources: resources },
      content.data,
    ),
  );
  const pageResources = pdf.at(page.Resources);
  const forms = pdf.at(pageResources.XObject);
  let name = "Overlay";
  for (let serial = 2; ownEntry(forms, name) !== undefined; serial++) name = `Overlay${serial}`;

  let depth = 0;
  let lowest = 0;
  for (const stream of contents.flatMap((part) => pdf.stream(part) ?? [])) {
    const nesting = nestingOf(pdf, stream);
    lowest = Math.min(lowest, depth + nesting.lowest);
    depth += nesting.end;
  }
  const saves = 1 - lowest;
  const part = (text: string): Ref => pdf.add(new Stream({}, Buffer.from(text)));
  pdf.patch(ref, {
    Contents: [part("q\n".repeat(saves)), ...contents, part(`\n${"Q\n".repeat(saves + depth)}/${name} Do\n`)],
    Resources: { ...pageResources, XObject: { ...forms, [name]: form } },
  });
}

/** How far a stream's `q` and `Q` leave the stack of graphics states, and the lowest that they take it. */
interface Nesting {
  readonly end: number;
  readonly lowest: number;
}

const nestings = new WeakMap<Stream, Nesting>();

function nestingOf(pdf: Lookup, stream: Stream): Nesting {
  const nesting =
    nestings.get(stream) ??
    measure(asBuffer(unlessDamaged(() => pdf.decode(stream)) ?? Buffer.of()).toString("latin1"));
  nestings.set(stream, nesting);
  return nesting;
}

/** Passes over strings, comments and inline images, where the two letters mean nothing. */
function measure(content: string): Nesting {
  const landmark = /\(|%[^\r\n]*|(?<![^\0\s)\]>])(?:[qQ](?![^\0\s/([<%])|ID\s)/g;
  const imageEnd = /\sEI(?!\S)|$/g;
  let end = 0;
  let lowest = 0;
  for (let found; (found = landmark.exec(content));) {
    const [token] = found;
    if (token === "q") end++;
    else if (token === "Q") lowest = Math.min(lowest, --end);
    else if (token === "(") landmark.lastIndex = stringEnd(content, landmark.lastIndex);
    else if (token.startsWith("ID")) {
      imageEnd.lastIndex = landmark.lastIndex;
      imageEnd.test(content);
      landmark.lastIndex = imageEnd.lastIndex;
    }
  }
  return { end, lowest };
}

function stringEnd(content: string, start: number): number {
  let at = start;
  for (let open = 1; open > 0 && at < content.length; at++) {
    if (content[at] === "\\") at++;
    else if (content[at] === "(") open++;
    else if (content[at] === ")") open--;
  }
  return at;
}

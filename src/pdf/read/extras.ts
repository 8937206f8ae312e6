import type { Extras, Outline, SignatureFacts } from "../../model/index.js";
import type { Revision } from "../file/index.js";
import { asBuffer, type Dict, type PdfValue } from "../objects/index.js";
import { ActionReader } from "./actions.js";
import type { Structure } from "./structure.js";
import { treeEntries } from "./values.js";

/** Annotations that scripts do not see as comments. */
const NOT_COMMENTS: readonly unknown[] = ["Widget", "Link", "Popup", "Screen", "3D", "RichMedia", "Movie"];
const DEEPEST_OUTLINE = 50;

export function readExtras(structure: Structure): Extras {
  const { pdf, pages, fields } = structure;
  const named = (tree: string): [string, PdfValue | undefined][] =>
    [...treeEntries(pdf, pdf.at(pdf.catalog.Names)[tree])].map(([key, value]) => [
      pdf.text(key) ?? "",
      value,
    ]);
  const streamBytes = (value: PdfValue | undefined): Buffer => {
    const stream = pdf.stream(value);
    return stream ? asBuffer(pdf.decode(stream)) : Buffer.alloc(0);
  };
  const { trailer } = pdf.file;
  return {
    securityHandler: pdf.name(pdf.at(trailer.Encrypt).Filter),
    id: pdf.array(trailer.ID).map((part) =>
      Buffer.from(pdf.bytes(part) ?? "", "latin1")
        .toString("hex")
        .toUpperCase(),
    ),
    metadata: streamBytes(pdf.catalog.Metadata).toString(),
    icons: named("AP").map(([name]) => name),
    templates: [
      ...named("Pages").map(([name]) => ({ name, hidden: false })),
      ...named("Templates").map(([name]) => ({ name, hidden: true })),
    ],
    attachments: named("EmbeddedFiles").map(([name, value]) => {
      const { UF, F, Desc, EF } = pdf.at(value);
      const file = pdf.at(EF).UF ?? pdf.at(EF).F;
      const mimeType = pdf.text(pdf.stream(file)?.dict.Subtype);
      return {
        name,
        path: pdf.text(UF ?? F) ?? name,
        description: pdf.text(Desc),
        mimeType,
        read: () => streamBytes(file),
      };
    }),
    outlines: readOutlines(structure),
    pages: pages.map(({ ref, annotations }) => ({
      userUnit: pdf.number(pdf.at(ref).UserUnit) ?? 1,
      hasComments: annotations.some(
        (annotation) => !NOT_COMMENTS.includes(pdf.name(pdf.at(annotation).Subtype)),
      ),
    })),
    signatures: [...fields.terminals].flatMap(([name, [node]]) =>
      node && pdf.name(node.attributes.FT) === "Sig"
        ? readSignature(pdf, name, { ...pdf.at(node.ref), ...node.attributes })
        : [],
    ),
  };
}

function readSignature(pdf: Revision, name: string, { V, Lock, SV }: Dict): SignatureFacts {
  const lock = pdf.dict(Lock);
  return {
    name,
    isSigned: pdf.dict(V) !== undefined,
    hasSeedValue: pdf.dict(SV) !== undefined,
    lock: lock && {
      action: pdf.name(lock.Action) ?? "All",
      fields: pdf.array(lock.Fields).flatMap((field) => pdf.text(field) ?? []),
    },
  };
}

/** ISO 32000-1, 12.3.3. An item that is reached twice counts once, so that a circle ends. */
function readOutlines(structure: Structure): Outline[] {
  const { pdf } = structure;
  const actions = new ActionReader(structure);
  const seen = new Set<Dict>();
  function childrenOf(parent: Dict, depth: number): Outline[] {
    const children: Outline[] = [];
    for (
      let item = pdf.dict(parent.First);
      item && !seen.has(item) && depth < DEEPEST_OUTLINE;
      item = pdf.dict(item.Next)
    ) {
      seen.add(item);
      children.push({
        title: pdf.text(item.Title) ?? "",
        isOpen: (pdf.number(item.Count) ?? 0) > 0,
        color: pdf.numbers(item.C),
        style: pdf.number(item.F) ?? 0,
        actions: actions.chain(item.A ?? item.Dest),
        children: childrenOf(item, depth + 1),
      });
    }
    return children;
  }
  return childrenOf(pdf.at(pdf.catalog.Outlines), 0);
}

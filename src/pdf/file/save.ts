import { PdfString, Ref, type PdfValue } from "../objects/index.js";
import { encode, Output, type Encoded } from "./output.js";
import type { PdfFile } from "./pdf-file.js";
import type { Revision } from "./revision.js";

/** The file's own bytes, then the changed objects (ISO 32000-1, 7.5.6). */
export function saveAsUpdate(revision: Revision): Uint8Array {
  const { file, changes, trailer, size } = revision;
  const [last] = file.sections;
  if (!last) return saveWhole(revision);
  if (changes.size === 0) return new Uint8Array(file.data);
  const output = Output.after(file.data);
  for (const { ref, value } of changes.values()) output.object(ref, encrypted(file, ref, value));
  return output.close({ kind: last.kind, trailer, size, previous: last.offset }, permanentId(revision));
}

/** A file of one revision, which holds only what the trailer still leads to. */
export function saveWhole(revision: Revision): Uint8Array {
  const { file, changes, trailer } = revision;
  const output = Output.newFile(file.version);
  const reached = new Map<number, Ref>();
  const reach = (ref: Ref): Ref => {
    if (!reached.has(ref.id) && ref.id > 0 && ref.id < revision.size) reached.set(ref.id, ref);
    return ref;
  };
  let size = 0;
  withRefs({ ...trailer, ID: undefined }).refs.forEach(reach);
  for (const ref of reached.values()) {
    const change = changes.get(ref.id);
    if (change) {
      output.object(ref, encrypted(file, ref, change.value), reach);
    } else {
      const object = unchanged(file, ref);
      output.encodedObject(ref, object);
      object.refs.forEach(reach);
    }
    size = Math.max(size, ref.id + 1);
  }
  return output.close(
    { kind: file.sections[0]?.kind ?? "table", trailer, size },
    file.encryption && permanentId(revision),
  );
}

interface Linked extends Encoded {
  readonly refs: readonly Ref[];
}

function withRefs(value: PdfValue): Linked {
  const refs: Ref[] = [];
  const ref = (found: Ref): Ref => {
    refs.push(found);
    return found;
  };
  return { ...encode(value, ref), refs };
}

const encodedObjects = new WeakMap<PdfFile, Map<number, Linked>>();

/** A template's objects are encoded once for all the documents made from it. */
function unchanged(file: PdfFile, ref: Ref): Linked {
  const known = encodedObjects.get(file) ?? new Map<number, Linked>();
  encodedObjects.set(file, known);
  const object = known.get(ref.id) ?? withRefs(encrypted(file, ref, file.resolve(ref) ?? null));
  known.set(ref.id, object);
  return object;
}

function encrypted({ encryption, trailer }: PdfFile, ref: Ref, value: PdfValue): PdfValue {
  if (!encryption || (trailer.Encrypt instanceof Ref && trailer.Encrypt.id === ref.id)) return value;
  return encryption.apply("encrypt", ref, value);
}

/** The encryption key depends on it, even where it is missing. */
function permanentId({ file }: Revision): PdfValue | undefined {
  return file.resolve(file.array(file.trailer.ID)[0]) ?? (file.encryption && new PdfString(""));
}

import { createHash } from "node:crypto";
import { Output, type Encoded } from "../file/index.js";
import { Ref } from "../objects/index.js";

/** How many objects are remembered, at least, for the next document to share. */
const REMEMBERED = 20_000;

/** The objects of a combined file, in which those that are alike are written once. */
export class ObjectStore {
  readonly output = Output.newFile("1.7");
  size = 1;

  // Two generations: what no document has asked for lately is forgotten, so memory stays flat.
  private recent = new Map<string, Ref>();
  private older = new Map<string, Ref>();
  private readonly dataDigests = new WeakMap<Uint8Array, string>();

  reserve(): Ref {
    return new Ref(this.size++);
  }

  /** @param kind Keeps apart objects that are written alike but must stay distinct. */
  share(object: Encoded, kind = ""): Ref {
    const { syntax, data } = object;
    const key = digest(`${kind}\n${syntax}\n${data ? this.digestOf(data) : ""}`);
    let ref = this.recent.get(key) ?? this.older.get(key);
    if (!ref) {
      ref = this.reserve();
      this.output.encodedObject(ref, object);
    }
    this.recent.set(key, ref);
    if (this.recent.size > REMEMBERED) [this.older, this.recent] = [this.recent, new Map<string, Ref>()];
    return ref;
  }

  private digestOf(data: Uint8Array): string {
    const known = this.dataDigests.get(data) ?? digest(data);
    this.dataDigests.set(data, known);
    return known;
  }
}

function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64");
}

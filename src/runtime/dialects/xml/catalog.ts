import { SaxesParser } from "saxes";
import { fail, messageOf } from "../../../model/index.js";
import type { ExternalId } from "../../../stdlib/index.js";

/** One line of a catalog. `target` is relative to `base`. */
interface Entry {
  readonly kind: string;
  readonly key: string;
  readonly target: string;
  readonly base: string;
}

/** For each element of an OASIS XML catalog, the attributes that hold its key and its target. */
const ENTRY_ATTRIBUTES = new Map(
  Object.entries({
    public: ["publicId", "uri"],
    system: ["systemId", "uri"],
    rewriteSystem: ["systemIdStartString", "rewritePrefix"],
    systemSuffix: ["systemIdSuffix", "uri"],
    delegatePublic: ["publicIdStartString", "catalog"],
    delegateSystem: ["systemIdStartString", "catalog"],
    nextCatalog: ["", "catalog"],
  }),
);

export interface CatalogFiles {
  /** The place that `reference` means when it stands in the file `base`. */
  locate(reference: string, base: string): string;
  read(location: string): string;
}

/** Maps the public and system identifiers of DTDs and entities to local files. */
export class Catalogs {
  private readonly entries = new Map<string, readonly Entry[]>();

  constructor(private readonly files: CatalogFiles) {}

  /** Where the catalog at `location`, or one that it leads to, says that the file is. */
  resolve(location: string, id: ExternalId, visited = new Set<string>()): string | undefined {
    if (visited.has(location)) return undefined;
    visited.add(location);
    const { systemId = "" } = id;
    const publicId = id.publicId === undefined ? "" : squeezed(id.publicId);
    const matching = (kind: string, matches: (key: string) => boolean): Entry[] =>
      this.entriesOf(location)
        .filter((entry) => entry.kind === kind && matches(entry.key))
        .sort((a, b) => b.key.length - a.key.length);

    const [found] = [
      ...matching("system", (key) => key === systemId),
      ...matching("rewriteSystem", (key) => systemId.startsWith(key)).map((entry) => ({
        ...entry,
        target: entry.target + systemId.slice(entry.key.length),
      })),
      ...matching("systemSuffix", (key) => systemId.endsWith(key)),
      ...matching("public", (key) => squeezed(key) === publicId),
    ];
    if (found) return this.files.locate(found.target, found.base);

    for (const { target, base } of [
      ...matching("delegateSystem", (key) => systemId.startsWith(key)),
      ...matching("delegatePublic", (key) => publicId.startsWith(key)),
      ...matching("nextCatalog", () => true),
    ]) {
      const further = this.resolve(this.files.locate(target, base), id, visited);
      if (further !== undefined) return further;
    }
    return undefined;
  }

  private entriesOf(location: string): readonly Entry[] {
    let entries = this.entries.get(location);
    if (!entries) {
      const text = this.files.read(location).trimStart();
      entries = text.startsWith("<") ? this.xmlEntries(text, location) : textEntries(text, location);
      this.entries.set(location, entries);
    }
    return entries;
  }

  private xmlEntries(text: string, location: string): Entry[] {
    const entries: Entry[] = [];
    const bases: string[] = [];
    const parser = new SaxesParser();
    parser.on("opentag", ({ name, attributes }) => {
      const outer = bases.at(-1) ?? location;
      const base = attributes["xml:base"] ? this.files.locate(attributes["xml:base"], outer) : outer;
      bases.push(base);
      const kind = name.replace(/^.*:/, "");
      const [key = "", target = ""] = ENTRY_ATTRIBUTES.get(kind) ?? [];
      if (attributes[target])
        entries.push({ kind, key: attributes[key] ?? "", target: attributes[target], base });
    });
    parser.on("closetag", () => bases.pop());
    try {
      parser.write(text).close();
    } catch (error) {
      fail("invalid-xml", `The catalog ${location} is not well-formed XML: ${messageOf(error)}`);
    }
    return entries;
  }
}

/** The older text format, OASIS TR 9401, which Arbortext's own catalogs use. */
function textEntries(text: string, base: string): Entry[] {
  const words = [...text.matchAll(/--[^]*?--|"([^"]*)"|'([^']*)'|(\S+)/g)].flatMap(
    ([, double, single, bare]) => double ?? single ?? bare ?? [],
  );
  return words.flatMap((word, at) => {
    const [kind, first = "", second = ""] = [word.toLowerCase(), words[at + 1], words[at + 2]];
    if (kind === "catalog") return { kind: "nextCatalog", key: "", target: first, base };
    return kind === "public" || kind === "system" ? { kind, key: first, target: second, base } : [];
  });
}

const squeezed = (publicId: string): string => publicId.trim().replace(/\s+/g, " ");

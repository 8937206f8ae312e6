import { dirname, extname, sep } from "node:path";
import { unescape } from "node:querystring";
import { fail } from "../../../model/index.js";
import { type ExternalId, type ParseOptions, XML_FAULTS } from "../../../stdlib/index.js";
import { Catalogs } from "./catalog.js";
import { Malformed } from "./fault.js";

/** The only way in which the parser reaches anything outside its text. */
export interface XmlFiles {
  /** The absolute path that `name` means, from `folder` or else from the template's. */
  resolve(name: string, folder?: string): string;
  /** Gives nothing when there is no such file, and throws when it is not allowed. */
  read(path: string): string | undefined;
}

/** A text, with the place that the references in it start from. */
export interface Located {
  readonly text: string;
  readonly base: string;
}

/** A scheme (a single letter is a drive), or another machine's share. */
const REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;
const LOCAL_FILE_URL = /^file:(?:\/\/(?:localhost)?)?(?:\/(?=[a-z]:)|(?=\/[^/\\]))/i;
const TEXT_DECLARATION = /^<\?xml\s[^]*?\?>/;

/** Finds and reads DTDs and external entities. An address that no catalog maps to a file is never fetched. */
export class Externals {
  /** The place that the document's own references start from. */
  readonly base: string;
  /** What has been read, by system identifier. */
  readonly texts = new Map<string, string>();
  private readonly catalogs = new Catalogs({
    locate: (reference, base) => this.locate(reference, base),
    read: (location) =>
      (REMOTE.test(location) ? undefined : this.files.read(location)) ??
      fail("file-not-found", `There is no catalog file ${location}.`),
  });

  constructor(
    private readonly files: XmlFiles,
    private readonly options: ParseOptions,
  ) {
    const given = options.baseUri || ".";
    // A last step with no extension is taken for a folder, since people seldom write the closing slash.
    const isFile = !/[/\\]$/.test(given) && /^\.\w+$/.test(extname(given));
    this.base = this.locate(isFile ? given : given.replace(/[/\\]?$/, "/"), "");
  }

  load(id: ExternalId, base: string): Located {
    const { systemId = "" } = id;
    const written = this.locate(systemId, base);
    const location = this.fromCatalog(id) ?? this.fromCatalog({ systemId: written }) ?? written;
    if (REMOTE.test(location))
      throw unreadable(`${location} is never fetched. Map it to a local file with xmlCatalog.`);
    const text = this.files.read(location);
    if (text === undefined) throw unreadable(`There is no file ${location}.`);
    this.texts.set(systemId, text);
    return { text: text.replace(TEXT_DECLARATION, "").replace(/\r\n?/g, "\n"), base: location };
  }

  private fromCatalog(id: ExternalId): string | undefined {
    const { catalog } = this.options;
    return catalog ? this.catalogs.resolve(this.locate(catalog, ""), id) : undefined;
  }

  /** A path or an address. That of a folder keeps its closing slash. */
  private locate(reference: string, base: string): string {
    const name = reference.replace(LOCAL_FILE_URL, "");
    if (REMOTE.test(name)) return name;
    if (name === reference && REMOTE.test(base))
      return URL.canParse(name, base) ? new URL(name, base).href : base;
    const folder = base.endsWith(sep) ? base : dirname(base);
    const path = this.files.resolve(unescape(name), base ? folder : undefined);
    return name.endsWith("/") ? path + sep : path;
  }
}

function unreadable(message: string): Malformed {
  return new Malformed(message, undefined, XML_FAULTS.unreadableEntity);
}

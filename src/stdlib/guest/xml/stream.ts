import { diagnosticError } from "../../../sandbox/guest/index.js";
import type { ParseOptions, XmlFault } from "../../xml-protocol.js";
import { type Stream, STREAM_TYPES } from "./api.js";
import { buildDocument } from "./dom/build.js";
import { Document } from "./dom/document.js";
import { applyControlRules } from "./fx/control-rules.js";
import { serialize } from "./fx/serialize.js";
import { describeFault, host } from "./parsing.js";

/** What a stream needs of the others. */
export interface Neighbours {
  require(name: string): Stream;
  /** Makes or replaces a text stream. `undefined` removes it. */
  put(name: string, text: string | undefined): void;
}

interface Parse {
  /** The settings that it was made under. */
  readonly settings: string;
  readonly document: Document | null;
  readonly fault?: XmlFault;
  readonly invalid?: XmlFault;
}

/** A failed parse leaves its message in the stream of the same name in this namespace. */
export const ERROR_PREFIX = "xerror:";

/** ALD's `fStream`. Its text is parsed when something first needs the tree, and again after a change. */
export class XmlStream implements Stream {
  xmlValidate = false;
  xmlCatalog = "";
  xmlBaseURI = "";
  xmlLoadExternal = false;
  #source = "";
  #parse: Parse | undefined;
  /** A DOM stream's content. Once there is one, the source is dropped. */
  #tree: Document | undefined;
  #isXml: boolean | undefined;
  #control = "";
  readonly #neighbours: Neighbours;

  constructor(
    readonly name: string,
    public type: number,
    neighbours: Neighbours,
  ) {
    this.#neighbours = neighbours;
  }

  get text(): string {
    return this.#tree ? serialize(this.#tree) : this.#source;
  }

  set text(text: string) {
    this.#source = String(text);
    this.#parse = this.#tree = undefined;
  }

  get size(): number {
    return this.text.length;
  }

  get isXML(): boolean {
    const isXmlType = this.type === STREAM_TYPES.TYPE_XML || this.type === STREAM_TYPES.TYPE_XML_TREE;
    return isXmlType || (this.#isXml ?? /^\s*<\?xml\s/.test(this.#source));
  }

  set isXML(value: boolean) {
    this.#isXml = Boolean(value);
  }

  get xmlDocument(): Document | null {
    return this.#tree ?? this.#parsed()?.document ?? null;
  }

  set xmlDocument(document: Document | null) {
    if (this.type !== STREAM_TYPES.TYPE_XML_TREE)
      this.#refuse(
        "is not a DOM stream, so no document can be attached to it.",
        "Make it with fTag.TYPE_XML_TREE.",
      );
    if (document !== null && !(document instanceof Document))
      this.#refuse("takes only a document.", "Make one with application.domImplementation.createDocument.");
    this.clear();
    this.#tree = document?.isReadOnly ? (document.cloneNode(true) as Document) : (document ?? undefined);
    this.#awaitRules(this.#tree);
  }

  get xmlParseError(): number {
    return this.#parsed()?.fault?.code ?? 0;
  }

  get xmlValidError(): number {
    return this.#parsed()?.invalid?.code ?? 0;
  }

  get xmlErrorPosCurrent(): number {
    return this.#fault()?.offset ?? -1;
  }

  get xmlErrorPosLast(): number {
    return this.#fault()?.lastGoodOffset ?? -1;
  }

  get xmlErrorMessage(): string {
    const fault = this.#fault();
    return fault ? describeFault(fault) : "";
  }

  get augmentationCtrl(): string {
    return this.#control;
  }

  set augmentationCtrl(control: string | Stream | null) {
    this.#control = typeof control === "string" ? control : (control?.name ?? "");
    if (this.#control && this.type !== STREAM_TYPES.TYPE_XML_TREE)
      this.#refuse("is not a DOM stream, so it cannot be augmented.", "Make it with fTag.TYPE_XML_TREE.");
    this.#awaitRules(this.#tree);
  }

  write(text: string): void {
    this.text += String(text);
  }

  clear(): void {
    this.text = "";
  }

  /** Takes a file's text, and its place as the base of relative references. */
  load(file: string): void {
    const { text, path } = host.xmlReadFile(String(file));
    this.text = text;
    this.xmlBaseURI = path;
  }

  /** The tree, for work that cannot go on without one. */
  requireDocument(): Document {
    const document = this.xmlDocument;
    if (document) return document;
    if (!this.isXML) this.#refuse("is not XML.", "Set its isXML, or make it with fTag.TYPE_XML.");
    if (this.size === 0) this.#refuse("is empty.", "Write or load its text, or attach an xmlDocument.");
    throw diagnosticError("invalid-xml", `The stream "${this.name}" fails at ${this.xmlErrorMessage}`);
  }

  #fault(): XmlFault | undefined {
    const parse = this.#parsed();
    return parse?.fault ?? parse?.invalid;
  }

  #parsed(): Parse | undefined {
    if (!this.isXML) return undefined;
    if (this.#tree) return this.#validated(this.#tree);
    if (this.#source === "") return undefined;
    const settings = JSON.stringify([this.#options(), this.type]);
    if (this.#parse?.settings !== settings) this.#keep(this.#parseSource(settings));
    return this.#parse;
  }

  #parseSource(settings: string): Parse {
    const result = host.xmlParse(this.#source, this.#options());
    if (result.fault) return { settings, document: null, fault: result.fault };
    for (const [name, text] of result.externals) if (name !== this.name) this.#neighbours.put(name, text);
    const isTree = this.type === STREAM_TYPES.TYPE_XML_TREE;
    const { document } = buildDocument(result.xml, !isTree);
    document.takesExtras = isTree;
    if (isTree) [this.#tree, this.#source] = [document, ""];
    this.#awaitRules(this.#tree);
    return { settings, document, invalid: result.invalid };
  }

  /** A writable tree may have changed since it was parsed, so it is validated as it stands. */
  #validated(document: Document): Parse | undefined {
    if (!this.xmlValidate) return undefined;
    const settings = JSON.stringify([this.#options(), serialize(document)]);
    if (this.#parse?.settings !== settings) {
      const result = host.xmlParse(this.text, this.#options());
      this.#keep({ settings, document, invalid: result.fault ?? result.invalid });
    }
    return this.#parse;
  }

  #keep(parse: Parse): void {
    this.#parse = parse;
    const fault = parse.fault ?? parse.invalid;
    this.#neighbours.put(ERROR_PREFIX + this.name, fault && describeFault(fault));
  }

  #options(): ParseOptions {
    return {
      baseUri: String(this.xmlBaseURI ?? ""),
      catalog: String(this.xmlCatalog ?? ""),
      validate: Boolean(this.xmlValidate),
      keepExternals: Boolean(this.xmlLoadExternal),
    };
  }

  #awaitRules(document: Document | undefined): void {
    const name = this.#control;
    if (document && name)
      document.pendingRules = () => applyControlRules(document, name, this.#neighbours.require(name).text);
  }

  #refuse(problem: string, hint: string): never {
    throw diagnosticError("xml-stream", `The stream "${this.name}" ${problem}`, hint);
  }
}

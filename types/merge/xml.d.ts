// DOM Level 2 Core, with ALD's extensions and XPath.

declare namespace Merge {
  /** A class that a script uses for `instanceof` and for its constants. */
  type Class<Instance, Constant extends string = never> = (abstract new () => Instance) & Constants<Constant>;
  type Constants<Name extends string> = { readonly [Key in Name]: number };

  type NodeConstant =
    | `${"ELEMENT" | "ATTRIBUTE" | "TEXT" | "CDATA_SECTION" | "ENTITY_REFERENCE" | "ENTITY" | "COMMENT"}_NODE`
    | `${"PROCESSING_INSTRUCTION" | "DOCUMENT" | "DOCUMENT_TYPE" | "DOCUMENT_FRAGMENT" | "NOTATION"}_NODE`
    | `${"DTD" | "XINCLUDE" | "WHITESPACE"}_NODE`
    | `AUGMENTATION_${"NONE" | "BEFORE" | "AFTER" | "REFERENCE"}`;

  type ResultConstant =
    | `${"ANY" | "NUMBER" | "STRING" | "BOOLEAN" | "ANY_UNORDERED_NODE" | "FIRST_ORDERED_NODE"}_TYPE`
    | `${"ORDERED" | "UNORDERED"}_NODE_${"ITERATOR" | "SNAPSHOT"}_TYPE`;

  type ExceptionConstant =
    | `${"INDEX_SIZE" | "DOMSTRING_SIZE" | "HIERARCHY_REQUEST" | "WRONG_DOCUMENT" | "INVALID_CHARACTER"}_ERR`
    | `${"NO_DATA_ALLOWED" | "NO_MODIFICATION_ALLOWED" | "NOT_FOUND" | "NOT_SUPPORTED" | "INUSE_ATTRIBUTE"}_ERR`
    | `${"INVALID_STATE" | "SYNTAX" | "INVALID_MODIFICATION" | "NAMESPACE" | "INVALID_ACCESS"}_ERR`;

  interface XPathOptions {
    namespaces?: Readonly<Record<string, string>>;
    /** The values of `$name`: the way to use data in an expression without its being read as XPath. */
    variables?: Readonly<Record<string, unknown>>;
  }

  interface DataMembers {
    /** A set of nodes gives the text of its first. */
    evaluateXPath(expression: string, options?: XPathOptions): Printable;
    selectNodes(expression: string, options?: XPathOptions): DataElement[];
    selectSingleNode(expression: string, options?: XPathOptions): DataElement | null;
  }

  interface XPathValue extends Iterable<XmlNode> {
    readonly resultType: number;
    readonly numberValue: number;
    readonly stringValue: string;
    readonly booleanValue: boolean;
    readonly singleNodeValue: XmlNode | null;
    readonly snapshotLength: number;
    snapshotItem(index: number): XmlNode | null;
    iterateNext(): XmlNode | null;
  }

  interface NodeList<Item> extends ArrayLike<Item>, Iterable<Item> {
    item(index: number): Item | null;
  }

  interface NamedNodes<Item> extends NodeList<Item> {
    getNamedItem(name: string): Item | null;
    getNamedItemNS(namespace: string | null, localName: string): Item | null;
    setNamedItem(item: Item): Item | null;
    setNamedItemNS(item: Item): Item | null;
    removeNamedItem(name: string): Item;
    removeNamedItemNS(namespace: string | null, localName: string): Item;
  }

  interface XmlNode extends NodeExtensions {
    readonly nodeType: number;
    readonly nodeName: string;
    nodeValue: string | null;
    textContent: string;
    readonly namespaceURI: string | null;
    prefix: string | null;
    readonly localName: string | null;
    readonly ownerDocument: XmlDocument | null;
    readonly parentNode: XmlNode | null;
    readonly firstChild: XmlNode | null;
    readonly lastChild: XmlNode | null;
    readonly previousSibling: XmlNode | null;
    readonly nextSibling: XmlNode | null;
    readonly childNodes: NodeList<XmlNode>;
    readonly attributes: NamedNodes<XmlAttribute> | null;
    hasChildNodes(): boolean;
    hasAttributes(): boolean;
    appendChild<Child extends XmlNode>(child: Child): Child;
    insertBefore<Child extends XmlNode>(child: Child, before: XmlNode | null): Child;
    replaceChild<Old extends XmlNode>(child: XmlNode, old: Old): Old;
    removeChild<Old extends XmlNode>(old: Old): Old;
    cloneNode(deep?: boolean): this;
    normalize(): void;
    isSupported(feature: string, version?: string | null): boolean;
  }

  interface NodeExtensions {
    readonly startPosition: number;
    readonly startContent: number;
    readonly endContent: number;
    readonly endPosition: number;
    readonly extendedNodeType: number;
    readonly hasAugmentation: number;
    readonly withinAugmentation: boolean;
    readonly augRefererNode: XmlNode | null;
    readonly augParentNode: XmlNode | null;
    readonly augFirstChild: XmlNode | null;
    readonly augLastChild: XmlNode | null;
    readonly augPreviousSibling: XmlNode | null;
    readonly augNextSibling: XmlNode | null;
    augmentBefore(content: XmlNode | XPathValue | string): void;
    augmentAfter(content: XmlNode | XPathValue | string): void;
    augmentReference(original: XmlNode): void;
    getNodePath(): string;
    getPage(): number;
    evaluateXPath(expression: string, options?: XPathOptions): XPathValue;
    getUserString(key: string): string;
    setUserString(key: string, value?: string | null): void;
    serialize(indent?: Printable): string;
    augSerialize(indent?: Printable): string;
  }

  interface XmlParent extends XmlNode {
    getElementsByTagName(name: string): NodeList<XmlElement>;
    getElementsByTagNameNS(namespace: string | null, localName: string): NodeList<XmlElement>;
  }

  interface XmlElement extends XmlParent {
    readonly tagName: string;
    readonly attributes: NamedNodes<XmlAttribute>;
    getAttribute(name: string): string;
    hasAttribute(name: string): boolean;
    setAttribute(name: string, value: Printable | XPathValue): void;
    removeAttribute(name: string): void;
    getAttributeNS(namespace: string | null, localName: string): string;
    hasAttributeNS(namespace: string | null, localName: string): boolean;
    setAttributeNS(namespace: string | null, name: string, value: Printable | XPathValue): void;
    removeAttributeNS(namespace: string | null, localName: string): void;
    getAttributeNode(name: string): XmlAttribute | null;
    getAttributeNodeNS(namespace: string | null, localName: string): XmlAttribute | null;
    setAttributeNode(attribute: XmlAttribute): XmlAttribute | null;
    setAttributeNodeNS(attribute: XmlAttribute): XmlAttribute | null;
    removeAttributeNode(attribute: XmlAttribute): XmlAttribute;
  }

  interface XmlAttribute extends XmlNode {
    readonly name: string;
    value: string;
    readonly specified: boolean;
    readonly ownerElement: XmlElement | null;
  }

  interface XmlCharacters extends XmlNode {
    data: string;
    readonly length: number;
    substringData(offset: number, count: number): string;
    appendData(text: string): void;
    insertData(offset: number, text: string): void;
    deleteData(offset: number, count: number): void;
    replaceData(offset: number, count: number, text: string): void;
  }

  interface XmlText extends XmlCharacters {
    splitText(offset: number): XmlText;
  }

  interface XmlInstruction extends XmlNode {
    readonly target: string;
    data: string;
  }

  interface XmlDeclaration extends XmlNode {
    readonly publicId: string | null;
    readonly systemId: string | null;
  }

  interface XmlDoctype extends XmlDeclaration {
    readonly name: string;
    readonly internalSubset: string | null;
    readonly entities: NamedNodes<XmlDeclaration>;
    readonly notations: NamedNodes<XmlDeclaration>;
  }

  interface XmlDocument extends XmlParent {
    readonly documentElement: XmlElement | null;
    readonly doctype: XmlDoctype | null;
    readonly implementation: DomImplementation;
    createElement(name: string): XmlElement;
    createElementNS(namespace: string | null, name: string): XmlElement;
    createAttribute(name: string): XmlAttribute;
    createAttributeNS(namespace: string | null, name: string): XmlAttribute;
    createDocumentFragment(): XmlNode;
    createTextNode(text: string): XmlText;
    createCDATASection(text: string): XmlText;
    createComment(text: string): XmlCharacters;
    createProcessingInstruction(target: string, text?: string): XmlInstruction;
    createEntityReference(name: string): XmlNode;
    getElementById(id: string): XmlElement | null;
    importNode<Imported extends XmlNode>(node: Imported, deep?: boolean): Imported;
  }

  interface DomImplementation {
    createDocument(
      namespace: string | null,
      rootName: string | null,
      doctype?: XmlDoctype | null,
    ): XmlDocument;
    createDocumentType(name: string, publicId?: string | null, systemId?: string | null): XmlDoctype;
    hasFeature(feature: string, version?: string | null): boolean;
  }

  interface Stream {
    readonly name: string;
    readonly type: number;
    readonly size: number;
    text: string;
    isXML: boolean;
    xmlDocument: XmlDocument | null;
    xmlValidate: boolean;
    xmlCatalog: string;
    xmlBaseURI: string;
    xmlLoadExternal: boolean;
    readonly xmlParseError: number;
    readonly xmlValidError: number;
    readonly xmlErrorPosCurrent: number;
    readonly xmlErrorPosLast: number;
    readonly xmlErrorMessage: string;
    augmentationCtrl: string | Stream | null;
    write(text: string): void;
    clear(): void;
    load(file: string): void;
  }
}

declare const DOMException: Merge.Class<Error & { readonly code: number }, Merge.ExceptionConstant>;
declare const XPathResult: Merge.Class<Merge.XPathValue, Merge.ResultConstant>;
declare const fStream: Merge.Class<Merge.Stream>;
declare const fXMLTreePos: Merge.Constants<"START_TAG" | "END_TAG" | "END_OF_DOCUMENT"> & {
  setFormatPosition(node: Merge.XmlNode, offset?: number): void;
};
declare const fxNode: Merge.Class<Merge.XmlNode, Merge.NodeConstant>;
declare const fxAttribute: Merge.Class<Merge.XmlAttribute>;
declare const fxCDATASection: Merge.Class<Merge.XmlText>;
declare const fxComment: Merge.Class<Merge.XmlCharacters>;
declare const fxDocument: Merge.Class<Merge.XmlDocument>;
declare const fxDTD: Merge.Class<Merge.XmlDoctype>;
declare const fxElement: Merge.Class<Merge.XmlElement>;
declare const fxEntity: Merge.Class<Merge.XmlDeclaration & { readonly notationName: string | null }>;
declare const fxEntityReference: Merge.Class<Merge.XmlNode>;
declare const fxNotation: Merge.Class<Merge.XmlDeclaration>;
declare const fxProcessingInstruction: Merge.Class<Merge.XmlInstruction>;
declare const fxText: Merge.Class<Merge.XmlText>;

/** A stream as other dialects see it. Scripts also get the `xml...` properties of an `fStream`. */
export interface Stream {
  readonly name: string;
  readonly type: number;
  /** All of its text. For a DOM stream, the tree as markup. */
  text: string;
}

/** The values of `fTag.TYPE_...` that make streams. PTC publishes no numbers, so these are ours. */
export const STREAM_TYPES = { TYPE_TEXT: 0, TYPE_XML: 1, TYPE_XML_TREE: 2, TYPE_CONTEXT: 3 } as const;

export interface Streams {
  /** What scripts see as `template.content.streams`. */
  readonly byName: Readonly<Record<string, Stream | undefined>>;
  create(name: string, type?: number): Stream;
  copy(from: string, to: string): Stream;
  remove(name: string): boolean;
}

/** An element, as its tags are told of it. */
export interface WalkedElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Its DOM node. */
  readonly node: object;
}

/** During each call, the node concerned is the one that `xmlEvaluate` starts from. */
export interface XmlVisitor {
  start(element: WalkedElement): void;
  end(element: WalkedElement): void;
  text(text: string): void;
  /** Gives true if a tag stood in for the entity. Otherwise its replacement is walked. */
  entity?(name: string): boolean;
  /** After `set-formatpos()`: the elements that are now open, the outermost first. */
  moved?(open: readonly WalkedElement[]): void;
  /** A number for the present place in the output, taken as each node starts. It must be cheap. */
  mark?(): number;
  /** The page that a mark landed on, for `getPage()`. It is asked later, and gives nothing before layout. */
  pageOf?(mark: number): number | undefined;
}

/** What a walk goes over: an element of the record by its number in document order, or a stream. */
export type WalkSource = { readonly data: number } | { readonly stream: string };

/** What the XML bundle gives the bundles after it, through `exposed<XmlGuest>()`. */
export interface XmlGuest {
  xmlStreams(): Streams;
  /** `application.domImplementation`. */
  xmlDomImplementation(): object;
  /** Visits the element itself and all within it, with augmentations, obeying `set-formatpos()`. */
  xmlWalk(source: WalkSource, visitor: XmlVisitor): void;
  /** `formatting.evaluateXPath`: a string, number or boolean. A node-set gives its first node's text. */
  xmlEvaluate(expression: unknown, options?: unknown): string | number | boolean;
}

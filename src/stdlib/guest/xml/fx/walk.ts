import { diagnosticError } from "../../../../sandbox/guest/index.js";
import type { WalkedElement, XmlVisitor } from "../api.js";
import type { Element } from "../dom/element.js";
import { ENTITY_REFERENCE_NODE, isElement, isText } from "../dom/node-types.js";
import { type Node, requireNode } from "../dom/node.js";
import { AUGMENTED } from "./augmented-tree.js";

export const FORMAT_POSITIONS = { START_TAG: 0, END_TAG: 1, END_OF_DOCUMENT: 2 } as const;

const { START_TAG, END_TAG, END_OF_DOCUMENT } = FORMAT_POSITIONS;

interface Place {
  readonly node: Node;
  readonly at: number;
}

let current: Walk | undefined;

/** The node being formatted, if any is. */
export function currentNode(): Node | undefined {
  return current?.node;
}

export function walk(root: Node, visitor: XmlVisitor): void {
  const outer = current;
  current = new Walk(root, visitor);
  try {
    current.run();
  } finally {
    current = outer;
  }
}

/** The walk goes on from there once the running tag has returned. No tags run for what it passes over. */
export function setFormatPosition(node: Node, at: number = START_TAG): void {
  if (!current) refuse("The format position can be set only while a flow is running.");
  if (!Object.values<number>(FORMAT_POSITIONS).includes(at))
    refuse(`${at} is no format position.`, "Use 0 (START_TAG), 1 (END_TAG) or 2 (END_OF_DOCUMENT).");
  if (at !== END_OF_DOCUMENT && !current.pathTo(requireNode(node)))
    refuse(`The format position cannot move to ${node.nodeName}, which is outside the flow.`);
  current.jump = { node, at };
}

/** The page on which a node started, once a flow has walked it and the pages are laid out. */
export function pageOf(node: Node): number | undefined {
  const { mark, pageOf: pageOfMark } = node.extras ?? {};
  return mark === undefined ? undefined : pageOfMark?.(mark);
}

function refuse(message: string, hint?: string): never {
  throw diagnosticError("xml-position", message, hint);
}

class Walk {
  node: Node;
  jump: Place | undefined;
  private readonly pageOf = (mark: number): number | undefined => this.visitor.pageOf?.(mark);

  constructor(
    private readonly root: Node,
    private readonly visitor: XmlVisitor,
  ) {
    this.node = root;
  }

  run(): void {
    let place: Place | undefined = { node: this.root, at: START_TAG };
    while (place && place.at !== END_OF_DOCUMENT) {
      this.node = place.node;
      const onward: Place | undefined =
        place.at === START_TAG ? this.enter(place.node) : this.leave(place.node);
      if (this.jump && this.jump.at !== END_OF_DOCUMENT) this.visitor.moved?.(this.openAt(this.jump));
      place = this.jump ?? onward;
      this.jump = undefined;
    }
  }

  /** From the walk's root down to the node, or nothing if it is not within the root. */
  pathTo(node: Node): Node[] | undefined {
    const path: Node[] = [];
    for (let at: Node | null = node; at; at = AUGMENTED.parent(at)) {
      path.unshift(at);
      if (at === this.root) return path;
    }
    return undefined;
  }

  private openAt({ node, at }: Place): WalkedElement[] {
    const path = this.pathTo(node) ?? [];
    return (at === END_TAG ? path : path.slice(0, -1)).filter(isElement).map(describe);
  }

  private enter(node: Node): Place | undefined {
    const { visitor } = this;
    if (visitor.mark) {
      const extras = (node.extras ??= {});
      extras.mark = visitor.mark();
      extras.pageOf = this.pageOf;
    }
    if (isText(node)) {
      visitor.text(node.textContent);
      return this.after(node);
    }
    if (isElement(node)) visitor.start(describe(node));
    else if (node.nodeType === ENTITY_REFERENCE_NODE && visitor.entity?.(node.nodeName))
      return this.after(node);
    const first = AUGMENTED.first(node);
    return first ? { node: first, at: START_TAG } : { node, at: END_TAG };
  }

  private leave(node: Node): Place | undefined {
    if (isElement(node)) this.visitor.end(describe(node));
    return this.after(node);
  }

  private after(node: Node): Place | undefined {
    if (node === this.root || this.jump) return undefined;
    const next = AUGMENTED.next(node);
    if (next) return { node: next, at: START_TAG };
    const parent = AUGMENTED.parent(node);
    if (parent) return { node: parent, at: END_TAG };
    return refuse(
      `${node.nodeName} was removed while it was being formatted.`,
      "Remove it before the flow runs.",
    );
  }
}

function describe(node: Element): WalkedElement {
  const attributes = Object.fromEntries(node.attributeNodes.map(({ name, value }) => [name, value]));
  return { name: node.qualifiedName, attributes, node };
}

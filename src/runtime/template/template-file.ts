import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  Scalar,
} from "yaml";
import {
  errorDiagnostic,
  fail,
  failOnErrors,
  messageOf,
  type Position,
  type ScriptSource,
} from "../../model/index.js";
import { lineOffsets } from "./line-offsets.js";
import {
  keepNumbersAsWritten,
  mistakenComment,
  rtfInDoubleQuotes,
  swallowingComment,
  type Trap,
} from "./yaml-traps.js";

/** The way from the top of a template to one of its values. */
export type KeyPath = readonly PropertyKey[];

/** A template's YAML or JSON, which can say where each of its values stands. */
export class TemplateFile {
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.document = parseDocument(text, {
      lineCounter: this.lines,
      prettyErrors: false,
      merge: true,
      stringKeys: true,
    });
    this.refuse(rtfInDoubleQuotes(this.document, text));
    const hint = "Put a script, or text with a colon or a bracket, in quotes or in a `|` block.";
    failOnErrors(
      this.document.errors
        .slice(0, 1)
        .map(({ message, pos }) =>
          errorDiagnostic("template-syntax", `${message}.`, { ...this.at(pos[0]), hint }),
        ),
    );
    this.refuse(mistakenComment(text));
    keepNumbersAsWritten(this.document);
    try {
      this.data = this.document.toJS();
    } catch (error) {
      failOnErrors([errorDiagnostic("template-syntax", messageOf(error), { file: path })]);
    }
  }

  /** Where the value at `path` starts, or else the nearest one above it. */
  positionOf(path: KeyPath): Position {
    return this.at(this.find(path).value?.range?.[0] ?? 0);
  }

  positionOfKey(path: KeyPath): Position {
    const { key, value } = this.find(path);
    return this.at((key ?? value)?.range?.[0] ?? 0);
  }

  /** Whether a key stands with no colon, as the rest of a text does after a comma between braces. */
  isBareKey(path: KeyPath): boolean {
    const { key, value } = this.find(path);
    return key !== undefined && key === value;
  }

  /** The script that the template holds at `path`, placed so that its errors point into this file. */
  scriptAt(path: KeyPath, text: string): ScriptSource {
    const node = this.find(path).value;
    const [start = 0, end = start] = node?.range ?? [];
    const { line, col } = this.lines.linePos(start);
    const type = isScalar(node) ? node.type : undefined;
    const written = this.text.slice(start, end);
    if (type === Scalar.BLOCK_LITERAL) {
      const indent = /\n( *)\S/.exec(written)?.[1]?.length ?? 0;
      return { text, file: this.path, line: line + 1, column: indent + 1, indent };
    }
    this.refuse(swallowingComment(text, written), start);
    const lineStarts = lineOffsets(text, written, type).map(({ offset, indent }) => {
      const { line, col } = this.lines.linePos(start + offset);
      return { line, column: Math.max(1, col - indent) };
    });
    return { text, file: this.path, line, column: col, ...lineStarts[0], lineStarts };
  }

  private refuse(trap: Trap | undefined, from = 0): void {
    if (trap) fail("template-syntax", trap.message, { ...this.at(from + trap.offset), hint: trap.hint });
  }

  private at(offset: number): Position {
    const { line, col } = this.lines.linePos(offset);
    return { file: this.path, line, column: col };
  }

  private find(path: KeyPath): { key?: Node; value?: Node } {
    let found: { key?: Node; value?: Node } = { value: this.document.contents ?? undefined };
    for (const step of path) {
      const next = this.child(found.value, step);
      if (!next) break;
      found = next;
    }
    return { ...found, value: this.resolved(found.value) };
  }

  private child(parent: Node | undefined, step: PropertyKey): { key?: Node; value?: Node } | undefined {
    const node = this.resolved(parent);
    if (isSeq<Node>(node)) return node.items[Number(step)] && { value: node.items[Number(step)] };
    if (!isMap<Node, Node>(node)) return undefined;
    const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
    return pair && { key: pair.key, value: pair.value ?? pair.key };
  }

  private resolved(node: Node | undefined): Node | undefined {
    return isAlias(node) ? node.resolve(this.document) : node;
  }
}

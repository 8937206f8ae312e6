import { localPart, prefixPart } from "../dom/names.js";
import { type Expression, type NodeTest, type Step, XPathFault } from "./syntax.js";
import { type Token, tokenize } from "./tokens.js";

/** From the loosest to the tightest. Below them come the minus sign and then `|`. */
const OPERATORS = [["or"], ["and"], ["=", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "div", "mod"]];

const NODE_TYPE_TESTS = ["node", "text", "comment", "processing-instruction"];

const anyNodeOn = (axis: string): Step => ({ axis, test: { kind: "type", type: "node" }, predicates: [] });

/** What `//` stands for, between two slashes. */
export const AT_ANY_DEPTH = anyNodeOn("descendant-or-self");

export interface Parsed {
  readonly expression: Expression;
  /** Those that its name tests use, each with the stream that it is used in, if any. */
  readonly prefixes: ReadonlyMap<string, string | undefined>;
}

export function parse(source: string): Parsed {
  return new Parser(tokenize(source)).whole();
}

/** The grammar of XPath 1.0, with `stream#` ahead of an expression or of any path in it. */
class Parser {
  private at = 0;
  private readonly prefixes = new Map<string, string | undefined>();
  private stream: string | undefined;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Parsed {
    const expression = this.inStream(() => this.binary());
    if (this.peek().kind !== "end") throw this.unexpected("an operator");
    return { expression, prefixes: this.prefixes };
  }

  private inStream(read: () => Expression): Expression {
    if (this.peek().kind !== "stream") return read();
    const outer = this.stream;
    const name = (this.stream = this.take().text.slice(0, -1));
    const body = read();
    this.stream = outer;
    return { kind: "stream", name, body };
  }

  private binary(level = 0): Expression {
    const operators = OPERATORS[level];
    return operators ? this.chain(operators, () => this.binary(level + 1)) : this.unary();
  }

  private unary(): Expression {
    if (!this.accept("-")) return this.chain(["|"], () => this.inStream(() => this.path()));
    return { kind: "binary", operator: "*", left: { kind: "literal", value: -1 }, right: this.unary() };
  }

  private chain(operators: readonly string[], operand: () => Expression): Expression {
    let left = operand();
    while (operators.includes(this.peek().text))
      left = { kind: "binary", operator: this.take().text, left, right: operand() };
    return left;
  }

  private path(): Expression {
    const primary = this.primary();
    if (primary) {
      const predicates = this.predicates();
      const from: Expression =
        predicates.length > 0 ? { kind: "filter", from: primary, predicates } : primary;
      const steps = this.furtherSteps();
      return steps.length > 0 ? { kind: "path", from, steps } : from;
    }
    if (this.peek().text === "/" && !startsStep(this.peek(1))) {
      this.take();
      return { kind: "path", from: "root", steps: [] };
    }
    if (this.peek().text.startsWith("/")) return { kind: "path", from: "root", steps: this.furtherSteps() };
    if (!startsStep(this.peek())) throw this.unexpected("a value or a path");
    return { kind: "path", from: "context", steps: [this.step(), ...this.furtherSteps()] };
  }

  private primary(): Expression | undefined {
    const { kind, text } = this.peek();
    if (kind === "number") return { kind: "literal", value: Number(this.take().text) };
    if (kind === "string") return { kind: "literal", value: this.take().text.slice(1, -1) };
    if (kind === "variable") return { kind: "variable", name: this.take().text.slice(1) };
    if (this.accept("(")) return this.closedBy(")");
    if (kind !== "name" || this.peek(1).text !== "(" || NODE_TYPE_TESTS.includes(text)) return undefined;

    this.at += 2;
    const args: Expression[] = [];
    if (this.peek().text !== ")") {
      do args.push(this.binary());
      while (this.accept(","));
    }
    this.expect(")");
    return { kind: "call", name: text, args };
  }

  private furtherSteps(): Step[] {
    const steps: Step[] = [];
    for (;;) {
      if (this.accept("//")) steps.push(AT_ANY_DEPTH);
      else if (!this.accept("/")) return steps;
      steps.push(this.step());
    }
  }

  private step(): Step {
    if (this.accept(".")) return anyNodeOn("self");
    if (this.accept("..")) return anyNodeOn("parent");
    let axis = "child";
    if (this.accept("@")) {
      axis = "attribute";
    } else if (this.peek(1).text === "::") {
      axis = this.take().text;
      this.take();
    }
    return { axis, test: this.nodeTest(), predicates: this.predicates() };
  }

  private nodeTest(): NodeTest {
    if (this.peek().kind !== "name") throw this.unexpected("a name");
    const { text } = this.take();
    if (NODE_TYPE_TESTS.includes(text) && this.accept("(")) {
      const hasTarget = text === "processing-instruction" && this.peek().kind === "string";
      const target = hasTarget ? this.take().text.slice(1, -1) : undefined;
      this.expect(")");
      return { kind: "type", type: text, target };
    }
    const prefix = prefixPart(text);
    if (prefix) this.prefixes.set(prefix, this.stream);
    return { kind: "name", prefix, local: localPart(text) };
  }

  private predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.accept("[")) predicates.push(this.closedBy("]"));
    return predicates;
  }

  private closedBy(bracket: string): Expression {
    const expression = this.binary();
    this.expect(bracket);
    return expression;
  }

  private peek(ahead = 0): Token {
    return (this.tokens[this.at + ahead] ?? this.tokens.at(-1)) as Token;
  }

  private take(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  private accept(symbol: string): boolean {
    const isThere = this.peek().text === symbol;
    if (isThere) this.at++;
    return isThere;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  private unexpected(wanted: string): XPathFault {
    const { kind, text, offset } = this.peek();
    return new XPathFault(
      kind === "end"
        ? `${wanted} is missing at the end.`
        : `${wanted} should stand at character ${offset + 1}, not "${text}".`,
      text === "=" ? 'XPath compares with a single "=".' : undefined,
    );
  }
}

function startsStep({ kind, text }: Token): boolean {
  return kind === "name" || text === "." || text === ".." || text === "@";
}

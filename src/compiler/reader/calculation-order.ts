import { fail, type Field, type Form, type Script, scriptsOf } from "../../model/index.js";
import { fieldReader, type ScriptReads } from "../lint/reader/field-reads.js";
import { firstPosition } from "../source-map.js";
import { stringFinder } from "./mentioned-strings.js";
import { parentNames } from "./parent-names.js";
import { type Component, strongComponents } from "./strong-components.js";

/** How sure it is that one calculation reads another: its name is written out, fits a pattern, or could be anything. */
const CERTAIN = 0;
const LIKELY = 1;
const POSSIBLE = 2;
type Certainty = typeof CERTAIN | typeof LIKELY | typeof POSSIBLE;

/**
 * A calculation, or a group of them that others read as a whole. Through groups, a thousand rows that each might
 * read a thousand others take two thousand edges and not a million.
 */
interface Node {
  readonly field?: Field;
  readonly rank: number;
  /** What must be calculated first, by certainty. */
  readonly inputs: readonly [Node[], Node[], Node[]];
}

/** Derives `/CO`. A viewer walks it once, so each field must come after those that it reads. */
export class CalculationOrder {
  private readonly known = new Map<string, ScriptReads>();
  private read: ((script: Script) => ScriptReads) | undefined;
  private findStrings: ((script: Script) => string[]) | undefined;

  constructor(
    private readonly documentScripts: readonly Script[],
    private readonly isOurs: (script: Script) => boolean,
  ) {}

  /** The calculations that the form came with keep their order, unless one of ours stands between them. */
  applyTo(form: Form): Form {
    const ours = form.fields.filter((field) => this.isAdded(field));
    if (ours.length === 0) return form;
    const byName = new Map(form.fields.map((field) => [field.name, field]));
    const fields = [
      ...new Set([...form.calculationOrder.flatMap((name) => byName.get(name) ?? []), ...ours]),
    ];
    const nodes = fields.map((field, rank): Node => ({ field, rank, inputs: [[], [], []] }));
    const groups = nodes.length > 1 ? this.connect(nodes) : [];
    const calculationOrder = this.sorted([...nodes, ...groups], POSSIBLE).flatMap(
      ({ field }) => field?.name ?? [],
    );
    return { ...form, calculationOrder };
  }

  private isAdded(field: Field | undefined): boolean {
    return scriptsOf(field?.actions.calculate).some(this.isOurs);
  }

  private readsOf(script: Script): ScriptReads {
    let reads = this.known.get(script.source);
    if (reads) return reads;
    reads = (this.read ??= fieldReader(this.documentScripts))(script);
    if (reads.readsAny) {
      const guesses = (this.findStrings ??= stringFinder(this.documentScripts))(script);
      reads = { ...reads, names: [...new Set([...reads.names, ...guesses])] };
    }
    this.known.set(script.source, reads);
    return reads;
  }

  /** Fills in the nodes' inputs, and gives the groups that this takes. */
  private connect(nodes: readonly Node[]): Node[] {
    const byName = new Map(nodes.map((node) => [node.field?.name, node]));
    const parents = new Set(nodes.flatMap(({ field }) => parentNames(field?.name ?? "")));
    const groups = new Map<string, Node>();

    for (const node of nodes) {
      const isAdded = this.isAdded(node.field);
      const mayMove = (input: Node): boolean => isAdded || this.isAdded(input.field);
      const readGroup = (
        certainty: Certainty,
        description: string,
        fits: (name: string) => boolean,
      ): void => {
        const key = `${isAdded} ${description}`;
        const group = groups.get(key) ?? {
          rank: nodes.length,
          inputs: [nodes.filter((input) => mayMove(input) && fits(input.field?.name ?? "")), [], []],
        };
        groups.set(key, group);
        node.inputs[certainty].push(group);
      };

      for (const script of scriptsOf(node.field?.actions.calculate)) {
        const { names, certain, patterns, readsAny } = this.readsOf(script);
        for (const name of names) {
          const isCertain = certain.includes(name) && !node.field?.name.startsWith(`${name}.`);
          const certainty = isCertain ? CERTAIN : LIKELY;
          const input = byName.get(name);
          if (input && input !== node && (mayMove(input) || input.rank < node.rank))
            node.inputs[certainty].push(input);
          if (parents.has(name))
            readGroup(certainty, `below ${name}`, (other) => other.startsWith(`${name}.`));
        }
        for (const pattern of patterns)
          readGroup(LIKELY, `like ${pattern.source}`, (other) => pattern.test(other));
        if (readsAny && isAdded) readGroup(POSSIBLE, "all", () => true);
      }
    }
    return [...groups.values()];
  }

  /** Where what may be read goes round in a circle, the less certain reads are given up first. */
  private sorted(nodes: readonly Node[], certainty: number): Node[] {
    const members = new Set(nodes);
    const inputsOf = (node: Node): Node[] =>
      node.inputs.slice(0, certainty + 1).flatMap((inputs) => inputs.filter((input) => members.has(input)));
    return strongComponents(nodes, inputsOf).flatMap((component) => {
      if (component.length === 1) return component;
      component.sort((a, b) => a.rank - b.rank);
      return certainty === CERTAIN ? this.refuse(component) : this.sorted(component, certainty - 1);
    });
  }

  private refuse(circle: Component<Node>): never {
    const start = circle.find(({ field }) => this.isAdded(field)) ?? circle[0];
    const path = shortestCycle(start, new Set(circle)).flatMap(({ field }) => field?.name ?? []);
    const [script] = scriptsOf(start.field?.actions.calculate);
    return fail("calculation-cycle", `These fields are calculated from each other: ${path.join(" -> ")}.`, {
      ...(script && firstPosition(script)),
      field: start.field?.name,
      hint: "Let one of them be an input, or set the others from its Validate script.",
    });
  }
}

function shortestCycle(start: Node, members: ReadonlySet<Node>): Node[] {
  const reachedFrom = new Map<Node, Node>();
  const queue = [start];
  for (const node of queue) {
    for (const input of node.inputs[CERTAIN].filter((each) => members.has(each) && !reachedFrom.has(each))) {
      reachedFrom.set(input, node);
      queue.push(input);
    }
  }
  const path = [start];
  for (let node = reachedFrom.get(start); node && node !== start; node = reachedFrom.get(node))
    path.push(node);
  return [...path, start].reverse();
}

export type Component<Node> = [Node, ...Node[]];

interface Visit<Node> {
  readonly node: Node;
  readonly rank: number;
  readonly edges: Iterator<Node>;
  /** The lowest rank that it leads back to. */
  low: number;
  isOpen: boolean;
}

/**
 * The groups of nodes that all lead to each other, each after those that it leads to, and otherwise in the order
 * given. This is Tarjan's algorithm, without recursion since a chain of rows may be thousands long.
 */
export function strongComponents<Node>(
  nodes: Iterable<Node>,
  edgesOf: (node: Node) => Iterable<Node>,
): Component<Node>[] {
  const components: Component<Node>[] = [];
  const visits = new Map<Node, Visit<Node>>();
  const open: Visit<Node>[] = [];
  const path: Visit<Node>[] = [];
  const enter = (node: Node): void => {
    const rank = visits.size;
    const visit = { node, rank, low: rank, isOpen: true, edges: edgesOf(node)[Symbol.iterator]() };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const edge = visit.edges.next();
      if (!edge.done) {
        const known = visits.get(edge.value);
        if (!known) enter(edge.value);
        else if (known.isOpen) visit.low = Math.min(visit.low, known.rank);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low < visit.rank) continue;
      const members = open.splice(open.lastIndexOf(visit));
      for (const member of members) member.isOpen = false;
      components.push([visit.node, ...members.slice(1).map(({ node }) => node)]);
    }
  }
  return components;
}

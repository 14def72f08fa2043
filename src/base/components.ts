// Graph walks without recursion, since a chain of imports can be longer than the stack.

/** The strongly connected components, each after those that it leads to (Tarjan's algorithm). */
export function componentsOf<Node>(
  roots: Iterable<Node>,
  next: (node: Node) => readonly Node[],
): Node[][] {
  interface Visit {
    node: Node;
    targets: readonly Node[];
    done: number;
    /** Its place in `open`, and the lowest that it leads to. */
    place: number;
    lowest: number;
    isOpen: boolean;
  }
  const visits = new Map<Node, Visit>();
  const [path, open]: [Visit[], Visit[]] = [[], []];
  const components: Node[][] = [];
  const enter = (node: Node): void => {
    const visit = {
      node,
      targets: next(node),
      done: 0,
      place: open.length,
      lowest: open.length,
      isOpen: true,
    };
    visits.set(node, visit);
    path.push(visit);
    open.push(visit);
  };

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const target = visit.targets[visit.done];
      const known = target && visits.get(target);
      if (target && !known) {
        enter(target);
      } else if (known) {
        if (known.isOpen) visit.lowest = Math.min(visit.lowest, known.lowest);
        visit.done++;
      } else {
        path.pop();
        if (visit.lowest < visit.place) continue;
        const members = open.splice(visit.place);
        for (const member of members) member.isOpen = false;
        components.push(members.map(({ node }) => node));
      }
    }
  }
  return components;
}

/** A value for each node of a graph without cycles. `compute` can ask for those of its dependencies. */
export function summarize<Node extends { dependencies: readonly Node[] }, Value>(
  compute: (node: Node, valueOf: (dependency: Node) => Value) => Value,
  isWanted: (dependency: Node) => boolean = () => true,
): (node: Node) => Value {
  const values = new WeakMap<Node, Value>();
  const known = (node: Node): Value => values.get(node) as Value;
  return (root) => {
    if (values.has(root)) return known(root);
    const pending = [root];
    for (let node = pending.at(-1); node; node = pending.at(-1)) {
      const count = pending.length;
      if (!values.has(node))
        for (const it of node.dependencies) if (!values.has(it) && isWanted(it)) pending.push(it);
      if (pending.length > count) continue;
      pending.pop();
      if (!values.has(node)) values.set(node, compute(node, known));
    }
    return known(root);
  };
}

// The cheapest sets of imports without which some members of a cycle no longer lead to others.
import { append } from '../../../base/multi-map.js';
import { targetsOf, type Vertex } from './import-graph.js';
import { FlowNetwork, UNCUTTABLE } from './min-cut.js';
import { sharedCostOf, type Change, type NewSource, type Ways } from './ways.js';

/** That of some forty imports that are each a job of their own. */
export const MOST_COST = 500;

/** An import that can be cut, as nodes of the network. */
interface Passage {
  from: number;
  /** It stands between the importer and the names, or the module, that are taken. */
  via: number;
  to: number[];
  removal: Change | undefined;
  rerouting: Change | undefined;
}

export class Separator {
  readonly network = new FlowNetwork();
  private readonly nodes: Map<Vertex, number>;
  private readonly passages: Passage[] = [];

  constructor(cycle: readonly Vertex[], ways: Ways) {
    const { network } = this;
    this.nodes = new Map(cycle.map((it) => [it, network.addNode()]));
    const members = new Set(cycle);
    const served = new Map<string, Passage[]>();
    for (const [{ links }, from] of this.nodes) {
      for (const link of links.values()) {
        const to = this.nodesOf(targetsOf(link));
        if (to.length === 0) continue;
        const [removal, rerouting] = [ways.removalOf(link), ways.reroutingOf(link, members)];
        const isPlain = !rerouting && to.length === 1;
        const via = isPlain ? (to[0] as number) : network.addNode();
        const passage = { from, via, to, removal, rerouting };
        this.passages.push(passage);
        network.addArc(from, via, removal?.cost ?? UNCUTTABLE);
        for (const it of isPlain ? [] : rerouting ? this.nodesOf(rerouting.to) : to)
          network.addArc(via, it, UNCUTTABLE);
        for (const key of new Set(rerouting?.sources.map((it) => it.key)))
          append(served, key, passage);
      }
    }
    // All the imports of a name that can move, or of a barrel, pass one arc.
    for (const [key, passages] of served) {
      const [node, { rerouting, to }] = [network.addNode(), passages[0] as Passage];
      const source = rerouting?.sources.find((it) => it.key === key) as NewSource;
      for (const { via } of passages) network.addArc(via, node, UNCUTTABLE);
      network.addArc(node, to[0] as number, sharedCostOf(source) + passages.length);
    }
  }

  *between(starts: readonly Vertex[], ends: readonly Vertex[]): Generator<Change[]> {
    for (const isNear of this.network.cuts(this.nodesOf(starts), this.nodesOf(ends), MOST_COST)) {
      const changes: Change[] = [];
      for (const { from, to, removal, rerouting } of this.passages) {
        if (!isNear(from) || to.every(isNear)) continue;
        const change = rerouting && this.nodesOf(rerouting.to).every(isNear) ? rerouting : removal;
        if (change) changes.push(change);
      }
      if (changes.length > 0) yield this.completed(changes);
    }
  }

  /** Once a name has moved, all of the cycle takes it from its new place. */
  private completed(changes: Change[]): Change[] {
    const moves = changes.flatMap(({ sources }) => sources).filter(({ declarer }) => !declarer);
    const keys = new Set(moves.map(({ key }) => key));
    if (keys.size === 0) return changes;
    const links = new Set(changes.map(({ link }) => link));
    const follows = ({ link, sources }: Change): boolean =>
      !links.has(link) && sources.every(({ key }) => keys.has(key));
    return changes.concat(
      this.passages.flatMap(({ rerouting }) => rerouting ?? []).filter(follows),
    );
  }

  private nodesOf(vertices: readonly Vertex[]): number[] {
    return vertices.flatMap((it) => this.nodes.get(it) ?? []);
  }
}

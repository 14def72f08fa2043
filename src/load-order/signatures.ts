// What the holds of other files can learn of a file, as a hash. While no signature has changed
// among the files that an importer reaches, its holds stand, and no graph need be built to know so.
import { shortHashOf } from '../base/dependencies.js';
import { isValue, originsOf } from './graph/exports.js';
import type { Graph } from './graph/graph.js';
import type { Unit } from './graph/unit.js';
import { MOST_HOPS } from './limits.js';

export interface Signature {
  stamp: string;
  digest: string;
  /** The files that it loads, and those that the digest follows from. */
  links: string[];
}

/** Of a file that nothing loads, no more has been looked up than names. */
export function signatureOf(graph: Graph, path: string, isLoaded: boolean): Signature {
  const { files } = graph;
  files.useText(path, undefined);
  const unit = files.unitAt(path);
  const links = new Set<Unit>(graph.find(unit)?.edges.map(({ target }) => target.unit));
  for (const source of unit.stars)
    for (const it of unit.targetsOf({ source, isRequire: false })) links.add(it);
  let text = unit.stars.length > 0 ? unit.shape : '';
  if (isLoaded) {
    const result = files.resultOf(unit);
    for (const it of files.unitsOf(unit, result)) links.add(it);
    text += result.digest + Number(unit.names.awaits) + JSON.stringify(unit.outline.loads);
    // TypeScript drops an import whose names are all types.
    for (const { source, names = [] } of unit.outline.loads)
      for (const origin of names.flatMap((name) =>
        originsOf(unit, source, name, { mostHops: MOST_HOPS }),
      )) {
        for (const it of [origin, ...origin.hops]) links.add(it.unit);
        text += Number(isValue(origin));
      }
  }
  const { stamp } = unit.record;
  return { stamp, digest: shortHashOf(text), links: [...links].map((it) => it.path) };
}

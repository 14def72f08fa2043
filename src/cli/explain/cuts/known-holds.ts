// The held files' holds, as the estimate takes them: by the pairs of modules behind each.
import type { Entry } from '../../../base/model/model.js';
import type { Module } from '../../../load-order/graph/module.js';
import type { Cause } from '../../../load-order/holds.js';
import { realPathOf } from '../../../project/resolve.js';
import { pathsOf, type HeldFile } from '../held-file.js';
import type { Hazard, KnownHold } from './estimate.js';
import { targetsOf, type ImportGraph } from './import-graph.js';

/** For each file that a cut could free. */
export function knownHolds(files: readonly HeldFile[], graph: ImportGraph): KnownHold[][] {
  const hazards = new Map<string, Hazard>();
  const between = (modules: Module[], isNeed: boolean): Hazard | undefined => {
    const [first, second] = graph.at(modules.map(({ unit }) => unit.path));
    const key = `${first?.id ?? ''} ${second?.id ?? ''} ${Number(isNeed)}`;
    if (first && !hazards.has(key)) hazards.set(key, { isNeed, first, second });
    return hazards.get(key);
  };
  // A few needs and writes are the causes of very many holds.
  const known = new Map<object, Map<unknown, Hazard | undefined>>();
  const hazardOf = (cause: Cause): Hazard | undefined => {
    if (cause.type !== 'set-up' && !('need' in cause)) return undefined;
    const [one, other] = cause.type === 'set-up' ? [cause.write, cause.other] : [cause.need];
    let own = known.get(one);
    if (!own) known.set(one, (own = new Map<unknown, Hazard | undefined>()));
    if (!own.has(other))
      own.set(
        other,
        'by' in one
          ? between([one.relays?.[0] ?? one.on, one.by], true)
          : between([one.module, ...(typeof other === 'object' ? [other.module] : [])], false),
      );
    return own.get(other);
  };

  return files.flatMap(({ path, chunks }) => {
    const real = realPathOf(path);
    const loadsOf = (entry: Entry): KnownHold['above'] => {
      const link = graph.at([real])[0]?.links.get(entry.source);
      const targets = graph.at(pathsOf(entry, real));
      return () => (link ? targetsOf(link) : targets);
    };
    const holds: KnownHold[] = [];
    for (const { above, below, causes } of chunks.flatMap((it) => it.holds)) {
      const own = [...new Set([...causes()].map(hazardOf))];
      if (!own.every((it) => it !== undefined)) return [];
      holds.push({ above: loadsOf(above), below: loadsOf(below), hazards: own });
    }
    return [holds];
  });
}

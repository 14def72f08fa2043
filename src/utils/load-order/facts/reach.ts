// What running code reaches without leaving its module.
import { forWhole, OWN_EXPORTS, type Code, type Facts, type Unit, type Use } from './facts.js';

type Names = Pick<Facts, 'imports' | 'exports'> & {
  units: ReadonlyMap<string, { code: Unit['code'] }>;
};

/** The uses of imports in the code, and in all that it may run. Passes over what `seen` holds. */
export function importUsesUnder(start: Code, names: Names, seen: Set<Code>): Use[] {
  const found: Use[] = [];
  const pending = [start];
  for (let code = pending.pop(); code; code = pending.pop()) {
    if (seen.size === seen.add(code).size) continue;
    for (const callback of code.callbacks) pending.push(callback.code);
    for (const use of code.uses) {
      const { name, member, demand } = use;
      // `exports.init()`
      const own = name === OWN_EXPORTS && member ? names.exports.get(member) : undefined;
      const unit = names.units.get(own ?? name);
      if (unit) pending.push(unit.code[own || member === undefined ? demand : forWhole(demand)]);
      if (names.imports.has(name)) found.push(use);
    }
  }
  return found;
}

/** The sources of the `require` calls among those. */
export function requiresUnder(start: Code, names: Names, seen: Set<Code>): string[] {
  return importUsesUnder(start, names, seen).flatMap(({ name }) => {
    const binding = names.imports.get(name);
    return binding?.isRequire ? binding.source : [];
  });
}

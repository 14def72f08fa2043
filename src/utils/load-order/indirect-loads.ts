// The modules that load along with one, though none of its imports names them.
import { CALL, OWN_EXPORTS, type Code } from './facts/facts.js';
import { importUsesUnder, requiresUnder } from './facts/reach.js';
import { filesMatching } from './glob-files.js';
import type { Graph, Module } from './graph.js';

export function indirectLoadsOf(module: Module, direct: readonly Module[], graph: Graph): Module[] {
  const { globs, path } = module.file;
  const globbed = globs
    .flatMap((glob) => filesMatching(glob, path))
    .map((it) => graph.moduleAt(it));
  const called = direct.some(({ file }) => file.mayRequireLater) ? requiredByCalls(module) : [];
  return [...new Set([...globbed, ...called])];
}

/**
 *     require('./routes')(app);                             // this module
 *     module.exports = (app) => app.use(require('./users')); // routes.js
 */
function requiredByCalls(module: Module): Module[] {
  const { facts } = module.file;
  const seen = new Set<Code>();
  const uses = facts.steps.flatMap(({ code }) => importUsesUnder(code, facts, seen));
  return uses.flatMap(({ name, member, demand }) => {
    const binding = demand >= CALL ? facts.imports.get(name) : undefined;
    const target = binding && module.targetOf(binding);
    if (!target?.file.mayRequireLater) return [];
    const { exports, units, loads } = target.file.facts;
    const exported = [binding?.name, member].flatMap((it) => exports.get(it ?? '') ?? []);
    const named = units.get(exported[0] ?? OWN_EXPORTS);
    const unit = named?.alias ? units.get(named.alias.name) : named;
    // An object's methods are not followed: most of them never run while loading.
    const isCalled = unit?.isFunction && (exported.length > 0 || member === undefined);
    return (isCalled ? requiresUnder(unit.code[CALL], target.file.facts) : [])
      .filter((source) => !loads.some((it) => it.source === source))
      .flatMap((source) => target.targetOf({ source, isRequire: true }) ?? []);
  });
}

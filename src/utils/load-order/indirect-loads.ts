// The modules that load along with one, though none of its imports names them.
import {
  CALL,
  OWN_EXPORTS,
  takesWhole,
  type Code,
  type Facts,
  type ImportBinding,
  type Use,
} from './facts/facts.js';
import { importUsesUnder } from './facts/reach.js';
import { filesMatching } from './glob-files.js';
import type { Graph, Module } from './graph.js';

/** Most modules have none, and share this. */
export const NO_MODULES: ReadonlySet<Module> = new Set();

export function indirectLoadsOf(
  module: Module,
  direct: readonly Module[],
  graph: Graph,
): ReadonlySet<Module> {
  const { globs, path } = module.file;
  const globbed = globs
    .flatMap((glob) => filesMatching(glob, path))
    .map((it) => graph.moduleAt(it));
  const called = direct.some(({ file }) => file.mayRequireLater) ? requiredByCalls(module) : [];
  return globbed.length + called.length > 0 ? new Set([...globbed, ...called]) : NO_MODULES;
}

/**
 *     require('./routes')(app);                             // this module
 *     module.exports = (app) => app.use(require('./users')); // routes.js
 */
function requiredByCalls(module: Module): Module[] {
  const found: Module[] = [];
  const seen = new Set<Code>();
  const running = module.file.facts.steps.map(({ code }): [Module, Code] => [module, code]);
  for (const [owner, code] of running) {
    const { facts } = owner.file;
    for (const use of importUsesUnder(code, facts, seen)) {
      const binding = facts.imports.get(use.name);
      const target = binding && owner.targetOf(binding);
      if (!target || use.isInMethod) continue;
      if (binding.isRequire && !facts.loads.some(({ source }) => source === binding.source))
        found.push(target);
      const run = target.file.mayRequireLater && codeBehind(use, binding, target.file.facts);
      if (run) running.push([target, run]);
    }
  }
  return found;
}

/** An export's methods are not followed: most of them never run while loading. */
function codeBehind(
  { member, demand }: Use,
  binding: ImportBinding,
  facts: Facts,
): Code | undefined {
  const [name, method] = takesWhole(binding, facts) ? [member] : [binding.name, member];
  const unit = facts.units.get(name === undefined ? OWN_EXPORTS : (facts.exports.get(name) ?? ''));
  return method === undefined ? unit?.code[demand > CALL ? CALL : demand] : undefined;
}

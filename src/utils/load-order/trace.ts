// Follows what a module's top level runs, through its own functions and into other modules.
import {
  CALL,
  forWhole,
  OWN_EXPORTS,
  READ,
  takesWhole,
  type Code,
  type Demand,
  type ImportBinding,
  type Reference,
  type Unit,
} from './facts/facts.js';
import type { Module } from './graph.js';
import { starsWith } from './stars.js';

/** A name in use. */
export interface Visit extends Reference {
  module: Module;
  demand: Demand;
  /** How many imports lie between it and the loading module, counted up to two. */
  hops: number;
  /** How many of its module's loads must be done for the use to have come this far. */
  loadsDone: number;
  /** Where the loading module's own code begins this use, and the name that it uses there. */
  origin: { offset: number; name: string };
}

export interface Observer {
  enters(module: Module): boolean;
  runs?(code: Code, module: Module): void;
  /** A value is read that the module has only once it has loaded. */
  needs?(visit: Visit): void;
  imports?(visit: Visit, binding: ImportBinding, target: Module | undefined): void;
}

export class Tracer {
  private readonly seen = new Map<Module, Set<string>>();
  private readonly pending: Visit[] = [];
  /** The visits made so far. */
  count = 0;

  constructor(
    private readonly observer: Observer,
    private readonly limit = Infinity,
  ) {}

  /** Passes over what an earlier trace has seen. Returns whether it ended within the limit. */
  trace(code: Code, module: Module): boolean {
    this.run(code, module, undefined);
    for (let visit = this.pending.pop(); visit; visit = this.pending.pop()) {
      if (++this.count > this.limit) return false;
      this.visit(visit);
    }
    return true;
  }

  private run(code: Code, module: Module, from: Visit | undefined): void {
    this.observer.runs?.(code, module);
    const { hops = 0, loadsDone = 0 } = from ?? {};
    for (const { name, member, demand, offset } of code.uses)
      this.add({
        module,
        name,
        member,
        demand,
        hops,
        loadsDone,
        origin: from && hops > 0 ? from.origin : { offset, name },
      });
    for (const callback of code.callbacks)
      if (runsArguments(callback.callee, module, 0)) this.run(callback.code, module, from);
  }

  private add(visit: Visit): void {
    const { module, name, member, demand, hops, loadsDone } = visit;
    let seen = this.seen.get(module);
    if (!seen) this.seen.set(module, (seen = new Set()));
    if (seen.size < seen.add(`${hops}${demand}${loadsDone} ${name}.${member ?? ''}`).size)
      this.pending.push(visit);
  }

  private visit(visit: Visit): void {
    const { module, name, member, demand } = visit;
    const { imports, units } = module.file.facts;
    const binding = imports.get(name);
    if (binding) return this.followImport(visit, binding);
    if (name === OWN_EXPORTS) return this.useExport(visit, member, undefined);
    const unit = units.get(name);
    if (unit) this.useUnit(visit, unit, member === undefined ? demand : forWhole(demand));
  }

  private useUnit(visit: Visit, unit: Unit, demand: Demand): void {
    if (visit.hops > 0 && !unit.isHoisted) this.observer.needs?.(visit);
    const loadsDone = visit.hops > 0 ? Math.max(visit.loadsDone, unit.loadsBefore) : 0;
    this.run(unit.code[demand], visit.module, { ...visit, loadsDone });
  }

  private followImport(visit: Visit, binding: ImportBinding): void {
    const { member, demand, hops } = visit;
    const target = visit.module.loadedTarget(binding);
    this.observer.imports?.(visit, binding, target);
    if (!target || !this.observer.enters(target)) return;
    const isWhole = takesWhole(binding, target.file.facts);
    // To hold the module is not yet to use anything in it.
    if (isWhole && member === undefined && demand === READ) return;
    const next = { ...visit, module: target, hops: Math.min(2, hops + 1), loadsDone: 0 };
    if (isWhole) this.useExport(next, member, undefined);
    else this.useExport(next, binding.name, member);
  }

  /** Without a name, any export may be used. */
  private useExport(visit: Visit, name: string | undefined, member: string | undefined): void {
    const { module, demand, hops } = visit;
    const { exports, stars, units, isCommonJs, isPartial } = module.file.facts;
    const local = name === undefined ? undefined : exports.get(name);
    if (local !== undefined) return this.add({ ...visit, name: local, member });

    const whole = units.get(OWN_EXPORTS);
    if (whole) this.useUnit(visit, whole, name === undefined ? demand : forWhole(demand));
    const sources = name === undefined ? stars : starsWith(name, module);
    // A component file makes its default export of all its text.
    const isUnknown = isCommonJs || isPartial || (name !== undefined && sources.length === 0);
    if (hops > 0 && isUnknown && !whole?.isHoisted) this.observer.needs?.(visit);
    const wider = name === undefined || member !== undefined ? forWhole(demand) : demand;
    for (const star of sources) this.add({ ...visit, name: star, member: name, demand: wider });
    // Calling a module calls none of its members.
    if (name !== undefined || (whole && demand === CALL)) return;
    for (const each of exports.values())
      this.add({ ...visit, name: each, member: undefined, demand: wider });
  }
}

const MOST_LINKS = 12;
const verdicts = new WeakMap<Module, Map<Unit, boolean>>();

/** Whether a call may run the functions that it is given. Only a plain function can show that it does not. */
function runsArguments({ name, member }: Reference, module: Module, depth: number): boolean {
  if (depth > MOST_LINKS) return true;
  const { imports, units } = module.file.facts;
  const binding = imports.get(name);
  if (binding) {
    const target = module.loadedTarget(binding);
    const exported = binding.name ?? member;
    if (!target) return true;
    const inner = binding.name === undefined ? undefined : member;
    const local = exported === undefined ? OWN_EXPORTS : target.file.facts.exports.get(exported);
    if (local !== undefined)
      return runsArguments({ name: local, member: inner }, target, depth + 1);
    const [star, other] = inner === undefined ? starsWith(exported ?? '', target) : [];
    return (
      star === undefined ||
      other !== undefined ||
      runsArguments({ name: star, member: exported }, target, depth + 1)
    );
  }

  const unit = units.get(name);
  if (!unit || member !== undefined) return true;
  if (unit.alias) return runsArguments(unit.alias, module, depth + 1);
  const { runsParameter, callbacks } = unit.code[CALL];
  const known = verdicts.get(module) ?? new Map<Unit, boolean>();
  verdicts.set(module, known);
  // Deeper calls have less room left, so only the outermost answer is the same for every caller.
  const runs =
    (depth === 0 ? known.get(unit) : undefined) ??
    (!unit.isFunction ||
      runsParameter ||
      callbacks.some(
        ({ callee, code }) => code.runsParameter && runsArguments(callee, module, depth + 1),
      ));
  if (depth === 0) known.set(unit, runs);
  return runs;
}

// The one way into this room: a module's facts -> what it does while it loads.
//
// It runs the module's top level on abstract values, which stand for all that they may be. Where the
// code puts another module's export to use, that module's top level runs too, unrecorded, to find the
// value. Every evaluation starts afresh, so its result depends on nothing but the facts that it looks at.
import { isStackOverflow } from '../../base/parse/nesting.js';
import { filesMatching } from '../../project/glob-files.js';
import { Form } from '../facts/facts.js';
import { isValue, originsOf } from '../graph/exports.js';
import { loadedWith, type Evaluation, type Unit } from '../graph/unit.js';
import { MOST_HOPS } from '../limits.js';
import { Budget, OutOfSteps } from './budget.js';
import { Cursor } from './cursor.js';
import { call, callMethod, get, itemsOf, known, set } from './dispatch.js';
import { evaluate } from './evaluate.js';
import { Heap } from './heap.js';
import { Instances, statementsOf } from './instances.js';
import { Journal } from './journal.js';
import type { Machine } from './machine.js';
import { needWhole } from './modules.js';
import { noteImport } from './package-state.js';
import { Instance } from './values.js';

export function run(unit: Unit): Evaluation {
  const machine = machineFor(unit);
  const { journal, budget, instances } = machine;
  try {
    noteLoads(machine);
    instances.begin(machine.self);
    if (unit.outline.limit) budget.giveUp(unit.outline.limit);
    for (const statement of statementsOf(unit).slice(1)) {
      budget.beginStatement();
      evaluate(machine, statement);
    }
  } catch (error) {
    if (isStackOverflow(error)) budget.giveUp('nesting');
    else if (!(error instanceof OutOfSteps)) throw error;
  }
  // Any of its functions may have run.
  for (const request of journal.loading.gaveUp ? (unit.outline.later ?? []) : [])
    for (const it of request.isRequire ? unit.targetsOf(request) : [])
      journal.loads(instances.of(it).index);
  journal.settle();
  const all = [...instances.all.values()];
  const { loading, places } = journal;
  return { loading, places, units: all.map((it) => it.unit), ran: all.map((it) => it.hasStarted) };
}

function machineFor(unit: Unit): Machine {
  const self = new Instance(unit, 0);
  const now = new Cursor(self);
  const [heap, journal] = [new Heap(now), new Journal(now)];
  const machine: Machine = {
    self,
    now,
    heap,
    instances: new Instances(now, heap, (expr) => evaluate(machine, expr)),
    journal,
    budget: new Budget(now, journal),
    evaluate: (expr) => evaluate(machine, expr),
    known: (value) => known(machine, value),
    get: (value, key, runsGetters = true) => get(machine, value, key, runsGetters),
    set: (target, key, value) => set(machine, target, key, value),
    itemsOf: (value) => itemsOf(machine, value),
    call: (callee, given) => call(machine, callee, given),
    callMethod: (receiver, key, given) => callMethod(machine, receiver, key, given),
  };
  return machine;
}

/** What its imports and globs do, in an order that no fix changes. */
function noteLoads(machine: Machine): void {
  const {
    self: { unit },
    journal,
    instances,
  } = machine;
  const { loads, later = [], globs = [] } = unit.outline;
  const imports = loads
    .filter((it) => !it.isRequire)
    .sort((a, b) => (a.source < b.source ? -1 : 1));
  for (const { source, form, names } of imports) {
    const isKept = (name: string): boolean =>
      originsOf(unit, source, name, { mostHops: MOST_HOPS }).every((origin) => {
        for (const it of [...origin.hops, origin]) instances.of(it.unit);
        return isValue(origin);
      });
    const targets = unit.targetsOf({ source, isRequire: false });
    if (targets.length === 0) noteImport(machine, source, form === Form.Bare);
    else if (names && !names.some(isKept)) journal.loading.unsure.push(source);
    for (const it of targets)
      needWhole(machine, it, source, form === Form.Star || form === Form.Whole);
  }
  for (const target of later.flatMap((it) => (it.isDeferred ? unit.targetsOf(it) : []))) {
    const behind = loadedWith(target);
    for (const it of behind) instances.of(it);
    if (behind.some((it) => it.names.awaits)) journal.loads(instances.of(target).index);
  }
  for (const path of globs.flatMap((glob) => filesMatching(glob, unit.path))) {
    const on = instances.of(unit.unitAt(path)).index;
    journal.loads(on);
    journal.need({ on, doubt: 'copy' }, 'a glob');
  }
}

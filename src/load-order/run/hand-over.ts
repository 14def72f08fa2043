// What code that is not read may run of the values that it is handed.
import { Calling, Trait } from '../facts/code.js';
import { ANY_ENV } from '../knowledge/subjects.js';
import { plainCall, type Machine } from './machine.js';
import { getOwn, inheritedBy } from './objects.js';
import { noteUse } from './package-state.js';
import {
  AbstractObject,
  External,
  Host,
  Namespace,
  type Identified,
  type Value,
} from './values.js';

/** What a package gives a callback. */
const given = (machine: Machine): Value => [
  new External('', '()', { owner: machine.self, name: '', held: [] }),
];

/** The static members by which a package takes a class for a plugin. */
const PLUGIN_METHODS = ['observedAttributes', 'install', 'register', 'init', 'setup', 'create'];

export function handOver(machine: Machine, values: readonly Value[], to: string): void {
  const { now } = machine;
  if (now.isRecorded && values.some((value) => value.some((it) => typeof it === 'object')))
    now.with('handedTo', now.handedTo ?? to, () =>
      now.doubting('package', () => runAll(machine, values)),
    );
}

/** Whether the atom is met for the first time in that one of five ways. */
const isNew = ({ heap }: Machine, atom: Identified, way: number): boolean =>
  heap.handed.size !== heap.handed.add(heap.idOf(atom) * 5 + way).size;

function runAll(machine: Machine, values: readonly Value[]): void {
  const unknown = given(machine);
  const pending = values.map((value): [Value, isDirect: boolean] => [value, true]);
  const later = (value: Value): void => void (value.length > 0 && pending.push([value, false]));
  const run = (callee: Value, self: Value, flags = 0): void =>
    later(
      machine.call(callee, {
        self,
        values: [unknown],
        flags: flags | Calling.Spreads,
        node: callee[0],
      }),
    );
  const runMethods = (self: AbstractObject): void => {
    const owners = new Set(inheritedBy(machine, self));
    for (const owner of owners) {
      if (!(owner instanceof AbstractObject)) continue;
      for (const it of machine.known(getOwn(machine, owner, undefined, self)))
        if (it instanceof AbstractObject && it.closure && !it.closure.isClass) run([it], [self]);
      for (const it of inheritedBy(machine, owner)) owners.add(it);
    }
  };

  const { isRendering } = machine.now;
  for (const [value, isDirect] of pending) {
    for (const atom of machine.known(value)) {
      if (
        typeof atom !== 'object' ||
        !isNew(machine, atom, Number(isDirect) + 2 * Number(isRendering))
      )
        continue;
      if (atom instanceof Namespace) later(machine.get([atom], undefined));
      else if (atom instanceof External) {
        if (isDirect && atom.made) noteUse(machine, atom, undefined);
        later(atom.made?.held ?? []);
      } else if (atom instanceof Host)
        void (atom.name === 'process.env' && machine.journal.read(ANY_ENV));
      else if (atom.shape === 'element')
        void ((isDirect || isRendering) && render(machine, [atom]));
      else if (isRendering && isDirect && atom.isCallable)
        renderComponent(machine, [atom], unknown);
      else if (atom.closure?.isClass) {
        // A class may be constructed or asked for a static method, but its instance is not yet in use.
        machine.call([atom], {
          self: [],
          values: [unknown],
          flags: Calling.New | Calling.Spreads,
          node: atom,
        });
        for (const name of isDirect ? PLUGIN_METHODS : []) run(getOwn(machine, atom, name), [atom]);
      } else if (atom.isCallable) {
        if (isRendering || !isComponent(atom)) run([atom], unknown);
      } else {
        const members = machine.known(getOwn(machine, atom, undefined));
        const isMethod = (it: Value[number]): boolean =>
          atom.shape === 'object' &&
          it instanceof AbstractObject &&
          it.closure?.isClass === false &&
          !isComponent(it);
        for (const it of members) if (isMethod(it)) run([it], [atom]);
        later(members.filter((it) => !isMethod(it)));
        if (isDirect) runMethods(atom);
      }
    }
  }
}

function isComponent({ closure }: AbstractObject): boolean {
  const traits = closure?.outer.instance.unit.routine(closure.routine)[2] ?? 0;
  return (traits & Trait.Component) !== 0;
}

/** A render calls components, and no handler. */
function render(machine: Machine, value: Value): void {
  for (const atom of machine.known(value)) {
    if (!(atom instanceof AbstractObject) || !isNew(machine, atom, 4)) continue;
    if (atom.shape === 'list') render(machine, machine.itemsOf([atom]));
    // `<Consumer>{(value) => …}</Consumer>`
    else if (atom.isCallable) renderComponent(machine, [atom], given(machine));
    if (atom.shape !== 'element') continue;
    const [type, props] = [getOwn(machine, atom, 'type'), getOwn(machine, atom, 'props')];
    renderComponent(machine, type, props);
    render(machine, getOwn(machine, atom, 'children'));
    render(machine, machine.get(props, 'children'));
  }
}

function renderComponent(machine: Machine, component: Value, props: Value): void {
  const components = new Set(machine.known(component));
  for (const atom of components) {
    if (atom instanceof External) {
      // `memo(Sign)` holds its component, and a package's own may render any prop but a handler.
      for (const it of machine.known(atom.made?.held ?? [])) components.add(it);
      for (const it of machine.known(props))
        for (const [name, value] of it instanceof AbstractObject ? (it.members ?? []) : [])
          if (!/^on[A-Z]/.test(name)) render(machine, value);
    } else if (atom instanceof AbstractObject && atom.closure?.isClass) {
      const made = machine.call([atom], { ...plainCall(atom, props), flags: Calling.New });
      machine.set(made, 'props', props);
      render(machine, machine.callMethod(made, 'render', plainCall(atom)));
    } else if (atom instanceof AbstractObject) {
      render(machine, machine.call([atom], plainCall(atom, props)));
    }
  }
}

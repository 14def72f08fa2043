// What a name or an expression may hold. A value lists all that it may be, and only ever grows.
import { PLAIN } from '../facts/code.js';
import type { Doubt, Need } from '../facts/loading.js';
import type { Unit } from '../graph/unit.js';
import type { Path } from '../knowledge/subjects.js';
import { LONGEST_PATH, MOST_TEXTS } from '../limits.js';

export type Atom = typeof PLAIN | string | AbstractObject | Binding | Namespace | External | Host;
export type Value = readonly Atom[];
/** A value whose bindings have been looked up. */
export type Known = readonly Exclude<Atom, Binding>[];

export const NONE: Known = [];
export const SOME: Known = [PLAIN];

/** Up to this size, a search is faster than a set. */
const FEW = 8;

/** Gives `a` itself if `b` adds nothing. */
export function union<Item extends Atom>(a: readonly Item[], b: readonly Item[]): readonly Item[] {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  const known = a.length > FEW && b.length > FEW ? new Set(a) : undefined;
  let all: Item[] | undefined;
  for (let atom of b) {
    if (known ? known.has(atom) : a.includes(atom)) continue;
    if (typeof atom !== 'object') {
      const sofar = all ?? a;
      if (sofar.length >= MOST_TEXTS) atom = PLAIN as Item;
      if (sofar.includes(atom)) continue;
    }
    (all ??= a.slice()).push(atom);
  }
  return all ?? a;
}

/** In linear time, however many they are. */
export function unionOver<Item>(items: readonly Item[], valueOf: (item: Item) => Value): Value {
  if (items.length < 2) return items.length === 0 ? NONE : valueOf(items[0] as Item);
  if (items.length <= FEW) return items.reduce<Value>((all, it) => union(all, valueOf(it)), NONE);
  const all = new Set<Atom>();
  for (const item of items)
    for (const atom of valueOf(item))
      all.add(typeof atom === 'object' || all.size < MOST_TEXTS || all.has(atom) ? atom : PLAIN);
  return [...all];
}

export abstract class Identified {
  /** Given once it is asked for. */
  id = 0;
}

/** Variables or members, and the calls that have read them, which run again once they grow. */
export abstract class Store extends Identified {
  readers: Frame[] | undefined;
}

/** One module in one run. */
export class Instance extends Store {
  readonly variables = new Map<string, Value>();
  readonly imports = new Map<string, Value>();
  readonly frame: Frame = new Frame(this, this, undefined, false);
  hasStarted = false;
  /** The statements of its top level that have run. Each waits until its value is wanted. */
  readonly done = new Set<unknown>();
  /** Its top level is too long to run for another module. */
  isTooLong = false;
  loadsDone = 0;
  /** The variable that its top level is giving a value, after which new objects are named. */
  statement = '';
  /** CommonJS's `module`, and how many loads were done when each export was last assigned. */
  module: AbstractObject | undefined;
  readonly exportedAfter = new Map<string, number>();

  constructor(
    readonly unit: Unit,
    /** Its place in the run's list of modules. */
    readonly index: number,
  ) {
    super();
  }

  get moduleObject(): AbstractObject {
    if (this.module) return this.module;
    const [module, exports] = [
      new AbstractObject('object', this, 'module'),
      new AbstractObject('object', this, 'exports'),
    ];
    // Their own timing is in `exportedAfter`.
    exports.madeAfter = module.madeAfter = Infinity;
    module.members = new Map([['exports', [exports]]]);
    return (this.module = module);
  }
}

/** A call. One with the same arguments takes the same frame, and runs only if it can give more. */
export class Frame extends Store {
  readonly slots: (Value | undefined)[] = [];
  result: Value = NONE;
  /** What each of its expressions has made, so that a second run makes nothing new. */
  objects: Map<unknown, AbstractObject> | undefined;
  others: Map<unknown, AbstractObject> | undefined;
  isStale = true;
  isRunning = false;
  hasRun = false;
  mayHaveReturned = false;
  /** While it runs. */
  caller: Frame | undefined;
  /** The doubt under which it last ran. */
  doubt: Doubt | undefined;
  /** The caller throws its result away. */
  discards = false;
  values: readonly Value[] = [];
  /** How often it has read its own variables, and whether any went into what it is now assigning. */
  ownReads = 0;
  assignsOwn = false;
  /** It has found something missing and made it, so a second call does nothing. */
  isLazy = false;
  /** The slots that its inner functions assign to, which other modules can then share. */
  sharedSlots: readonly number[] = [];
  name = '';

  constructor(
    /** The module whose code it is, and the one that was loading when it was called. */
    readonly instance: Instance,
    readonly owner: Instance,
    readonly outer: Frame | undefined,
    /** Its code can run while its module is half-loaded. */
    readonly isEarly: boolean,
    /** Nothing for a top level. */
    readonly closure?: Closure,
  ) {
    super();
  }
}

export interface Closure {
  routine: number;
  outer: Frame;
  isEarly: boolean;
  isClass: boolean;
  calls: Map<string, Frame> | undefined;
  /** How many different calls it has had, and how many are under way. */
  count: number;
  depth: number;
  isRecursive: boolean;
  /** A package has wrapped it to run once. */
  runsOnce?: boolean;
}

/** Members that are made once they are wanted, since most of a class or a large table never is. */
interface Waiting {
  keys: ReadonlyMap<string, unknown>;
  make: (key: string) => void;
  made: Set<string>;
  areMethods: boolean;
}

export type Shape = 'object' | 'list' | 'map' | 'element';

/** An object, a collection or a function that the project's code has made. */
export class AbstractObject extends Store {
  members: Map<string, Value> | undefined;
  getters: Map<string, Value> | undefined;
  setters: Map<string, Value> | undefined;
  /** A collection's items, and members whose keys are not known. */
  rest: Value = NONE;
  /** A map's keys. */
  keys: Value = NONE;
  prototypes: Value = NONE;
  /** The classes whose instances it inherits from. */
  parents: Value = NONE;
  waiting: Waiting[] | undefined;
  closure: Closure | undefined;
  /** What a call of it calls, after `bind`, or as a proxy. */
  bound: { callee: Value; self: Value; values: readonly Value[]; caller?: Frame } | undefined;
  /** It has been read as data that a package is handed. */
  isRead = false;
  /** It was made with nothing in it, so other modules may be meant to fill it. */
  isOpen = false;
  /** How many of its owner's loads were done when it was made, and when it got each later member. */
  madeAfter: number;
  lateMembers: Map<string, number> | undefined;
  /** What the package's call at this place gave, or the part of it that a package's class has made. */
  external: External | undefined;

  constructor(
    public shape: Shape,
    /** The module that was loading when it was made, and its name there. */
    public owner: Instance,
    public name: string,
  ) {
    super();
    this.madeAfter = owner.loadsDone;
  }

  wait(keys: Waiting['keys'], make: Waiting['make'], areMethods = false): void {
    if (keys.size > 0 && !this.waiting?.some((it) => it.keys === keys))
      (this.waiting ??= []).push({ keys, make, made: new Set(), areMethods });
  }

  get isCallable(): boolean {
    return this.closure !== undefined || this.bound !== undefined;
  }
}

/** Another module's export. That module's code is looked at only if the value is put to use. */
export class Binding extends Identified {
  isOpening = false;

  constructor(
    readonly open: () => Value,
    readonly needs: readonly Need[],
  ) {
    super();
  }
}

/** A whole module of the project. */
export class Namespace extends Identified {
  constructor(
    readonly unit: Unit,
    /** The module whose import it is, by this source. */
    readonly importer: Instance,
    readonly source: string,
  ) {
    super();
  }
}

export interface Allocation {
  owner: Instance;
  name: string;
  /** What it has been given, which it may run when it is called on. */
  held: Value;
  /** What it was made from: `container` for `container.bind('a')`. */
  from?: Allocation | undefined;
  /** The function that has only looked it up: it is a part of `doc` in `doc.getMap('a')`. */
  foundBy?: External | undefined;
}

/** Something of a package, or something that a package or the host has made. */
export class External extends Identified {
  members: Map<string, External> | undefined;
  /** What the project's code has put there. */
  stored: Value = NONE;

  constructor(
    /** Empty for the host. */
    readonly source: string,
    readonly name: string,
    /** Nothing for the package's own exports. */
    readonly made?: Allocation,
    /** What it is a member of. */
    readonly holder?: External,
    private readonly depth = 0,
  ) {
    super();
  }

  member(key: string | undefined): External {
    if (key === undefined || this.depth >= LONGEST_PATH) return this;
    const members = (this.members ??= new Map<string, External>());
    let member = members.get(key);
    if (!member)
      members.set(key, (member = new External(this.source, key, this.made, this, this.depth + 1)));
    return member;
  }
}

/** The global object, or something in it. */
export class Host extends Identified {
  members: Map<string, Host> | undefined;
  /** What the project's code has put there. */
  stored: Value = NONE;
  readonly name: string;

  constructor(readonly path: Path) {
    super();
    this.name = path.join('.');
  }
}

/** The names that a key may be, or nothing where it may be any. */
export function namesOf(key: Known): readonly string[] | undefined {
  const names: string[] = [];
  for (const atom of key) {
    if (typeof atom === 'string') names.push(atom);
    else if (atom instanceof Host && atom.path[0] === 'Symbol') names.push(atom.name);
    else return undefined;
  }
  return names.length > 0 ? names : undefined;
}

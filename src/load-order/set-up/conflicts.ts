// Which reads and writes of two modules touch the same state, with no import to settle their order.
import { has, NO_BITS, unionOf, type Bits } from '../../base/bits.js';
import { packageNameOf } from '../../base/module-names.js';
import { append } from '../../base/multi-map.js';
import { Form, Use } from '../facts/facts.js';
import type { Need, StateKey, Step, Write } from '../facts/loading.js';
import type { Graph } from '../graph/graph.js';
import { isHeldTogether, type Component, type Module } from '../graph/module.js';
import { isAsset, isPackage, needsMainPart } from '../knowledge/behaviour.js';
import {
  ANY,
  ANYTHING,
  impliedBy,
  keysMeet,
  MOCKS,
  nameIn,
  subjectOf,
  writesMeet,
} from '../knowledge/subjects.js';

/** Something that a module does to shared state while it loads. */
export interface Effect {
  module: Module;
  /** As its run has it. */
  key: StateKey;
  /** Nothing for a read. */
  write: Write | undefined;
  /** How many of the module's loads are done by then. */
  after: number;
}

/** A module with writes, and those that it is unordered with. */
export interface Conflict {
  writer: Module;
  bit: number;
  /** Not all, for a writer that is given up on: see `partiesOf`. */
  parties: Party[];
  givenUp?: { write: Effect; paired: number };
}

export interface Party {
  module: Module;
  bit: number;
  pairs: [write: Effect, other: Effect][];
  deciders?: (component: Component) => Module | undefined;
}

interface Reach {
  /** The modules with effects and the packages that a component may load, and those that it must. */
  may: Bits;
  must: Bits;
}

/** A subject's effects, by the name in their key. */
interface Subject {
  reads: Map<string, Effect[]>;
  writes: Map<string, Effect[]>;
}

interface Reads {
  module: Module;
  after: number;
  read: Step['reads'][number];
}

const NO_REACH: Reach = { may: NO_BITS, must: NO_BITS };
/** `explain` shows no more of two modules' conflict, and no more parties to one write. */
export const MOST_SHOWN = 8;

/** Takes in the graph's components as they come. */
export class Conflicts {
  readonly conflicts = new Map<Module, Conflict>();
  readonly mocks: Effect[] = [];
  /** The writes that a package may depend on, and the bare imports of a part that may need its main part. */
  readonly outward: Effect[] = [];
  readonly parts: [Effect, name: string][] = [];
  /** Bits by a package's source, and by its name for whatever loads its main part. */
  readonly packages = new Map<string, number>();
  readonly mainParts = new Map<string, number>();
  /** The first effect of each module. */
  private readonly firsts: Effect[] = [];
  private readonly bits = new Map<Module, number>();
  private readonly reaches = new Map<Component, Reach>();
  private readonly subjects = new Map<string, Subject>();
  private readonly unwritten = new Map<string, Reads[]>();
  private readonly parties = new Map<string, Party>();
  private readonly implying: Effect[] = [];
  private readonly repeatable = new Map<string, Effect[]>();
  private taken = 0;

  constructor(private readonly graph: Graph) {}

  /** Returns whether there are new parties or conflicts. */
  update(): boolean {
    const { components } = this.graph;
    const known = this.parties.size + this.conflicts.size;
    for (; this.taken < components.length; this.taken++) {
      const component = components[this.taken] as Component;
      this.addReach(component);
      const steps = component.members.flatMap((module) =>
        module.result.loading.steps.map((step) => ({ module, step })),
      );
      const writes = steps.flatMap(({ module, step: { after, writes } }) =>
        writes.map((write): Effect => ({ module, key: write.key, write, after })),
      );
      for (const it of writes) {
        const id = repeatableOf(it);
        if (id) append(this.repeatable, id, it);
      }
      for (const it of writes)
        if (!it.write?.isLazy || it.write.doubt !== 'package')
          this.addEffect(idOf(subjectOf(it.key), it.module), it);
      for (const { module, step } of steps)
        for (const read of step.reads) this.addReads({ module, after: step.after, read });
      for (const module of component.members) this.addFirst(module);
    }
    return this.parties.size + this.conflicts.size > known;
  }

  /** One that is given up on conflicts with all that have effects. Those pairs are many, and wait until here. */
  partiesOf({ givenUp, parties }: Conflict): Party[] {
    while (givenUp && givenUp.paired < this.firsts.length)
      this.pair(givenUp.write, this.firsts[givenUp.paired++] as Effect);
    return parties;
  }

  private addFirst(module: Module): void {
    const [step] = module.result.loading.steps;
    if (!step) return;
    const [write] = step.writes;
    const effect = {
      module,
      after: step.after,
      write,
      key: write?.key ?? step.reads[0]?.slice(0, 2).join('|') ?? '',
    };
    this.firsts.push(effect);
  }

  /** Most subjects are never written, and their reads are not gone through. */
  private addReads(reads: Reads): void {
    const { module, after, read } = reads;
    const [name] = read;
    const id = idOf(name, module);
    if (!this.subjects.has(id)) return append(this.unwritten, id, reads);
    for (let index = 1; index < read.length; index++)
      this.addEffect(id, { module, key: `${name}|${read[index] ?? ''}`, write: undefined, after });
  }

  private subjectAt(id: string): Subject {
    let subject = this.subjects.get(id);
    if (!subject) {
      this.subjects.set(id, (subject = { reads: new Map(), writes: new Map() }));
      for (const reads of this.unwritten.get(id) ?? []) this.addReads(reads);
      this.unwritten.delete(id);
    }
    return subject;
  }

  reachOf({ component }: Module): Reach {
    return this.reaches.get(component) ?? NO_REACH;
  }

  bitOf(module: Module): number {
    return this.bits.get(module) ?? -1;
  }

  writesTo(key: StateKey): Effect[] {
    const writes = this.subjects.get(subjectOf(key))?.writes.values() ?? [];
    return [...writes].flat().filter((it) => keysMeet(key, it.key));
  }

  private nextBit(): number {
    return this.bits.size + this.packages.size + this.mainParts.size;
  }

  private bitIn(bits: Map<string, number>, name: string): number {
    if (!bits.has(name)) bits.set(name, this.nextBit());
    return bits.get(name) as number;
  }

  private addReach(component: Component): void {
    const [own, sure]: [number[], Bits[]] = [[], []];
    for (const member of component.members) {
      const { unit, outline, edges, result } = member;
      if (result.loading.steps.length > 0)
        this.bits.set(member, own[own.push(this.nextBit()) - 1] as number);
      for (const load of outline.loads) {
        const { source, use, form } = load;
        // It is webpack that gives an asset its address, by `__webpack_public_path__`.
        if (isAsset(source)) own.push(this.bitIn(this.packages, 'webpack'));
        if (use === Use.AsTypes || !isPackage(source) || unit.pathsOf(load).length > 0) continue;
        own.push(this.bitIn(this.packages, source));
        const name = packageNameOf(source);
        if (form !== Form.Bare || name === source) own.push(this.bitIn(this.mainParts, name));
      }
      for (const { target, isCertain } of edges)
        if (target.component !== component && isCertain) sure.push(this.reachOf(target).must);
    }
    const may = unionOf(
      component.dependencies.map((it) => this.reaches.get(it)?.may ?? NO_BITS),
      own,
    );
    if (may.length === 0) return;
    const must = isHeldTogether(component) ? unionOf(sure, own) : NO_BITS;
    this.reaches.set(component, {
      may,
      must: must.every((it, at) => it === may[at]) && must.length === may.length ? may : must,
    });
  }

  private addEffect(id: string, effect: Effect): void {
    const { key, write } = effect;
    if (id === MOCKS) return void this.mocks.push(effect);
    if (
      write &&
      (write.isForAll ||
        /^(?:global|member|installs)$/.test(id) ||
        (/^package \S+$/.test(id) && !write.adds))
    )
      this.outward.push(effect);
    const part = write?.method?.startsWith('import ') && write.method.slice('import '.length);
    if (part && needsMainPart(part)) this.parts.push([effect, packageNameOf(part)]);
    if (key === ANYTHING)
      return void (this.conflictOf(effect.module).givenUp = { write: effect, paired: 0 });
    const subject = this.subjectAt(id);
    const name = nameIn(key);
    const near = (effects: Map<string, Effect[]>, isWide: boolean): Effect[] =>
      isWide
        ? [...effects.values()].flat()
        : [...(effects.get(name) ?? []), ...(effects.get(ANY) ?? [])];

    const isWide = name === ANY || id.startsWith('package ') || write?.method !== undefined;
    if (isWide || subject.writes.has(name) || subject.writes.has(ANY)) {
      for (const other of near(subject.writes, isWide)) {
        if (write ? writesMeet(write, other.write as Write) : keysMeet(key, other.key))
          this.pair(other, effect);
      }
    }
    for (const it of this.implying) if (impliedBy(it.key)?.test(key)) this.pair(it, effect);
    if (write) {
      for (const other of near(subject.reads, name === ANY || id.startsWith('package ')))
        if (keysMeet(key, other.key)) this.pair(effect, other);
      const implied = impliedBy(key);
      if (implied) this.implying.push(effect);
      for (const space of implied ? ['env', 'global', 'member'] : []) {
        const { reads, writes } = this.subjectAt(space);
        for (const other of [...reads.values(), ...writes.values()].flat())
          if (implied?.test(other.key)) this.pair(effect, other);
      }
    }
    append(write ? subject.writes : subject.reads, name, effect);
  }

  private pair(write: Effect, other: Effect): void {
    if (write.module === other.module || this.follows(other, write) || this.follows(write, other))
      return;
    // A module that does the same set-up itself does not depend on who else has.
    const serves = (it: Effect): boolean => {
      const { isLazy, isReadPast, servesImporters, commutes } = it.write as Write;
      if (isLazy && (other.write || !keysMeet(it.key, other.key))) return false;
      if (it.module === other.module) return !isReadPast;
      return (
        (isLazy ? servesImporters === true : !isReadPast && !commutes) && this.follows(other, it)
      );
    };
    if (this.repeatable.get(repeatableOf(write) ?? '')?.some(serves)) return;
    const [bit, partyBit] = [this.bitOf(write.module), this.bitOf(other.module)];
    let party = this.parties.get(`${bit} ${partyBit}`);
    if (!party) {
      this.parties.set(
        `${bit} ${partyBit}`,
        (party = { module: other.module, bit: partyBit, pairs: [] }),
      );
      this.conflictOf(write.module).parties.push(party);
    }
    if (party.pairs.length < MOST_SHOWN) party.pairs.push([write, other]);
  }

  private conflictOf(writer: Module): Conflict {
    const conflict = this.conflicts.get(writer) ?? { writer, bit: this.bitOf(writer), parties: [] };
    this.conflicts.set(writer, conflict);
    return conflict;
  }

  /** Whether the later effect's module has imported the earlier one's by then, which settles their order. */
  private follows({ module, after, key }: Effect, earlier: Effect): boolean {
    const { unit, result, outline } = module;
    const { needs, indirect } = result.loading;
    // Or it needs that module, and the holds of their cycle see to that.
    const isNeeded = ({ on, upTo, doubt }: Need): boolean =>
      upTo === undefined &&
      (!doubt || (/^(?:branch|package)$/.test(doubt) && key.startsWith('object '))) &&
      (unit.cache?.pathOf(result.paths[on] ?? '') ?? result.paths[on]) === earlier.module.unit.path;
    if (after === outline.loads.length && indirect.length === 0 && needs.some(isNeeded))
      return true;
    if (module.component.height <= earlier.module.component.height) return false;
    const bit = this.bitOf(earlier.module);
    return module.edges.some(
      ({ target, isCertain, place }) =>
        isCertain &&
        place < after &&
        target.component !== module.component &&
        has(this.reachOf(target).must, bit),
    );
  }
}

/** Names alike the writes of which any one will do. */
function repeatableOf({ key, module, write }: Effect): string | undefined {
  const name = write?.isLazy ? 'lazy' : write?.sameAs;
  return name && `${idOf(subjectOf(key), module)} ${name}`;
}

/** A run names an object's module by its place in a list of its own. */
function idOf(subject: string, { result, unit }: Module): string {
  if (!subject.startsWith('object ')) return subject;
  const end = subject.indexOf(' ', 7);
  const name = result.paths[Number(subject.slice(7, end))] ?? '';
  return `${unit.cache?.pathOf(name) ?? name}${subject.slice(end)}`;
}

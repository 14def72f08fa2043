// A cause -> plain data that points at the code. Only `explain` asks, so this runs a module again
// to learn the places that the rule does not keep.
import { countLineBreaks, lineEnd, lineStart } from '../base/text.js';
import { readTextFile, type TextFile } from '../project/text-file.js';
import type { CycleNeed } from './cycles/needs.js';
import type { Status } from './cycles/outcome.js';
import type { Doubt, Place } from './facts/loading.js';
import { readSource } from './facts/read-source.js';
import { chainTo, type Module } from './graph/module.js';
import { MOST_BYTES } from './graph/record.js';
import type { Evaluation, Unit } from './graph/unit.js';
import type { Cause } from './holds.js';
import { ANY, ANYTHING, describeKey, nameIn, subjectOf } from './knowledge/subjects.js';
import { LIMITS } from './limits.js';
import { run } from './run/run.js';
import type { Effect } from './set-up/conflicts.js';
import type { SetUpCause } from './set-up/set-up.js';

export interface Spot {
  path: string;
  line: number;
  /** The text of that line. */
  code: string;
}

/** Something that a module does while it loads. */
export interface Trace {
  /** Where its own code begins it. Further lines of that file may do the same. */
  spots: [Spot, ...Spot[]];
  /** Where it happens, if that is in another module's function. */
  through: Spot | undefined;
  doubt: Doubt | undefined;
  /** Under the doubt `package`, who is handed the code. */
  handedTo: string | undefined;
  /** Why its module could not be followed, as a clause. The spots are then where that ended. */
  gaveUp: string | undefined;
}

export interface CycleAccount extends Trace {
  kind: 'cycle';
  /** The value that is used, and the module that has it. */
  name: string;
  on: string;
  /** That module only passes it on. */
  isPassedOn: boolean;
  /** The shortest cycle through both. */
  chain: string[];
}

export interface SetUpAccount extends Trace {
  kind: 'set-up';
  subject: string;
  /** The same without its key: `kinds`, for `ant in kinds`. */
  whole: string;
  /** Names the package or the object, within the writer's own accounts. */
  target: string | undefined;
  /** The key of a write is known only to the running program. */
  isWide: boolean;
  /** It is a package's state, of which nothing more is known. */
  isPackage: boolean;
  /** Today the other module comes first. */
  isWriteLast: boolean;
  /** The write is a bare import of a part of the package `other`, whose main part must load first. */
  needsMainPart: boolean;
  /** Another module's read or write, or the package that may read it. */
  other: (Trace & { subject: string; isWrite: boolean }) | string | undefined;
}

export type Account = CycleAccount | SetUpAccount;

/** How a need ends if its cycle is entered by a file. */
export interface Door {
  path: string;
  status: Status;
}

export function doorsOf(cause: Cause): Door[] {
  if (cause.type !== 'door') return [];
  return cause.outcomes.map((it) => ({ path: it.door.unit.path, status: it.statusOf(cause.need) }));
}

/** A write under an unknown key may miss the other's. What is added to one list always meets. */
function mayMiss({ key, write }: Effect, other: Effect | string | undefined): boolean {
  if (!write || nameIn(key) !== ANY) return false;
  if (key.startsWith('object ')) return typeof other === 'object' && nameIn(other.key) !== ANY;
  return /^(?:env|global|member)\|/.test(key);
}

export class Accounts {
  private readonly runs = new Map<Unit, Evaluation>();
  private readonly texts = new Map<string, { text: string; offsets: number[] }>();
  private readonly needs = new Map<CycleNeed, CycleAccount>();
  private readonly setUps = new Map<Effect, Map<unknown, SetUpAccount>>();
  private readonly traces = new Map<Effect, Trace>();

  constructor(private readonly read = (path: string): TextFile => readTextFile(path, MOST_BYTES)) {}

  of(cause: Cause): Account | undefined {
    if (cause.type === 'door' || cause.type === 'cycle') return this.ofNeed(cause.need);
    if (cause.type !== 'set-up') return undefined;
    const { write, other } = cause;
    const known = this.setUps.get(write) ?? new Map<unknown, SetUpAccount>();
    this.setUps.set(write, known);
    if (!known.has(other)) known.set(other, this.ofSetUp(cause));
    return known.get(other);
  }

  private ofSetUp({
    write,
    other,
    isWriteLast = false,
    needsMainPart = false,
  }: SetUpCause): SetUpAccount {
    return {
      kind: 'set-up',
      ...this.ofEffect(write),
      subject: describeKey(write.key),
      whole: describeKey(`${subjectOf(write.key)}|${ANY}`),
      isWide: mayMiss(write, other) || (typeof other === 'object' && mayMiss(other, write)),
      isWriteLast,
      needsMainPart,
      target: /^(?:package|object) /.test(write.key) ? subjectOf(write.key) : undefined,
      isPackage: write.key.startsWith('package ') || write.write?.method !== undefined,
      other:
        typeof other === 'object'
          ? {
              ...this.ofEffect(other),
              subject: describeKey(other.key),
              isWrite: other.write !== undefined,
            }
          : other,
    };
  }

  private ofNeed(need: CycleNeed): CycleAccount {
    let account = this.needs.get(need);
    if (account) return account;
    const { by, on, relays, index, doubt } = need;
    const { loading, places } = this.runOf(by);
    const own =
      index === undefined
        ? loading.steps.flatMap((it) => it.writes).find((it) => it.key === ANYTHING)
        : loading.needs[index];
    const place = own && places.get(own);
    const member = on.component === by.component ? on : (relays?.[0] ?? by);
    const loop = [...(chainTo([by], member) ?? []), ...(chainTo([member], by) ?? []).slice(1)];
    account = {
      kind: 'cycle',
      ...this.traceOf(by, place, doubt, by.edges.find(({ target }) => target === member)?.source),
      name: place?.name ?? '',
      on: on.unit.path,
      isPassedOn: typeof need.upTo === 'string',
      chain: loop.map(({ unit }) => unit.path),
    };
    this.needs.set(need, account);
    return account;
  }

  private ofEffect(effect: Effect): Trace {
    let trace = this.traces.get(effect);
    if (trace) return trace;
    const { module, key, write } = effect;
    const { loading, places } = this.runOf(module);
    const writes = loading.steps.flatMap((it) => it.writes);
    const own =
      write &&
      writes.find(
        (it) => it.key === key && it.method === write.method && it.sameAs === write.sameAs,
      );
    const place = places.get(own ?? key);
    this.traces.set(
      effect,
      (trace = this.traceOf(
        module,
        place,
        key === ANYTHING ? 'unknown' : (write?.doubt ?? place?.doubt),
        write?.method?.replace(/^import /, ''),
      )),
    );
    return trace;
  }

  /** What no code does, an import does: that of `source`. */
  private traceOf(
    { unit: { path }, result: { loading } }: Module,
    place: Place | undefined,
    doubt: Doubt | undefined,
    source = '',
  ): Trace {
    const { text, offsets } = this.textOf(path);
    const imported = Math.max(
      0,
      ...["'", '"'].map((quote) => text.indexOf(`${quote}${source}${quote}`)),
    );
    const starts = (place?.origins ?? [0]).map((site) =>
      site === 0 ? imported : (offsets[site] ?? 0),
    );
    const spots = new Map(starts.map((it) => this.spotAt(path, it)).map((it) => [it.line, it]));
    const isElsewhere = place !== undefined && place.path !== path;
    return {
      spots: [...spots.values()] as Trace['spots'],
      through: isElsewhere
        ? this.spotAt(place.path, this.textOf(place.path).offsets[place.site] ?? 0)
        : undefined,
      doubt,
      handedTo: place?.handedTo,
      gaveUp: doubt === 'unknown' && loading.gaveUp ? LIMITS[loading.gaveUp] : undefined,
    };
  }

  private spotAt(path: string, offset: number): Spot {
    const { text } = this.textOf(path);
    const code = text.slice(lineStart(text, offset), lineEnd(text, offset)).trim();
    return { path, line: countLineBreaks(text, 0, offset) + 1, code };
  }

  private runOf({ unit }: Module): Evaluation {
    let known = this.runs.get(unit);
    if (!known) this.runs.set(unit, (known = run(unit)));
    return known;
  }

  private textOf(path: string): { text: string; offsets: number[] } {
    let known = this.texts.get(path);
    if (!known) {
      const file = this.read(path);
      this.texts.set(path, (known = { text: file.text, offsets: readSource(file, path).offsets }));
    }
    return known;
  }
}

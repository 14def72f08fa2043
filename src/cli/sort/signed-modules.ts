// The source files that remembered holds rest on, and which of them an edit has made stale.
import { append } from '../../base/multi-map.js';
import { signatureOf } from '../../load-order/signatures.js';
import { session } from '../../pipeline/session.js';
import { stampOf } from '../../project/disk.js';
import { trusted } from './footprint.js';

/** Links are places in the list of all, where paths would take ten times the room. */
export type StoredModule = [
  path: string,
  stamp: string,
  isLoaded: boolean,
  digest: string,
  links: number[],
];

/** No signature equals it. */
const UNSURE = '?';

export class SignedModules {
  private readonly all: StoredModule[];
  private readonly places: Map<string, number>;
  private hasLooked = false;
  hasNews = false;

  constructor(stored: StoredModule[]) {
    this.all = stored;
    this.places = new Map(stored.map(([path], place) => [path, place]));
  }

  placeOf(path: string): number {
    if (!this.places.has(path)) this.places.set(path, this.all.push([path, '', false, '', []]) - 1);
    return this.places.get(path) as number;
  }

  /** Gives those whose signature has changed, or that reach such a file. Only the first call finds any. */
  dropStale(): ReadonlySet<number> {
    const stale = new Set<number>();
    if (this.hasLooked) return stale;
    this.hasLooked = true;
    const edited = [...this.all.keys()].filter((place) => {
      const [path, stamp, , digest] = this.at(place);
      return digest !== '' && stamp !== stampOf(path, false);
    });
    if (edited.length === 0) return stale;

    this.hasNews = true;
    const importers = new Map<number, number[]>();
    for (const [place, [, , , , links]] of this.all.entries())
      for (const link of links) append(importers, link, place);
    const suspects = new Set(edited.flatMap((it) => [it, ...(importers.get(it) ?? [])]));
    for (const suspect of suspects) {
      if (stale.has(suspect) || this.isSame(this.at(suspect))) continue;
      const reached = [suspect];
      for (const place of reached)
        if (stale.size < stale.add(place).size) reached.push(...(importers.get(place) ?? []));
    }
    for (const place of stale) this.all[place] = [this.at(place)[0], '', false, '', []];
    return stale;
  }

  /** Signs the importers, and all that they reach. */
  sign(importers: ReadonlySet<number>, imported: ReadonlySet<number>): StoredModule[] {
    const reached = new Set([...importers, ...imported]);
    for (const place of reached) {
      const [path, , wasLoaded, known] = this.at(place);
      const isFollowed = session.graph.find(session.graph.files.known(path)) !== undefined;
      const isLoaded = isFollowed || importers.has(place) || imported.has(place);
      if (!isFollowed && known !== '' && (wasLoaded || !isLoaded)) continue;
      this.all[place] = [path, '', isLoaded, UNSURE, []];
      // The graph was given up, as for a file that cannot be read.
      if (!isFollowed && imported.has(place)) continue;
      const { stamp, digest, links } = signatureOf(session.graph, path, isLoaded);
      const places = links.map((it) => this.placeOf(it));
      // A file that is edited during the run may have been read in two states.
      if (trusted(stamp)) this.all[place] = [path, stamp, isLoaded, digest, places];
      for (const it of places) reached.add(it);
    }
    return this.all;
  }

  private at(place: number): StoredModule {
    return this.all[place] as StoredModule;
  }

  private isSame(module: StoredModule): boolean {
    try {
      const { stamp, digest } = signatureOf(session.graph, module[0], module[2]);
      module[1] = trusted(stamp);
      return digest === module[3];
    } catch {
      // The check of its importers tells what is wrong.
      return false;
    }
  }
}

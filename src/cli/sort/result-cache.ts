// Remembers the files in which `check` found nothing, so that the next run need not read them.
import { remembered } from '../../base/bounded-map.js';
import { shortHashOf } from '../../base/dependencies.js';
import type { Memo } from '../../load-order/holds.js';
import type { Job } from '../../pipeline/sort-text.js';
import { readCacheFile, writeCacheFile } from '../../project/cache-folder.js';
import { stampOf, unlessUnreadable } from '../../project/disk.js';
import { lookAtDisk } from '../../project/project.js';
import { isUnchanged, traceDisk, trusted, type Footprint } from './footprint.js';
import type { Result } from './result.js';
import { SignedModules, type StoredModule } from './signed-modules.js';

interface Clean {
  stamp: string;
  /** A hash of its options. Without one, all that is known is that the file parses. */
  options?: string;
  isHeld?: boolean;
  /** The modules that its holds rest on: itself, and those that it imports. */
  modules?: number[];
  /** Its holds outlast an edit that leaves its imports and its signature as they are. */
  answers?: Record<string, number[]>;
}

interface Stored {
  files: Record<string, Clean>;
  modules: StoredModule[];
  footprint: Footprint;
}

const hashOfOptions = remembered(shortHashOf);

export class ResultCache {
  private readonly files: Record<string, Clean>;
  private readonly footprint: Footprint;
  private readonly modules: SignedModules;
  private readonly addLooks: (footprint: Footprint) => void;
  private readonly importers = new Set<number>();
  private readonly imported = new Set<number>();
  private readonly asked = new Set<string>();
  private hasNews = false;

  /** It must be made before the project is first looked at, since what is learnt is not asked again. */
  constructor(private readonly root: string) {
    const text = readCacheFile(root, 'results')?.toString();
    const stored = text === undefined ? undefined : (JSON.parse(text) as Stored);
    const isCurrent = stored !== undefined && unlessUnreadable(() => isUnchanged(stored.footprint));
    this.files = stored?.files ?? {};
    this.footprint = isCurrent ? stored.footprint : {};
    this.modules = new SignedModules(isCurrent ? stored.modules : []);
    if (!isCurrent) this.forgetAllBut(() => false);
    this.addLooks = traceDisk();
  }

  resultOf(job: Job & { options: object }, check: (job: Job) => Result): Result {
    const { path } = job;
    const options = hashOfOptions(`${job.ruleId ?? ''}${JSON.stringify(job.options)}`);
    const stamp = stampOf(path, false);
    this.asked.add(path);
    if (this.files[path]?.modules) this.forgetStale();
    const known = this.files[path];
    const isSame = known !== undefined && known.stamp === stamp;
    if (isSame && known.options === options) return { path, reports: [], isHeld: !!known.isHeld };

    const modules = new Set<number>();
    const answers: Record<string, number[]> = {};
    const memo: Memo = {
      restsOn: (paths) => {
        this.forgetStale();
        for (const it of paths) modules.add(this.modules.placeOf(it));
      },
      answer: (question, work) => (answers[question] = known?.answers?.[question] ?? work()),
    };
    const result = check({ ...job, trustsSyntax: isSame, memo });
    if (result.error) return result;
    const clean: Clean = (this.files[path] = { stamp: trusted(stamp) });
    this.hasNews ||= !isSame || result.reports.length === 0;
    if (result.reports.length > 0) return result;
    Object.assign(clean, { options, isHeld: result.isHeld || undefined });
    const [own, ...others] = modules;
    if (own === undefined) return result;
    Object.assign(clean, { modules: [...modules], answers });
    this.importers.add(own);
    for (const it of others) this.imported.add(it);
    return result;
  }

  save(): void {
    if (!this.hasNews && !this.modules.hasNews) return;
    const { files, footprint } = this;
    for (const path in files)
      if (!this.asked.has(path) && !stampOf(path, false)) delete files[path];
    const modules = unlessUnreadable(() => this.modules.sign(this.importers, this.imported));
    this.addLooks(footprint);
    // Results from before and after a change to a config would be mixed.
    if (!modules || lookAtDisk().changes > 0) return;
    const stored: Stored = { files, modules, footprint };
    writeCacheFile(this.root, 'results', Buffer.from(JSON.stringify(stored)));
  }

  private forgetStale(): void {
    const stale = this.modules.dropStale();
    if (stale.size > 0) this.forgetAllBut((it) => !it.modules?.some((place) => stale.has(place)));
  }

  private forgetAllBut(isKept: (file: Clean) => boolean): void {
    for (const [path, file] of Object.entries(this.files))
      if (!isKept(file)) this.files[path] = { stamp: file.stamp };
  }
}

// The project as it would be after some changes, in memory. Only the modules whose code or values
// the changes touch are run again.
import type { Entry } from '../../../base/model/model.js';
import { Session } from '../../../load-order/analysis.js';
import { readSource } from '../../../load-order/facts/read-source.js';
import type { DiskCache } from '../../../load-order/graph/disk-cache.js';
import { Files } from '../../../load-order/graph/files.js';
import { pack } from '../../../load-order/graph/record.js';
import { Unit } from '../../../load-order/graph/unit.js';
import { holdsAmong } from '../../../load-order/holds.js';
import { MOST_BYTES } from '../../../load-order/limits.js';
import { run } from '../../../load-order/run/run.js';
import { bindingAmong } from '../../../pipeline/chunk-stages.js';
import { session } from '../../../pipeline/session.js';
import { realPathOf } from '../../../project/resolve.js';
import { readTextFile, type TextFile } from '../../../project/text-file.js';
import { withCauses, type HeldFile } from '../held-file.js';
import type { Change } from './ways.js';

/** An import that goes is deleted from its file's text. One that takes its names elsewhere leads there. */
export class Trial {
  private readonly texts = new Map<string, TextFile>();
  private readonly rewiring = new Map<string, Map<string, string[]>>();
  private readonly files: Files;
  private readonly session: Session;
  /** The names of the deleted imports, which the edited texts show as globals. */
  readonly deletedNames = new Set<string>();

  /** `changes` include those of the `previous` trial, whose runs are used again. */
  constructor(changes: readonly Change[], previous?: Trial) {
    for (const { link, to, way, imported } of changes) {
      const { path } = link.from;
      const targets = this.rewiring.get(path) ?? new Map<string, string[]>();
      this.rewiring.set(
        path,
        targets.set(
          link.source,
          to.map((it) => it.path),
        ),
      );
      if (way === 'elsewhere') continue;
      let { text } = this.read(path);
      for (const { start, end, filler } of imported.statements)
        text =
          text.slice(0, start) +
          filler +
          text.slice(start + 1, end).replace(/[^\r\n]/g, ' ') +
          text.slice(end);
      this.texts.set(path, { text, isCut: false });
      for (const name of imported.locals) this.deletedNames.add(name);
    }
    this.files = new EditedFiles(previous?.files ?? session.graph.files, this.texts);
    this.session = new Session(this.files, this.rewiring);
  }

  readonly read = (path: string): TextFile =>
    this.texts.get(path) ?? readTextFile(path, MOST_BYTES);

  /** The file with the holds that it would have. */
  check(file: HeldFile): HeldFile {
    const own = this.rewiring.get(realPathOf(file.path));
    const stays = ({ source }: Entry): boolean => own?.get(source)?.length !== 0;
    const chunks = file.chunks.flatMap((chunk) => {
      const [written, sorted] = [chunk.written.filter(stays), chunk.sorted.filter(stays)];
      const entries = chunk.importer.entries.filter(stays);
      const importer = { ...chunk.importer, entries, session: this.session };
      const holds = bindingAmong(holdsAmong(importer, written, sorted), sorted);
      return holds.length > 0 ? { ...chunk, holds: holds.map(withCauses) } : [];
    });
    return { ...file, chunks };
  }
}

/** A copy of other files, some with another text. It never looks for edits, and writes to no cache. */
class EditedFiles extends Files {
  private readonly copies = new Map<string, Unit>();

  constructor(
    private readonly base: Files,
    private readonly texts: ReadonlyMap<string, TextFile>,
  ) {
    super(run);
  }

  override unitAt(path: string): Unit {
    let unit = this.copies.get(path);
    if (unit) return unit;
    const { record, cache } = this.base.unitAt(path);
    const text = this.texts.get(path);
    const copy = text ? pack(readSource(text, path).facts, '', '') : { ...record };
    copy.result = record.result && { ...record.result };
    // A result names other files as its cache does.
    const names = cache && (Object.create(cache, { set: { value: () => undefined } }) as DiskCache);
    this.copies.set(path, (unit = new Unit(path, copy, names, this)));
    return unit;
  }

  override known(path: string): Unit | undefined {
    return this.copies.get(path);
  }

  override unitWith(path: string): Unit {
    return this.unitAt(path);
  }

  override useText(): void {
    // The held file's own text is the one without the changes.
  }
}

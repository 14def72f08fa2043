// The new text of every file, and what is left for a person to do. Nothing is written here.
import type { LinterConfig } from '../../linter-configs/linter-config.js';
import { Document } from '../edit/document.js';
import { Unsafe } from '../edit/script.js';
import { entriesOf } from '../entries.js';
import type { Entry, Plan, Sorter } from '../model.js';
import type { Project } from '../project.js';

export interface Paste {
  path: string;
  reason: string;
  text: string;
}

/** What a first try on the disk has shown. */
export interface Lessons {
  /** The configs that take in only a part of the one that they share. */
  strangers: Set<string>;
  /** By config: the rules that stayed on when their setting was removed. */
  stubborn: Map<string, string[]>;
}

export class Draft {
  readonly texts = new Map<string, string>();
  /** By file: what its edits do, for the report. */
  readonly effects = new Map<string, Set<string>>();
  /** The options stand in .lineuprc.json. */
  usesSettings = false;
  /** The configs that get our rule, or that have it. */
  readonly switched: LinterConfig[] = [];
  /** The files for which our rule is new. */
  readonly adopted = new Set<string>();
  /** The files whose linter's config must be edited by hand. Its sorter stays until then. */
  readonly waiting = new Set<string>();
  /** The formatters' configs that get our plugin, or that have it. */
  readonly plugged = new Set<string>();
  /** A script or a hook runs our command. */
  runsCommand = false;
  /** The commands by which the edits take effect. */
  readonly followUps = new Set<string>();
  readonly turnedOff = new Set<Sorter>();
  /** Those of them whose own program now runs ours. */
  readonly replaced = new Set<Sorter>();
  /** The source files whose comments now name our rule. */
  readonly renamed: string[] = [];
  readonly pastes: Paste[] = [];
  readonly steps: string[] = [];
  /** What to know about the edits. */
  readonly remarks: string[] = [];

  constructor(
    readonly project: Project,
    private readonly original: (path: string) => string,
  ) {}

  get setsUpAnything(): boolean {
    return this.switched.length > 0 || this.usesSettings;
  }

  /** What a linter's config in this folder is to get. */
  entriesFor(folder: string, plan: Plan = this.project): Entry[] {
    const entries = entriesOf(plan, folder, this.project.cwd);
    if (!this.usesSettings) return entries;
    return entries
      .filter(({ warns }, index) => index === 0 || warns !== entries[0]?.warns)
      .map(({ files, warns }) => ({ ...(files && { files }), options: {}, warns }));
  }

  sortersOf(paths: Iterable<string>): Sorter[] {
    const { setups } = this.project.survey;
    return [...new Set([...paths].flatMap((path) => setups.get(path)?.sorters ?? []))];
  }

  textOf(path: string): string {
    return this.texts.get(path) ?? this.original(path);
  }

  open(path: string): Document {
    return new Document(path, this.textOf(path));
  }

  keep({ path, text }: Pick<Document, 'path' | 'text'>, effect: string): void {
    if (text === this.textOf(path)) return;
    this.texts.set(path, text);
    this.effects.set(path, (this.effects.get(path) ?? new Set<string>()).add(effect));
  }

  /** Where an edit is not safe, a person is asked to do it. Tells whether it was made. */
  attempt(edit: () => void, task: string): boolean {
    try {
      edit();
      return true;
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      this.steps.push(`${task} yourself: ${error.message}.`);
      return false;
    }
  }
}

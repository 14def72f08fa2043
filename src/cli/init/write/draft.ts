// The new text of every file. Nothing is written here.
import type { LinterConfig } from '../../linter-configs/linter-config.js';
import type { Sorter } from '../model.js';
import type { Project } from '../project.js';
import { Document } from './document.js';

export interface Paste {
  path: string;
  reason: string;
  text: string;
}

export class Draft {
  readonly texts = new Map<string, string>();
  /** The configs that get our rule, or that have it. */
  readonly switched: LinterConfig[] = [];
  /** The files for which our rule is new. */
  readonly adopted = new Set<string>();
  /** The files whose config must be edited by hand. Their old sorter stays until then. */
  readonly waiting = new Set<string>();
  readonly turnedOff = new Set<Sorter>();
  /** The source files whose comments now name our rule. */
  readonly renamed: string[] = [];
  /** The other rules that were seen to have a fix. */
  readonly otherFixers = new Set<string>();
  readonly pastes: Paste[] = [];
  readonly steps: string[] = [];

  constructor(
    readonly project: Project,
    private readonly original: (path: string) => string,
  ) {}

  sortersOf(paths: string[]): Sorter[] {
    return [
      ...new Set(paths.flatMap((path) => this.project.survey.setups.get(path)?.sorters ?? [])),
    ];
  }

  textOf(path: string): string {
    return this.texts.get(path) ?? this.original(path);
  }

  open(path: string): Document {
    return new Document(path, this.textOf(path));
  }

  keep(documents: Document[]): void {
    for (const { path, text } of documents)
      if (text !== this.original(path)) this.texts.set(path, text);
  }
}

// Which files the linter checks, which a formatter sorted, and the plan for each.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

import { globTest } from '../../base/globs.js';
import { SOURCE_FILE } from '../../base/parse/scripts.js';
import { ignoredAmong } from '../files/git.js';
import { isObsolete } from '../linter-configs/linter-config.js';
import { linterOf } from './hosts.js';
import {
  isLinterName,
  type Exclusion,
  type Flags,
  type Linter,
  type Plan,
  type Setup,
  type Sorter,
  type Survey,
} from './model.js';
import type { Decision } from './plan.js';
import { isInFormatter } from './tools/index.js';
import { exclusionsOf } from './tools/linters/exclusions.js';
import { takesOurPlugin } from './tools/prettier.js';

export const NO_CONFIG: Setup = { isIgnored: false, sorters: [], places: [], otherRules: '' };

export class Scope {
  /** The configs that govern a file. None where a new one must be made. */
  readonly linters: Linter[];

  /** No linter is to run the rule, so files that no sorter covered stay so. */
  private readonly followsSorters: boolean;

  constructor(
    private readonly survey: Survey,
    paths: string[],
    private readonly flags: Flags,
    cwd: string,
  ) {
    const governing = new Set(paths.flatMap((path) => this.setupOf(path).linter ?? []));
    this.linters = [...governing].filter((linter) => !isObsolete(linter));
    this.followsSorters =
      flags.from !== 'code' &&
      !linterOf({ linters: this.linters, cwd, host: flags.host }) &&
      paths.some((path) => this.setupOf(path).sorters.length > 0);
  }

  readonly setupOf = (path: string): Setup => this.survey.setups.get(path) ?? NO_CONFIG;

  readonly isLinted = (path: string): boolean => {
    const { linter, isIgnored } = this.setupOf(path);
    return !isIgnored && (this.linters.length === 0 || (!!linter && this.linters.includes(linter)));
  };

  /** Something that is to be set up will see the file. */
  readonly isCovered = (path: string): boolean => {
    const { sorters, settings, plugin } = this.setupOf(path);
    const isFormatted = !isLinterName(this.flags.host) && (!!plugin || sorters.some(isInFormatter));
    return (
      isFormatted ||
      !!settings ||
      (this.isLinted(path) && (!this.followsSorters || sorters.length > 0))
    );
  };

  /** The linter's plan, and the whole one. `keepsGlobs`: the old sorter's own exclusions are carried over. */
  plansOf(
    decision: Decision,
    files: string[],
    generated: string[],
    keepsGlobs: boolean,
  ): Plan & { whole: Plan; unreached: string[] } {
    const { isLinted, isCovered } = this;
    const sorters = keepsGlobs ? decision.sorters : [];
    const exclusions = exclusionsOf(sorters);
    // The command and Prettier skip what git ignores, and a linter may not.
    const met = this.linters.length > 0 ? generated.filter(isLinted) : [];
    // A config that is new must also skip what the obsolete one skipped.
    const skipped =
      this.linters.length > 0 ? met : [...generated, ...files.filter((it) => !isLinted(it))];
    // Prettier runs our plugin only where its config says so, also in a package that is yet to come.
    const isPluginAlone =
      this.followsSorters &&
      !this.flags.host &&
      sorters.every((it) => it.carrier === 'prettier' && takesOurPlugin(dirname(it.place)));
    const isUnreached = (path: string): boolean =>
      isPluginAlone && this.setupOf(path).places.length === 0;
    return {
      unreached: files.filter(isUnreached),
      styles: decision.styles
        .map((it) => ({ ...it, paths: it.paths.filter(isLinted) }))
        .filter(({ paths }, index) => paths.length > 0 || index === 0),
      exclusions,
      leftAlone: [
        ...decision.leftAlone.filter(isLinted),
        ...files.filter(
          (it) => isLinted(it) && !isCovered(it) && this.setupOf(it).places.length > 0,
        ),
        ...skipped,
      ],
      generated: skipped,
      whole: {
        styles: decision.styles,
        exclusions: [...exclusions, ...formatterExclusions(sorters, files)],
        leftAlone: [
          ...decision.leftAlone,
          ...files.filter((it) => !isCovered(it) && !isUnreached(it)),
          ...met,
        ],
        generated: met,
      },
    };
  }
}

/** Those that can matter: an ignore file also lists what git ignores, and much that is no source. */
function formatterExclusions(sorters: Sorter[], files: string[]): Exclusion[] {
  const all = new Map(
    sorters.flatMap((it) => it.exclusions ?? []).map((it) => [join(it.folder, it.glob), it]),
  );
  return [...all.values()].filter(({ folder, glob }) => {
    if (files.some(globTest(folder, [glob], { matchBase: false }))) return true;
    const place = join(folder, glob.replace(/^\*\*\/|\/\*\*$/g, ''));
    const example = glob.endsWith('/**') ? join(place, 'a.js') : place;
    const isUsual = /node_modules|^\.|^(?:dist|build|out|coverage)$/.test(basename(place));
    return (
      !isUsual &&
      !existsSync(place) &&
      SOURCE_FILE.test(example) &&
      ignoredAmong([example], folder).size === 0
    );
  });
}

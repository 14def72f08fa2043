// Loads each linter config once, and asks it about the files that it governs.
import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';

import { fieldsOf } from '../../../../base/json.js';
import { cascadeOf, eslintrcResolver } from '../../../linter-configs/eslintrc.js';
import { fileIn, importConfig, isInside, reasonOf } from '../../../linter-configs/files.js';
import {
  isInstalled,
  linterConfigsFor,
  LINTERS,
  resolverFor,
  type LinterConfig,
} from '../../../linter-configs/linter-config.js';
import { isOn, ownRuleIn, type Resolved, type Resolver } from '../../../linter-configs/resolved.js';
import { readText } from '../../find/read-source.js';
import type { Linter, Setup } from '../../model.js';
import { prefixOf } from '../packages.js';
import { mentions } from '../shared-configs.js';
import { rulesNamedIn, sortersIn } from './rules.js';

export type Verdict = Omit<Setup, 'places'>;

interface Loaded {
  linter: Linter;
  resolve: Resolver;
}

/** For a config that is meant for files that do not exist yet. */
const LIKELY_FILES = ['index.js', 'index.ts', 'src/index.js', 'src/index.ts'];

export class Linters {
  private readonly loaded = new Map<string, Loaded>();
  private readonly byFolder = new Map<string, Loaded | undefined>();
  private readonly verdicts = new WeakMap<object, Map<Linter, Verdict>>();

  constructor(
    private readonly cwd: string,
    private readonly host: string | undefined,
    private readonly note: (path: string, reason: unknown) => void,
  ) {}

  all(): Linter[] {
    return [...this.loaded.values()].map(({ linter }) => linter);
  }

  /** Goes by the configs of `folder`. */
  async verdictOn(file: string, folder: string): Promise<Verdict> {
    const usual = await this.verdictUnder(await this.governing(folder), file);
    const isHost = ({ format }: LinterConfig): boolean => LINTERS[format] === this.host;
    if (!this.host || !usual.linter || isHost(usual.linter)) return usual;
    const config = linterConfigsFor(folder).find(isHost);
    const chosen = config && (await this.verdictUnder(await this.load(config, undefined), file));
    return {
      ...(chosen ?? { ...usual, linter: undefined, hasRule: false }),
      own: chosen?.own ?? usual.own,
      rival: usual.linter,
      sorters: [...usual.sorters, ...(chosen?.sorters ?? [])],
    };
  }

  private async verdictUnder(loaded: Loaded | undefined, file: string): Promise<Verdict> {
    if (!loaded) return { isIgnored: false, sorters: [], otherRules: '' };
    const { linter } = loaded;
    const resolved = await this.resolve(loaded, file);
    if (!resolved) return { linter, isIgnored: true, sorters: [], otherRules: '' };
    const known = this.verdicts.get(resolved.rules) ?? new Map<Linter, Verdict>();
    const verdict = known.get(linter) ?? verdictFrom(resolved, linter);
    this.verdicts.set(resolved.rules, known.set(linter, verdict));
    return verdict;
  }

  async likelySorters(): Promise<Verdict['sorters']> {
    for (const name of LIKELY_FILES) {
      const { sorters } = await this.verdictOn(join(this.cwd, name), dirname(join(this.cwd, name)));
      if (sorters.length > 0) return sorters;
    }
    return [];
  }

  private async governing(folder: string): Promise<Loaded | undefined> {
    if (this.byFolder.has(folder)) return this.byFolder.get(folder);
    const configs = linterConfigsFor(folder);
    let loaded = configs[0] && (await this.load(configs[0], await this.outer(configs[0])));
    // A project may run two linters. The one that sorts, or that has our rule, is the one to go on with.
    const [, other] = configs;
    if (loaded && other && isInstalled(other) && !(await this.sorts(loaded))) {
      const second = await this.load(other, undefined);
      if (await this.sorts(second)) loaded = second;
    }
    this.byFolder.set(folder, loaded);
    return loaded;
  }

  private async sorts(loaded: Loaded): Promise<boolean> {
    for (const name of LIKELY_FILES) {
      const resolved = await this.resolve(loaded, join(dirname(loaded.linter.path), name));
      if (resolved && (ownRuleIn(resolved) ?? sortersIn(resolved, loaded.linter).length > 0))
        return true;
    }
    return false;
  }

  private async outer({ path }: LinterConfig): Promise<Loaded | undefined> {
    const folder = dirname(path);
    return folder !== this.cwd && isInside(this.cwd, folder)
      ? this.governing(dirname(folder))
      : undefined;
  }

  /** Gives `outer` for a config that is only a fixture or an example. */
  private async load(config: LinterConfig, outer: Loaded | undefined): Promise<Loaded> {
    const folder = dirname(config.path);
    const isHidden =
      outer &&
      // In Nx, the root ignores all files and each project takes its own back.
      !(config.format === 'eslintrc' && mentions(config.path, ['!**'])) &&
      !(await this.resolve(outer, join(folder, 'index.js'))) &&
      !(await this.resolve(outer, join(folder, 'index.ts')));
    if (isHidden && !fileIn(folder, ['package.json'])) return outer;
    const loaded = this.loaded.get(config.path) ?? (await this.open(config));
    if (isHidden && loaded.linter.problem) return outer;
    return loaded;
  }

  private async open(config: LinterConfig): Promise<Loaded> {
    const { path, format } = config;
    const folder = dirname(path);
    const linter: Linter = {
      ...config,
      top: path,
      lintsMarkdown: false,
      plugins: [],
      busyPlugins: [],
    };
    const loaded: Loaded = { linter, resolve: () => Promise.resolve(undefined) };
    this.loaded.set(path, loaded);
    try {
      // Configs look for their project in the current folder.
      process.chdir(folder);
      if (format === 'eslintrc') linter.top = (await cascadeOf(path))[0] ?? path;
      loaded.resolve = await resolverFor(config, (reason) => this.note(path, reason));
      await loaded.resolve(join(folder, 'index.js'));
      if (format === 'flat') {
        linter.lintsMarkdown = !!(await loaded.resolve(join(folder, 'README.md')));
        linter.shape = await shapeOf(path);
      }
    } catch (error) {
      await this.fallBack(loaded, error);
    }
    return loaded;
  }

  private async resolve(loaded: Loaded, file: string): Promise<Resolved | undefined> {
    try {
      return await loaded.resolve(file);
    } catch (error) {
      await this.fallBack(loaded, error);
      return loaded.resolve(file);
    }
  }

  /** Reads what can be read of a config that does not load. */
  private async fallBack(loaded: Loaded, error: unknown): Promise<void> {
    const { linter } = loaded;
    linter.problem = reasonOf(error);
    this.note(linter.path, error);
    const partly =
      linter.format === 'eslintrc'
        ? await eslintrcResolver(linter.path, () => undefined).catch(() => undefined)
        : undefined;
    const named = partly ? undefined : rulesNamedIn(linter.path);
    if (named) guessed.add(named);
    loaded.resolve = partly ?? (() => Promise.resolve(named));
  }
}

/** These show which rules are on, but not their options. */
const guessed = new WeakSet<Resolved>();

function verdictFrom(resolved: Resolved, linter: Linter): Verdict {
  const sorters = sortersIn(resolved, linter, guessed.has(resolved) ? linter.problem : undefined);
  const own = guessed.has(resolved) ? undefined : ownRuleIn(resolved);
  const sorting = [own?.ruleId, ...sorters.flatMap(({ ruleIds }) => ruleIds)];
  const others = Object.keys(resolved.rules).filter(
    (id) => isOn(resolved.rules[id]) && !sorting.includes(id),
  );
  linter.plugins = [...new Set([...linter.plugins, ...Object.keys(resolved.plugins)])];
  linter.busyPlugins = [...new Set([...linter.busyPlugins, ...others.map(prefixOf)])];
  const otherRules = createHash('sha1').update(others.sort().join()).digest('hex');
  const [severity, prettier] = [resolved.rules['prettier/prettier']].flat();
  const { printWidth } = isOn(severity) ? fieldsOf(prettier) : {};
  const formatting = Number.isInteger(printWidth) ? { lineWidth: Number(printWidth) } : undefined;
  return {
    linter,
    isIgnored: false,
    hasRule: !!own,
    own: own && { options: own.options, warns: own.warns },
    sorters,
    otherRules,
    formatting,
  };
}

async function shapeOf(path: string): Promise<Linter['shape']> {
  // Running the config a second time is only worth it where its text does not tell.
  if (!needsShape(path)) return undefined;
  const { value } = await importConfig(path).catch(() => ({ value: undefined }));
  if (value === undefined) return undefined;
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'function') return 'function';
  const { append, then } = value as { append?: unknown; then?: unknown };
  if (typeof append === 'function') return 'composer';
  return typeof then === 'function' ? 'promise' : 'object';
}

const needsShape = (path: string): boolean =>
  !/(?:export default|module\.exports =)\s*(?:\[|defineConfig\(|tseslint\.config\()/.test(
    readText(path),
  );

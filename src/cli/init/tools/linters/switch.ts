// Decides what each linter config gets, and makes one where there is none.
import { basename, dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { fieldsOf } from '../../../../base/json.js';
import { groupBy } from '../../../../base/multi-map.js';
import { pathFrom } from '../../../../base/path-from.js';
import { isInside, manifestIn } from '../../../linter-configs/files.js';
import { isInstalled, isObsolete, LINTERS } from '../../../linter-configs/linter-config.js';
import { PACKAGE, RULE } from '../../../linter-configs/resolved.js';
import { rulesDisabledIn } from '../../directives.js';
import { Document } from '../../edit/document.js';
import { SCRIPT_STYLE } from '../../edit/print.js';
import { Unsafe } from '../../edit/script.js';
import { linterOf } from '../../hosts.js';
import type { Entry, Linter, Sorter } from '../../model.js';
import { Runs } from '../../runners/index.js';
import { Draft, type Lessons } from '../../write/draft.js';
import { hasSettings } from '../../write/settings.js';
import { prefixOf } from '../packages.js';
import { chainOf, mentions } from '../shared-configs.js';
import { flatBlocks } from './blocks.js';
import { addEntries, isFlat, removeOurOptions, removePlugin, removeRules } from './edit.js';
import { homesOf, type Home } from './homes.js';
import { entriesInCascade, spotIn, takeSpot } from './layered.js';
import { flatConfig, layeredConfig, moduleOf, oxlintConfig } from './new-config.js';

export function switchLinters(draft: Draft, lessons: Lessons, runs: Runs): void {
  const { linters, survey } = draft.project;
  if (linters.length === 0) return createConfig(draft, runs);
  const homes = homesOf(draft, lessons.strangers);
  for (const [path, home] of homes) {
    const files = [...survey.setups].flatMap(([file, { linter }]) =>
      linter?.top === path || homes.get(linter?.top ?? '')?.root === path ? file : [],
    );
    const hasRule = files.some((it) => survey.setups.get(it)?.hasRule);
    if (!hasRule && !home.root && home.entries.length === 0) continue;
    const cascade = linters.filter(({ top }) => top === path);
    const entries = hasRule ? [] : home.entries;
    const edited = editCascade(draft, { ...home, entries }, cascade, files, lessons);
    if (!edited) continue;
    // A config that others only share governs no file itself.
    if (cascade.length > 0) draft.switched.push({ format: home.linter.format, path: edited.path });
    for (const sorter of edited.sorters) draft.replaced.add(sorter);
    if (!hasRule) for (const file of files) draft.adopted.add(file);
  }
}

/** The linters that `--host` has passed over must not go on sorting their own way. */
export function retireRivals(draft: Draft, lessons: Lessons): void {
  const setups = [...draft.project.survey.setups].filter(
    ([, { rival }]) => rival && !isObsolete(rival),
  );
  for (const [path, own] of groupBy(setups, ([, { rival }]) => rival?.top ?? '')) {
    const cascade = [...new Set(own.flatMap(([, { rival }]) => rival ?? []))];
    const linter = { ...(cascade[0] as Linter), path };
    editCascade(
      draft,
      { linter, entries: [] },
      cascade,
      own.map(([file]) => file),
      lessons,
    );
  }
}

function createConfig(draft: Draft, runs: Runs): void {
  const { project } = draft;
  const isOxlint = linterOf(project) === 'oxlint';
  const path = join(project.cwd, isOxlint ? '.oxlintrc.json' : 'eslint.config.mjs');
  const isUnread = ({ place }: Sorter): boolean =>
    project.survey.linters.some((it) => it.path === place && isObsolete(it));
  const obsolete = draft.sortersOf(project.files).filter(isUnread);
  const oldRules = obsolete.flatMap(({ ruleIds }) => ruleIds);
  // A team that runs oxlint with no config has its default rules, and must not lose them.
  const isAlone = runs.of('oxlint').length === 0;
  const text = isOxlint
    ? oxlintConfig(project, isAlone, draft)
    : flatConfig(project, false, oldRules, draft);
  const effect =
    isOxlint && !isAlone
      ? "our rule, beside oxlint's defaults, which your scripts run today"
      : 'our rule alone';
  draft.keep({ path, text }, effect);
  draft.switched.push({ format: isOxlint ? 'oxlint' : 'flat', path });
  for (const { paths } of project.styles) for (const file of paths) draft.adopted.add(file);
  for (const sorter of obsolete)
    for (const list of [draft.turnedOff, draft.replaced]) list.add(sorter);
}

/** Takes the configs that share one top. Either all of them are edited, or none. */
function editCascade(
  draft: Draft,
  { linter: top, entries, root }: Home,
  cascade: Linter[],
  files: string[],
  { stubborn }: Lessons,
): { path: string; sorters: Sorter[] } | undefined {
  const { project } = draft;
  const { cwd, survey } = project;
  const sorters = draft.sortersOf(files).filter(({ carrier }) => carrier === LINTERS[top.format]);
  const ids = [...new Set(sorters.flatMap(({ ruleIds }) => ruleIds))];
  const movesOptions =
    draft.usesSettings && !hasSettings(project) && files.some((it) => survey.setups.get(it)?.own);
  const names = movesOptions ? [...ids, RULE] : ids;
  if (entries.length + names.length === 0 && !cascade.some((it) => it.problem))
    return { path: top.path, sorters };

  try {
    if (cascade.some((it) => it.problem && isInstalled(it))) throw new Unsafe('it does not load');
    // The heirs of a shared config take in files of their own, which may set the old sorter too.
    const shared = (root ? chainOf(top.path, cwd) : []).filter(
      (it) => it !== root && mentions(it, ids),
    );
    const documents = documentsOf(draft, top, [...cascade.map(({ path }) => path), ...shared]);
    // A config above the current folder also serves files that we have not seen.
    const own = documents.filter(({ path }) => isInside(cwd, path));
    for (const document of own) noteComputedSeverity(draft, document, ids);
    const [first] = own;
    const isWhole = !isFlat(top) && first?.path === top.path && entries[0] && !entries[0].files;
    // Otherwise the entries are fitted to a shared config, or hold no globs.
    const isPlain =
      isWhole &&
      !draft.usesSettings &&
      isDeepStrictEqual(entries, draft.entriesFor(dirname(top.path)));
    const checked = project.styles
      .flatMap(({ paths }) => paths)
      .filter((it) => isInside(dirname(top.path), it));
    const spot = isWhole ? spotIn(first, ids, isPlain ? checked : undefined) : undefined;
    const shares = isPlain
      ? entriesInCascade(draft, top.path, cascade, spot?.covers ?? Boolean)
      : undefined;
    const entriesOf = ({ path }: Document, index: number): Entry[] =>
      shares?.get(path) ?? (index === 0 ? entries : []);
    const [main] = first ? entriesOf(first, 0) : [];
    if (first && spot && main) takeSpot(first, spot, main);
    const removed = [spot?.item.key, ...own.flatMap((document) => removeRules(document, ids))];
    if (movesOptions) own.forEach(removeOurOptions);

    const governed = new Set(files);
    const commented =
      ids.length > 0 ? project.withDirectives.filter((path) => governed.has(path)) : [];
    // A comment that names another of its rules needs the plugin too.
    const named = commented.flatMap(rulesDisabledIn).filter((id) => !ids.includes(id));
    const setups = new Set(files.flatMap((path) => survey.setups.get(path) ?? []));
    const busy = [...setups].flatMap(({ linter, rival }) => (rival ?? linter)?.busyPlugins ?? []);
    busy.push(...named.map(prefixOf));

    const isNamedElsewhere = commented.some(
      (path) =>
        project.leftAlone.includes(path) && rulesDisabledIn(path).some((id) => ids.includes(id)),
    );
    for (const [index, document] of documents.slice(0, isFlat(top) ? 1 : undefined).entries()) {
      // oxlint fails on a rule whose plugin has gone from the config that this one extends.
      const unseen =
        index === 0 && top.format !== 'oxlint' && !root
          ? ids.filter((id) => !removed.includes(id))
          : [];
      const off = [...new Set([...unseen, ...(stubborn.get(document.path) ?? [])])];
      addEntries(document, top, {
        entries: entriesOf(document, index),
        off,
        isNamedElsewhere,
        isPlaced: index === 0 && !!spot,
      });
    }
    if (own.length === documents.length)
      for (const document of own)
        for (const sorter of sorters) removePlugin(document, sorter, busy);
    const old =
      ids.length > 2
        ? [...new Set(sorters.map(({ tool }) => tool))].join(' and ')
        : ids.join(' and ');
    for (const [index, document] of documents.entries()) {
      const effects = [
        basename(document.path) === 'package.json' &&
          documents[0]?.path !== top.path &&
          "xo's settings move to a script",
        index === 0 && entries.some((it) => !it.isOff) && `our rule${old && ` in place of ${old}`}`,
        movesOptions && 'the options move to .lineuprc.json',
        entriesOf(document, index).length > 0 && 'its own exceptions to our rule',
        old && `turns off ${old}`,
      ];
      draft.keep(document, effects.find((it) => it) || 'tidied');
    }
    for (const sorter of sorters) draft.turnedOff.add(sorter);
    return { path: documents[0]?.path ?? top.path, sorters };
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error;
    for (const path of files) draft.waiting.add(path);
    draft.pastes.push({ path: top.path, reason: error.message, text: snippet(top, entries, ids) });
    return undefined;
  }
}

/** `process.env.CI ? 'error' : 'warn'` is known to us only as what it gives here. */
function noteComputedSeverity(draft: Draft, document: Document, ids: string[]): void {
  const isComputed = (text: string): boolean =>
    !/^[[\s]*(?:['"`]\w+['"`]|\d)\s*(?:[,\]]|$)/.test(text);
  const setting =
    document.language === 'script' &&
    document.find((it) => ids.includes(it.key ?? '') && isComputed(document.textOf(it)));
  if (!setting) return;
  const [severity] = document
    .textOf(setting)
    .replace(/^\[\s*/, '')
    .split(/[,\]\n]/);
  const file = pathFrom(draft.project.cwd, document.path);
  draft.steps.push(
    `Check our rule's severity in ${file}: that of ${setting.key ?? ''} was worked out by \`${severity ?? ''}\`.`,
  );
}

/** The one that gets our rule comes first. */
function documentsOf(draft: Draft, top: Linter, others: string[]): Document[] {
  if (!isFlat(top) || basename(top.path) !== 'package.json')
    return [...new Set([top.path, ...others])].map((path) => draft.open(path));
  // xo takes a plugin only from a script, so its settings move into one.
  const folder = dirname(top.path);
  const { xo, type } = manifestIn(folder);
  const manifest = draft.open(top.path);
  manifest.remove(({ key, holder }) => key === 'xo' && !holder.owner);
  const style = { ...SCRIPT_STYLE, indent: fieldsOf(xo).space ? '  ' : '\t', padding: '' };
  const text = moduleOf(new Map(), [xo ?? []].flat(), false, style);
  const named = `${text.trimStart().replace('export default', 'const xoConfig =')}\nexport default xoConfig;\n`;
  return [
    new Document(join(folder, type === 'module' ? 'xo.config.js' : 'xo.config.mjs'), named),
    manifest,
  ];
}

/** What to add to a config by hand. */
export function snippet(linter: Linter, entries: Entry[], off: string[]): string {
  if (!isFlat(linter)) return layeredConfig(entries, linter.format === 'oxlint', { off });
  const blocks = flatBlocks(entries, { name: 'lineup', off, skipsMarkdown: linter.lintsMarkdown });
  return moduleOf(new Map([[PACKAGE, 'lineup']]), blocks, false, SCRIPT_STYLE);
}

// Decides what each linter config gets, and makes one where there is none.
import { basename, dirname, join } from 'node:path';

import { fieldsOf } from '../../../base/json.js';
import { pathFrom } from '../../../base/path-from.js';
import { isInside, manifestIn } from '../../linter-configs/files.js';
import { isInstalled } from '../../linter-configs/linter-config.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { rulesDisabledIn } from '../directives.js';
import { hostOf } from '../host.js';
import { groupBy } from '../lists.js';
import type { Entry, Linter } from '../model.js';
import { prefixOf } from '../sorters.js';
import { flatBlocks } from './blocks.js';
import { Document } from './document.js';
import type { Draft } from './draft.js';
import { addEntries, isFlat, removePlugin, removeRules } from './edit-linter.js';
import { entriesWithHeirs, type Heirs } from './heirs.js';
import { flatConfig, layeredConfig, moduleOf, oxlintConfig } from './new-config.js';
import { SCRIPT_STYLE } from './print.js';
import { Unsafe } from './script.js';

/** By config: the rules that stayed on when their setting was removed. */
export type Stubborn = Map<string, string[]>;

export function switchLinters(draft: Draft, stubborn: Stubborn, heirs: Heirs): void {
  const { linters } = draft.project;
  if (linters.length === 0) createConfig(draft);
  for (const cascade of groupBy(linters, ({ top }) => top).values())
    switchCascade(draft, cascade, stubborn, heirs);
}

function createConfig(draft: Draft): void {
  const { project } = draft;
  const isOxlint = hostOf(project) === 'oxlint';
  const path = join(project.cwd, isOxlint ? '.oxlintrc.json' : 'eslint.config.mjs');
  // Any such sorter is in a config that this ESLint no longer reads.
  const obsolete = draft.sortersOf(project.files).filter(({ carrier }) => carrier === 'linter');
  const oldRules = obsolete.flatMap(({ ruleIds }) => ruleIds);
  draft.texts.set(path, isOxlint ? oxlintConfig(project) : flatConfig(project, false, oldRules));
  draft.switched.push({ format: isOxlint ? 'oxlint' : 'flat', path });
  for (const { paths } of project.styles) for (const file of paths) draft.adopted.add(file);
  for (const sorter of obsolete) draft.turnedOff.add(sorter);
}

/** Takes the configs that share one top. Either all of them are edited, or none. */
function switchCascade(draft: Draft, cascade: Linter[], stubborn: Stubborn, heirs: Heirs): void {
  const { project } = draft;
  const { cwd, survey } = project;
  const top: Linter = { ...(cascade[0] as Linter), path: (cascade[0] as Linter).top };
  const files = [...survey.setups].flatMap(([path, { linter }]) =>
    linter?.top === top.path || heirs.get(linter?.top ?? '')?.root === top.path ? path : [],
  );
  const sorters = draft.sortersOf(files).filter(({ carrier }) => carrier === 'linter');
  const hasRule = files.some((path) => survey.setups.get(path)?.own);
  const isHeir = heirs.has(top.path);
  const entries = hasRule || isHeir ? [] : entriesWithHeirs(project, top.path, heirs);
  const ids = [...new Set(sorters.flatMap(({ ruleIds }) => ruleIds))];
  if (!hasRule && !isHeir && entries.length === 0) return;

  try {
    if (cascade.some((it) => it.problem && isInstalled(it))) throw new Unsafe('it does not load');
    const documents = entries.length + ids.length > 0 ? documentsOf(draft, top, cascade) : [];
    // A config above the current folder also serves files that we have not seen.
    const own = documents.filter(({ path }) => isInside(cwd, path));
    for (const document of own) noteComputedSeverity(draft, document, ids);
    const removed = own.flatMap((document) => removeRules(document, ids));

    const governed = new Set(files);
    const commented =
      ids.length > 0 ? project.withDirectives.filter((path) => governed.has(path)) : [];
    // A comment that names another of its rules needs the plugin too.
    const named = commented.flatMap(rulesDisabledIn).filter((id) => !ids.includes(id));
    const configs = new Set(files.map((path) => survey.setups.get(path)?.linter));
    const busy = [...[...configs].flatMap((it) => it?.busyPlugins ?? []), ...named.map(prefixOf)];

    const isNamedElsewhere = commented.some(
      (path) =>
        project.leftAlone.includes(path) && rulesDisabledIn(path).some((id) => ids.includes(id)),
    );
    for (const [index, document] of documents.slice(0, isFlat(top) ? 1 : undefined).entries()) {
      // oxlint fails on a rule whose plugin has gone from the config that this one extends.
      const unseen =
        index === 0 && top.format !== 'oxlint' && !isHeir
          ? ids.filter((id) => !removed.includes(id))
          : [];
      const off = [...new Set([...unseen, ...(stubborn.get(document.path) ?? [])])];
      addEntries(document, top, { entries: index === 0 ? entries : [], off, isNamedElsewhere });
    }
    if (own.length === documents.length)
      for (const document of own)
        for (const sorter of sorters) removePlugin(document, sorter, busy);
    draft.keep(documents);
    draft.switched.push({ format: top.format, path: documents[0]?.path ?? top.path });
    for (const sorter of sorters) draft.turnedOff.add(sorter);
    if (!hasRule) for (const path of files) draft.adopted.add(path);
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error;
    for (const path of files) draft.waiting.add(path);
    draft.pastes.push({ path: top.path, reason: error.message, text: snippet(top, entries, ids) });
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
function documentsOf(draft: Draft, top: Linter, cascade: Linter[]): Document[] {
  if (!isFlat(top) || basename(top.path) !== 'package.json')
    return [...new Set([top.path, ...cascade.map(({ path }) => path)])].map((path) =>
      draft.open(path),
    );
  // xo takes a plugin only from a script, so its settings move into one.
  const folder = dirname(top.path);
  const { xo, type } = manifestIn(folder);
  const manifest = draft.open(top.path);
  manifest.remove(({ key, holder }) => key === 'xo' && !holder.owner);
  const style = { ...SCRIPT_STYLE, indent: fieldsOf(xo).space ? '  ' : '\t', padding: '' };
  const text = moduleOf(new Map([[PACKAGE, 'lineup']]), [xo ?? []].flat(), false, style);
  const named = `${text.replace('export default', 'const xoConfig =')}\nexport default xoConfig;\n`;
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

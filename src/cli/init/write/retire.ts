// Formatters stop sorting, or sort with our plugin, and comments name the new rule.
import { dirname, join } from 'node:path';

import { globTest } from '../../../base/globs.js';
import { pathFrom } from '../../../base/path-from.js';
import { isInside } from '../../linter-configs/files.js';
import { RULE } from '../../linter-configs/resolved.js';
import { PRETTIER_PLUGIN, prettierConfigFor } from '../../prettier-config.js';
import { withRenamedDirectives } from '../directives.js';
import { Document } from '../edit/document.js';
import { Unsafe } from '../edit/script.js';
import { readText } from '../find/read-source.js';
import { hasPackage } from '../hosts.js';
import { isLinterName, type Sorter } from '../model.js';
import { commandTo } from '../package-manager.js';
import type { Project } from '../project.js';
import { itemsOf } from '../runners/runner.js';
import { isInFormatter, isInLinter, toolNamed } from '../tools/index.js';
import { stringsIn } from '../tools/linters/exclusions.js';
import { editorStep } from '../tools/organizers.js';
import { takesOurPlugin } from '../tools/prettier.js';
import { addOurPlugin } from '../tools/prettier-edit.js';
import { mentions } from '../tools/shared-configs.js';
import { Draft } from './draft.js';

const homeOf = ({ home, place }: Sorter): string => home ?? place;

export function switchFormatters(draft: Draft): void {
  const { cwd, survey, host, outputs } = draft.project;
  const setups = [...new Set(survey.setups.values())];
  const sorters = draft.sortersOf(survey.setups.keys()).filter((it) => !isInLinter(it));
  const takesPlugin = (folder: string): boolean =>
    (host ?? 'prettier') === 'prettier' && takesOurPlugin(folder);
  if (host === 'prettier' && !(hasPackage('prettier', cwd) && takesPlugin(cwd)))
    return void draft.steps.push(
      `The plugin needs Prettier 3. Run: ${commandTo('add', ['prettier@3'], cwd, cwd)}`,
    );

  const edit = (path: string, effect: string, change: (document: Document) => void): void => {
    if (!isInside(cwd, path) || pathFrom(cwd, path).includes('node_modules'))
      throw new Unsafe(
        path.includes('node_modules')
          ? 'it comes from a shared config'
          : 'it also serves other folders. Or run init --write there',
      );
    const document = draft.open(path);
    change(document);
    draft.keep(document, effect);
  };
  const plug = (place: string, home: string): void => {
    if (draft.plugged.has(home)) return;
    draft.attempt(
      () => {
        edit(home, 'our plugin, listed last', addOurPlugin);
        draft.plugged.add(home).add(place);
      },
      `List "${PRETTIER_PLUGIN}" last among the plugins of ${pathFrom(cwd, place)}`,
    );
  };

  for (const sorter of sorters) {
    const { tool, carrier, place } = sorter;
    const { retire, replace, homesOf = () => [homeOf(sorter)] } = toolNamed(carrier) ?? {};
    if (!retire) {
      draft.steps.push(editorStep(sorter, cwd));
      draft.turnedOff.add(sorter);
      continue;
    }
    const successor = takesPlugin(dirname(place)) ? replace : undefined;
    draft.attempt(
      () => {
        if (isLinterName(host)) requireRule(draft, sorter);
        const effect = successor
          ? `our plugin in place of ${tool}, listed last as it must be`
          : `turns off the sorting of ${tool}`;
        for (const path of homesOf(sorter, cwd))
          draft.steps.push(...idleOrders(path, draft.project));
        for (const path of homesOf(sorter, cwd))
          edit(path, effect, (it) => (successor ?? retire)(it, sorter));
        draft.turnedOff.add(sorter);
        if (!successor) return;
        draft.replaced.add(sorter);
        draft.plugged.add(place).add(homeOf(sorter));
      },
      `Turn off ${tool} in ${pathFrom(cwd, place)}`,
    );
  }

  for (const { plugin } of isLinterName(host) ? [] : setups)
    if (plugin?.isLast) draft.plugged.add(plugin.home);
    else if (plugin) plug(plugin.home, plugin.home);
  if (host === 'prettier') {
    const places = new Set(
      [...survey.setups].flatMap(([path, { plugin }]) =>
        plugin || outputs.includes(path)
          ? []
          : (prettierConfigFor(dirname(path)) ?? join(cwd, '.prettierrc')),
      ),
    );
    for (const place of places) plug(place, place);
  }
  if (
    !isLinterName(host) &&
    (draft.plugged.size > 0 || (!host && [...draft.turnedOff].some(isInFormatter)))
  )
    draft.usesSettings = true;
}

/** An override's order that no file has yet is not translated, and must not go unseen. */
function idleOrders(path: string, { cwd, files }: Project): string[] {
  if (!mentions(path, ['importOrder']) || path.endsWith('.toml')) return [];
  const document = new Document(path, readText(path));
  return itemsOf(path, document.text).flatMap((item) => {
    const list = item.holder.owner?.holder.items.find(({ key }) => key === 'files');
    const globs = list && item.key === 'importOrder' ? stringsIn(list) : [];
    if (globs.length === 0 || files.some(globTest(dirname(path), globs))) return [];
    const order = document.textOf(item).replace(/\s+/g, ' ');
    return `No file matches ${globs.join(', ')} yet, so its order in ${pathFrom(cwd, path)} is not carried over. Add it under "overrides" in .lineuprc.json. It was: ${order}`;
  });
}

/** Where a linter alone is to sort, a formatter stops only once the rule is on for its files. */
function requireRule(draft: Draft, sorter: Sorter): void {
  const covers = (paths: Iterable<string>): boolean =>
    draft.sortersOf(paths).map(homeOf).includes(homeOf(sorter));
  const ours = [...draft.project.survey.setups].flatMap(([path, { hasRule }]) =>
    hasRule || draft.adopted.has(path) ? path : [],
  );
  if (covers(draft.waiting)) throw new Unsafe('it stays on until our rule is on everywhere');
  if (!covers(ours)) throw new Unsafe('our rule is not on for any of its files yet');
}

export function renameDirectives(draft: Draft): void {
  const { cwd, survey, withDirectives, generated } = draft.project;
  const topOf = ({ place }: Sorter): string | undefined =>
    survey.linters.find(({ path }) => path === place)?.top;
  for (const path of withDirectives.filter((it) => !draft.waiting.has(it))) {
    const { linter, rival, isIgnored, sorters = [] } = survey.setups.get(path) ?? {};
    const ids = [...draft.turnedOff]
      .filter((it) => !isIgnored && [linter, rival].some((own) => own && own.top === topOf(it)))
      .flatMap(({ ruleIds }) => ruleIds);
    const hadBiome = sorters.some((it) => it.carrier === 'biome' && draft.turnedOff.has(it));
    if (!hadBiome && (ids.length === 0 || generated.includes(path) || !mentions(path, ids)))
      continue;
    draft.attempt(
      () => {
        const [isNew, text] = [
          !draft.texts.has(path),
          withRenamedDirectives(draft.textOf(path), path, ids, hadBiome),
        ];
        draft.keep({ path, text }, `comments name ${RULE}`);
        if (isNew && draft.texts.has(path)) draft.renamed.push(path);
      },
      `Rename the disable comments in ${pathFrom(cwd, path)}`,
    );
  }
}

// What follows once our rule is on: formatters stop sorting, and comments name the new rule.
import { pathFrom } from '../../../base/path-from.js';
import { isInside } from '../../linter-configs/files.js';
import { rulesDisabledIn, withRenamedDirectives } from '../directives.js';
import type { Sorter } from '../model.js';
import { removalOf } from '../report.js';
import type { Draft } from './draft.js';
import { turnOff } from './edit-formatter.js';
import { Unsafe } from './script.js';

const homeOf = ({ home, place }: Sorter): string => home ?? place;

export function retireFormatters(draft: Draft): void {
  const { cwd, survey } = draft.project;
  const stillNeeded = draft.sortersOf([...draft.waiting]).map(homeOf);
  const ours = [...survey.setups].flatMap(([path, { own }]) =>
    own || draft.adopted.has(path) ? path : [],
  );
  const replaced = draft.sortersOf(ours).map(homeOf);
  for (const sorter of draft.sortersOf([...survey.setups.keys()])) {
    if (sorter.carrier === 'linter' || draft.switched.length === 0) continue;
    const path = homeOf(sorter);
    try {
      if (stillNeeded.includes(path))
        throw new Unsafe('it stays on until our rule is on everywhere');
      if (!replaced.includes(path)) throw new Unsafe('our rule is not on for any of its files yet');
      if (sorter.carrier === 'editor') draft.steps.push(`Remove ${removalOf(sorter, cwd)}.`);
      else if (path.includes('node_modules')) throw new Unsafe('it comes from a shared config');
      else if (!isInside(cwd, path))
        throw new Unsafe('it also serves other folders. Or run init --write there');
      else {
        const document = draft.open(path);
        turnOff(document, sorter);
        draft.keep([document]);
      }
      draft.turnedOff.add(sorter);
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      draft.steps.push(
        `Turn off ${sorter.tool} in ${pathFrom(cwd, sorter.place)} yourself: ${error.message}.`,
      );
    }
  }
}

export function renameDirectives(draft: Draft): void {
  const { cwd, linters, survey, withDirectives } = draft.project;
  const topOf = ({ place }: Sorter): string | undefined =>
    survey.linters.find(({ path }) => path === place)?.top;
  for (const path of withDirectives) {
    const { linter, isIgnored, sorters = [] } = survey.setups.get(path) ?? {};
    if (isIgnored || draft.waiting.has(path) || (linters.length > 0 && !linter)) continue;
    const ids = [...draft.turnedOff]
      .filter((it) => topOf(it) === linter?.top)
      .flatMap(({ ruleIds }) => ruleIds);
    const hadBiome = sorters.some((it) => it.carrier === 'biome' && draft.turnedOff.has(it));
    try {
      const before = draft.textOf(path);
      const text = withRenamedDirectives(before, path, ids, hadBiome);
      if (text === before) continue;
      if (!draft.texts.has(path)) draft.renamed.push(path);
      draft.texts.set(path, text);
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      if (rulesDisabledIn(path).some((id) => ids.includes(id)))
        draft.steps.push(
          `Rename the disable comments in ${pathFrom(cwd, path)} yourself: ${error.message}.`,
        );
    }
  }
}

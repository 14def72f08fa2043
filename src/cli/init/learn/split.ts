// Gives a package or a folder its own options, only where its style really differs.
import { dirname, sep } from 'node:path';

import { groupBy } from '../../../base/multi-map.js';
import type { Options } from '../../../index.js';
import { nearestPackage } from '../../linter-configs/files.js';
import { spread } from '../lists.js';
import { countChanged, type SourceFile } from '../source-file.js';
import { choose, SAMPLE, type Choice } from './choose.js';
import { showsOrder } from './evidence.js';
import { restores } from './score.js';
import { straysAllowed } from './strays.js';

export interface Part extends Choice {
  files: SourceFile[];
}

const MOST_TRIED = 8;

const hasOrder = ({ origin }: Choice): boolean => origin === 'code' || origin === 'translation';

const witnessesIn = (files: SourceFile[]): SourceFile[] => spread(files, 150).filter(showsOrder);

function breaks(area: SourceFile[], { options }: Choice): boolean {
  const witnesses = witnessesIn(area);
  const limit = Math.max(3, witnesses.length / 4);
  return countChanged(witnesses, options, limit) >= limit;
}

/** The first part is the main one. */
export function split(files: SourceFile[], translations: Options[]): Part[] {
  const whole = { ...choose(files, translations), files };
  const areas = areasOf(files).sort((a, b) => b.length - a.length);
  // A fit to two styles at once may enforce little, rather than change much.
  const isFirm =
    whole.origin === 'translation' ||
    (hasOrder(whole) && restores(spread(files, SAMPLE), whole.options));
  const styles: Choice[] = isFirm ? [whole] : [];
  let tried = 0;
  for (const area of areas.length > 1 ? areas : []) {
    const witnesses = witnessesIn(area);
    if (witnesses.length < 6 || !styles.every((style) => breaks(area, style))) continue;
    if (tried++ === MOST_TRIED) break;
    const choice = choose(spread(area, 150), translations);
    const strays = countChanged(witnesses, choice.options);
    // Against a config, it takes an order that another tool has kept.
    const allowed = straysAllowed(witnesses.length, translations.length > 0 ? 'rare' : 'order');
    if (hasOrder(choice) && strays <= allowed) styles.push(choice);
  }
  if (styles.length < 2) return [whole];

  const styleOf = (area: SourceFile[]): Choice | undefined =>
    styles.find((style) => !breaks(area, style));
  const byStyle = groupBy(areas, styleOf);
  const orderless = byStyle.get(undefined)?.flat() ?? [];
  // One tidy corner does not speak for the project.
  if (orderless.length > files.length / 2) return [whole];
  const parts = styles.flatMap((style) => {
    const own = byStyle.get(style)?.flat() ?? [];
    const refitted = own.length > 0 ? choose(own, translations) : undefined;
    return refitted ? { ...(hasOrder(refitted) ? refitted : style), files: own } : [];
  });
  parts.sort((a, b) => b.files.length - a.files.length);
  return parts.map((it, at) => (at > 0 ? it : { ...it, files: it.files.concat(orderless) }));
}

/** Packages, or else folders. One that holds most of the files is cut into its own folders. */
function areasOf(files: SourceFile[]): SourceFile[][] {
  const packages = [...groupBy(files, ({ path }) => nearestPackage(dirname(path))).values()];
  if (packages.filter((it) => it.length >= 3).length > 1) return packages;

  const cut = (own: SourceFile[], depth: number): SourceFile[][] => {
    const folderOf = ({ path }: SourceFile): string =>
      dirname(path).split(sep).slice(0, depth).join(sep);
    return [...groupBy(own, folderOf)].flatMap(([folder, inside]) => {
      const goesDeeper = inside.length > 0.6 * files.length && folder.split(sep).length === depth;
      return goesDeeper ? cut(inside, depth + 1) : [inside];
    });
  };
  return cut(files, 1);
}

// Takes each step to simpler options that changes no more files, and restores as much of their order.
import type { Source } from '../../../base/model/model.js';
import { parseSource } from '../../../base/parse/parse.js';
import type { Options } from '../../../index.js';
import { configFor } from '../../../utils/options/config.js';
import { OptionError } from '../../../utils/options/option-error.js';
import { spread } from '../lists.js';
import { changesUnder, fixedText, type SourceFile } from '../source-file.js';
import { evidenceOf } from './evidence.js';
import { avoidsInlineTypes } from './habits.js';
import { pointsUnder } from './score.js';
import { simpler } from './simpler.js';

const HARD_TO_READ = /"(?:priority|match|first)":|"alphabet":"[^"]{5}|\(\?|[(^]\[|\\\\[wd]/g;

const isPlain = (options: Options): boolean => !JSON.stringify(options).match(HARD_TO_READ);

/** Its length, where a kind is lighter than a glob, and a glob than a regex. */
function weightOf(options: Options): number {
  const text = JSON.stringify(options);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return text.length + 2 * count(/"unknown"/g) + 20 * count(/"regex"/g) + 40 * count(HARD_TO_READ);
}

/** One import of each kind, so that the kinds which no file has yet keep their places. */
const EVERY_KIND = ['node:zlib', '@zz/zz', 'zz', '@/zz', '../zz', './zz', './zz-type'];

const importOf = (source: string, at: number): string =>
  `import ${source.endsWith('type') ? 'type ' : ''}z${at} from '${source}';\n`;

type Filter = (trial: Options) => boolean;

/** Works on a sample. The files that the result would harm join the sample, and it starts again. */
export function shorten(options: Options, files: SourceFile[], isAllowed?: Filter): Options {
  const path = `${files[0]?.path ?? ''}.ts`;
  const fileOf = (text: string): SourceFile => ({ path, code: parseSource(text, path) as Source });
  // A translation must not gain a group for stylesheets. Learnt options may take the default's.
  const sample = EVERY_KIND.toSpliced(5, 0, ...(isAllowed ? ['./zy.css'] : []))
    .map(importOf)
    .join('');
  const probe = fileOf(fixedText(fileOf(sample), { ...options, loadOrder: 'ignore' }));
  const before = changesUnder(options);
  // Short and readable beats the last file in a hundred.
  const spare = Math.floor(files.length / 100);
  let witnesses = spread(files, 150);
  for (;;) {
    const short = shortenFor(options, probe, witnesses, spare, isAllowed ?? Boolean);
    const after = changesUnder(short);
    const harmed = files.filter((file) => after(file) && !before(file));
    const unseen = harmed.filter((file) => !witnesses.includes(file));
    if (unseen.length === 0) return short;
    witnesses = [...spread(unseen, 30 + spare), ...witnesses];
  }
}

const inlinesTypes = ({ merge = true, typeImports = 'inline' }: Options): boolean =>
  merge && typeImports === 'inline';

function shortenFor(
  start: Options,
  probe: SourceFile,
  all: SourceFile[],
  spare: number,
  isAllowed: Filter,
): Options {
  const before = pointsUnder(start);
  const files = all.filter((file) => before(file) >= 0);
  const mayInline = inlinesTypes(start) || !avoidsInlineTypes(all);
  const subjects = [probe, ...all].flatMap((file) =>
    evidenceOf(file).items.map((it) => it.subject),
  );
  // `export { a }` has no source.
  const imports = [...new Set(subjects)].filter(({ source }) => source);
  let options = start;
  let harmed = 0;

  const accepts = (trial: Options): boolean => {
    const saved = weightOf(options) - weightOf(trial);
    if (saved <= 0 || (inlinesTypes(trial) && !mayInline) || !isValid(trial) || !isAllowed(trial))
      return false;
    const after = pointsUnder(trial);
    if (after(probe) < Math.min(0, before(probe))) return false;
    const allowed = saved > 50 && !isPlain(options) ? spare : harmed;
    let [changed, lost] = [0, 0];
    for (const file of files) {
      if (after(file) >= 0) lost += before(file) - after(file);
      else if (++changed > allowed) return false;
    }
    if (lost > 0.01 * files.length) return false;
    harmed = changed;
    return true;
  };
  for (let next: Options | undefined = start; next; next = simpler(options, imports).find(accepts))
    options = next;
  return options;
}

function isValid(options: Options): boolean {
  try {
    return !!configFor(options);
  } catch (error) {
    if (error instanceof OptionError) return false;
    throw error;
  }
}

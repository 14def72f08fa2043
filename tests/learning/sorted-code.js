// Code bases as a real sorter leaves them. Sorting is slow, so the results are kept beside the corpus.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { CORPUS, filesOf, packageNamed } from '../corpus/packages.js';
import { isPlainScript, madeUpSamples, sampleOf } from '../peers/samples.js';
import { TOOLS } from '../peers/tools.js';

export const MADE_UP = 'made-up';

const samples = new Map();

function samplesOf(name) {
  if (name === MADE_UP)
    return madeUpSamples(300).map((it, index) => ({ ...it, name: `${name}/${index}.ts` }));
  return filesOf(packageNamed(name))
    .filter(isPlainScript)
    .flatMap((file) => sampleOf(file) ?? []);
}

/** Each file as `{ name, sorted, shuffled }`, without those that the tool cannot finish. */
export async function sortedBy(tool, config, name) {
  const key = createHash('sha1').update(JSON.stringify([tool, config, name]));
  const cache = join(CORPUS, 'sorted', `${key.digest('hex')}.json`);
  if (existsSync(cache)) return JSON.parse(readFileSync(cache, 'utf8'));

  if (!samples.has(name)) samples.set(name, samplesOf(name));
  const results = await Promise.all(
    samples.get(name).map(async ({ name: path, setup, shipped, shuffled }) => {
      const sorted = await TOOLS[tool](config, shipped, setup).catch(() => undefined);
      return { name: path.slice(name.length + 1), sorted, shuffled };
    }),
  );
  const files = results.filter(({ sorted }) => sorted);
  mkdirSync(join(CORPUS, 'sorted'), { recursive: true });
  writeFileSync(cache, JSON.stringify(files));
  return files;
}

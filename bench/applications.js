// The runs that people meet, on a large code base that is one big cycle: the first fix, a check with
// no cache, a check after an edit, and one file in a hook.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

import { fetchPackage } from '../tests/corpus/packages.js';
import { biome, CLI, lineup, oxlint } from './commands.js';

const MATRIX = { name: 'matrix-react-sdk', version: '3.114.0' };

/** Its package leaves its tsconfig out. */
function copyMatrix(folder) {
  for (const part of ['src', 'package.json'])
    cpSync(join(fetchPackage(MATRIX), part), join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
}

/** `given` is a folder, with the folders in it to lint after commas. Without it, matrix-react-sdk is taken. */
export function applicationRuns(given, scratch) {
  const [root, ...parts] = given?.split(',') ?? [];
  const paths = parts.length > 0 ? parts : ['src'];
  const isSource = (path) => !['.git', 'node_modules'].includes(basename(path));
  const fresh = (name, options = {}) => {
    const folder = join(scratch, name);
    rmSync(folder, { recursive: true, force: true });
    if (root) cpSync(resolve(root), folder, { recursive: true, filter: isSource });
    else copyMatrix(folder);
    mkdirSync(join(folder, 'node_modules'));
    writeFileSync(join(folder, '.lineuprc.json'), JSON.stringify(options));
    for (const words of [['init'], ['add', '--all']])
      execFileSync('git', words, { cwd: folder, stdio: 'ignore' });
    return folder;
  };
  const cold = (folder) => (
    rmSync(join(folder, 'node_modules/.cache'), { recursive: true, force: true }),
    folder
  );
  const fixed = (name, fix, options) => {
    const folder = fresh(name, options);
    fix(folder);
    return folder;
  };
  const [check, fix] = [lineup(['check', ...paths]), lineup(['fix', ...paths])];
  const kept = fixed('kept', fix);
  const ignored = fixed('ignored', fix, { loadOrder: 'ignore' });
  const forBiome = fixed('for-biome', biome(['--write', ...paths]));

  const words = [CLI, 'explain', '--format', 'json', ...paths];
  const options = {
    cwd: kept,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'ignore'],
  };
  const { checked, held, causes } = JSON.parse(execFileSync(process.execPath, words, options));
  const files = causes[0]?.held ?? [];
  const file = files[files.length >> 1];
  if (!file) throw new Error('No file of this application is held.');
  let edits = 0;
  const edited = (folder) => {
    appendFileSync(join(folder, file), `\nexport const edit${++edits} = () => ${edits};\n`);
    return folder;
  };

  // The cache is filled, and the file then edited.
  const warm = (run, folder, edit = edited) => (run(folder), run(edit(folder)));
  const withEffect = (folder) => {
    appendFileSync(join(folder, file), `\nglobalThis.edit${++edits} = true;\n`);
    return folder;
  };
  const rule = oxlint({}, paths);

  return {
    title: `${root ?? `${MATRIX.name} ${MATRIX.version}`}: ${held} of ${checked} files are held`,
    races: {
      'Check of the fixed files': {
        Biome: () => warm(biome(paths), forBiome),
        'check, cache, a function added': () => warm(check, kept),
        'check, cache, a global set': () => warm(check, kept, withEffect),
        'check, no cache': () => check(cold(kept)),
        'check, no cache, load order ignored': () => check(cold(ignored)),
        'oxlint, cache, a function added': () => warm(rule, kept),
        'oxlint, no cache': () => rule(cold(kept)),
      },
      'The first fix': {
        Biome: () => biome(['--write', ...paths])(fresh('fixing')),
        fix: () => fix(fresh('fixing')),
        oxlint: () => oxlint({}, ['--fix', ...paths])(fresh('fixing')),
      },
      'One held file, after it was edited': {
        Biome: () => warm(biome([file]), forBiome),
        check: () => warm(lineup(['check', file]), kept),
        oxlint: () => warm(oxlint({}, [file]), kept),
      },
      "The project's page of explain": {
        'check, no cache': () => check(cold(kept)),
        'explain, no cache': () => lineup(['explain', ...paths])(cold(kept)),
      },
    },
  };
}

// npm run bench -- [application] [prettier] [files] [native] [eslint] [rules] [load-order] [scale] [--runs n] [--peer name ...]
//   [--app folder,src,...]
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

import { fetchPackage, packageNamed } from '../tests/corpus/packages.js';
import { applicationRuns } from './applications.js';
import {
  biome,
  checkWithMemory,
  emptyOxlint,
  eslint,
  lineup,
  measure,
  oxfmt,
  oxlint,
  prettier,
} from './commands.js';
import { CONTENDERS } from './contenders.js';
import { median } from './harness.js';
import { writeApplication, writeGraph } from './workload.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    app: { type: 'string' },
    peer: { type: 'string', multiple: true, default: ['sort', 'simple-import-sort'] },
  },
});
const RUNS = Number(values.runs);
/** A run of under a second needs more repeats to mean as much. */
const SHORT_RUNS = 3 * RUNS;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lineup-bench-')));
const shuffled = join(scratch, 'shuffled');
const round = (value, digits = 2) => Number(value.toFixed(digits));

/** A copy of the application, which `prepare` may change. */
function copy(name, prepare) {
  const folder = join(scratch, name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(shuffled, folder, { recursive: true });
  prepare?.(folder);
  return folder;
}

/** The rows take turns, so that a slow minute of the machine hits them all. Ratios are taken within a turn. */
function race(title, runs, base, rows) {
  const turns = Array.from({ length: runs }, () =>
    Object.fromEntries(Object.entries(rows).map(([name, run]) => [name, run()])),
  );
  const range = (numbers, digits) =>
    `${round(Math.min(...numbers), digits)} to ${round(Math.max(...numbers), digits)}`;
  console.log(`\n${title}, ${runs} turns`);
  const cellsOf = (name) => {
    const [times, ratios] = [turns.map((it) => it[name]), turns.map((it) => it[name] / it[base])];
    return {
      ms: round(median(times), 0),
      range: range(times, 0),
      [`× ${base}`]: round(median(ratios)),
      ratios: range(ratios, 2),
    };
  };
  console.table(Object.fromEntries(Object.keys(rows).map((name) => [name, cellsOf(name)])));
}

const SECTIONS = {
  application() {
    const { title, races } = applicationRuns(values.app, scratch);
    console.log(`\n${title}`);
    for (const [name, rows] of Object.entries(races)) race(name, RUNS, Object.keys(rows)[0], rows);
  },

  prettier() {
    const source = fetchPackage(packageNamed('ra-ui-materialui'));
    const rows = ['ianvs', 'lineup', 'none'].map((sorter) => {
      const folder = join(scratch, `prettier-${sorter}`);
      cpSync(join(source, 'src'), join(folder, 'src'), { recursive: true });
      prettier(sorter, '--write')(folder);
      return [sorter, () => prettier(sorter, '--check')(folder)];
    });
    race('prettier --check on ra-ui-materialui', RUNS, 'ianvs', Object.fromEntries(rows));
  },

  files() {
    const sorted = copy('sorted', lineup(['fix']));
    const [small, large] = [1, 10].map((times) => {
      const folder = join(scratch, `times-${times}`);
      for (let part = 0; part < times; part++)
        cpSync(sorted, join(folder, `part-${part}`), { recursive: true });
      const [cold, warm] = [[], []];
      for (let run = 0; run < RUNS; run++) {
        rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
        for (const results of [cold, warm]) results.push(checkWithMemory(folder));
      }
      return { 'no cache': cold, cache: warm };
    });
    for (const name of Object.keys(small)) {
      const [ms, bytes] = ['ms', 'bytes'].map((key) =>
        [small, large].map((it) => median(it[name].map((result) => result[key]))),
      );
      console.log(
        `check on ten times the files, ${name}: ${round(ms[1] / ms[0], 1)}× the time (${round(ms[1], 0)} ms), ` +
          `${round(bytes[1] / bytes[0], 1)}× the memory (${round(bytes[1] / 2 ** 20, 0)} MB)`,
      );
    }
  },

  native() {
    const ours = copy('lineup', oxlint({ loadOrder: 'ignore' }, ['--fix', 'src']));
    const held = copy('held', oxlint({}, ['--fix', 'src']));
    const [forBiome, forOxfmt] = [
      copy('biome', biome(['--write', 'src'])),
      copy('oxfmt', oxfmt('--write')),
    ];
    race('Whole runs on sorted files', SHORT_RUNS, 'Biome', {
      Biome: () => biome()(forBiome),
      'oxlint, lineup': () => oxlint()(ours),
      'oxlint, lineup, with holds': () => oxlint()(held),
      'oxlint, empty visitor': () => emptyOxlint(ours),
      oxfmt: () => oxfmt('--check')(forOxfmt),
    });
  },

  eslint() {
    const sorted = copy('lineup', oxlint({ loadOrder: 'ignore' }, ['--fix', 'src']));
    race('Whole ESLint runs', RUNS, 'unsorted, ignore', {
      'sorted, empty rule': () => eslint('empty rule')(sorted),
      sorted: () => eslint('lineup')(sorted),
      'unsorted, ignore': () => eslint('lineup, ignore')(shuffled),
      unsorted: () => eslint('lineup')(shuffled),
    });
  },

  rules() {
    const names = ['lineup, ignore', ...values.peer];
    const each = (run) => Object.fromEntries(names.map((name) => [name, () => run(name)]));
    const passes = {};
    const fix = (name) => {
      const { ms, mostPasses } = measure('fix', name, copy(name));
      passes[name] = mostPasses;
      return ms;
    };
    const baseAmong = (wanted) => (names.includes(wanted) ? wanted : names[1]);
    race(
      'Inside the rule, fixing in a fresh process',
      RUNS,
      baseAmong('simple-import-sort'),
      each(fix),
    );
    console.log('Most passes:', passes);
    const check = (name) => measure('check', name.replace(', ignore', ''), join(scratch, name)).ms;
    race('Inside the rule, checking in a fresh process', RUNS, baseAmong('sort'), each(check));
  },

  'load-order'() {
    race('Whole oxlint runs on unsorted files', 2 * RUNS, 'ignore', {
      ignore: () => oxlint({ loadOrder: 'ignore' })(shuffled),
      keep: () => oxlint()(shuffled),
    });

    const { first, second, afterNewFile, seenAfter } = measure('editor', 'lineup', copy('editor'));
    console.log(
      `\nIn an editor: ${round(first, 0)} ms for the first save and ${round(second, 1)} ms for the second (1/${round(first / second, 0)}). ` +
        `After a file is added, ${round(afterNewFile, 0)} ms (1/${round(first / afterNewFile, 0)}). ` +
        `An edit to another file is seen after ${round(seenAfter / 1000, 1)} s.`,
    );

    for (const [shape, sizes] of Object.entries({
      tree: [2_000, 20_000],
      chain: [1_000, 10_000],
      cycle: [500, 5_000],
    })) {
      const [small, large] = sizes.map((size) => {
        const folder = join(scratch, `${shape}-${size}`);
        writeGraph(folder, shape, size);
        const results = Array.from({ length: RUNS }, () =>
          measure('graph', 'lineup', folder, 1_024),
        );
        if (results[0].reports !== Number(shape !== 'cycle'))
          throw new Error(`The ${shape} gave ${results[0].reports} reports.`);
        return {
          ms: median(results.map(({ ms }) => ms)),
          bytes: median(results.map(({ bytes }) => bytes)),
        };
      });
      console.log(
        `A ${shape} of ${sizes[1]} modules against ${sizes[0]}, under a 1 GB heap: ${round(large.ms / small.ms, 1)}× the time ` +
          `(${round(large.ms, 0)} ms), ${round(large.bytes / small.bytes, 1)}× the memory (${round(large.bytes / 2 ** 20, 0)} MB)`,
      );
    }
  },

  scale() {
    for (const { shape, small, large } of measure('scale', 'lineup', shuffled, 512)) {
      console.log(
        `10,000 reversed, commented ${shape} against 1,000, under a 512 MB heap: ` +
          `${round(large.ms / small.ms, 1)}× the time (${round(large.ms, 0)} ms), ${round(large.bytes / small.bytes, 1)}× the memory allocated`,
      );
    }
    const { firstHalf, secondHalf } = measure('growth', 'lineup', shuffled, 512);
    console.log(
      `Largest heap over 60,000 files: ${round(firstHalf / 2 ** 20, 0)} MB in the first half, ${round(secondHalf / 2 ** 20, 0)} MB in the second`,
    );
  },
};

try {
  for (const [given, known] of [
    [positionals, SECTIONS],
    [values.peer, CONTENDERS],
  ]) {
    const unknown = given.find((name) => !known[name]);
    if (unknown) throw new Error(`There is no ${unknown}: ${Object.keys(known).join(', ')}`);
  }
  const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
  console.log(`Node ${process.version}; ${cpus().length} × ${cpus()[0].model}`);
  if (names.some((it) => it !== 'application' && it !== 'prettier'))
    console.log(`${writeApplication(shuffled)} shuffled files`);
  for (const name of names) SECTIONS[name]();
} finally {
  rmSync(scratch, { recursive: true });
}

// npm run learning -- [tool ...] [--package name] [--config name] [--details]
import { join } from 'node:path';
import { parseArgs } from 'node:util';

import { CORPUS } from '../corpus/packages.js';
import { CONFIGS } from '../peers/configs.js';
import { TOOLS } from '../peers/tools.js';
import { measureLearning } from './measure.js';
import { sortedBy } from './sorted-code.js';

/** Corpus packages with at least 250 files that have `import` statements. */
const CODE_BASES = ['ra-ui-materialui', 'svelte', '@wordpress/block-editor', 'effect'];

/** They leave nothing to learn: `init` says that the code follows no order. */
const ORDER_NO_STATEMENTS = ['dprint, deno', 'dprint, off'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: 'string', multiple: true, default: CODE_BASES },
    config: { type: 'string' },
    details: { type: 'boolean' },
  },
});
const unknown = positionals.find((tool) => !CONFIGS[tool]);
if (unknown) throw new Error(`No tool ${unknown}: ${Object.keys(CONFIGS).join(', ')}`);

/** The sources and names in their order, whatever a formatter does to the rest. */
const wordsOf = (code) => code.match(/[\w$]+/g).join(' ');
const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`;
const sum = (runs, count) => runs.reduce((total, run) => total + count(run), 0);
const keptIn = ({ held, changed }) => held - changed.length;

function summary(runs) {
  const lengths = runs
    .map(({ entries }) => JSON.stringify(entries[0].options).length)
    .sort((a, b) => a - b);
  const worst = Math.min(...runs.map((run) => keptIn(run) / run.held));
  return [
    `${runs.length} runs`,
    `unchanged ${percent(
      sum(runs, keptIn),
      sum(runs, (it) => it.held),
    )}`,
    `worst run ${percent(worst, 1)}`,
    `${runs.filter((run) => keptIn(run) < 0.97 * run.held).length} below 97%`,
    `shuffled reported ${percent(
      sum(runs, (it) => it.caught),
      sum(runs, (it) => it.shuffled),
    )}`,
    `median ${lengths[lengths.length >> 1]} characters`,
    `${lengths.filter((it) => it >= 400).length} of 400 or more`,
  ].join(', ');
}

const all = [];
for (const tool of positionals.length > 0 ? positionals : Object.keys(CONFIGS)) {
  const ofTool = [];
  for (const [title, config] of Object.entries(CONFIGS[tool])) {
    if (values.config ? title !== values.config : ORDER_NO_STATEMENTS.includes(`${tool}, ${title}`))
      continue;
    const isReported = async ({ name, shuffled }) => {
      const setup = {
        file: join(CORPUS, name),
        language: /\.tsx?$/.test(name) ? 'typescript' : 'espree',
      };
      const sorted = await TOOLS[tool](config, shuffled, setup).catch(() => shuffled);
      return wordsOf(sorted ?? shuffled) !== wordsOf(shuffled);
    };
    const runs = [];
    for (const name of values.package) {
      const run = await measureLearning(await sortedBy(tool, config, name), isReported, {
        shuffles: 20,
      });
      runs.push(run);
      const isGood = keptIn(run) >= 0.97 * run.held && run.caught >= 0.9 * run.shuffled;
      if (isGood && !values.details) continue;
      console.log(
        `     ${tool}, ${title}, ${name}: changed ${run.changed.length} of ${run.held}, reported ${run.caught} of ${run.shuffled} shuffled`,
      );
      if (!values.details) continue;
      console.log(`       ${JSON.stringify(run.entries)}`);
      if (!isGood) for (const line of run.changed.slice(0, 4)) console.log(`       ${line}`);
    }
    const holds = sum(runs, keptIn) >= 0.97 * sum(runs, (it) => it.held);
    if (!holds) process.exitCode = 1;
    if (!values.details)
      console.log(`${holds ? 'ok  ' : 'FAIL'} ${tool}, ${title}: ${summary(runs)}`);
    ofTool.push(...runs);
  }
  if (!values.details) console.log(`==== ${tool}: ${summary(ofTool)}`);
  all.push(...ofTool);
}
console.log(`==== all: ${summary(all)}`);

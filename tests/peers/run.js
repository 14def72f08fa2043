// npm run agreement -- [tool ...] [--older] [--random n] [--every n] [--diffs]
import { parseArgs } from 'node:util';

import { createPatch } from 'diff';

import { filesOf, PACKAGES } from '../corpus/packages.js';
import { measureAgreement } from './agreement.js';
import { CONFIGS } from './configs.js';
import { OLDER_CONFIGS } from './older-configs.js';
import { measureRandomConfig, RANDOM_TOOLS } from './random-agreement.js';
import { isPlainScript, sampleOf } from './samples.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: 'string', default: '1' },
    older: { type: 'boolean' },
    random: { type: 'string' },
    diffs: { type: 'boolean' },
  },
});
const known = values.random ? RANDOM_TOOLS : Object.keys(values.older ? OLDER_CONFIGS : CONFIGS);
const unknown = positionals.find((tool) => !known.includes(tool));
if (unknown) throw new Error(`No tool ${unknown}: ${known.join(', ')}`);
const tools = positionals.length > 0 ? positionals : known;

function report(label, { sorted, reported, defined, open, differs, failure }) {
  const holds =
    sorted > 0 && reported.length * 200 <= sorted && defined > 0 && differs.length * 100 <= defined;
  if (!holds) process.exitCode = 1;
  console.log(
    `${holds ? 'ok  ' : 'FAIL'} ${label}: reported ${reported.length} of ${sorted} sorted files; ` +
      `same order in ${defined - differs.length} of ${defined} shuffled files (${open} more left open)`,
  );
  if (!holds && failure) console.log(`     The tool failed: ${failure.message}`);
  for (const { name: file, theirs, ours, message } of [...reported, ...differs]) {
    console.log(`     ${file}: ${message}`);
    if (!values.diffs) continue;
    const patch = createPatch(file, theirs, ours, label, 'lineup', { context: 1 });
    console.log(patch.split('\n').slice(4).join('\n'));
  }
}

async function runOnCorpus() {
  const samples = PACKAGES.flatMap(filesOf)
    .filter(isPlainScript)
    .filter((_, index) => index % Number(values.every) === 0)
    .flatMap((file) => sampleOf(file) ?? []);
  console.log(`${samples.length} files with imports`);
  for (const tool of tools) {
    const versions = values.older
      ? Object.entries(OLDER_CONFIGS[tool])
      : [[undefined, CONFIGS[tool]]];
    for (const [version, configs] of versions) {
      for (const [name, config] of Object.entries(configs)) {
        const label = `${version ? `${tool} ${version}` : tool}, ${name}`;
        report(label, await measureAgreement(tool, config, samples, version));
      }
    }
  }
}

async function runRandomConfigs() {
  for (const tool of tools) {
    for (let seed = 0; seed < Number(values.random); seed++) {
      const result = await measureRandomConfig(tool, seed);
      report(`${tool}, seed ${seed}`, result);
      if (result.reported.length + result.differs.length > 0)
        console.log(JSON.stringify(result.config));
    }
  }
}

await (values.random ? runRandomConfigs() : runOnCorpus());

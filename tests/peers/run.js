// npm run agreement -- [tool ...] [--every n] [--diffs]
import { parseArgs } from 'node:util';

import { createPatch } from 'diff';

import { filesOf, PACKAGES } from '../corpus/packages.js';
import { measureAgreement } from './agreement.js';
import { CONFIGS } from './configs.js';
import { isPlainScript, sampleOf } from './samples.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: 'string', default: '1' }, diffs: { type: 'boolean' } },
});
const unknown = positionals.find((tool) => !CONFIGS[tool]);
if (unknown) throw new Error(`No tool ${unknown}: ${Object.keys(CONFIGS).join(', ')}`);

const samples = PACKAGES.flatMap(filesOf)
  .filter(isPlainScript)
  .filter((_, index) => index % Number(values.every) === 0)
  .flatMap((file) => sampleOf(file) ?? []);
console.log(`${samples.length} files with imports`);

for (const tool of positionals.length > 0 ? positionals : Object.keys(CONFIGS)) {
  for (const [name, config] of Object.entries(CONFIGS[tool])) {
    const { sorted, reported, defined, open, differs } = await measureAgreement(
      tool,
      config,
      samples,
    );
    const holds =
      sorted > 0 &&
      reported.length * 200 <= sorted &&
      defined > 0 &&
      differs.length * 100 <= defined;
    if (!holds) process.exitCode = 1;
    console.log(
      `${holds ? 'ok  ' : 'FAIL'} ${tool}, ${name}: reported ${reported.length} of ${sorted} sorted files; ` +
        `same order in ${defined - differs.length} of ${defined} shuffled files (${open} more left open)`,
    );
    for (const { name: file, theirs, ours, message } of [...reported, ...differs]) {
      console.log(`     ${file}: ${message}`);
      if (values.diffs)
        console.log(
          createPatch(file, theirs, ours, tool, 'lineup', { context: 1 })
            .split('\n')
            .slice(4)
            .join('\n'),
        );
    }
  }
}

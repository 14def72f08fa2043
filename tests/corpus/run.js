// npm run corpus -- [package ...] [--set name] [--seed text] [--diffs] [--skip-proofs]
import { parseArgs } from 'node:util';

import { createPatch } from 'diff';

import { audit } from '../support/audit.js';
import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { shuffleImports } from '../support/shuffle.js';
import { OPTION_SETS } from './option-sets.js';
import { filesOf, packageNamed, PACKAGES } from './packages.js';
import { proofFor } from './proofs.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    set: { type: 'string', multiple: true, default: Object.keys(OPTION_SETS) },
    seed: { type: 'string', default: '1' },
    diffs: { type: 'boolean' },
    'skip-proofs': { type: 'boolean' },
  },
});
const unknownSet = values.set.find((name) => !OPTION_SETS[name]);
if (unknownSet)
  throw new Error(`No option set ${unknownSet}: ${Object.keys(OPTION_SETS).join(', ')}`);

function auditPackage(entry, setName) {
  const options = OPTION_SETS[setName];
  const row = {
    package: entry.name,
    options: setName,
    files: 0,
    rejected: 0,
    fixed: 0,
    held: 0,
    'fixed, shuffled': 0,
    'quick path': 0,
    violations: 0,
  };
  for (const { code, name, ...setup } of filesOf(entry)) {
    row.files++;
    const shipped = audit(code, { ...setup, options });
    if (shipped.rejected) {
      row.rejected++;
      if (setName === values.set[0])
        console.log(`rejected by the parser: ${name}: ${shipped.rejected.split('\n')[0]}`);
      continue;
    }
    if (values.diffs && shipped.output !== code)
      console.log(createPatch(name, code, shipped.output));

    const disordered = shuffleImports(shipped.source, `${values.seed} ${name}`, options);
    const shuffled = disordered === code ? shipped : audit(disordered, { ...setup, options });
    row.fixed += Number(shipped.output !== code);
    const unheld = lint(shipped.source, { ...setup, options: { ...options, loadOrder: 'ignore' } });
    row.held += Number(applyFixes(code, unheld.messages) !== shipped.output);
    row['quick path'] += shipped.vouched + (shuffled === shipped ? 0 : (shuffled.vouched ?? 0));
    row['fixed, shuffled'] += Number(shuffled.output !== disordered);
    const violations = [
      ...shipped.violations,
      ...shuffled.violations.map((violation) => `shuffled: ${violation}`),
      ...(shuffled.rejected ? [`the shuffled file does not parse: ${shuffled.rejected}`] : []),
    ];
    for (const violation of violations) console.log(`VIOLATION ${name} (${setName}): ${violation}`);
    row.violations += violations.length;
  }
  return row;
}

const rows = [];
for (const entry of positionals.length > 0 ? positionals.map(packageNamed) : PACKAGES) {
  console.error(`${entry.name}@${entry.version}`);
  rows.push(...values.set.map((name) => auditPackage(entry, name)));
  const proof = values['skip-proofs'] ? undefined : proofFor(entry);
  if (proof) console.log(`${proof.holds ? 'ok' : 'VIOLATION'} ${entry.name}: ${proof.summary}`);
  if (proof && !proof.holds) process.exitCode = 1;
}
console.table(rows);
const total = (column) =>
  rows.reduce((sum, row) => sum + (row.options === 'default' ? row[column] : 0), 0);
if (values.set.includes('default')) {
  const share = total('held') / total('fixed');
  console.log(
    `Under the default options, a hold shows in ${total('held')} files, of ${total('fixed')} changed: ${(100 * share).toFixed(1)}%`,
  );
  if (positionals.length === 0 && share > 0.04) process.exitCode = 1;
}
if (rows.some(({ violations }) => violations > 0)) process.exitCode = 1;

// Checks that run fixed code, where the checker only reads it.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';

import ts from 'typescript';

import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { stillLoads } from './loading.js';
import { fetchPackage, filesOf, packageNamed } from './packages.js';

/** Calls `inspect` on a copy of the package before and after it is fixed. */
function beforeAndAfter(name, options, inspect, prefix = '') {
  const entry = packageNamed(name);
  const root = fetchPackage(entry);
  const copy = mkdtempSync(join(tmpdir(), 'lineup-proof-'));
  try {
    for (const part of [entry.folder, 'package.json'])
      cpSync(join(root, part), join(copy, part), { recursive: true });
    const before = inspect(copy);
    let changed = 0;
    let removed = 0;
    for (const { code: shipped, file, language } of filesOf(entry)) {
      const code = shipped.replace(/^import /m, `${prefix}$&`);
      const { messages } = lint(code, { file, language, options });
      changed += Number(messages.length > 0);
      removed += messages.filter(({ messageId }) => messageId === 'unused').length;
      writeFileSync(join(copy, relative(root, file)), applyFixes(code, messages));
    }
    return { before, after: inspect(copy), changed, removed };
  } finally {
    rmSync(copy, { recursive: true });
  }
}

function typeErrors(root) {
  const files = ts.sys.readDirectory(join(root, 'src'), ['.ts']);
  const settings = { strict: true, noEmit: true, target: 'es2022', module: 'preserve', types: [] };
  const program = ts.createProgram(
    files,
    ts.convertCompilerOptionsFromJson(settings, root).options,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, code }) => `${file?.fileName} TS${code}`);
}

function rxjsGainsNoError() {
  // rxjs has no unused import, so each file gets one that is an error unless it is removed.
  const planted = "import { planted } from './not-there';\n";
  const { before, after, changed, removed } = beforeAndAfter(
    'rxjs',
    { removeUnused: true },
    typeErrors,
    planted,
  );
  const gained = [...after];
  for (const error of before) if (gained.includes(error)) gained.splice(gained.indexOf(error), 1);
  const summary = `${changed} files fixed, ${removed} names removed; tsc errors: ${before.length} before, ${gained.length} new`;
  return { summary: [summary, ...gained].join('\n  '), holds: changed > 0 && gained.length === 0 };
}

export function proofFor(entry) {
  if (entry.main) return stillLoads(entry);
  return entry.name === 'rxjs' ? rxjsGainsNoError() : undefined;
}

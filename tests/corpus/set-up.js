// npm run set-up -- [part of a program's name ...]
// Runs each program as written, after the fix, and after a fix under `loadOrder: "ignore"`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { transformSync } from 'esbuild';

import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { inScratch } from './copies.js';
import { installPinned } from './pinned.js';
import { PROGRAMS } from './set-up-programs.js';

const VITEST = fileURLToPath(new URL('../../node_modules/vitest/vitest.mjs', import.meta.url));

/** The programs get no other settings, so none can hand a tracer an address. */
const ENV = {
  DD_CRASHTRACKING_ENABLED: 'false',
  DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
  DD_REMOTE_CONFIGURATION_ENABLED: 'false',
  DD_TRACE_STARTUP_LOGS: 'false',
  NO_COLOR: '1',
};

/** What the program prints, or nothing if it fails. Without options, it is not fixed. */
const outputOf = (files, packages, options) =>
  inScratch((cwd) => {
    for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const rewrite = (change) => {
      for (const file of Object.keys(files).filter((it) => it.endsWith('.js')))
        writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file), 'utf8'), file));
    };
    if (options)
      rewrite((code, file) => applyFixes(code, lint(code, { cwd, file, options }).messages));
    symlinkSync(packages, join(cwd, 'node_modules'), 'junction');

    const isTest = 'main.test.js' in files;
    // Tracers hook `require`, as in an application that TypeScript has compiled.
    if (!isTest) rewrite((code) => transformSync(code, { format: 'cjs' }).code);
    const words = isTest ? [VITEST, 'run', '--disable-console-intercept'] : ['main.js'];
    const settings = { cwd, env: ENV, encoding: 'utf8', timeout: 60_000 };
    const { status, stdout, error } = spawnSync(process.execPath, words, settings);
    if (error) throw error;
    if (status !== 0) return undefined;
    return isTest ? stdout.match(/^mocked:.*/m)?.[0] : stdout.trim();
  });

function faultOf({ written, fixed, ignored }) {
  if (written === undefined) return 'it does not run as written';
  if (fixed !== written) return 'the fix changes it';
  return ignored === written ? 'it does not depend on the order' : undefined;
}

const wanted = process.argv.slice(2);
const names = Object.keys(PROGRAMS).filter(
  (name) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
if (names.length === 0) throw new Error(`No such program: ${Object.keys(PROGRAMS).join(', ')}`);

const packages = installPinned();
for (const name of names) {
  const [written, fixed, ignored] = [undefined, {}, { loadOrder: 'ignore' }].map((options) =>
    outputOf(PROGRAMS[name], packages, options),
  );
  const fault = faultOf({ written, fixed, ignored });
  const tell = (output) => (output === undefined ? 'fails' : JSON.stringify(output));
  console.log(
    `${fault ? `VIOLATION (${fault})` : 'ok'} ${name}: written ${tell(written)}, fixed ${tell(fixed)}, under "ignore" ${tell(ignored)}`,
  );
  if (fault) process.exitCode = 1;
}

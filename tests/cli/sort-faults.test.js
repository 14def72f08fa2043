// `fix` while the disk, the output or the process fails.
import { closeSync, existsSync, openSync, readdirSync } from 'node:fs';

import { expect, it } from 'vitest';

import { CLI, lineup, SORTED, UNSORTED } from '../support/command.js';
import { createProject } from '../support/project.js';

/** Runs `fault` in the place of the first calls of a function of node:fs on a draft. */
function fixWith(name, fault, times = 1) {
  const project = createProject({
    'a.js': UNSORTED,
    'b.js': UNSORTED,
    'fault.cjs': `const fs = require('node:fs'), real = fs.${name};
      const fail = (code) => { throw Object.assign(new Error(code), { code }); };
      let left = ${times};
      fs.${name} = (...words) => { if (words[0] !== 1 && words[0] !== 2 && left-- > 0) { ${fault} } return real(...words); };
      require('node:module').syncBuiltinESMExports();`,
  });
  const result = project.run(process.execPath, ['--require', './fault.cjs', CLI, 'fix']);
  const drafts = () => readdirSync(project.folder).filter((it) => it.startsWith('.'));
  return { ...result, project, drafts, texts: ['a.js', 'b.js'].map(project.read) };
}

it('leaves a file whole on a full disk, names it, and does the others', () => {
  const { status, stderr, texts, drafts } = fixWith(
    'writeSync',
    "real(words[0], 'im'); fail('ENOSPC');",
  );
  expect([status, texts, drafts()]).toEqual([2, [UNSORTED, SORTED], []]);
  expect(stderr).toBe('Error: a.js: The file cannot be written: ENOSPC.\n');
});

it('tries again where Windows refuses a rename for a moment', () => {
  const { status, texts } = fixWith('renameSync', "fail('EPERM');", 3);
  expect([status, texts]).toEqual([0, [SORTED, SORTED]]);
});

it('names the first error when the clean-up fails too', () => {
  const { stderr } = fixWith(
    'writeSync',
    "fs.closeSync = () => fail('EBADF'); require('node:module').syncBuiltinESMExports(); fail('EIO');",
  );
  expect(stderr).toContain('a.js: The file cannot be written: EIO.');
});

it('leaves a file alone that has changed since it was read', () => {
  const { status, stderr, texts } = fixWith('writeSync', "fs.appendFileSync('a.js', 'edit();');");
  expect([status, texts]).toEqual([2, [`${UNSORTED}edit();`, SORTED]]);
  expect(stderr).toContain('it has changed since it was read');
});

it('stops between two files when it is interrupted', () => {
  const { signal, stderr, texts, drafts } = fixWith(
    'writeSync',
    "process.kill(process.pid, 'SIGINT');",
  );
  expect([signal, stderr, texts[0], drafts()]).toEqual(['SIGINT', '', SORTED, []]);
});

it('cuts no file off when it is killed, and clears up the next time', () => {
  const { project, texts, drafts } = fixWith('writeSync', "process.kill(process.pid, 'SIGKILL');");
  expect([texts, drafts().length]).toEqual([[UNSORTED, UNSORTED], 1]);
  expect(lineup(project, ['fix']).status).toBe(0);
  expect(drafts()).toEqual([]);
});

it.runIf(existsSync('/dev/full')).each(['check', 'explain', '--help'])(
  'exits with 2 when the output of %s finds no room',
  (word) => {
    const full = openSync('/dev/full', 'w');
    const project = createProject({ 'a.js': UNSORTED });
    const { status, stderr } = lineup(project, [word], { stdio: ['ignore', full, 'pipe'] });
    closeSync(full);
    expect(status).toBe(2);
    expect(stderr).toMatch(/The output cannot be written: ENOSPC[^\n]*\n$/);
  },
);

it('says nothing of a closed pipe', () => {
  const project = createProject({ 'a.js': UNSORTED });
  const script = `"${process.execPath}" "${CLI}" check | true`;
  expect(project.run('sh', ['-c', script]).stderr).toBe('');
});

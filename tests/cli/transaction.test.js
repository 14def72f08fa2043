// A failure, and a kill, at each step that `init --write` takes on the disk.
import { chmodSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';

import { expect, it, vi } from 'vitest';

import { Transaction } from '../../src/cli/init/write/transaction.ts';
import { createProject } from '../support/project.js';
import { snapshot } from './support.js';

const disk = vi.hoisted(() => ({ before: undefined }));

vi.mock('node:fs', async (original) => {
  const fs = await original();
  const steps = ['open', 'write', 'fchmod', 'fsync', 'ftruncate', 'link', 'rename', 'rm'];
  const watched = steps.map((step) => [
    `${step}Sync`,
    (...given) => (disk.before?.(step, given, fs), fs[`${step}Sync`](...given)),
  ]);
  // Waiting for the real disk would only slow the test.
  return { ...fs, ...Object.fromEntries(watched), fsyncSync: () => disk.before?.('fsync') };
});

const text = (word, lines) => `${`${word}\n`.repeat(lines)}end\n`;
const OLD = {
  plain: text('a', 9),
  target: text('b', 9),
  grows: text('c', 9),
  shrinks: text('d', 9),
};
const NEW = {
  plain: text('A', 20),
  target: text('B', 2),
  grows: text('C', 20),
  shrinks: text('D', 2),
  fresh: text('E', 5),
};

function setUp() {
  const project = createProject(OLD);
  chmodSync(project.path('plain'), 0o750);
  symlinkSync('target', project.path('symbolic'));
  for (const name of ['grows', 'shrinks'])
    linkSync(project.path(name), project.path(`${name}-too`));
  const run = (before, after = () => undefined) => {
    const transaction = new Transaction(project.folder);
    disk.before = before;
    const work = async () => {
      for (const [name, content] of Object.entries(NEW))
        transaction.write(project.path(name.replace('target', 'symbolic')), content);
      after();
    };
    return transaction.run(work).finally(() => (disk.before = undefined));
  };
  return { project, run };
}

function expectModesAndLinks({ path }) {
  expect(statSync(path('plain')).mode & 0o777).toBe(0o750);
  expect(lstatSync(path('symbolic')).isSymbolicLink()).toBe(true);
  for (const name of ['grows', 'shrinks'])
    expect(statSync(path(name)).ino).toBe(statSync(path(`${name}-too`)).ino);
}

const fail = () => {
  throw new Error('no way');
};

it('keeps modes and links, and leaves nothing behind', async () => {
  const { project, run } = setUp();
  await run();
  expect(snapshot(project)).toEqual({
    ...NEW,
    symbolic: NEW.target,
    'grows-too': NEW.grows,
    'shrinks-too': NEW.shrinks,
  });
  expectModesAndLinks(project);
});

it('has every file whole before each step, also while it puts them back', async () => {
  const { project, run } = setUp();
  const broken = [];
  let steps = 0;
  const look = () => {
    steps++;
    for (const name of Object.keys(OLD)) {
      const now = `${readFileSync(project.path(name), 'utf8').trimEnd()}\n`;
      if (now !== OLD[name] && now !== NEW[name]) broken.push([steps, name, now]);
    }
  };
  await expect(run(look, fail)).rejects.toThrow('Every file is restored');
  expect(steps).toBeGreaterThan(40);
  expect(broken).toEqual([]);
});

it('puts every file back after a failure at any step', async () => {
  let failures = 0;
  for (let doomed = 1, steps = Infinity; doomed <= steps; doomed++) {
    const { project, run } = setUp();
    const before = snapshot(project);
    steps = 0;
    const failOnce = (step, [file, bytes, offset, length, position] = [], fs) => {
      if (++steps !== doomed) return;
      if (step === 'write') fs.writeSync(file, bytes, offset, length >> 1, position);
      fail();
    };
    const error = await run(failOnce).catch((it) => it);
    if (error) {
      failures++;
      expect(error.message).toMatch(/^Cannot write .*no way\nEvery file is restored/);
      expect(snapshot(project)).toEqual(before);
      steps = Infinity;
    } else expect(snapshot(project)).toMatchObject(NEW);
    expectModesAndLinks(project);
  }
  expect(failures).toBeGreaterThan(30);
});

it('needs no room to put files back, and says so where it cannot', async () => {
  const { project, run } = setUp();
  let isFull = false;
  const error = await run(
    (step) => isFull && step === 'write' && fail(),
    () => ((isFull = true), fail()),
  ).catch((it) => it);
  expect(error.message).not.toContain('Every file');
  expect(error.message).toMatch(/grows could not be put back: .* in \.grows\.lineup-old/);
  expect(snapshot(project)).toMatchObject({ ...OLD, grows: NEW.grows, shrinks: NEW.shrinks });
  expect(project.read('.grows.lineup-old')).toBe(OLD.grows);
});

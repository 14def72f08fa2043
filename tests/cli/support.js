import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

import { expect } from 'vitest';

import { ROOT } from '../support/project.js';

export const CLI = join(ROOT, 'dist/cli/main.js');

export const init = (project, words = [], options) =>
  project.run(process.execPath, [CLI, 'init', ...words], options);

export function reportOf(project, words = [], options) {
  const { status, stdout, stderr } = init(project, ['--json', ...words], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The command with which a report ends. */
export function runLastLine(project, report) {
  const [, words] = /\n {2}npx eslint-plugin-lineup (.*)\n$/.exec(report);
  return project.run(process.execPath, [CLI, ...words.split(' ')]);
}

/** The text of every file outside node_modules. */
export function snapshot({ folder }, at = folder) {
  const entries = readdirSync(at, { withFileTypes: true }).flatMap((entry) => {
    const path = join(at, entry.name);
    if (entry.name === 'node_modules' || entry.name === '.git') return [];
    if (entry.isDirectory()) return Object.entries(snapshot({ folder }, path));
    return [[relative(folder, path), readFileSync(path, 'utf8')]];
  });
  return Object.fromEntries(entries);
}

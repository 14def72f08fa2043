import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export function summaryIn(folder) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [CLI, 'explain', '--format', 'json'],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const heldIn = ({ causes }) => [...new Set(causes.flatMap(({ held }) => held))].sort();

/** Deletes the statements that start on the lines, and keeps all other lines where they are. */
export function takeOut(folder, imports) {
  for (const { file, line } of imports) {
    const lines = readFileSync(join(folder, file), 'utf8').split('\n');
    const end = lines.findIndex(
      (it, index) => index >= line - 1 && /(?:from|import|require\()\s*['"]/.test(it),
    );
    writeFileSync(join(folder, file), lines.fill('', line - 1, end + 1).join('\n'));
  }
}

/** Puts each case's files into a folder of its own, so that one run of `explain` serves all. */
export const inFolders = (cases, key) =>
  Object.fromEntries(
    cases.flatMap((it, index) =>
      Object.entries(it[key]).map(([name, text]) => [`${index}/${name}`, text]),
    ),
  );

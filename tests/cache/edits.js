// What people do to a project between two runs.
import {
  appendFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

import { generateGraph } from '../programs/graphs.js';

export const sourcesIn = (cwd) => readdirSync(cwd).filter((it) => /\.([cm]js|ts)$/.test(it));

export const EDITS = {
  rewrite({ cwd, file, random }) {
    for (;;) {
      const text = generateGraph(Math.floor(random() * 1e6))[`./${file}`];
      if (text) return writeFileSync(join(cwd, file), text);
    }
  },
  fix: ({ cwd, fixes }) =>
    Object.entries(fixes).forEach(([file, text]) => writeFileSync(join(cwd, file), text)),
  /** It changes the file, but no hold. */
  addExport: ({ cwd, file, random }) =>
    appendFileSync(
      join(cwd, file),
      `\n${file.endsWith('.cjs') ? 'exports.' : 'export const '}x${Math.floor(random() * 1e9)} = 1;\n`,
    ),
  dropLine({ cwd, file, random }) {
    const lines = readFileSync(join(cwd, file), 'utf8').split('\n');
    writeFileSync(join(cwd, file), lines.toSpliced(random() * lines.length, 1).join('\n'));
  },
  swapImports({ cwd, file }) {
    const [a, b, ...rest] = readFileSync(join(cwd, file), 'utf8').split('\n');
    writeFileSync(join(cwd, file), [b, a, ...rest].join('\n'));
  },
  rename: ({ cwd, file, pick }) =>
    renameSync(join(cwd, file), join(cwd, file.replace(/^\w+/, pick([...'abcdefghi'])))),
  remove: ({ cwd, file }) => rmSync(join(cwd, file)),
  configure({ cwd, pick }) {
    const compilerOptions = pick([
      {},
      { verbatimModuleSyntax: true },
      { allowJs: true },
      { paths: { pkg: ['./shared'], plugins: ['./a'] } },
    ]);
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  },
};

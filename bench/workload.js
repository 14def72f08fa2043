import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { filesOf, packageNamed } from '../tests/corpus/packages.js';
import { lint } from '../tests/support/lint.js';
import { shuffleImports } from '../tests/support/shuffle.js';

/** React code with its whole graph of imports, cycles included. */
const PARTS = ['ra-ui-materialui', '@wordpress/block-editor', 'rxjs'];
const FILES = 1_300;

/** Writes an application with tsconfig `include` and `paths`, and its imports shuffled. */
export function writeApplication(folder) {
  const sources = PARTS.map(packageNamed)
    .flatMap(filesOf)
    .filter(({ file }) => /(?<!\.d|\.native|\.ios|\.android)\.(js|tsx?)$/.test(file));
  let count = 0;
  for (const { code, name, ...setup } of sources) {
    const { source } = lint(code, { ...setup, config: { rules: {} } });
    if (!source) continue;
    write(join(folder, 'src', name), shuffleImports(source, name, { requires: false }));
    if (++count === FILES) break;
  }
  const paths = {
    '@/*': ['./src/*'],
    '@wordpress/*': ['./src/@wordpress/*'],
    'ra-core': ['./src/ra-core'],
  };
  write(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { paths }, include: ['src'] }),
  );
  write(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'application', dependencies: { react: '19' } }),
  );
  return count;
}

/** Each module imports the next. In a cycle, the last imports the first and extends its class. */
export function writeGraph(folder, shape, size) {
  const targetsOf = {
    tree: (n) => [2 * n + 1, 2 * n + 2, 2 * n + 3].filter((it) => it < size),
    chain: (n) => (n + 1 < size ? [n + 1] : []),
    cycle: (n) => [(n + 1) % size],
  }[shape];
  const pathOf = (n) => `${Math.floor(n / 50)}/m${n}.js`;
  for (let n = 0; n < size; n++) {
    const imports = targetsOf(n).map((it) => `import { M${it} } from '../${pathOf(it)}';\n`);
    const base = shape === 'cycle' && n === size - 1 ? ' extends M0' : '';
    const body = `export class M${n}${base} { parts() { return [${targetsOf(n).map((it) => `M${it}`)}]; } }\n`;
    write(join(folder, pathOf(n)), imports.join('') + body);
  }
  write(
    join(folder, 'main.js'),
    `import { M1 } from './${pathOf(1)}';\nimport { M0 } from './${pathOf(0)}';\n`,
  );
}

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

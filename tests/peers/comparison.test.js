// Runs every cell of the README's comparison.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, it } from 'vitest';

import { audit } from '../support/audit.js';
import { lines } from '../support/expect-fix.js';
import { createProject, ROOT } from '../support/project.js';
import { TOOLS } from './tools.js';

const [A, Z] = ['a', 'z'].map((name) => `import ${name} from "${name}";`);
const ordered = (text, ...parts) =>
  parts.every(
    (part, index) => text.indexOf(part) > (index > 0 ? text.indexOf(parts[index - 1]) : -1),
  );

const PROBES = {
  'Nothing crosses a side effect': [
    lines(Z, 'import "m";', A),
    (text) => ordered(text, '"z"', '"m"', '"a"'),
  ],
  'An import cycle still loads': [
    lines('import { herd } from "./herd.mjs";', 'import { Animal } from "./animal.mjs";'),
    (text, project) => {
      project.write('main.mjs', text);
      return project.run(process.execPath, ['main.mjs']).status === 0;
    },
  ],
  'The header stays on top': [
    lines('// Header.', Z, A),
    (text) => ordered(text, 'Header', '"a"', '"z"'),
  ],
  'Comments travel': [
    lines('import y from "y";', `${Z} // beside`, '// above', A),
    (text) =>
      /above\nimport a /.test(text) && /"z"; \/\/ beside/.test(text) && ordered(text, '"a"', '"y"'),
  ],
  '`@ts-ignore` on the first import travels': [
    lines('// @ts-ignore', Z, A),
    (text) => /ignore\nimport z /.test(text) && ordered(text, '"a"', '"z"'),
  ],
  'Merges duplicates': [
    lines('import { a } from "a";', 'import { z } from "a";'),
    (text) => text.includes('{ a, z }'),
  ],
};

const CYCLE = {
  'herd.mjs': "import { Animal } from './animal.mjs';\nexport const herd = [new Animal()];",
  'animal.mjs': "import './herd.mjs';\nexport class Animal {}",
};

const rule = (name, options = {}) => ({ rules: { [name]: ['error', options] } });
const alphabetize = { alphabetize: { order: 'asc' } };
const CONFIGS = {
  'simple-import-sort': rule('simple-import-sort/imports'),
  perfectionist: rule('perfectionist/sort-imports'),
  import: rule('import/order', alphabetize),
  'import-x': rule('import-x/order', alphabetize),
  sort: rule('sort/imports'),
  ianvs: {},
  trivago: {},
};

const table = readFileSync(join(ROOT, 'README.md'), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
const [, ...columns] = table.find(([first]) => first === 'Sorter');

it.each(['lineup', ...Object.keys(CONFIGS)])('%s does what the README says', async (tool) => {
  const cells = [];
  const project = createProject(CYCLE);
  for (const [input, holds] of columns.map((column) => PROBES[column])) {
    const setup = { file: project.path('a.js') };
    // A tool that reports and cannot fix has left the text as it was.
    const output =
      tool === 'lineup'
        ? audit(input, setup).output
        : ((await TOOLS[tool](CONFIGS[tool], input, setup)) ?? input);
    cells.push(holds(output, project) ? 'yes' : 'no');
  }
  expect(table.find(([first]) => first === tool)).toEqual([tool, ...cells]);
});

// Each kind of advice is carried out: `after` is what it says to write, and must lift every hold.
import { expect, it } from 'vitest';

import { importsOf, lines } from '../support/expect-fix.js';
import { createProject } from '../support/project.js';
import { heldIn, inFolders, summaryIn } from './support.js';

const MAIN = { 'main.js': importsOf('./z.js', './a.js') };
const LAZY = lines("import { z } from './z.js';", 'export class A { get z() { return z; } }');
const BARREL = lines("export * from './z.js';", "export * from './a.js';");
const KINDS = { 'kinds.js': 'export const kinds = new Map(), list = [];' };
const TAKES = "import { kinds, list } from './kinds.js';\n";
const TYPED = { 'tsconfig.json': { compilerOptions: { emitDecoratorMetadata: true } } };
const OWN_MODULE =
  /^Move this out of .* into a module of its own\. Load that at the top of each entry/;
const adding = (name) => `import { add } from './all.js';\nadd('${name}');`;
const many = Array.from({ length: 340 }, (_, index) => `./m${999 - index}.js`);
const nested = Array.from({ length: 130 }, (_, at) => `function f${at}() { f${at + 1}(); }`);

const CASES = [
  {
    name: 'a use in a cycle',
    before: {
      ...MAIN,
      'a.js': LAZY,
      'z.js': "import { A } from './a.js';\nexport const z = new A();",
    },
    advice: 'Move this use into a function that runs later.',
    after: { 'z.js': "import { A } from './a.js';\nexport const z = () => new A();" },
  },
  {
    name: 'a base class in a cycle',
    before: {
      ...MAIN,
      'a.js': LAZY,
      'z.js': "import { A } from './a.js';\nexport class z extends A {}",
    },
    advice: /break the cycle: \d+\/a\.js must not lead back/,
    after: { 'a.js': 'export class A {}' },
  },
  {
    name: 'a name that a barrel passes on from a file that imports nothing',
    before: {
      'index.js': BARREL,
      'z.js': 'export const size = 1;',
      'a.js': "import { size } from './index.js';\nexport const double = size * 2;",
      '.lineuprc.json': { exports: true },
    },
    advice: /^In \d+\/a\.js, import size from .*, and not through \d+\/index\.js\.$/,
    after: { 'a.js': "import { size } from './z.js';\nexport const double = size * 2;" },
  },
  {
    name: "a name that a called function's own module imports",
    before: {
      ...MAIN,
      'size.js': 'export const size = 1;',
      'a.js':
        "import { z } from './z.js';\nimport { size } from './size.js';\nexport function get() { return size; }\nexport default () => z;",
      'z.js': "import { get } from './a.js';\nexport const z = get();",
    },
    advice: 'Move this use into a function that runs later.',
    after: { 'z.js': "import { get } from './a.js';\nexport const z = () => get();" },
  },
  {
    name: 'all of a barrel',
    before: {
      'index.js': BARREL,
      'z.js': 'export const size = 1;',
      'a.js': "import * as all from './index.js';\nexport const get = () => all.size;",
      '.lineuprc.json': { exports: true },
    },
    advice: /^Take the names that are wanted from the modules that declare them/,
    after: { 'a.js': "import { size } from './z.js';\nexport const get = () => size;" },
  },
  {
    name: "a type in a decorator's metadata",
    before: {
      ...TYPED,
      ...MAIN,
      'a.ts': LAZY,
      'z.ts': "import { A } from './a.js';\nexport class z { @field() a: A; }",
    },
    advice: /^Name the type through an alias, such as "type ARef = A"/,
    after: {
      'z.ts': "import { A } from './a.js';\ntype ARef = A;\nexport class z { @field() a: ARef; }",
    },
  },
  {
    name: 'dotenv in a config module',
    before: {
      'config.js': "require('dotenv').config();\nmodule.exports = { port: process.env.PORT };",
      'app.js':
        "const config = require('./config.js');\nconst express = require('express');\nconst auth = require('./auth.js');",
      'auth.js': 'module.exports = process.env.SECRET;',
      'db.js': "const config = require('./config.js');\nconst pg = require('pg');",
      'main.js': "const config = require('./config.js');\nconst app = require('./app.js');",
    },
    what: 'auth.js:1 reads process.env.SECRET',
    advice: OWN_MODULE,
    after: {
      'env.js': "require('dotenv').config();",
      'config.js': 'module.exports = { port: process.env.PORT };',
      'main.js':
        "require('./env.js');\nconst config = require('./config.js');\nconst app = require('./app.js');",
    },
  },
  {
    name: 'a route handler that writes the environment',
    before: {
      'handler.js': "process.env.TZ = 'UTC';\nexport default (request) => request;",
      'routes.js': importsOf('./handler.js', 'express'),
      'main.js': importsOf('./routes.js'),
    },
    advice: OWN_MODULE,
    after: {
      'zone.js': "process.env.TZ = 'UTC';",
      'handler.js': 'export default (request) => request;',
      'main.js': `import './zone.js';\n${importsOf('./routes.js')}`,
    },
  },
  {
    name: 'a package that is set up for a reader',
    before: {
      ...MAIN,
      'z.js': "import words from 'words';\nwords.use('de');",
      'a.js': "import words from 'words';\nexport default words.get('a');",
    },
    advice: /^Load \d+\/z\.js at the top of each entry/,
    after: { 'main.js': `import './z.js';\n${importsOf('./a.js')}` },
  },
  {
    name: 'a write whose result is exported',
    before: {
      ...MAIN,
      'z.js': "import mongoose from 'mongoose';\nexport default mongoose.model('Z', {});",
      'a.js': "import mongoose from 'mongoose';\nexport default mongoose.models.Z;",
    },
    advice: /^Import \d+\/z\.js at the top of \d+\/a\.js\./,
    after: {
      'a.js':
        "import './z.js';\nimport mongoose from 'mongoose';\nexport default mongoose.models.Z;",
    },
  },
  {
    name: 'a write whose result is exported, above a package',
    before: {
      'z.js':
        "import conf from 'conf';\nfunction load() { conf.use('a'); }\nexport default load();",
      'main.js': importsOf('./z.js', 'express'),
    },
    advice: /^This line works on the module's own values, .* pin the upper import/,
    after: { 'main.js': `// must be first\n${importsOf('./z.js', 'express')}` },
  },
  {
    name: "a write to the project's own object, with two readers",
    before: {
      ...KINDS,
      'main.js': importsOf('./z.js', './a.js', './b.js'),
      'z.js': `${TAKES}kinds.set('ant', 1);`,
      'a.js': `${TAKES}export default kinds.get('ant');`,
      'b.js': `${TAKES}export default kinds.size;`,
    },
    advice: /^Import \d+\/z\.js at the top of \d+\/a\.js and \d+\/b\.js\./,
    after: {
      'a.js': `import './z.js';\n${TAKES}export default kinds.get('ant');`,
      'b.js': `import './z.js';\n${TAKES}export default kinds.size;`,
    },
  },
  {
    name: 'a read that comes before the write',
    before: {
      ...MAIN,
      'z.js': 'export default process.env.PORT;',
      'a.js': 'process.env.PORT = 1;',
    },
    advice: /^Import \d+\/z\.js at the top of \d+\/a\.js\./,
    after: { 'a.js': "import './z.js';\nprocess.env.PORT = 1;" },
  },
  {
    name: 'two writers',
    before: { ...MAIN, ...KINDS, 'z.js': `${TAKES}list.push(1);`, 'a.js': `${TAKES}list.push(2);` },
    advice: /^Move this write, and what \d+\/[az]\.js writes, into one module/,
    after: { 'fill.js': `${TAKES}list.push(1);\nlist.push(2);`, 'z.js': '', 'a.js': '' },
  },
  {
    name: 'a writer and a reader in one cycle',
    before: {
      ...MAIN,
      ...KINDS,
      'z.js': `import a from './a.js';\n${TAKES}kinds.set('ant', () => a);`,
      'a.js': `import './z.js';\n${TAKES}export default kinds.get('ant');`,
    },
    advice: /Move the code at \d+\/a\.js:3 into a function that runs later/,
    after: { 'a.js': `import './z.js';\n${TAKES}export default () => kinds.get('ant');` },
  },
  {
    name: 'a registry',
    before: {
      'all.js': 'export const all = [];\nexport const add = (it) => all.push(it);',
      ...Object.fromEntries(['a', 'b', 'c', 'd'].map((it) => [`${it}.js`, adding(it)])),
      'main.js': importsOf('./d.js', './c.js', './b.js', './a.js'),
    },
    advice: /^Make all of those calls in one module/,
    after: {
      ...Object.fromEntries(['a', 'b', 'c', 'd'].map((it) => [`${it}.js`, ''])),
      'fill.js': `${adding('d')}\nadd('c');\nadd('b');\nadd('a');`,
    },
  },
  {
    name: 'a decorator that registers',
    before: {
      ...MAIN,
      'mark.ts': 'export const all = [];\nexport const mark = (it) => void all.push(it);',
      'z.ts': "import { mark } from './mark.js';\n@mark\nexport default class {}",
      'a.ts': "import { all } from './mark.js';\nexport default all.length;",
    },
    advice: /^A decorator cannot move\. If the order matters, accept it/,
    after: { 'main.js': `// must be first\n${MAIN['main.js']}` },
  },
  {
    name: "a package's part that needs its main part",
    before: {
      ...MAIN,
      'z.js': "export * from 'prismjs';",
      'a.js': "import 'prismjs/components/prism-sql';",
    },
    advice: "Write import 'prismjs' or require('prismjs') above this line.",
    after: { 'a.js': "import 'prismjs';\nimport 'prismjs/components/prism-sql';" },
  },
  {
    name: 'a package that sets up',
    before: { 'main.js': importsOf('newrelic', 'express') },
    advice: /^Pin this import with the comment "\/\/ must be first"/,
    after: { 'main.js': `// must be first\n${importsOf('newrelic', 'express')}` },
  },
  {
    name: 'two stylesheets',
    before: {
      'main.js': importsOf('./z.css.js', './a.css.js'),
    },
    advice: /^Put them in order by hand/,
    after: { 'main.js': importsOf('./a.css.js', './z.css.js') },
  },
  {
    name: 'a mock in a helper',
    before: { ...MAIN, 'a.js': '', 'z.js': "vi.mock('./a.js');\nexport default 1;" },
    advice: /^Move this out of .* each test file that needs the mock/,
    after: {
      'mock.js': "vi.mock('./a.js');",
      'z.js': 'export default 1;',
      'main.js': `import './mock.js';\n${MAIN['main.js']}`,
    },
  },
  {
    name: 'a base class that is in the barrel of its heirs',
    before: {
      'index.js': "export * from './base.js';\nexport * from './heir.js';\nexport * from './b.js';",
      'base.js': "import { B } from './index.js';\nexport class Z { b = () => B }",
      'heir.js': "import { Z } from './index.js';\nexport class A extends Z {}",
      'b.js': 'export class B {}',
      'main.js': importsOf('./index.js', './base.js'),
    },
    advice: /not through \d+\/index\.js/,
    after: {
      'base.js': "import { B } from './b.js';\nexport class Z { b = () => B }",
      'heir.js': "import { Z } from './base.js';\nexport class A extends Z {}",
    },
  },
  {
    name: 'a mock',
    before: {
      'main.js': "import z from './z.js';\nimport a from './a.js';\nvi.mock('b', () => z);",
    },
    advice: /^Have the factory import what it uses itself/,
    after: { 'main.js': "import a from './a.js';\nvi.mock('b', () => import('./z.js'));" },
  },
  {
    name: 'a syntax error in a cycle',
    before: {
      ...MAIN,
      'a.js': LAZY,
      'z.js': "import { A } from './a.js';\nexport const z = () => {",
    },
    advice: /^Mend the syntax/,
    after: { 'z.js': "import { A } from './a.js';\nexport const z = () => {};" },
  },
  {
    name: 'code that is given up on',
    before: { ...MAIN, 'z.js': lines(...nested, 'f0();'), 'a.js': 'export default process.env.A;' },
    what: 'since it makes over 120 calls inside each other',
    advice: /^Move the work that it does while loading into a function/,
    after: { 'z.js': lines(...nested, 'export default () => f0();') },
  },
  {
    name: 'too many imports',
    before: {
      ...Object.fromEntries(many.map((it) => [it, ''])),
      [many[0]]: 'process.env.ONLY_HERE = 1;',
      'main.js': importsOf(...many),
    },
    advice: /^Split the imports into shorter runs/,
    after: {
      'main.js': `${importsOf(...many.slice(0, 170))}\n// Routes\n${importsOf(...many.slice(170))}`,
    },
  },
];

it('gives advice that lifts the holds once it is carried out', () => {
  const project = createProject(inFolders(CASES, 'before'));
  const { causes } = summaryIn(project.folder);
  for (const [name, text] of Object.entries(inFolders(CASES, 'after'))) project.write(name, text);
  const left = heldIn(summaryIn(project.folder));

  for (const [index, { name, advice, what = '' }] of CASES.entries()) {
    const own = causes.filter(({ file }) => file.startsWith(`${index}/`));
    expect.soft(own[0]?.what.join() ?? '', name).toContain(what);
    expect.soft(own[0]?.advice ?? 'nothing is held', name).toMatch(advice);
    expect
      .soft(
        left.filter((it) => it.startsWith(`${index}/`)),
        name,
      )
      .toEqual([]);
  }
});

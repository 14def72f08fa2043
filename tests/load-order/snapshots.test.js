// What `run/` makes of small modules. After a change, `npx vitest -u` shows its effect as a diff.
import { basename } from 'node:path';

import { expect, it } from 'vitest';

import { Files } from '../../src/load-order/graph/files.ts';
import { run } from '../../src/load-order/run/run.ts';
import { createProject } from '../support/project.js';

const flagsOf = (fields) =>
  Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? `, ${name}` : `, ${name} ${value}`))
    .join('');

/** The needs, reads and writes of `main`, with modules by name and without the places of objects. */
function loadingOf(files) {
  const [main] = Object.keys(files);
  const { loading, units } = run(new Files(run).unitAt(createProject(files).path(main)));
  const nameOf = (index) => basename(units[index].path);
  const named = (key) => key.replace(/^object (\d+)/, (_, it) => nameOf(it)).replace(/@[^|]*/, '');
  const { needs, steps, indirect, gaveUp } = loading;
  return [
    ...needs.map(
      ({ on, relays, ...rest }) =>
        `needs ${nameOf(on)}${flagsOf({ ...rest, through: relays?.map(nameOf) })}`,
    ),
    ...indirect.map((it) => `loads ${nameOf(it)}`),
    ...steps.flatMap(({ after, reads, writes }) => [
      ...(steps.length > 1 ? [`after ${after} loads:`] : []),
      ...reads.map(([subject, ...names]) => `reads ${named(`${subject}|${names.join(' ')}`)}`),
      ...writes.map(({ key, ...rest }) => `writes ${named(key)}${flagsOf(rest)}`),
    ]),
    ...(gaveUp ? [`gave up: ${gaveUp}`] : []),
  ];
}

/** `main.js` imports `a`, `b` and `c` from `lib.js`. */
const using = (lib, main) => ({
  'main.js': `import { a, b, c } from './lib.js';\n${main}`,
  'lib.js': lib,
});
const alone = (main) => ({ 'main.js': main });

const INPUTS = {
  'a value that is used, and one that is not': using('export const a = 1, b = 2;', 'a; () => b;'),
  'a value in a branch': using('export const a = 1;', 'if (x) a;'),
  'a value that is tested': using('export const a = 1;', 'typeof a;'),
  'a value inside a try': using('export const a = 1;', 'try { a; } catch {}'),
  'a surer use after a doubtful one': using('export const a = 1;', 'if (x) a;\na;'),
  'a hoisted function': using('export function a() { b; }\nexport const b = 1;', 'a();'),
  'a value through a barrel': {
    ...using("export * from './a.js';", 'a;'),
    'a.js': 'export const a = 1;',
  },
  'code after a return in a branch': alone('(() => { if (x) return; process.env.A = 1; })();'),
  'a function that is called in a branch, and then surely': alone(
    'const f = () => { process.env.A = 1; };\n(() => { if (x) f(); f(); })();',
  ),
  'code after an await': alone('(async () => { process.env.A; await x; process.env.B; })();'),
  'code after an await in a branch': alone('(async () => { if (x) await y; process.env.A; })();'),
  'an awaited import': {
    'main.js': "const { a } = await import('./lib.js');",
    'lib.js': 'export const a = 1;',
  },
  'the environment and globals': alone(
    'process.env.A = process.env.B;\nwindow.own = 1;\nwindow.fetch = 1;\ndocument.title = 1;',
  ),
  "a built-in's members": alone('Array.prototype.last = 1;\nconsole.log = 1;\n[].first;'),
  'keys that are joined': alone(
    "const get = (name) => process.env[`APP_${name}`];\n(() => { get('A'); get('B'); })();",
  ),
  'a shared object': using(
    'export const a = { x: 1 }, b = [], c = new Map();',
    "a.x; a.y = 1; b.push(1); c.set('k', 1); c.get('l');",
  ),
  removals: using(
    'export const a = { x: 1 }, b = [1], c = new Set();',
    "delete a.x; b.pop(); c.delete('k');",
  ),
  'a length and a spread': using('export const a = [1], b = { x: 1 };', 'a.length; ({ ...b });'),
  'a shared variable': using('export let a;\nexport const b = (it) => { a = it; };', 'b(1); a;'),
  "a factory's variable": using(
    'const make = () => { let n; return { set(it) { n = it; }, get: () => n }; };\nexport const a = make();',
    'a.set(1); a.get();',
  ),
  'getters and setters': using(
    'export const a = { get x() { process.env.A; }, set y(it) { process.env.B = it; } };',
    'a.x; a.y = 1;',
  ),
  'a method that hides an inherited one': alone(
    'class A { f() { process.env.A; } g() { process.env.B; } }\nclass B extends A { f() { super.g(); } }\nnew B().f();',
  ),
  'bind, call and apply': alone(
    "function f(key) { process.env[key]; }\nf.bind(null, 'A')(); f.call(null, 'B'); f.apply(null, ['C']);",
  ),
  'a loop that walks a chain': alone(
    'let it = { next: { next: { f() { process.env.A; } } } };\nwhile (it.next) it = it.next;\nit.f();',
  ),
  'a function that runs again once its list has grown': alone(
    'const all = [], run = () => all.forEach((f) => f());\n(() => { run(); all.push(() => process.env.A); run(); })();',
  ),
  'a thrown value': alone('try { throw () => process.env.A; } catch (f) { f(); }'),
  'a text that is made of an object': alone('`${{ toString() { process.env.A; } }}`;'),
  'a lazy instance': using(
    "import { make } from 'p';\nlet it;\nexport const a = () => { if (!it) { make.init(); it = make(); } return it; };",
    'export default a();',
  ),
  'a lazy instance that is read past': using(
    'let it;\nexport const a = () => (it ??= {}), b = () => it;',
    'b(); a();',
  ),
  'a listener': using(
    'const all = [];\nexport const on = (f) => { all.push(f); }, a = { on };',
    'a.on(() => {});',
  ),
  'a listener that replaces the last': using(
    'let last;\nexport const a = { on(f) { last = f; } };',
    'a.on(() => {});',
  ),
  'a decorator': using(
    'const all = new Map();\nexport const a = (it) => { all.set(it.name, it); };',
    '@a class Ant {}',
  ),
  'code that a package may run': using(
    'export const a = {};',
    "import { run } from 'p';\nexport default run({ f() { process.env.A = 1; a.x = 1; } });",
  ),
  'code that a package keeps': using(
    'export const a = [1];',
    "import { z } from 'zod';\nexport default z.enum(a).refine(() => process.env.A);",
  ),
  'data that a package may write': using(
    'export const a = { inner: [1] }, b = { f() {} };',
    "import { fill } from 'p';\nfill(a, b);",
  ),
  "a package's state": alone(
    "import p from 'p';\nimport q from 'q';\np.set('a', 1);\nq.defaults.b = 1;",
  ),
  "a package's instances": using(
    "import p from 'p';\nexport const a = p();",
    "import p from 'p';\na.get('/', 1);\na.on('x', () => {});\np().listen();",
  ),
  'what only adds': alone(
    "import dayjs from 'dayjs';\nimport utc from 'dayjs/plugin/utc';\ndayjs.extend(utc);",
  ),
  'imports that install': alone("import 'dotenv/config';\nimport 'p';\nimport 'q/part';"),
  'a hoisted function that reads its own module': using(
    "import 'p';\nexport function a() { own; }\nconst own = 1;",
    'a();',
  ),
  'a hoisted function that TypeScript exports late': {
    'main.js': "import { a } from './lib';\na();",
    'lib.ts': 'export function a() {}',
  },
  'a caller of a function whose result has grown': alone(
    'const all = [], first = () => all[0], run = () => first()?.();\n(() => { run(); all.push(() => process.env.A); run(); })();',
  ),
  'an instance that a package is handed': alone(
    "import { run } from 'p';\nclass A { f() { process.env.A; } }\nexport default run(new A());",
  ),
  'a function that a side-effect import has stored': {
    ...using("import './fill.js';\nexport { a } from './list.js';", 'a[0]();'),
    'list.js': 'export const a = [];',
    'fill.js': "import { a } from './list.js';\na.push(() => process.env.A);",
  },
  'a mock': alone("jest.mock('p');\nvi.stubEnv('A', 1);"),
  'CommonJS, step by step': {
    'main.js':
      "process.env.A = 1;\nconst lib = require('./lib.js');\nlib.early; lib.late;\n(() => require('./other.js'))();",
    'lib.js':
      "exports.first = 1;\nrequire('p');\nexports.early = 1;\nrequire('q');\nexports.late = 1;",
    'other.js': '',
  },
  'a member that CommonJS adds late': {
    'main.js': "const { A } = require('./lib.js');\nA.late;",
    'lib.js': "const A = {};\nexports.A = A;\nrequire('p');\nA.late = 1;\nrequire('q');",
  },
};

it.each(Object.keys(INPUTS))('%s', (name) => {
  const files = Object.entries(INPUTS[name]).map(([file, text]) => `// ${file}\n${text}`);
  expect([...files, '', ...loadingOf(INPUTS[name])].join('\n')).toMatchSnapshot();
});

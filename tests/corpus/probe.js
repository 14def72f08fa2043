// Tries the table's rows on one real package, in a process of its own, and prints what it finds.
// It calls each function that a row speaks for with spies and plain data, in many shapes.
import childProcess from 'node:child_process';
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import net from 'node:net';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

import { ADDITIONS, DECORATORS, INSTANCES } from './samples.js';

const { source, rows, folder, isReversed } = JSON.parse(readFileSync(0, 'utf8'));
const result = { shown: {}, faults: [] };
const show = (row, name) => (result.shown[row.number] ??= []).push(name);

// A function that is called with nonsense must reach nothing outside.
const exit = process.reallyExit.bind(process);
const refuse = () => {
  throw new Error('Not while probing');
};
net.Socket.prototype.connect = net.Server.prototype.listen = refuse;
globalThis.fetch = process.exit = childProcess.spawn = childProcess.spawnSync = refuse;
process.stdout.write = process.stderr.write = () => true;
process.on('unhandledRejection', () => {});

const require = createRequire(`${folder}/`);
async function load(name) {
  try {
    return require(name);
  } catch {
    return import(pathToFileURL(require.resolve(name)));
  }
}

/** Gives the module, and what it has read of the environment and the page as it loaded. */
async function loadWatched() {
  const reads = new Set();
  const { env } = process;
  const note = (name) => {
    if (new Error().stack.split('\n')[3]?.includes('node_modules')) reads.add(name);
  };
  process.env = new Proxy(env, { get: (_, key) => (note(key), env[key]) });
  const page = ['document', 'navigator', 'localStorage'];
  for (const name of page)
    Object.defineProperty(globalThis, name, { configurable: true, get: () => void note(name) });
  const module = source ? await load(source) : globalThis;
  process.env = env;
  for (const name of page) delete globalThis[name];
  return { module, reads };
}

function* functionsOf(holder) {
  const seen = new Set(['constructor', 'caller', 'arguments', 'prototype']);
  const ends = [null, Object.prototype, Function.prototype];
  for (let owner = holder; !ends.includes(owner); owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner))
      if (seen.size < seen.add(name).size && !name.startsWith('_'))
        if (typeof attempt(() => holder[name]) === 'function') yield [name, holder[name], holder];
}

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function call(callee, self, values) {
  const isClass = /^class\b/.test(Function.prototype.toString.call(callee));
  return attempt(() => (isClass ? new callee(...values) : callee.apply(self, values)));
}

const DIRECT = (f) => [[f], ['a', f], [f, f], [{}, f], ['a', {}, f], [[1], f]];
const NESTED = (f) => [[{ a: f }], [{ a: f }, 'a'], ['a', { a: f }], [[{ a: f }], 'a']];

/** Whether it runs code at once that the row says it does not. */
function runsCode({ code, runs }, callee, self) {
  let hasRun = false;
  const spy = () => void (hasRun = true);
  const isKept = /^(?:keeps|returns|element|replaces)$/.test(code);
  for (const values of [...(isKept ? DIRECT(spy) : []), ...NESTED(spy)])
    if (typeof runs !== 'number' || values[runs] !== spy) call(callee, self, values);
  return hasRun;
}

/** Whether it changes the data that it is handed, or its own package. */
function writes({ code }, callee, self, module) {
  const shapes = [
    [{ a: [2, 1] }, 'a', 1],
    [[2, 1], 1],
    [[2, 1], () => true],
    [{}, { b: 1 }],
    [{ a: 1 }, 'a', () => 2],
  ];
  const isFirstFree = /^(?:assigns|changes|replaces|returns)$/.test(code);
  const stateOf = (values) =>
    JSON.stringify([values.slice(isFirstFree ? 1 : 0), source && Object.keys(module)]);
  return shapes.some((values) => {
    const before = stateOf(values);
    call(callee, self, values);
    return stateOf(values) !== before;
  });
}

const globalsBefore = String(Object.getOwnPropertyNames(globalThis));
const { module, reads } = await loadWatched();
const has = (field, value) => rows.find((row) => String(row[field]) === value);

// A build's mode is not set-up: bundlers put it in as text.
reads.delete('NODE_ENV');
const pure = has('is', 'pure');
if (pure) show(pure, 'its loading');
if (pure && reads.size > 0) result.faults.push(`it reads ${[...reads].join(', ')} as it loads`);

const inert = has('installs', '');
if (inert) show(inert, 'its loading');
if (inert && String(Object.getOwnPropertyNames(globalThis)) !== globalsBefore)
  result.faults.push('it installs a global');

const sufficient = has('is', 'self-sufficient');
if (sufficient && (Reflect.metadata || DECORATORS[source]?.(module, class {}) !== undefined))
  show(sufficient, 'its decorators');

const adds = has('writes', 'adds');
if (adds && ADDITIONS[source]) {
  const [first, second, state] = await ADDITIONS[source](module, load);
  for (const add of isReversed ? [second, first] : [first, second]) add();
  result.added = inspect(state(), { sorted: true });
  show(adds, 'two additions');
}

const main = typeof module === 'function' ? module : module.default;
const holders = [module, ...((await INSTANCES[source]?.(module, load)) ?? [])];
const functions = holders.flatMap((it) => [...functionsOf(it)]);
if (typeof main === 'function') functions.push(['default', main]);
for (const [name, callee, self] of isReversed ? [] : functions) {
  const matching = rows.filter((row) => new RegExp(`^(?:${row.call ?? '.*'})$`).test(name));
  const [runner, writer] = ['code', 'writes'].map((field) => matching.find((row) => row[field]));
  if (runner && runner.code !== 'renders') {
    show(runner, name);
    if (runsCode(runner, callee, self)) result.faults.push(`${name} runs code at once`);
  }
  if (writer?.writes === 'nothing') {
    show(writer, name);
    if (writes(runner ?? {}, callee, self, module)) result.faults.push(`${name} writes`);
  }
}

writeSync(3, JSON.stringify(result));
exit(0);

// The state that modules share, and the keys that name it:
//
//     process.env.PORT        env|PORT
//     globalThis.zoo, zoo     global|zoo
//     Array.prototype.last    member|last, which any `.last` may read
//     dayjs.extend(utc)       package dayjs|*
//     kinds.set('ant', …)     object 3 kinds@7|ant, by its module, its variable and where it is made
//
// A key of `*` is one that only the running program knows.
import { loadGlobals } from '../../base/dependencies.js';
import type { StateKey, Write } from '../facts/loading.js';

export const ANY = '*';
export const ANY_ENV = 'env|*';
/** A mock decides what any later module imports. Its key is the mocked source. */
export const MOCKS = 'mocks';
/** An instrumenter patches the packages that load after it. */
export const INSTRUMENTS = 'instruments';

/** What a package that is imported bare sets up, of which nothing is known. Its key is the package. */
export const INSTALLS = 'installs';

/** It installs globals or members, and its name does not say which. */
export const POLYFILL = 'polyfill|*';
/** What a module writes that has been given up on. */
export const ANYTHING = 'anything|*';

export const subjectOf = (key: StateKey): string => key.slice(0, key.indexOf('|'));
export const nameIn = (key: StateKey): string => key.slice(key.indexOf('|') + 1);

const LANGUAGE_BUILT_INS =
  'Array|\\w*ArrayBuffer|BigInt|Boolean|Buffer|Date|(?:Type|Range)?Error|Function|Intl|Iterator|JSON|(?:Weak)?(?:Map|Set)|Math|Number|Object|Promise|Reflect|RegExp|String|Symbol|(?:Uint|Int|Float)\\d+Array|URL\\w*|console';
/** A set-up for tests copies these in: `for (const key of keys) globalThis[key] = dom[key]`. */
const HOST_BUILT_INS =
  '(?:HTML\\w*|SVG\\w*)?Element|Node\\w*|Event\\w*|Abort\\w+|Request|Response|Headers|Blob|crypto|navigator|performance';

export const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window', 'self']);
const BUILT_IN = new RegExp(`^(?:${LANGUAGE_BUILT_INS}|${HOST_BUILT_INS})$`);
/** Assigning to these drives the page, and sets nothing up. */
const LIVE = /^(?:location|document|history|(?:local|session)Storage|module|require|import\.meta)$/;
const NAVIGATION = /^(?:on[a-z]+|exports)$/;
/** No module's values depend on these. */
const FOR_THE_HOST = /^(?:Error\.stackTraceLimit|process\.(?:exitCode|title))$/;

/** Built-ins that read these without the code naming them. */
const IMPLIED = new Map<StateKey, RegExp>([
  ['env|TZ', /^global\|(?:Date|Intl)$/],
  ['member|toJSON', /^global\|JSON$/],
  ['member|write', /^global\|console$/],
  ['member|argv', /^member\|parseArgs$/],
  // Relative paths start there, that of `.env` too.
  ['member|cwd', /^member\|(?:resolve|relative|\w+Sync)$|^env\|\*$/],
]);

/** A write to `globalThis[name]` is not taken to replace these. */
const STANDARD = new RegExp(
  `^global\\|(?:${LANGUAGE_BUILT_INS}|globalThis|global|Proxy|NaN|Infinity|process|require|module|exports|import\\.meta|__\\w+name|set\\w+|clear\\w+|parse\\w+|is(?:NaN|Finite)|\\w+codeURI\\w*|queueMicrotask)$`,
);

export function isPlatformGlobal(name: string): boolean {
  const { builtin, browser, node, worker } = loadGlobals();
  return [builtin, browser, node, worker].some((names) => Object.hasOwn(names, name));
}

/** Whether any package may depend on a write to the key. */
export const isForAll = (key: StateKey): boolean =>
  key.startsWith('global|')
    ? nameIn(key) === ANY || isPlatformGlobal(nameIn(key))
    : /^(?:env|instruments|polyfill|anything)\|/.test(key);

/** The names from the global object down. */
export type Path = readonly string[];

/** What a read of the path's last name reads. */
export function readKey([root, second, third]: Path): StateKey | undefined {
  if (root === 'process' && second === 'env') return third && `env|${third}`;
  return second === undefined ? `global|${root ?? ANY}` : undefined;
}

const WRITING_CALLS: [RegExp, StateKey][] = [
  [/^process\.chdir$/, 'member|cwd'],
  [/^process\.loadEnvFile$/, ANY_ENV],
  [/^process\.argv\.(?:push|pop|shift|unshift|splice)$/, 'member|argv'],
];

/** What the host's function of that dotted name writes. */
export function keyWrittenBy(name: string): StateKey | undefined {
  return WRITING_CALLS.find(([call]) => call.test(name))?.[1];
}

export function writeKey(path: Path): StateKey | undefined {
  const [root = '', second, third = ANY] = path;
  if (root === 'process' && second === 'env') return `env|${third}`;
  if (FOR_THE_HOST.test(path.join('.'))) return undefined;
  if (second !== undefined && (second === 'prototype' || root === 'process' || BUILT_IN.test(root)))
    return `member|${path.at(-1) ?? ''}`;
  // `globalThis.document = fake` is set-up, where `document.title = 'a'` is not.
  return (second === undefined ? NAVIGATION : LIVE).test(root) ? undefined : `global|${root}`;
}

/** The other subjects in which a write to the key can be read. */
export const impliedBy = (key: StateKey): RegExp | undefined => IMPLIED.get(key);

/** `package kit|/toasts` is all of the package, but for its other parts. */
const isPart = (key: StateKey): boolean => key.startsWith('package ') && key.includes('|/');

/** For two keys of one subject, which two runs may number differently. */
export function keysMeet(a: StateKey, b: StateKey): boolean {
  const covers = (wide: StateKey, key: StateKey): boolean =>
    nameIn(wide) === ANY ? !STANDARD.test(key) : isPart(wide) && !isPart(key);
  return nameIn(a) === nameIn(b) || covers(a, b) || covers(b, a);
}

/** For two writes of one subject. `sdk.init()` and `sdk.start()` have no keys that tell them apart. */
export function writesMeet(a: Write, b: Write): boolean {
  return (
    !(a.adds && b.adds) &&
    ((a.method !== b.method && !(isPart(a.key) && isPart(b.key))) || keysMeet(a.key, b.key))
  );
}

export function describeKey(key: StateKey): string {
  const [[space, ...rest], name] = [subjectOf(key).split(' '), nameIn(key)];
  const isAny = name === ANY;
  switch (space) {
    case MOCKS:
      return isAny ? 'a mock' : `a mock of ${name}`;
    case INSTRUMENTS:
      return `the hooks of ${name}`;
    case INSTALLS:
      return `what ${name} installs`;
    case 'polyfill':
      return 'what a polyfill installs';
    case 'anything':
      return 'anything';
    case 'env':
      return isAny ? 'process.env' : `process.env.${name}`;
    case 'global':
      return isAny ? 'a global' : `the global ${name}`;
    case 'package':
      return rest[1]
        ? `the ${rest[1]} ${name} of ${rest[0] ?? ''}`
        : `the package ${rest[0] ?? ''}`;
    case 'object': {
      const variable = rest.at(-1)?.replace(/@.*/, '');
      const isNamed = variable && variable !== 'default' && variable !== 'exports';
      const whole = isNamed
        ? `the shared ${variable}`
        : variable
          ? "a module's export"
          : 'a shared object';
      return isAny || name === '' ? whole : `'${name.replace(/^=|@.*/g, '')}' in ${whole}`;
    }
    default:
      if (name === 'cwd') return 'the working directory';
      return isAny ? 'a member of a built-in' : `.${name} of a built-in`;
  }
}

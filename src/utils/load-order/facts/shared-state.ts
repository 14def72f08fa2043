// The state that modules share without importing it, and the keys that name it:
//
//     process.env.PORT        env:PORT
//     globalThis.zoo, zoo     global:zoo
//     Array.prototype.last    member:last, which any `.last` may read
//
// A name of `*` is one that only the running program knows.

export const GLOBAL_OBJECTS = 'globalThis|global|window|self';
export const BUILT_INS =
  'Array|BigInt|Boolean|Buffer|Date|(?:Type|Range)?Error|Function|Intl|Iterator|JSON|(?:Weak)?(?:Map|Set)|Math|Number|Object|Promise|Reflect|RegExp|String|Symbol|(?:Uint|Int|Float)\\d+Array|URL\\w*|(?:HTML\\w*|SVG\\w*)?Element|Node\\w*|Event\\w*|console|crypto|navigator|performance';
export const ENV_LOADERS =
  'dotenv[\\w-]*|@dotenvx/dotenvx|@next/env|env-cmd|envkey|node-env-file|custom-env';

export const GLOBAL_OBJECT = new RegExp(`^(?:${GLOBAL_OBJECTS})$`);
const BUILT_IN = new RegExp(`^(?:${BUILT_INS})$`);
/** Packages whose job is to fill `process.env`. */
export const ENV_LOADER = new RegExp(`^(?:${ENV_LOADERS})(?:/|$)`);
/** Assigning to these drives the page, and sets nothing up. */
const LIVE = /^(?:location|document|history|(?:local|session)Storage|module|require)$/;
const NAVIGATION = /^(?:on[a-z]+|exports)$/;
/** Built-ins that read these without the code naming them. */
export const IMPLIED: Record<string, string | undefined> = {
  'env:TZ': 'global:Date',
  'member:toJSON': 'global:JSON',
};

/** A write to `globalThis[name]` is not taken to replace these. */
const STANDARD = new RegExp(
  `^global:(?:${BUILT_INS}|${GLOBAL_OBJECTS}|Proxy|undefined|NaN|Infinity|arguments|process|require|module|exports|document|__\\w+name|set\\w+|clear\\w+|parse\\w+|is(?:NaN|Finite)|\\w+codeURI\\w*|queueMicrotask)$`,
);

export const ANY_ENV = 'env:*';
/** A module that registers a mock decides what any later one imports. */
export const MOCKS = 'mocks:*';

/** The names from the global object down. */
export type Path = readonly string[];

export function readKey([root, second, third = '*']: Path): string | undefined {
  if (root === 'process' && second === 'env') return `env:${third}`;
  return root && `global:${root}`;
}

export function writeKey(path: Path): string | undefined {
  const [root = '', second] = path;
  if (root === 'process' && second === 'env') return readKey(path);
  // Code sets the one around a `new Error()` and puts it back, and only the host reads the other.
  if (second === 'stackTraceLimit' || second === 'exitCode') return undefined;
  if (second !== undefined && (second === 'prototype' || root === 'process' || BUILT_IN.test(root)))
    return `member:${path.at(-1) ?? ''}`;
  // `globalThis.document = fake` is set-up, where `document.title = 'a'` is not.
  return (second === undefined ? NAVIGATION : LIVE).test(root) ? undefined : readKey(path);
}

export function keysMeet(a: string, b: string): boolean {
  const covers = (wide: string, key: string): boolean =>
    wide.endsWith(':*') && key.startsWith(wide.slice(0, -1)) && !STANDARD.test(key);
  return a === b || covers(a, b) || covers(b, a) || IMPLIED[a] === b;
}

export function describeKey(key: string): string {
  const [space, name] = [key.slice(0, key.indexOf(':')), key.slice(key.indexOf(':') + 1)];
  if (key === MOCKS) return 'a mock';
  if (space === 'env') return name === '*' ? 'process.env' : `process.env.${name}`;
  if (space === 'global') return name === '*' ? 'a global' : `the global ${name}`;
  return name === '*' ? 'a member of a built-in' : `.${name} of a built-in`;
}

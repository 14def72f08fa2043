// The state that modules share without importing it, and the keys that name it:
//
//     process.env.PORT        env:PORT
//     globalThis.zoo, zoo     global:zoo
//     Array.prototype.last    member:last, which any `.last` may read
//
// A name of `*` is one that only the running program knows.

export const GLOBAL_OBJECTS = 'globalThis|global|window|self';
const LANGUAGE_BUILT_INS =
  'Array|\\w*ArrayBuffer|BigInt|Boolean|Buffer|Date|(?:Type|Range)?Error|Function|Intl|Iterator|JSON|(?:Weak)?(?:Map|Set)|Math|Number|Object|Promise|Reflect|RegExp|String|Symbol|(?:Uint|Int|Float)\\d+Array|URL\\w*|console';
/** A set-up for tests copies these in: `for (const key of keys) globalThis[key] = dom[key]`. */
const HOST_BUILT_INS =
  '(?:HTML\\w*|SVG\\w*)?Element|Node\\w*|Event\\w*|Abort\\w+|Request|Response|Headers|Blob|crypto|navigator|performance';
export const BUILT_INS = `${LANGUAGE_BUILT_INS}|${HOST_BUILT_INS}`;
export const ENV_LOADERS =
  'dotenv[\\w-]*|@dotenvx/dotenvx|@next/env|env-cmd|envkey|node-env-file|custom-env';

export const GLOBAL_OBJECT = new RegExp(`^(?:${GLOBAL_OBJECTS})$`);
const BUILT_IN = new RegExp(`^(?:${BUILT_INS})$`);
/** Packages whose job is to fill `process.env`. */
export const ENV_LOADER = new RegExp(`^(?:${ENV_LOADERS})(?:/|$)`);
/** Assigning to these drives the page, and sets nothing up. */
const LIVE = /^(?:location|document|history|(?:local|session)Storage|module|require)$/;
const NAVIGATION = /^(?:on[a-z]+|exports)$/;
/** No module's values depend on these. */
const FOR_THE_HOST = /^(?:Error\.stackTraceLimit|process\.(?:exitCode|title))$/;
/** Built-ins that read these without the code naming them. */
export const IMPLIED: Record<string, RegExp | undefined> = {
  'env:TZ': /^global:(?:Date|Intl)$/,
  'member:toJSON': /^global:JSON$/,
  'member:write': /^global:console$/,
  'member:argv': /^member:parseArgs$/,
  // Relative paths start there, that of `.env` too.
  'member:cwd': /^member:(?:resolve|relative|\w+Sync)$|^env:\*$/,
};

/** A write to `globalThis[name]` is not taken to replace these. */
const STANDARD = new RegExp(
  `^global:(?:${LANGUAGE_BUILT_INS}|globalThis|global|Proxy|undefined|NaN|Infinity|arguments|process|require|module|exports|__\\w+name|set\\w+|clear\\w+|parse\\w+|is(?:NaN|Finite)|\\w+codeURI\\w*|queueMicrotask)$`,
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

const WRITING_CALLS: [RegExp, string][] = [
  [/^process\.chdir$/, 'member:cwd'],
  [/^process\.loadEnvFile$/, ANY_ENV],
  [/^process\.argv\.(?:push|pop|shift|unshift|splice)$/, 'member:argv'],
];

/** What the host's function at the path writes. */
export function keyWrittenBy(path: Path): string | undefined {
  return path[0] === 'process'
    ? WRITING_CALLS.find(([call]) => call.test(path.join('.')))?.[1]
    : undefined;
}

export function writeKey(path: Path): string | undefined {
  const [root = '', second] = path;
  if (root === 'process' && second === 'env') return readKey(path);
  if (FOR_THE_HOST.test(path.join('.'))) return undefined;
  if (second !== undefined && (second === 'prototype' || root === 'process' || BUILT_IN.test(root)))
    return `member:${path.at(-1) ?? ''}`;
  // `globalThis.document = fake` is set-up, where `document.title = 'a'` is not.
  return (second === undefined ? NAVIGATION : LIVE).test(root) ? undefined : readKey(path);
}

export function keysMeet(a: string, b: string): boolean {
  const covers = (wide: string, key: string): boolean =>
    wide.endsWith(':*') && key.startsWith(wide.slice(0, -1)) && !STANDARD.test(key);
  return a === b || covers(a, b) || covers(b, a) || (IMPLIED[a]?.test(b) ?? false);
}

export function describeKey(key: string): string {
  const [space, name] = [key.slice(0, key.indexOf(':')), key.slice(key.indexOf(':') + 1)];
  if (key === MOCKS) return 'a mock';
  if (key === 'member:cwd') return 'the working directory';
  if (space === 'env') return name === '*' ? 'process.env' : `process.env.${name}`;
  if (space === 'global') return name === '*' ? 'a global' : `the global ${name}`;
  return name === '*' ? 'a member of a built-in' : `.${name} of a built-in`;
}

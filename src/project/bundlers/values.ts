// The values that a config's text can show, and the standard functions that make paths of them.
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** `undefined` is whatever the text does not show. A URL is its text. */
export type Value = string | RegExp | Value[] | Map<string, Value> | Callable | Outside | undefined;
/** Of these, only `require` has a `resolve`. */
export type Callable = ((values: Value[]) => Value) & { resolve?: Value };

/** A global or a package's export, by a name such as `path.resolve`. */
export class Outside {
  constructor(readonly fullName: string) {}
}

export function packageValue(source: string): Outside {
  return new Outside(source.replace(/^node:/, '').replace(/^(?:pathe|upath|path\/posix)$/, 'path'));
}

export function textsOf(value: Value): string[] {
  return (Array.isArray(value) ? value : [value]).filter((it) => typeof it === 'string');
}

export function memberOf(value: Value, key: string): Value {
  if (value instanceof Map) return value.get(key);
  if (value instanceof Outside && value.fullName === 'path' && key === 'sep') return '/';
  if (value instanceof Outside)
    return key === 'default' || key === 'posix' ? value : new Outside(`${value.fullName}.${key}`);
  if (typeof value === 'string') {
    if (key === 'pathname') return pathOfUrl(value);
    if (key === 'toString') return () => value;
    return key === 'href' ? value : undefined;
  }
  if (typeof value === 'function') return key === 'resolve' ? value.resolve : undefined;
  if (!Array.isArray(value)) return undefined;
  if (key === 'concat') return (more) => value.concat(...more);
  if (key === 'filter') return () => value;
  if (key !== 'map') return /^\d+$/.test(key) ? value[Number(key)] : undefined;
  return ([each]) => (typeof each === 'function' ? value.map((it) => each([it])) : undefined);
}

export function mergedFields(values: Value[]): Map<string, Value> {
  return new Map(values.flatMap((it) => (it instanceof Map ? [...it] : [])));
}

/** `root` stands for the working directory. */
export function callOutside({ fullName }: Outside, values: Value[], root: string): Value {
  const [first] = values;
  switch (fullName) {
    case 'process.cwd':
      return root;
    case 'Object.assign':
      return mergedFields(values);
    case 'Object.freeze':
    case 'Proxy':
    case 'fs.realpathSync':
    case 'vite.normalizePath':
    case 'path.normalize':
      return first;
    case 'Object.entries':
      return first instanceof Map ? [...first] : undefined;
    case 'Object.fromEntries':
      return Array.isArray(first) ? mergedFields(first.map(fieldOfEntry)) : undefined;
  }
  const texts = textsOf(values);
  const [text = '', base] = texts;
  if (texts.length < values.length) return undefined;
  switch (fullName) {
    case 'path.resolve':
      return resolve(root, ...texts);
    case 'path.join':
      return join(...texts);
    case 'path.dirname':
      return dirname(text);
    case 'url.fileURLToPath':
      return pathOfUrl(text);
    case 'url.pathToFileURL':
      return pathToFileURL(resolve(root, text)).href;
    case 'URL':
    case 'url.URL':
      return URL.canParse(text, base) ? new URL(text, base).href : undefined;
    case 'RegExp':
      return regExpOf(text, base);
    default:
      return undefined;
  }
}

function fieldOfEntry(entry: Value): Value {
  const [key, value] = Array.isArray(entry) ? entry : [];
  return typeof key === 'string' ? new Map([[key, value]]) : undefined;
}

function pathOfUrl(url: string): string | undefined {
  return url.startsWith('file:') ? fileURLToPath(url) : undefined;
}

export function regExpOf(pattern: string, flags = ''): RegExp | undefined {
  try {
    return new RegExp(pattern, flags.replace(/[gy]/g, ''));
  } catch {
    return undefined;
  }
}

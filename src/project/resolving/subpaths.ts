// Where the `imports` and `exports` of a package.json lead.
import { fieldsOf, isObject, stringsOf, type JsonObject } from '../../base/json.js';
import { matchPattern, rankPatterns } from '../patterns.js';
import type { Scope } from './scope.js';

export interface Targets {
  /** What each kind of build tries, in turn. */
  byBuild: string[][];
  /** Those under any condition, for where the builds that are known find nothing. */
  all: string[];
}

export function exportsMapOf(exports: unknown): JsonObject {
  const hasSubpaths = Object.keys(fieldsOf(exports)).some((key) => key.startsWith('.'));
  return hasSubpaths ? fieldsOf(exports) : { '.': exports };
}

export function targetsIn(map: JsonObject, key: string, scope: Scope, isRequire: boolean): Targets {
  // Of two patterns with one prefix, the longer wins.
  const patterns = rankPatterns(Object.keys(map).sort((a, b) => b.length - a.length));
  const pattern = patterns.find(
    (it) => key.length >= it.length && matchPattern(it, key) !== undefined,
  );
  if (pattern === undefined) return { byBuild: [], all: [] };
  const star = matchPattern(pattern, key) ?? '';
  const targets = (conditions?: string[]): string[] => {
    const leaves = leavesOf(map[pattern], conditions);
    // `null` shuts a build out.
    const end = conditions && leaves.includes(null) ? leaves.indexOf(null) : leaves.length;
    return stringsOf(leaves.slice(0, end)).map((it) => it.replaceAll('*', () => star));
  };
  return { byBuild: buildsOf(scope, isRequire).map(targets), all: targets() };
}

/** The conditions of each. */
function buildsOf(scope: Scope, isRequire: boolean): string[][] {
  const { customConditions, isReactNative, mayBeCommonJs } = scope;
  const kind = isRequire ? 'require' : 'import';
  const node = ['node', 'module-sync'];
  const builds = [
    [kind, ...node, ...customConditions],
    [kind, ...customConditions],
    [kind, ...node],
    [kind, 'browser', 'module', 'development'],
    [kind, 'browser', 'module', 'production'],
    ...(isReactNative ? [[kind, 'react-native']] : []),
    ...(mayBeCommonJs ? [['require', ...node, ...customConditions]] : []),
  ];
  return builds.map((conditions) => [...conditions, 'source', 'default']);
}

function leavesOf(value: unknown, conditions: string[] | undefined): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, conditions));
  if (!isObject(value)) return [value];
  return Object.keys(value)
    .filter((key) => conditions?.includes(key) ?? true)
    .flatMap((key) => leavesOf(value[key], conditions));
}

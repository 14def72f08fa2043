// source -> kinds, from its spelling, the options and the project's files alone.
import { isCoreName, isRelative, packageNameOf, UNPUBLISHABLE } from '../../base/module-names.js';
import type { Project } from '../../project/project.js';
import type { Config } from '../options/config.js';
import type { Kind } from '../options/types.js';

const INDEX = /^\.(?:\/(?:index(?:\.d)?(?:\.[cm]?[jt]sx?)?)?)?$/;
export const STYLE = /\.(?:css|scss|sass|less|styl|stylus|pcss|postcss|sss)(?:\?|$)/;

/** The first is the one to name in a message. */
export function kindsOf(source: string, config: Config, project: Project): Kind[] {
  const kinds = locate(source, config, project);
  if (STYLE.test(source)) kinds.push('style');
  return kinds;
}

function locate(source: string, config: Config, project: Project): Kind[] {
  if (isRelative(source)) {
    if (source.startsWith('..')) return ['parent', 'relative'];
    return [INDEX.test(source) ? 'index' : 'sibling', 'relative'];
  }
  const isListedInternal = config.isInternal(source);
  if (!isListedInternal && (config.isBuiltin(source) || /^(?:node|bun):/.test(source)))
    return ['builtin'];
  if (isListedInternal || UNPUBLISHABLE.test(source) || project.isAlias(source)) {
    return source.startsWith('#') ? ['internal', 'private'] : ['internal'];
  }
  if (isCoreName(source)) return ['builtin'];

  const kinds: Kind[] = ['external'];
  if (source.startsWith('@')) kinds.push('scoped');
  if (project.workspaces.size > 0 && project.workspaces.has(packageNameOf(source)))
    kinds.push('workspace');
  return kinds;
}

/** Sorts `../../a` before `..`, `../a`, `.` and `./a`: one low character a level, then a higher one. */
export function pathKeyOf(source: string): string {
  if (!isRelative(source)) return source;
  const dots = /^(?:\.\.(?:\/|$))+|^\.\/?/.exec(source)?.[0] ?? '';
  const levels = dots.startsWith('..') ? Math.ceil(dots.length / 3) : 0;
  return `.${'\0'.repeat(levels)}\u0001${source.slice(dots.length)}`;
}

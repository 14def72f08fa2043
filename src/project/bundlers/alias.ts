// The aliases of all bundlers, in one form.
import { isCoreName } from '../../base/module-names.js';

export type Alias = { targets: readonly string[] } & (
  | {
      /** `name`: the name and what is below it. `folder`: any source that is found below a target. */
      kind: 'name' | 'exact' | 'folder';
      find: string;
    }
  | {
      /** A target takes the place of the whole source, or of the part that matches. */
      kind: 'whole' | 'part';
      find: RegExp;
    }
);

/** The first alias that matches decides, even if its targets could not be read. */
export interface AliasTable {
  /** The folder in which the tool runs. */
  root: string;
  aliases: readonly Alias[];
}

/** Absolute paths, paths from the table's root, or other sources. */
export function targetsOf(
  { aliases }: AliasTable,
  source: string,
  dependencies: ReadonlySet<string>,
): readonly string[] {
  for (const alias of aliases) {
    // A folder `redux` does not hide the package `redux`.
    if (alias.kind === 'folder' && (dependencies.has(source) || isCoreName(source))) continue;
    const targets = apply(alias, source);
    if (targets) return targets;
  }
  return [];
}

function apply(alias: Alias, source: string): readonly string[] | undefined {
  const { kind, find, targets } = alias;
  switch (kind) {
    case 'exact':
      return source === find ? targets : undefined;
    case 'name': {
      if (!source.startsWith(find)) return undefined;
      const rest = source.slice(find.length);
      if (find.endsWith('/')) return targets.map((target) => `${target}/${rest}`);
      return rest === '' || rest.startsWith('/') ? targets.map((it) => it + rest) : undefined;
    }
    case 'folder':
      return targets.map((target) => `${target}/${source}`);
    case 'whole':
    case 'part': {
      const match = find.exec(source);
      if (!match) return undefined;
      const filled = targets.map((it) => it.replace(/\$(\d)/g, (_, n) => match[Number(n)] ?? ''));
      if (kind === 'whole') return filled;
      const after = source.slice(match.index + match[0].length);
      return filled.map((it) => source.slice(0, match.index) + it + after);
    }
  }
}

/** The plain text that a pattern starts with. */
export function plainStartOf({ source }: RegExp): { text: string; rest: string } {
  const [, text = '', rest = ''] =
    /^\^?((?:(?:\\\W|[^\\^$.*+?()[\]{}|])(?![*?{]))*)(.*)$/.exec(source) ?? [];
  return { text: text.replace(/\\(.)/g, '$1'), rest };
}

// A plan's lists of files as config entries, with the fewest globs.
import { globTest } from '../../base/globs.js';
import { groupBy } from '../../base/multi-map.js';
import { pathFrom } from '../../base/path-from.js';
import { isInside } from '../linter-configs/files.js';
import type { Entry, Plan } from './model.js';

const escaped = (path: string): string => path.replace(/[*?()[\]{}!\\]|^#/g, '\\$&');

/** The globs that could stand for a file, the most natural first. */
function globsOf(path: string): string[] {
  const segments = path.split('/').map(escaped);
  const [name = '', ...above] = segments.toReversed();
  const folders = above.map((_, index) => segments.slice(0, index + 1).join('/'));
  const endings = [...name.matchAll(/(?<!^)\./g)]
    .map(({ index }) => `*${name.slice(index)}`)
    .reverse();
  return [
    ...folders.map((folder) => `${folder}/**`),
    segments.join('/'),
    ...endings.map((ending) => `**/${ending}`),
    ...above.map((folder) => `**/${folder}/**`),
    `**/${name}`,
    ...folders.flatMap((folder) => endings.map((ending) => `${folder}/**/${ending}`)),
    ...(folders.length > 0 ? [`${folders.at(-1) ?? ''}/*`] : []),
  ];
}

/** Few globs that match all of `wanted` and none of `others`. */
function globsFor(base: string, wanted: string[], others: string[]): string[] {
  if (wanted.length === 0) return [];
  const taken = new Set(others.flatMap((path) => globsOf(pathFrom(base, path))));
  let open = wanted.map((path) => globsOf(pathFrom(base, path)).filter((glob) => !taken.has(glob)));
  const globs: string[] = [];
  while (open.length > 0) {
    const counts = [...groupBy(open.flat(), (glob) => glob)].map(([glob, { length }]) => ({
      glob,
      // A folder says more about files yet to come than a likeness of two names does.
      worth: /^\*\*|\/\*(?:\*\/|$)/.test(glob) ? length / 2.5 : length,
    }));
    const most = counts.reduce((highest, { worth }) => Math.max(highest, worth), 0);
    // Where no glob serves two files, each takes its own first.
    const chosen =
      most > 1
        ? counts
            .filter(({ worth }) => worth === most)
            .slice(0, 1)
            .map(({ glob }) => glob)
        : open.flatMap((it) => it.slice(0, 1));
    globs.push(...chosen);
    open = most > 1 ? open.filter((it) => !it.includes(chosen[0] ?? '')) : [];
  }
  return [...new Set(globs)].sort();
}

/** For each of `wanted`, the topmost folder that holds none of `others`, or else the file. */
export function folderGlobsFor(base: string, wanted: string[], others: string[]): string[] {
  if (wanted.length === 0) return [];
  const placesOf = (path: string): string[] => {
    const name = pathFrom(base, path);
    return globsOf(name).slice(0, name.split('/').length);
  };
  const taken = new Set(others.flatMap(placesOf));
  return [
    ...new Set(wanted.flatMap((path) => placesOf(path).find((glob) => !taken.has(glob)) ?? [])),
  ].sort();
}

/** The same as paths, for a command line. */
export const placesFor = (base: string, wanted: string[], others: string[]): string[] =>
  folderGlobsFor(base, wanted, others).map((it) =>
    it.replace(/\/\*\*$/, '').replace(/\\(.)/g, '$1'),
  );

/** The entries for a config in `folder`. One above `cwd` gets entries that reach no further than `cwd`. */
export function entriesOf(plan: Plan, folder: string, cwd: string): Entry[] {
  const { styles, leftAlone } = plan;
  const generated = new Set(plan.generated);
  if (!isInside(cwd, folder)) {
    const within = (glob: string): string => `${escaped(pathFrom(folder, cwd))}/${glob}`;
    return entriesOf(plan, cwd, cwd).map(({ files = ['**'], ignores, ...rest }) => ({
      files: files.map(within),
      ...(ignores && { ignores: ignores.map(within) }),
      ...rest,
    }));
  }
  const below = (paths: string[]): string[] => paths.filter((path) => isInside(folder, path));
  const present = styles
    .map((style) => ({ ...style, paths: below(style.paths) }))
    .filter(
      ({ paths }, index) =>
        paths.length > 0 ||
        (index === 0 && styles.length === 1 && below(leftAlone).every((it) => generated.has(it))),
    )
    .sort((a, b) => b.paths.length - a.paths.length);
  const checked = present.flatMap(({ paths }) => paths);

  // The old config's own globs also cover the files that are not there yet.
  const kept = plan.exclusions
    .filter((it) => isInside(folder, it.folder) || it.folder === folder)
    .map((it) =>
      it.folder === folder ? it.glob : `${escaped(pathFrom(folder, it.folder))}/${it.glob}`,
    )
    .filter((glob) => !checked.some(globTest(folder, [glob], { matchBase: false })));
  const isKept = globTest(folder, kept, { matchBase: false });
  return present.map(({ options, warns, paths }, index) => {
    const others = present.flatMap((it, at) => (at === index ? [] : it.paths));
    const files = index > 0 ? globsFor(folder, paths, others) : undefined;
    const reached = below(leftAlone)
      .filter((path) => !isKept(path))
      .filter(files ? globTest(folder, files, { matchBase: false }) : Boolean);
    const source = reached.filter((path) => !generated.has(path));
    const output = reached.filter((path) => generated.has(path));
    const ignores = [
      ...new Set([
        ...kept,
        ...folderGlobsFor(folder, output, checked),
        ...globsFor(folder, source, checked),
      ]),
    ];
    return { ...(files && { files }), ...(ignores.length > 0 && { ignores }), options, warns };
  });
}

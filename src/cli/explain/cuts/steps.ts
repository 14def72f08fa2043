// A cut's changes -> what to do, in words.
import { append } from '../../../base/multi-map.js';
import { pathFrom } from '../../../base/path-from.js';
import { listOf } from '../phrases.js';
import type { Change } from './ways.js';

/** One piece of work, and the imports that it takes out. */
export interface Step {
  advice: string;
  imports: {
    file: string;
    line: number;
    /** As the file calls them. */
    names: string[];
    /** The file that it loads. */
    from: string;
  }[];
}

export function stepsOf(changes: readonly Change[], cwd: string): Step[] {
  const byAdvice = new Map<string, Step['imports']>();
  for (const change of changes.toSorted(byPlace)) {
    const { link, imported } = change;
    const [file, from] = [link.from, link.to[0] ?? link.from].map(({ path }) =>
      pathFrom(cwd, path),
    ) as [string, string];
    const advice = adviceFor(change, changes, from, cwd);
    for (const { line, locals } of imported.statements)
      append(byAdvice, advice, { file, line, names: locals, from });
  }
  return [...byAdvice]
    .map(([advice, imports]) => ({ advice, imports }))
    .sort((a, b) => b.imports.length - a.imports.length);
}

function byPlace(a: Change, b: Change): number {
  const [first, second] = [a.link.from.path, b.link.from.path];
  const lineOf = ({ imported }: Change): number => imported.statements[0]?.line ?? 0;
  return first === second ? lineOf(a) - lineOf(b) : first < second ? -1 : 1;
}

function adviceFor(change: Change, all: readonly Change[], from: string, cwd: string): string {
  const { way, imported, link } = change;
  switch (way) {
    case 'elsewhere':
      return rerouting(
        all.filter((it) => it.link.to[0] === link.to[0]),
        from,
        cwd,
      );
    case 'unused':
      return /\.[cm]?tsx?$/.test(link.from.path)
        ? 'No code uses these names as values. Write "import type", or delete the import.'
        : 'No code uses these names. Delete the import.';
    case 'effects':
      return 'This import is there only for what its module does. Move it to the entry, the file that is run.';
    case 'later':
      return `These names are not used while the file loads. ${lateLoading(change)}`;
    case 'called':
      return `The functions that use these names may be called while a module loads, so put off those calls. ${lateLoading(change)}`;
    case 'decorator':
      return 'A decorator uses these names. Give it the name of the class as a string, if it takes one, or declare the relation in a module that imports both sides. What is left is a type, for "import type".';
    case 'eager':
      return `Line ${imported.eagerLine ?? 0} uses this import while the file loads. Move each such use into a function that runs later, and load the names there, with ${imported.isRequire ? 'require()' : 'await import()'}.`;
  }
}

function lateLoading({ imported: { isRequire, canAwait }, link }: Change): string {
  if (isRequire) return 'Move the require() into the functions that use them.';
  if (canAwait && link.from.module.component.members.some(({ unit }) => unit.names.awaits))
    return 'Pass them in as arguments. The cycle has a top-level await, so await import() could wait for ever.';
  return canAwait
    ? 'Only async functions use them, so load them there, with await import().'
    : 'Code that cannot await uses them, so pass them in: as an argument, or through a setter that the entry calls. A component can be loaded lazily.';
}

/** For all the imports of one module. */
function rerouting(changes: readonly Change[], from: string, cwd: string): string {
  const sources = changes.flatMap((it) => it.sources);
  const passed = sources.flatMap(({ name, declarer }) =>
    declarer ? `${name} from ${pathFrom(cwd, declarer.path)}` : [],
  );
  const own = sources.filter(({ declarer }) => !declarer);
  const names = new Set(own.map(({ name }) => name));
  const companions = own.flatMap((it) => it.companions).filter((it) => !names.has(it));
  const moved = listOf([...names].map((it) => (it === 'default' ? 'the default export' : it)));
  const along = companions.length > 0 ? `, along with ${listOf(companions)},` : '';
  return [
    names.size > 0 &&
      `Move ${moved}${along} out of ${from} into a new module, which needs nothing from the cycle. Import ${names.size > 1 ? 'them' : 'it'} from there.`,
    passed.length > 0 &&
      `Import each name from the module that declares it, and not through ${from}: ${listOf(passed)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

// What is known of the project in this process, and how the file being linted fits into it.
import { asWholeFile } from '../parse/scripts.js';
import { Cycles } from './cycles.js';
import type { Code, Facts } from './facts/facts.js';
import { Files } from './files.js';
import { chainTo, Graph, MOST_MODULES, type Module } from './graph.js';
import { SetUp } from './set-up.js';
import { SourceFile } from './source-file.js';

/** All that is worked out from the files. It is made anew when one changes; their readings stay. */
class Analysis {
  readonly cycles = new Cycles();
  readonly setUp = new SetUp();

  constructor(readonly graph: Graph) {}
}

export interface View {
  analysis: Analysis;
  /** The file being linted, if one of the imports leads back to it. */
  self: Module | undefined;
}

let files = new Files();
let saved: Analysis | undefined;
let unsaved: Analysis | undefined;

export function currentFiles(): Files {
  const isFull = files.count > 3 * MOST_MODULES;
  if (isFull) files = new Files();
  if (files.refresh() || isFull) saved = unsaved = undefined;
  return files;
}

/** The graph under the imports of a file, which has the given text whatever the disk says. */
export function viewFrom(path: string, given: string, imported: readonly string[]): View {
  const onDisk = viewIn((saved ??= new Analysis(new Graph(files))), path, imported);
  const { self } = onDisk;
  if (!self) return onDisk;
  const text = asWholeFile(given, path);
  // The disk has the component's other script too.
  if (text === given ? self.file.text === text : self.file.text.includes(given)) return onDisk;

  const known = unsaved?.graph.unsaved;
  const file =
    known?.path === path && known.text === text
      ? known
      : new SourceFile(path, { text, isCut: false });
  if (loadsAlike(file.facts, self.file.facts)) return onDisk;
  if (!unsaved || known?.path !== path || !loadsAlike(file.facts, known.facts))
    unsaved = new Analysis(new Graph(files, file));
  return viewIn(unsaved, path, imported);
}

function viewIn(analysis: Analysis, path: string, imported: readonly string[]): View {
  const { graph } = analysis;
  const roots = imported.map((it) => graph.moduleAt(it));
  graph.load(roots);
  const self = graph.find(path);
  return { analysis, self: self && chainTo(roots, self) ? self : undefined };
}

const summaries = new WeakMap<Facts, string>();

/** Whether two texts differ only in what no hold depends on, as a file does before and after its fix. */
function loadsAlike(a: Facts, b: Facts): boolean {
  const [left, right] = [a, b].map((facts) => {
    const summary = summaries.get(facts) ?? summaryOf(facts);
    summaries.set(facts, summary);
    return summary;
  });
  return left === right;
}

function summaryOf({ loads, steps, imports, units, exports, ...flags }: Facts): string {
  const codeLines = ({ uses, callbacks, runsParameter, reads, writes }: Code): unknown[] => [
    ...uses.map(({ name, member, demand }) => [name, member, demand]),
    ...callbacks.map(({ callee, code }) => [callee, codeLines(code)]),
    ...[...reads.keys()].map((key) => ['reads', key]),
    ...[...writes.keys()].map((key) => ['writes', key]),
    runsParameter,
  ];
  const lines = [
    ...loads,
    ...imports,
    ...exports,
    ...steps.flatMap(({ code }) => codeLines(code)),
    ...[...units].map(([name, { code, ...unit }]) => [
      name,
      unit,
      Object.values(code).map(codeLines),
    ]),
    { ...flags, stars: flags.stars.toSorted() },
  ];
  return [...new Set(lines.map((line) => JSON.stringify(line)))].sort().join();
}

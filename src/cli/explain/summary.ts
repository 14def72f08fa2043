// The held files -> their cuts and causes, by cycle. This is what `--format json` prints.
import { resolve } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import { Accounts } from '../../load-order/accounts.js';
import type { Component } from '../../load-order/graph/module.js';
import { findCuts } from './cuts/cuts.js';
import { modulesAt } from './cuts/import-graph.js';
import { stepsOf, type Step } from './cuts/steps.js';
import { findingsOf, type Finding } from './findings.js';
import type { HeldFile } from './held-file.js';
import type { Unresolved } from './warnings.js';

/** Paths are relative to the working folder. */
export interface Summary {
  checked: number;
  held: number;
  /** The best first, each counted with those before it made. */
  cuts: Cut[];
  /** Those that hold a file, in the order of their best cuts. */
  cycles: Cycle[];
  /** The one that holds most files first. */
  causes: Placed<Finding>[];
  /** The same, once all the cuts are made. */
  causesAfterCuts: Placed<Finding>[];
  unresolved: Unresolved[];
}

/** With its place in `cycles`, if it lies in one. */
export type Placed<Item> = Item & { cycle: number | null };

export type Cut = Placed<{
  imports: { file: string; line: number }[];
  freed: string[];
  steps: Step[];
}>;

export interface Cycle {
  members: string[];
  /** The files that a cause in it holds, or that a cut in it frees. */
  held: string[];
}

export function summaryOf(
  files: readonly HeldFile[],
  { checked, unresolved }: Pick<Summary, 'checked' | 'unresolved'>,
  cwd: string,
): Summary {
  const cycles = new Map<Component, Set<string>>();
  /** The cycle that all of the files are in. */
  const cycleOf = (names: readonly string[], held: readonly string[]): number | null => {
    const components = modulesAt(names.map((it) => resolve(cwd, it))).map((it) => it.component);
    const [first, second] = components;
    if (!first?.isCycle || !second || components.some((it) => it !== first)) return null;
    cycles.set(first, new Set([...(cycles.get(first) ?? []), ...held]));
    return [...cycles.keys()].indexOf(first);
  };
  const causesOf = (some: readonly HeldFile[], accounts: Accounts): Placed<Finding>[] =>
    findingsOf(some, accounts, cwd).map((it) => ({ ...it, cycle: cycleOf(it.chain, it.held) }));

  const found = findCuts(files);
  const cuts = found.cuts.map((cut): Cut => {
    const steps = stepsOf(cut.changes, cwd);
    const imports = steps.flatMap((it) => it.imports);
    const freed = cut.freed.map((it) => pathFrom(cwd, it)).sort();
    const ends = imports.slice(0, 1).flatMap(({ file }) => [file, file]);
    return {
      imports: imports.map(({ file, line }) => ({ file, line })),
      freed,
      steps,
      cycle: cycleOf(ends, freed),
    };
  });
  const causes = causesOf(files, new Accounts());
  const { rest } = found;
  const isReal = ({ what }: Finding): boolean =>
    !rest?.trial.deletedNames.has(/the global ([\w$]+)/.exec(what.join())?.[1] ?? '');
  const causesAfterCuts = rest
    ? causesOf(rest.files, new Accounts(rest.trial.read)).filter(isReal)
    : causes;
  return {
    checked,
    held: files.length,
    cuts,
    cycles: [...cycles].map(([{ members }, held]) => ({
      members: members.map(({ unit }) => pathFrom(cwd, unit.path)),
      held: [...held].sort(),
    })),
    causes,
    causesAfterCuts,
    unresolved,
  };
}

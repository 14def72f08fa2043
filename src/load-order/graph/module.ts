// The graph's records, which all later stages work on.
import { componentsOf } from '../../base/components.js';
import type { Form, Outline } from '../facts/facts.js';
import type { Result } from './record.js';
import type { Unit } from './unit.js';

export interface Module {
  unit: Unit;
  outline: Outline;
  result: Result;
  /** In the order in which they load. */
  edges: readonly Edge[];
  component: Component;
  /** Among the component's members. */
  place: number;
}

/** A load of one of the project's files. */
export interface Edge {
  /** Empty for one that no import names. */
  source: string;
  target: Module;
  isCertain: boolean;
  form: Form | undefined;
  /** Among the module's loads, which include packages. */
  place: number;
}

/** A cycle, or one module that is in none. */
export interface Component {
  members: readonly Module[];
  dependencies: readonly Component[];
  isCycle: boolean;
  /** Higher than that of each component that it reaches. */
  height: number;
  /** Both are worked out when they are first asked for. */
  isHeldTogether?: boolean;
  importers?: number[][];
}

/** One of the imports of the file being checked. */
export interface Import {
  source: string;
  /** Nothing for a package. */
  module: Module | undefined;
  /** It is written above every package of the file, which its author may well mean. */
  leadsPackages?: boolean;
}

/**
 * Whether an import above the two in question is sure to load a module that passes the test. The
 * first import to reach a cycle or a set-up decides how that goes, and later ones change nothing.
 */
export type IsSettled = (decides: (module: Module) => boolean) => boolean;

/** The shortest chain of loads from one of the modules to the goal, with both its ends. */
export function chainTo(starts: readonly Module[], goal: Module): Module[] | undefined {
  const previous = new Map<Module, Module | undefined>(starts.map((it) => [it, undefined]));
  for (const module of previous.keys()) {
    if (previous.has(goal)) break;
    if (module.component.height < goal.component.height) continue;
    for (const { target } of module.edges) if (!previous.has(target)) previous.set(target, module);
  }
  if (!previous.has(goal)) return undefined;
  const chain: Module[] = [];
  for (let module: Module | undefined = goal; module; module = previous.get(module))
    chain.push(module);
  return chain.reverse();
}

/** Whether it is one component by its certain edges alone, so that any door loads all of it. */
export function isHeldTogether(component: Component): boolean {
  if (!component.isCycle) return true;
  const next = ({ edges }: Module): Module[] =>
    edges.flatMap(({ target, isCertain }) =>
      isCertain && target.component === component ? target : [],
    );
  return (component.isHeldTogether ??= componentsOf(component.members, next).length === 1);
}

// AST -> a module's facts.
import type { Node, Program } from 'oxc-parser';

import {
  CALL,
  DEEP,
  emptyCode,
  forWhole,
  GET,
  OWN_EXPORTS,
  READ,
  type Code,
  type Facts,
  type Load,
  type Step,
  type Unit,
} from './facts.js';
import { childrenOf, forEachNode, isClass, isFunction, namesIn, unwrap } from './nodes.js';
import { ANY_ENV, ENV_LOADER } from './shared-state.js';
import { TopLevel, type StaticLoad } from './top-level.js';
import { Walker } from './walker.js';

const NO_CODE = emptyCode();
const BRANCHES = /^(?:If|Try|Switch|For\w*|While)Statement$|^(?:Conditional|Logical)Expression$/;

export function readFacts(program: Program, text: string, isTyped: boolean): Facts {
  const top = new TopLevel(program);
  const walker = new Walker(top);
  const loads = staticLoadsOf(top, program, text, isTyped);
  const steps: Step[] = [];
  /** Where the statement of each load ends. Imports are hoisted above all code. */
  const ends = loads.map(() => -1);
  let firstLoad = loads.length > 0 ? -1 : Infinity;

  for (const statement of program.body) {
    const before = loads.length;
    const certain = new Set<Node>();
    walker.onRequire = (source, node) => {
      if (loads.slice(before).some((it) => it.source === source)) return;
      if (certain.size === 0) addUnconditional(statement, certain);
      const isCertain =
        certain.has(node) && !(isTyped && node.type === 'TSImportEqualsDeclaration');
      loads.push({ source, isRequire: true, need: isCertain ? 'certain' : 'uncertain' });
      firstLoad = Math.min(firstLoad, statement.start);
      ends.push(statement.end);
    };
    steps.push({ code: walker.codeOf([statement], READ), loadsBefore: loads.length });
  }
  walker.onRequire = undefined;

  const units = new Map<string, Unit>();
  for (const [name, nodes] of top.values)
    units.set(name, unitOf(name, nodes, { firstLoad, ends }, walker));
  const { imports, exports, stars, isCommonJs } = top;
  const replacesExports = top.replacedAt >= 0 && top.replacedAt > firstLoad;
  const facts = {
    loads,
    steps,
    imports,
    units,
    exports,
    stars,
    isCommonJs,
    replacesExports,
    isPartial: false,
  };
  addCalledRequires(facts);
  addEnvLoaders(facts, text);
  return facts;
}

function staticLoadsOf(top: TopLevel, program: Program, text: string, isTyped: boolean): Load[] {
  const valueNames = new Set<string>();
  for (const statement of isTyped ? program.body : [])
    if (statement.type !== 'ImportDeclaration') namesIn(statement, valueNames);
  let hasDecorators = false;
  if (isTyped && text.includes('@'))
    forEachNode(program, ({ type }) => (hasDecorators ||= type === 'Decorator'));
  const isMentioned = (name: string): boolean => text.indexOf(name) !== text.lastIndexOf(name);

  const needOf = ({ kind, names }: StaticLoad): Load['need'] => {
    if (!isTyped || kind === 'whole-module') return 'certain';
    if (kind === 'import' && names.some((name) => valueNames.has(name))) return 'certain';
    // A re-exported name may be a type, and a name that is not used yet may become a value.
    const isOpen = kind === 'named-export' || hasDecorators || !names.every(isMentioned);
    return isOpen && names.length > 0 ? 'uncertain' : 'types';
  };
  return top.staticLoads.map((it) => ({ source: it.source, isRequire: false, need: needOf(it) }));
}

function addUnconditional(node: Node, nodes: Set<Node>): void {
  nodes.add(node);
  if (BRANCHES.test(node.type) || isFunction(node)) return;
  for (const child of childrenOf(node)) addUnconditional(child, nodes);
}

interface LoadPlaces {
  firstLoad: number;
  ends: readonly number[];
}

function unitOf(
  name: string,
  nodes: Node[],
  { firstLoad, ends }: LoadPlaces,
  walker: Walker,
): Unit {
  const [first] = nodes;
  const only = nodes.length === 1 && first ? unwrap(first) : undefined;
  const value = only?.type === 'Property' && only.kind === 'init' ? only.value : only;
  const isPlain = value !== undefined && isFunction(value);
  // In an exported function, `this` is the exports.
  const self = name.startsWith('exports.') && !(value && isClass(value)) ? OWN_EXPORTS : name;
  const got = isPlain ? NO_CODE : walker.codeOf(nodes, GET, self);
  const deep = nodes.length > 0 ? walker.codeOf(nodes, DEEP, self) : NO_CODE;
  return {
    isHoisted:
      only?.type === 'FunctionDeclaration' ||
      (nodes.length > 0 && nodes.every(({ end }) => end <= firstLoad)),
    loadsBefore: nodes.some(({ type }) => type === 'FunctionDeclaration')
      ? 0
      : ends.findLastIndex((end) => end <= (first?.start ?? -1)) + 1,
    isFunction: isPlain || (value !== undefined && isClass(value)),
    alias: value?.type === 'Identifier' ? { name: value.name, member: undefined } : undefined,
    code: {
      // To read an export that is a getter is to run it.
      [READ]: nodes.some((it) => it.type === 'Property' && it.kind === 'get') ? got : NO_CODE,
      [GET]: got,
      [CALL]: walker.codeOf(nodes, CALL, self),
      [DEEP]: deep,
    },
  };
}

/** A `require` in one of the module's own functions loads too, if the top level may run that function. */
function addCalledRequires({ steps, units, imports, loads }: Facts): void {
  const called = new Set<Code>(steps.map(({ code }) => code));
  const loaded = new Set(loads.map(({ source }) => source));
  for (const code of called) {
    for (const callback of code.callbacks) called.add(callback.code);
    for (const { name, demand, member } of code.uses) {
      const [unit, binding] = [units.get(name), imports.get(name)];
      if (unit) called.add(unit.code[member === undefined ? demand : forWhole(demand)]);
      if (!binding?.isRequire || loaded.has(binding.source)) continue;
      loaded.add(binding.source);
      loads.push({ source: binding.source, isRequire: true, need: 'uncertain' });
    }
  }
}

/** `import 'dotenv/config'` does its work by being loaded. */
function addEnvLoaders({ loads, steps }: Facts, text: string): void {
  const loader = loads.find(({ source }) => ENV_LOADER.test(source) && source.includes('config'));
  if (!loader) return;
  const code = emptyCode();
  code.writes.set(ANY_ENV, text.indexOf(loader.source));
  steps.push({ code, loadsBefore: loads.indexOf(loader) + 1 });
}

// AST -> a module's facts.
import type { Node, Program } from 'oxc-parser';

import {
  CALL,
  DEEP,
  emptyCode,
  GET,
  OWN_EXPORTS,
  READ,
  type Code,
  type Facts,
  type Load,
  type Step,
  type Unit,
} from './facts.js';
import { globsIn } from './globs.js';
import { childrenOf, forEachNode, isClass, isFunction, namesIn, unwrap } from './nodes.js';
import { requiresUnder } from './reach.js';
import { Requires } from './requires.js';
import { ANY_ENV, ENV_LOADER } from './shared-state.js';
import { TopLevel, type StaticLoad } from './top-level.js';
import { Walker } from './walker.js';

const NO_CODE = emptyCode();
const BRANCHES = /^(?:If|Try|Switch|For\w*|While)Statement$|^(?:Conditional|Logical)Expression$/;

export function readFacts(program: Program, text: string, isTyped: boolean): Facts {
  const top = new TopLevel(program, new Requires(program, text));
  const walker = new Walker(top);
  const loads = staticLoadsOf(top, program, text, isTyped);
  const statements = program.body.map((node) => ({ node, ...runStatement(node, walker, isTyped) }));
  const values = new Map(
    [...top.values].map(([name, nodes]) => [name, valueOf(name, nodes, walker)]),
  );
  const { imports, exports, stars, isCommonJs } = top;

  const steps: Step[] = [];
  /** Where the statement of each load ends. Imports are hoisted above all code. */
  const ends = loads.map(() => -1);
  let firstLoad = loads.length > 0 ? -1 : Infinity;
  const loaded = new Set(loads.map(({ source }) => source));
  const seen = new Set<Code>();
  for (const { node, code, requires } of statements) {
    for (const source of requires.keys()) loaded.add(source);
    // A `require` in one of the module's own functions loads too, if this statement may run it.
    for (const source of requiresUnder(code, { imports, exports, units: values }, seen))
      if (loaded.size < loaded.add(source).size) requires.set(source, 'uncertain');
    for (const [source, need] of requires) {
      loads.push({ source, isRequire: true, need });
      firstLoad = Math.min(firstLoad, node.start);
      ends.push(node.end);
    }
    steps.push({ code, loadsBefore: loads.length });
  }

  const units = new Map<string, Unit>();
  for (const [name, value] of values)
    units.set(name, { ...value, ...timingOf(top.values.get(name) ?? [], firstLoad, ends) });
  const facts = {
    loads,
    steps,
    imports,
    units,
    exports,
    stars,
    globs: globsIn(program, text),
    isCommonJs,
    replacesExports: top.replacedAt >= 0 && top.replacedAt > firstLoad,
    isPartial: false,
  };
  addEnvLoaders(facts, text);
  return facts;
}

/** With the `require` calls that stand in the statement itself. */
function runStatement(
  statement: Node,
  walker: Walker,
  isTyped: boolean,
): { code: Code; requires: Map<string, Load['need']> } {
  const requires = new Map<string, Load['need']>();
  const certain = new Set<Node>();
  walker.onRequire = (source, node) => {
    if (requires.has(source)) return;
    if (certain.size === 0) addUnconditional(statement, certain);
    const isCertain = certain.has(node) && !(isTyped && node.type === 'TSImportEqualsDeclaration');
    requires.set(source, isCertain ? 'certain' : 'uncertain');
  };
  const code = walker.codeOf([statement], READ);
  walker.onRequire = undefined;
  return { code, requires };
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

type Timing = Pick<Unit, 'isHoisted' | 'loadsBefore'>;

function timingOf(nodes: Node[], firstLoad: number, ends: readonly number[]): Timing {
  const isDeclared = nodes.some(({ type }) => type === 'FunctionDeclaration');
  return {
    isHoisted:
      (isDeclared && nodes.length === 1) ||
      (nodes.length > 0 && nodes.every(({ end }) => end <= firstLoad)),
    loadsBefore: isDeclared ? 0 : ends.findLastIndex((end) => end <= (nodes[0]?.start ?? -1)) + 1,
  };
}

function valueOf(name: string, nodes: Node[], walker: Walker): Omit<Unit, keyof Timing> {
  const [first] = nodes;
  const only = nodes.length === 1 && first ? unwrap(first) : undefined;
  const value = only?.type === 'Property' && only.kind === 'init' ? only.value : only;
  const isPlain = value !== undefined && isFunction(value);
  // In an exported function, `this` is the exports.
  const self = name.startsWith('exports.') && !(value && isClass(value)) ? OWN_EXPORTS : name;
  const got = isPlain ? NO_CODE : walker.codeOf(nodes, GET, self);
  const deep = nodes.length > 0 ? walker.codeOf(nodes, DEEP, self) : NO_CODE;
  return {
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

/** `import 'dotenv/config'` does its work by being loaded. */
function addEnvLoaders({ loads, steps }: Facts, text: string): void {
  const loader = loads.find(({ source }) => ENV_LOADER.test(source) && source.includes('config'));
  if (!loader) return;
  const code = emptyCode();
  code.writes.set(ANY_ENV, text.indexOf(loader.source));
  steps.push({ code, loadsBefore: loads.indexOf(loader) + 1 });
}

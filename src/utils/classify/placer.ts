// kinds -> group, remembered by source.
import { BoundedMap, copyOf } from '../bounded-map.js';
import type { Clause, Placement } from '../model.js';
import type { Config } from '../options/config.js';
import type { GroupMatcher } from '../options/groups.js';
import type { CompiledMatcher, Subject } from '../options/matchers.js';
import type { Form } from '../options/types.js';
import type { Project } from '../project/project.js';
import { kindsOf, pathKeyOf } from './kinds.js';

export type Placer = (clause: Clause) => Placement;

const CACHED_SOURCES = 10_000;

// All that a matcher can ask about a statement besides its source, as bits.
const TYPE = 1;
const SIDE_EFFECT = 2;
const FORM_BITS: Record<Form, number> = {
  default: 4,
  namespace: 8,
  named: 16,
  single: 32,
  multiple: 64,
  require: 128,
  multiline: 256,
};

const placers = new WeakMap<Config, WeakMap<Project, Placer>>();

export function placerFor(config: Config, project: Project): Placer {
  let byProject = placers.get(config);
  if (!byProject) placers.set(config, (byProject = new WeakMap()));
  let placer = byProject.get(project);
  if (!placer) byProject.set(project, (placer = createPlacer(config, project)));
  return placer;
}

function createPlacer(config: Config, project: Project): Placer {
  const byShape: (BoundedMap<Placement> | undefined)[] = [];
  const asksForms = config.askedForms.size > 0;

  return (clause) => {
    const shape = shapeOf(clause, asksForms);
    const known = (byShape[shape] ??= new BoundedMap(CACHED_SOURCES));
    const placement = known.get(clause.source);
    if (placement) return placement;
    const source = copyOf(clause.source);
    return known.set(source, place(subjectOf(source, shape, config, project), config));
  };
}

function shapeOf(clause: Clause, withForms: boolean): number {
  const { defaultBinding, namespaceBinding, specifiers } = clause;
  const count = specifiers.length + (defaultBinding ? 1 : 0) + (namespaceBinding ? 1 : 0);
  let shape = (clause.kind === 'value' ? 0 : TYPE) | (count === 0 ? SIDE_EFFECT : 0);
  if (!withForms) return shape;
  if (clause.isMultiline) shape |= FORM_BITS.multiline;
  if (clause.syntax === 'require') return shape | FORM_BITS.require;
  if (defaultBinding) shape |= FORM_BITS.default;
  if (namespaceBinding) shape |= FORM_BITS.namespace;
  if (specifiers.length > 0) shape |= FORM_BITS.named;
  if (count === 1 && !namespaceBinding) shape |= FORM_BITS.single;
  if (count > 1) shape |= FORM_BITS.multiple;
  return shape;
}

function subjectOf(source: string, shape: number, config: Config, project: Project): Subject {
  const kinds = kindsOf(source, config, project);
  if (shape & SIDE_EFFECT) kinds.push('side-effect');
  const forms =
    shape < FORM_BITS.default
      ? []
      : (Object.keys(FORM_BITS) as Form[]).filter((form) => shape & FORM_BITS[form]);
  return { source, kinds, isType: (shape & TYPE) !== 0, forms };
}

function place(subject: Subject, config: Config): Placement {
  const { matchers, fallbacks, barriers, movable, keepUnused } = config;
  const winner = config.longestMatchWins
    ? longestMatch(subject, matchers)
    : firstMatch(subject, matchers);
  const matcher = winner ?? firstMatch(subject, fallbacks);
  if (!matcher) throw new Error('The groups lack their fallback.');
  const { group, label, keepsOrder } = matcher;
  const isSideEffect = subject.kinds.includes('side-effect');
  return {
    group,
    label: label ?? `${subject.kinds[0] ?? ''}, in no listed group`,
    keepsOrder,
    isBarrier: !!firstMatch(subject, barriers) || (isSideEffect && !firstMatch(subject, movable)),
    pathKey: pathKeyOf(subject.source),
    kept: keepUnused ? keptNames(subject, keepUnused) : 'all',
  };
}

function keptNames(subject: Subject, matchers: CompiledMatcher[]): Placement['kept'] {
  const lists = matchers
    .filter((it) => it.matchLength(subject) >= 0)
    .map(({ conditions }) => conditions.names);
  return lists.includes(undefined) ? 'all' : lists.flatMap((names) => names ?? []);
}

function firstMatch<Matcher extends CompiledMatcher>(
  subject: Subject,
  matchers: Matcher[],
): Matcher | undefined {
  for (let index = 0; index < matchers.length; index++) {
    if ((matchers[index] as Matcher).matchLength(subject) >= 0) return matchers[index];
  }
  return undefined;
}

/** The matchers come by falling priority. Asking for `type: true` counts as one character. */
function longestMatch(subject: Subject, matchers: GroupMatcher[]): GroupMatcher | undefined {
  let winner: GroupMatcher | undefined;
  let longest = -1;
  for (const matcher of matchers) {
    const { priority = 0, type } = matcher.conditions;
    if (winner && priority < (winner.conditions.priority ?? 0)) break;
    const length = matcher.matchLength(subject);
    const score = length >= 0 && type ? length + 1 : length;
    if (score > longest) [winner, longest] = [matcher, score];
  }
  return winner;
}

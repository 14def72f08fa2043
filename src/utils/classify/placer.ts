// kinds -> group, remembered by source.
import { BoundedMap, copyOf } from '../../base/bounded-map.js';
import { bindingsOf, hasBindings } from '../../base/model/clause.js';
import type { Clause, Placement } from '../../base/model/model.js';
import type { Project } from '../../project/project.js';
import type { Config } from '../options/config.js';
import type { GroupMatcher } from '../options/groups.js';
import type { CompiledMatcher, Subject } from '../options/matchers.js';
import type { Form } from '../options/types.js';
import { kindsOf, pathKeyOf } from './kinds.js';

export type Placer = (clause: Clause) => Placement;

const CACHED_SOURCES = 10_000;

const NO_FORMS: Form[] = [];

const placers = new WeakMap<Config, WeakMap<Project, Placer>>();

export function placerFor(config: Config, project: Project): Placer {
  let byProject = placers.get(config);
  if (!byProject) placers.set(config, (byProject = new WeakMap()));
  let placer = byProject.get(project);
  if (!placer) byProject.set(project, (placer = createPlacer(config, project)));
  return placer;
}

function createPlacer(config: Config, project: Project): Placer {
  const known = new BoundedMap<Placement>(CACHED_SOURCES);
  return (clause) => {
    const isType = clause.kind !== 'value';
    const isBare = !hasBindings(clause);
    const forms = config.askedForms.size > 0 ? formsOf(clause) : NO_FORMS;
    // The key holds all that a matcher can ask about. For most imports, that is the source alone.
    const key =
      isType || isBare || forms.length > 0
        ? `\n${isType} ${isBare} ${forms.join()} ${clause.source}`
        : clause.source;
    const placement = known.get(key);
    if (placement) return placement;
    const source = copyOf(clause.source);
    const kinds = kindsOf(source, config, project);
    if (isBare) kinds.push('side-effect');
    return known.set(copyOf(key), place({ source, kinds, isType, forms }, config));
  };
}

export function formsOf(clause: Clause): Form[] {
  const { syntax, defaultBinding, namespaceBinding, specifiers, isMultiline } = clause;
  const forms: Form[] = isMultiline ? ['multiline'] : [];
  if (syntax === 'require') return [...forms, 'require'];
  const count = bindingsOf(clause).length;
  if (defaultBinding) forms.push('default');
  if (namespaceBinding) forms.push('namespace');
  if (specifiers.length > 0) forms.push('named');
  if (count === 1 && !namespaceBinding) forms.push('single');
  if (count > 1) forms.push('multiple');
  return forms;
}

function place(subject: Subject, config: Config): Placement {
  const { matchers, fallbacks, barriers, movable, keepUnused } = config;
  const winner = config.longestMatchWins
    ? longestMatch(subject, matchers)
    : firstMatch(subject, matchers);
  const matcher = winner ?? firstMatch(subject, fallbacks);
  if (!matcher) throw new Error('The groups lack their fallback.');
  const { group, label, isPlain, keepsOrder } = matcher;
  const isSideEffect = subject.kinds.includes('side-effect');
  return {
    group,
    label,
    words: isPlain ? label : `${subject.kinds[0] ?? ''}${subject.isType ? ' type' : ''}`,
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
  return matchers.find((matcher) => matcher.matchLength(subject) >= 0);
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

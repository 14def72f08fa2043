// The group rules of format-imports: a tree, searched once for patterns and once more for fallbacks.
import { builtinModules } from 'node:module';

import { stringsOf } from '../../base/json.js';
import type { Form, Kind, MatcherObject, Options } from '../../index.js';
import { toRegExp } from '../../utils/options/patterns.js';
import { Layout, type Slot } from '../layout.js';
import { bothRegexes } from '../regexes.js';
import type { Settings } from '../settings.js';
import { override } from '../shorten.js';
import { readOrders, sortOf, type Orders } from './format-imports-sort.js';

const DEFAULT_RULES = ['^react(-dom)?$', '^@angular/', '^vue$', '^node:', {}, '^[@]', '^[.]'];
const FORMS: Form[] = ['multiple', 'single', 'namespace'];

/** What a group asks, together with the groups around it. */
interface Conditions {
  regex?: string;
  type?: boolean;
  builtin?: boolean;
  forms: Form[];
}

interface Group {
  conditions: Conditions;
  hasRegex: boolean;
  children: Group[] | undefined;
  slot: Slot;
}

export function formatImportsGroups(config: Settings, shared: Orders): Options {
  const gap = config.number('emptyLinesBetweenGroups') ?? 1;
  if (gap > 1)
    config.drop('emptyLinesBetweenGroups', 'groups are set apart by at least one blank line');
  const layout = new Layout();

  const read = (
    item: unknown,
    key: string,
    parent: Settings,
    outer: Conditions,
    outerOrders: Orders,
  ): Group => {
    const rule = parent.open(
      typeof item === 'string' ? { regex: item } : Array.isArray(item) ? { subGroups: item } : item,
      key,
    );
    const orders = readOrders(rule, 'sort', outerOrders);
    const conditions = conditionsOf(rule, outer);
    const children = rule
      .list('subGroups')
      ?.map((child, index) => read(child, `subGroups[${index}]`, rule, conditions, orders));
    return {
      conditions,
      hasRegex: rule.has('regex'),
      children,
      slot: layout.addSlot(override(sortOf(orders), sortOf(shared))),
    };
  };
  const everything: Conditions = { forms: FORMS };
  const children = (config.list('groupRules') ?? DEFAULT_RULES).map((item, index) => {
    const group = read(item, `groupRules[${index}]`, config, everything, shared);
    if (gap > 0) layout.addBlank();
    return group;
  });

  const search = (
    { conditions, hasRegex, children: own, slot }: Group,
    isFallback: boolean,
  ): void => {
    for (const child of own ?? []) search(child, isFallback);
    if (hasRegex) for (const child of own ?? []) search(child, true);
    if (hasRegex || (isFallback && !own))
      for (const matcher of matchersOf(conditions)) layout.take(slot, matcher);
  };
  search({ conditions: everything, hasRegex: true, children, slot: layout.addSlot() }, false);
  return { ...layout.toOptions(), blankLines: gap > 1 ? 'at-least' : 'exact' };
}

function conditionsOf(rule: Settings, outer: Conditions): Conditions {
  const flags = stringsOf(rule.raw('flags'));
  if (flags.includes('scripts'))
    rule.note(
      `The flag "scripts" in ${rule.path} is not carried over: side-effect imports stay where they are.`,
    );
  const takesAll = flags.length === 0 || flags.includes('all') || flags.includes('named');
  return {
    regex: bothRegexes(
      outer.regex,
      rule.has('regex') ? rule.regex(rule.raw('regex'), 'regex') : undefined,
    ),
    type: rule.boolean('importType') ?? outer.type,
    builtin: rule.boolean('builtin') ?? outer.builtin,
    forms: outer.forms.filter((form) => takesAll || flags.includes(form)),
  };
}

function matchersOf({ regex, type, builtin, forms }: Conditions): MatcherObject[] {
  if (forms.length === 0) return [];
  const shape = {
    type,
    form: forms.length === FORMS.length ? undefined : forms.length === 1 ? forms[0] : forms,
  };
  if (builtin === false)
    return (['external', 'internal', 'relative'] satisfies Kind[]).map((kind) => ({
      kind,
      regex,
      ...shape,
    }));
  const matchers: MatcherObject[] = [{ kind: builtin ? 'builtin' : undefined, regex, ...shape }];
  // The tool also tries a builtin without its `node:`.
  const pattern = toRegExp(regex ?? '');
  if (regex && builtinModules.some((name) => pattern.test(name) && !pattern.test(`node:${name}`))) {
    matchers.push({ regex: regex.replace(/(?<![[\\])\^/g, '^node:'), ...shape });
  }
  return matchers;
}

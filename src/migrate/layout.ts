// Other tools try their rules in an order of their own, which is not the order of their groups.
// A layout takes both orders, and works out the shortest `groups` that say the same.
import type { GroupItem, Heading, MatcherObject, Options, SortOptions } from '../index.js';
import { isHeading, specificity } from '../utils/options/groups.js';
import { toList } from '../utils/options/patterns.js';
import { canOverlap } from './overlap.js';
import { difference, shortForm } from './shorten.js';

export interface Slot {
  sort?: SortOptions;
  heading?: Heading;
}

interface Rule {
  slot: Slot;
  matcher: MatcherObject;
}

const hasOnlyShape = ({ kind, regex, glob }: MatcherObject): boolean =>
  (kind ?? regex ?? glob) === undefined;

export class Layout {
  private readonly items: (Slot | '')[] = [];
  private readonly rules: Rule[] = [];

  /** Adds a group below the others. */
  addSlot(sort?: SortOptions, heading?: Heading): Slot {
    const slot = { sort, heading };
    this.items.push(slot);
    return slot;
  }

  addBlank(): void {
    this.items.push('');
  }

  /** Adds a rule that is tried after the others. An empty matcher takes everything. */
  take(slot: Slot, matcher: MatcherObject): void {
    const rule = { slot, matcher: difference(matcher, {}) };
    if (!this.rules.some((earlier) => shadows(earlier.matcher, rule.matcher)))
      this.rules.push(rule);
  }

  /** `spacesHeader` keeps a blank line that comes before every group. */
  toOptions({ longest = false, spacesHeader = false } = {}): Pick<Options, 'groups' | 'match'> {
    const lastPattern = this.rules.findLastIndex(({ matcher }) => !hasOnlyShape(matcher));
    const rules = this.joinRelative(
      this.rules.map((rule, index) =>
        index > lastPattern ? { ...rule, matcher: { kind: 'unknown', ...rule.matcher } } : rule,
      ),
    );
    const render = (match: Options['match']): Pick<Options, 'groups' | 'match'> => ({
      groups: this.render(
        match === 'longest' ? rules : this.prioritise(rules, match === 'first'),
        spacesHeader,
      ),
      ...(match !== 'specific' && { match }),
    });
    if (longest) return render('longest');
    const [specific, first] = [render('specific'), render('first')];
    return JSON.stringify(specific).length <= JSON.stringify(first).length ? specific : first;
  }

  /** `parent`, `sibling` and `index` in one group, with no rival among them, are `relative`. */
  private joinRelative(rules: Rule[]): Rule[] {
    let result = rules;
    for (const parent of rules.filter(({ matcher }) => matcher.kind === 'parent')) {
      const isPart = ({ slot, matcher }: Rule): boolean =>
        slot === parent.slot &&
        ['parent', 'sibling', 'index'].includes(matcher.kind ?? '') &&
        JSON.stringify({ ...matcher, kind: 'parent' }) === JSON.stringify(parent.matcher);
      const parts = result.filter(isPart);
      const joined: Rule = { ...parent, matcher: { ...parent.matcher, kind: 'relative' } };
      const between = result.slice(result.findIndex(isPart), result.findLastIndex(isPart));
      if (
        parts.length < 3 ||
        between.some((it) => !isPart(it) && canOverlap(it.matcher, joined.matcher))
      )
        continue;
      result = result.flatMap((rule) => (rule === parent ? joined : isPart(rule) ? [] : rule));
    }
    return result;
  }

  /** Gives each rule the lowest priority with which it beats the rivals that are tried after it. */
  private prioritise(rules: Rule[], firstWins: boolean): Rule[] {
    const done: Rule[] = [];
    for (const { slot, matcher } of rules.toReversed()) {
      const isFallback = matcher.kind === 'unknown';
      let priority = 0;
      for (const rival of done) {
        if (rival.slot === slot || isFallback !== (rival.matcher.kind === 'unknown')) continue;
        if (!canOverlap(matcher, rival.matcher)) continue;
        const lead =
          firstWins && !isFallback ? 0 : specificity(matcher) - specificity(rival.matcher);
        const winsTie = (lead || this.items.indexOf(rival.slot) - this.items.indexOf(slot)) > 0;
        priority = Math.max(priority, (rival.matcher.priority ?? 0) + Number(!winsTie));
      }
      done.unshift({ slot, matcher: priority > 0 ? { ...matcher, priority } : matcher });
    }
    return done;
  }

  private render(rules: Rule[], spacesHeader: boolean): GroupItem[] {
    const groups: GroupItem[] = spacesHeader ? [''] : [];
    for (const item of this.items) {
      if (item === '') {
        if (groups.length > 0 && groups.at(-1) !== '') groups.push('');
        continue;
      }
      const [first, ...rest] = joinPatterns(
        rules.filter(({ slot }) => slot === item).map(({ matcher }) => matcher),
      );
      if (!first) continue;
      const hasSort = item.sort && Object.keys(item.sort).length > 0;
      const head = shortForm(hasSort ? { ...first, sort: item.sort } : first);
      if (item.heading) groups.push(item.heading);
      groups.push(rest.length > 0 ? [head, ...rest.map(shortForm)] : head);
    }
    if (groups.at(-1) === '' && groups.flat().includes('unknown')) groups.pop();
    const above = groups.at(-2);
    if (groups.at(-1) === 'unknown' && above && !isHeading(above)) groups.pop();
    return groups;
  }
}

/** Whether the earlier matcher leaves nothing to the later one. */
function shadows(earlier: MatcherObject, later: MatcherObject): boolean {
  const fields = new Map(Object.entries(later));
  return Object.entries(earlier).every(
    ([key, value]) => JSON.stringify(value) === JSON.stringify(fields.get(key)),
  );
}

/** Matchers that differ only in their regex, or only in their glob, become one with a list. */
function joinPatterns(matchers: MatcherObject[]): MatcherObject[] {
  const joined = new Map<string, MatcherObject>();
  for (const matcher of matchers) {
    const field = matcher.glob === undefined ? 'regex' : 'glob';
    // An exclusion holds for its whole list.
    const exclusions = toList(matcher.glob).filter((glob) => /^!(?!\()/.test(glob));
    const includes = toList(matcher[field]).length > exclusions.length;
    const key = JSON.stringify([{ ...matcher, [field]: includes }, exclusions]);
    const earlier = joined.get(key);
    joined.set(
      key,
      earlier
        ? {
            ...earlier,
            [field]: [...new Set([...toList(earlier[field]), ...toList(matcher[field])])],
          }
        : matcher,
    );
  }
  return [...joined.values()];
}

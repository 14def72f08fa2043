// The matchers that could explain a group: kinds, and patterns taken from the sources themselves.
import { packageNameOf } from '../../../base/module-names.js';
import { groupBy } from '../../../base/multi-map.js';
import type { Form, Kind, MatcherObject } from '../../../index.js';
import { escapeRegex } from '../../../migrate/conditions.js';
import type { Subject } from '../../../utils/options/matchers.js';

export interface Candidate {
  matcher: MatcherObject;
  /** Indexes of the subjects that it matches. */
  subjects: number[];
  /** Where several match, the highest takes the import. */
  rank: number;
  /** How many faults it must mend to earn its place. */
  price: number;
}

/** Every source is of exactly one of these. */
export const BASE_KINDS: Kind[] = ['builtin', 'external', 'internal', 'parent', 'sibling', 'index'];

// As under `match: "specific"`, so that most results need no `priority`.
const RANKS = { base: 10, narrow: 20, form: 25, pattern: 30, style: 40, type: 50, aboveTypes: 60 };
const PRICES = { kind: 0.5, framework: 0.8, name: 1.5, path: 3.5, form: 3.5 };

/** "The framework first" is the usual exception to A to Z. */
export const FRAMEWORK =
  /^(?:react|next|vue|nuxt|svelte|solid-js|preact|@angular|@nestjs|express)$/;

const escapeGlob = (text: string): string => text.replace(/[\\*?()[\]{}!]/g, '\\$&');
type Pattern = [field: 'glob' | 'regex', text: string, price: number];

/** Patterns that match the source. Among those that explain as much, the earlier one is chosen. */
function patternsOf({ source, kinds }: Subject): Pattern[] {
  const segments = source.split('/').map(escapeGlob);
  const patterns: Pattern[] = [];
  const isRelative = kinds.includes('relative');
  const priceOf = (name: string): number =>
    FRAMEWORK.test(name) ? PRICES.framework : PRICES[isRelative ? 'path' : 'name'];
  const [name = '', ...folders] = segments.toReversed();
  // A file of the project gets no group of its own.
  for (
    let depth = 1;
    depth <= Math.min(isRelative ? folders.length : segments.length, 3);
    depth++
  ) {
    const prefix = segments.slice(0, depth).join('/');
    if (/\w|^[@~#]$/.test(prefix)) patterns.push(['glob', `${prefix}{,/**}`, priceOf(prefix)]);
  }
  if (kinds.includes('external') || kinds.includes('builtin')) {
    const word = /^(?:@[^/]+\/)?[^-./:]+:?/.exec(packageNameOf(source))?.[0];
    if (word) patterns.push(['regex', `^${escapeRegex(word)}`, priceOf(word) + 0.1]);
    patterns.push(['glob', segments.join('/'), priceOf(source) + 0.05]);
  }
  if (/^\.\.\/?$/.test(source)) patterns.push(['regex', '^\\.\\./?$', PRICES.path]);
  if (/^\.\/.*\//.test(source)) patterns.push(['glob', './*/**', PRICES.path]);

  const extensions = folders.length > 0 ? name.split('.').slice(1) : [];
  for (const index of extensions.keys())
    patterns.push(['glob', `**/*.${extensions.slice(-index - 1).join('.')}`, PRICES.path + 0.1]);
  for (const folder of new Set(folders.slice(0, -1)))
    if (/\w/.test(folder)) patterns.push(['glob', `**/${folder}/**`, PRICES.path + 0.3]);
  return patterns;
}

/** `a{,/**}` as a person would write it, for the sources that there are. */
function spell(glob: string, sources: string[]): string | string[] {
  if (!glob.endsWith('{,/**}')) return glob;
  const name = glob.slice(0, -'{,/**}'.length);
  const isBare = (source: string): boolean => escapeGlob(source) === name;
  if (!sources.some(isBare)) return `${name}/**`;
  return sources.every(isBare) ? name : [name, `${name}/**`];
}

export const globFor = (prefix: string, sources: string[]): string | string[] =>
  spell(`${escapeGlob(prefix)}{,/**}`, sources);

export function candidatesFor(subjects: Subject[]): Candidate[] {
  const all = [...subjects.keys()];
  const among = (indexes: number[], test: (subject: Subject) => boolean): number[] =>
    indexes.filter((index) => test(subjects[index] as Subject));
  const ofKind = (kind: Kind, rank: number): Candidate => ({
    matcher: { kind },
    subjects: among(all, ({ kinds }) => kinds.includes(kind)),
    rank,
    price: rank === RANKS.base ? 0 : PRICES.kind,
  });
  const ofForm = (form: Form, index: number): Candidate => ({
    matcher: { form },
    subjects: among(all, ({ forms }) => forms.includes(form)),
    rank: RANKS.form - index / 10,
    price: PRICES.form,
  });

  const plain = [
    ...BASE_KINDS.map((kind) => ofKind(kind, RANKS.base)),
    ofKind('scoped', RANKS.narrow),
    ofKind('private', RANKS.narrow),
    ofKind('workspace', RANKS.narrow + 1),
    ofKind('style', RANKS.style),
    ...(['namespace', 'multiple', 'default', 'single', 'multiline'] as const).map(ofForm),
    ...patternCandidates(subjects),
  ];
  const types = among(all, ({ isType }) => isType);
  const narrowed = [...plain, ofKind('relative', RANKS.base - 1)].flatMap((candidate) => {
    const { matcher, subjects: own, rank, price } = candidate;
    const dearer = Math.max(price, PRICES.kind) + 0.2;
    const variants: Candidate[] = [
      {
        matcher: { ...matcher, type: true },
        subjects: among(own, ({ isType }) => isType),
        rank: RANKS.type + rank / 10,
        price: dearer,
      },
      {
        matcher,
        subjects: own,
        rank: RANKS.aboveTypes + rank / 10,
        price: dearer + 0.2,
      },
    ];
    // Above types, `relative` would be listed twice: its three kinds are written as that too.
    if (matcher.kind === 'relative') variants.pop();
    return variants;
  });
  const anyType = {
    matcher: { type: true },
    subjects: types,
    rank: RANKS.type,
    price: PRICES.kind,
  };
  return [...plain, anyType, ...narrowed].filter((it) => it.subjects.length > 0);
}

function patternCandidates(subjects: Subject[]): Candidate[] {
  const found = subjects.flatMap((subject, index) =>
    subject.source ? patternsOf(subject).map((pattern) => ({ pattern, index })) : [],
  );
  const bySubjects = new Map<string, Candidate>();
  for (const alike of groupBy(found, ({ pattern }) => pattern[1]).values()) {
    const [field, text, price] = alike[0]?.pattern as Pattern;
    const own = alike.map(({ index }) => index);
    // `^react` also matches `reactive`, which suggested another word.
    const matched =
      field === 'regex' ? [...subjects.keys()].filter(matching(new RegExp(text), subjects)) : own;
    const key = matched.join();
    if ((bySubjects.get(key)?.price ?? Infinity) <= price) continue;
    const sources = own.map((index) => (subjects[index] as Subject).source);
    const matcher = field === 'regex' ? { regex: text } : { glob: spell(text, sources) };
    // The narrower pattern wins.
    const rank = RANKS.pattern + 1 / (1 + Math.log(1 + matched.length));
    bySubjects.set(key, { matcher, subjects: matched, rank, price });
  }
  return [...bySubjects.values()];
}

const matching = (regex: RegExp, subjects: Subject[]) => (index: number) =>
  regex.test((subjects[index] as Subject).source);

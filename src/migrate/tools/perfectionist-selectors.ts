// Perfectionist's selectors and modifiers as matchers.
import type { Form, MatcherObject } from '../../index.js';
import { toList } from '../../utils/options/patterns.js';
import { bothRegexes } from '../regexes.js';
import type { Settings } from '../settings.js';
import { byPrecedence, STYLE } from './selectors.js';

export interface Condition {
  selector: string;
  modifiers: string[];
  regex?: string[];
  /** Named like `parent-type`, which was tried before `type`. */
  isLegacy?: boolean;
}

interface Context {
  rule: Settings;
  major: number;
  movesSideEffects: boolean;
  internal: string[];
  readsTsconfig: boolean;
  listed: Condition[];
}

// Both in the order in which the tool tries them.
const SELECTORS = [
  ...[
    'type',
    'side-effect-style',
    'side-effect',
    'style',
    'tsconfig-path',
    'index',
    'sibling',
    'parent',
  ],
  ...['subpath', 'internal', 'builtin', 'external', 'import', 'object'],
];
const MODIFIERS = [
  'side-effect',
  'type',
  'value',
  'ts-equals',
  'require',
  'default',
  'wildcard',
  'named',
  'multiline',
  'singleline',
];

const FORMS: Record<string, Form> = {
  require: 'require',
  default: 'default',
  wildcard: 'namespace',
  named: 'named',
  multiline: 'multiline',
};

export function parseName(name: string): Condition | undefined {
  const legacy = /^(index|sibling|parent|internal|builtin|external)-type$/.exec(name)?.[1];
  if (legacy) return { selector: legacy, modifiers: ['type'], isLegacy: true };
  const match = new RegExp(`^((?:(?:${MODIFIERS.join('|')})-)*?)(${SELECTORS.join('|')})$`).exec(
    name,
  );
  if (!match) return undefined;
  return {
    selector: match[2] ?? '',
    modifiers: match[1]?.match(new RegExp(MODIFIERS.join('|'), 'g')) ?? [],
  };
}

export function precedence(a: Condition, b: Condition): number {
  const legacyFirst = Number(b.isLegacy ?? false) - Number(a.isLegacy ?? false);
  return legacyFirst || byPrecedence(SELECTORS, MODIFIERS)(a, b);
}

export function matchersOf(condition: Condition, name: string, context: Context): MatcherObject[] {
  const { selector, modifiers, regex = [] } = condition;
  const skip = (reason: string): MatcherObject[] => {
    context.rule.note(`The group ${name} is not carried over: ${reason}.`);
    return [];
  };
  const isSideEffect = selector.startsWith('side-effect') || modifiers.includes('side-effect');
  // Only a list of names spreads over several lines.
  const forms = modifiers
    .filter((it) => it !== 'named' || !modifiers.includes('multiline'))
    .flatMap((it) => FORMS[it] ?? []);
  if (isSideEffect && !context.movesSideEffects)
    return skip('side-effect imports stay where they are');
  if (selector === 'object' || modifiers.includes('ts-equals'))
    return skip('import A = B.C is a barrier, and import x = require() sorts by its source');
  if (forms.length > 1) return skip('a matcher cannot ask for two forms at once');
  if (modifiers.includes('singleline') && !hasMultilineTwin(condition, context))
    context.rule.note(`The group ${name} now takes multi-line imports too.`);

  const isType = selector === 'type' || modifiers.includes('type');
  const type = isType || (modifiers.includes('value') ? false : undefined);
  return selectorMatchers(selector, type, context).map((matcher) => {
    const patterns =
      matcher.regex && regex.length > 0
        ? bothRegexes(toList(matcher.regex).join('|'), regex.join('|'))
        : (matcher.regex ?? regex);
    const list = toList(patterns);
    return {
      kind: isSideEffect ? 'side-effect' : matcher.kind,
      regex: list.length > 1 ? list : list[0],
      type,
      form: forms[0],
    };
  });
}

/** A matcher cannot ask for one line, but such a twin is tried first and takes all the others. */
function hasMultilineTwin(condition: Condition, { listed }: Context): boolean {
  const twin = condition.modifiers.map((it) => (it === 'singleline' ? 'multiline' : it)).sort();
  return (
    listed.includes(condition) &&
    listed.some(
      (it) => it.selector === condition.selector && it.modifiers.toSorted().join() === twin.join(),
    )
  );
}

function selectorMatchers(
  selector: string,
  type: boolean | undefined,
  context: Context,
): MatcherObject[] {
  const { internal, readsTsconfig, listed, major } = context;
  // Selectors overlap, but one that is tried earlier has taken its share already.
  const isTaken = (other: string): boolean =>
    (type === undefined ? [true, false] : [type]).every((wanted) =>
      listed.some(
        (it) =>
          (it.selector === other || (wanted && it.selector === 'type')) &&
          it.modifiers.every((modifier) => modifier === (wanted ? 'type' : 'value')),
      ),
    );
  switch (selector) {
    case 'side-effect-style':
    case 'style':
      return [{ regex: STYLE }];
    case 'tsconfig-path':
      return readsTsconfig ? [{ kind: 'internal' }] : [];
    case 'index':
    case 'parent':
    case 'builtin':
      return [{ kind: selector }];
    case 'sibling':
      return [isTaken('index') ? { kind: 'sibling' } : { regex: '^\\./' }];
    case 'subpath':
      return [{ regex: '^#' }];
    case 'internal':
      return [
        ...(internal.length > 0 ? [{ regex: internal }] : []),
        ...(readsTsconfig ? [{ kind: 'internal' } as const] : []),
      ];
    case 'external':
      return [
        {
          regex:
            major < 4 || isTaken('internal') || internal.length === 0
              ? '^[^./]'
              : `^(?![./]|.*?(?:${internal.join('|')}))`,
        },
      ];
    default:
      return [{}];
  }
}

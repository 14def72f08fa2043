// Generates files as lists of tokens, and then fills the gaps between them with anything legal.
import fc from 'fast-check';

import { HEADINGS } from './options.js';

const SOURCES = [
  ...[
    'a',
    'a',
    'a',
    'b',
    'b',
    'B',
    'a/b',
    'a-b',
    'a2',
    'a10',
    'a02',
    '@s/p',
    'é',
    '😀',
    'fs',
    'node:fs',
  ],
  ...[
    './x',
    './x',
    './X',
    '../y',
    '../../z',
    '.',
    '..',
    '@/i',
    '#p',
    './s.css',
    './r.css',
    'https://u/v',
  ],
];
const NAMES = [
  'a',
  'b',
  'c',
  'B',
  'x2',
  'x10',
  '_u',
  '$d',
  'Ω',
  '𠮷',
  'type',
  'as',
  'default',
  '"s-t"',
];

const PLAIN = ['note', 'note', 'note', '* doc', 'section', 'a, b } from "x";'];
const DIRECTIVES = [
  ...[
    'eslint-disable-next-line no-undef',
    'eslint-disable-line no-undef',
    '@ts-expect-error',
    '@ts-ignore',
    '$FlowFixMe',
  ],
  ...['eslint-disable-next-line lineup/import-order', 'eslint-disable-line', 'prettier-ignore'],
  'eslint-disable-next-line import/order',
  'eslint-disable-next-line simple-import-sort/imports',
];
const MARKERS = [
  '#region',
  '#endregion',
  'eslint-disable no-undef',
  'eslint-disable lineup/import-order',
  'eslint-enable',
  'eslint-enable no-undef',
  '@jsx h',
  '@flow',
  'c8 ignore start',
  ...['@ifdef DEBUG', '@endif', 'BEGIN:x', '[END x]', '--- rule ---'],
  ...['must be first', 'keep this order', '* @type {A}', '* @internal'],
  ...['tslint:disable:ordered-imports', 'biome-ignore-end assist: why'],
];

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (oneIn, arbitrary, otherwise) =>
  weighted([oneIn - 1, fc.constant(otherwise)], [1, arbitrary]);

// `§` becomes a number, so that every comment and every local name is unique.
const words = weighted(
  [8, fc.constantFrom(...PLAIN)],
  [3, fc.constantFrom(...DIRECTIVES)],
  [1, fc.constantFrom(...MARKERS)],
).map((text) => `${text.startsWith('*') ? '' : ' '}${text} -- §`);
const block = weighted(
  [5, words.map((text) => `/*${text} */`)],
  [1, fc.constant('/* tall §\n */')],
);
const line = words.map((text) => `//${text}\n`);
const space = fc.constantFrom(' ', ' ', '\n', '\n', '\n\n', '\t', '\n  ', ' \n', '');
const noise = fc
  .array(weighted([4, space], [2, block], [2, line]), { minLength: 1, maxLength: 4 })
  .map((parts) => ` ${parts.join('')}`);
const inlineNoise = words.map((text) => ` /*${text} */ `);

const source = fc
  .tuple(fc.constantFrom(...SOURCES), fc.constantFrom("'", "'", '"'))
  .map(([text, mark]) => mark + text + mark);
const local = fc.constantFrom('a§', 'm§', 'Z§');

/** `,¶` is a comma after which a multi-line list breaks. */
function braces(item) {
  return fc
    .tuple(fc.array(item, { minLength: 1, maxLength: 4 }), fc.boolean(), fc.boolean())
    .map(([items, isTall, hasComma]) => {
      const open = isTall ? '¶' : '';
      const list = items.flatMap((tokens, index) => [...(index > 0 ? [',', open] : []), ...tokens]);
      return ['{', open, ...list, hasComma ? ',' : '', open, '}'];
    });
}

function specifier(markers, name = fc.constantFrom(...NAMES)) {
  const body = fc.oneof(
    local.map((it) => [it]),
    fc.tuple(name, local).map(([left, right]) => [left, 'as', right]),
  );
  return fc
    .tuple(fc.constantFrom('', '', ...markers), body)
    .map(([marker, tokens]) => [marker, ...tokens]);
}

const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((tokens) => tokens.flat());

function statements(language) {
  const markers = {
    espree: [],
    typescript: ['type'],
    flow: ['type', 'typeof'],
    babel: ['type', 'typeof'],
  }[language];
  // Flow's parsers cannot tell `type as as x` or `type "s-t"` apart from other forms.
  const name = fc.constantFrom(...(markers.includes('typeof') ? NAMES.slice(0, -4) : NAMES));
  const names = braces(specifier(markers, name));
  const namespace = sequence('*', 'as', local);
  const clause = weighted(
    [6, names],
    [2, local],
    [1, namespace],
    [1, sequence(local, ',', names)],
    [1, sequence(local, ',', namespace)],
  );
  const attributes = sometimes(
    12,
    sequence(
      '⁀',
      'with',
      '{',
      'type',
      ':',
      fc.constantFrom("'json'", "'css'"),
      sometimes(2, fc.constant([',', 'lang', ':', "'en'"]), []),
      '}',
    ),
    [],
  );
  const declared = fc.oneof(
    local,
    braces(
      fc.oneof(
        local.map((it) => [it]),
        sequence(fc.constantFrom('a', 'b'), ':', local),
      ),
    ),
  );
  const member = sometimes(4, fc.constant(['.', 'member']), []);

  const kinds = [
    [24, sequence('import', clause, 'from', source, attributes)],
    [2, sequence('import', source)],
    [1, sequence('import', fc.constantFrom(['{', '}'], ['m§', ',', '{', '}']), 'from', source)],
    [
      4,
      sequence(
        fc.constantFrom('const', 'let', 'var'),
        declared,
        '=',
        'require',
        '(',
        source,
        ')',
        member,
      ),
    ],
    [1, sequence('var', fc.constantFrom('twice', 'require'), '=', 'require', '(', source, ')')],
    [
      3,
      sequence(
        'export',
        fc.oneof(fc.constant(['*']), namespace, braces(specifier([], name))),
        'from',
        source,
      ),
    ],
    [
      2,
      fc.constantFrom(
        ['run()'],
        ['[1].map(run)'],
        ['(run)()'],
        ['`t`.length'],
        ["'use strict'"],
        [],
      ),
    ],
  ];
  if (markers.length > 0) {
    const typeClause = weighted([4, braces(specifier([], name))], [1, local]);
    kinds.push([8, sequence('import', fc.constantFrom(...markers), typeClause, 'from', source)]);
  }
  if (language === 'typescript') {
    // Only TypeScript's parser lets a name be declared twice, as a merge conflict leaves it.
    const repeated = fc.constantFrom(
      ['twin'],
      ['{', 'same', ',', 'a§', '}'],
      ['{', 'same', '}'],
      ['*', 'as', 'whole'],
      ['type', '{', 'Same', '}'],
      ['{', 'type', 'Same', '}'],
    );
    kinds.push([4, sequence('import', repeated, 'from', fc.constantFrom("'a'", "'a'", "'b'"))]);
    kinds.push([1, sequence('import', local, '=', 'require', '(', source, ')')]);
    kinds.push([
      1,
      fc.constantFrom(['import', 'A§', '=', 'B.C'], ['import defer * as d§ from', "'a'"]),
    ]);
  }
  return weighted(...kinds);
}

/** Joins tokens. After `⁀` no line may break. */
function render(tokens, gaps) {
  let text = '';
  let gap = '';
  for (const [index, token] of tokens.entries()) {
    if (token === '¶') gap = '\n  ';
    else if (token === '⁀') gap = '⁀';
    else if (token) {
      const extra =
        gap === '⁀' || text === ''
          ? undefined
          : gaps.find(([at]) => at % tokens.length === index)?.[1];
      const usual = token === ',' || text === '' ? '' : gap.replace('⁀', '') || ' ';
      text += (extra ?? '') + usual + token;
      gap = '';
    }
  }
  return text;
}

function statementText(language) {
  const gaps = sometimes(
    4,
    fc.array(fc.tuple(fc.nat(60), fc.oneof(noise, inlineNoise)), { maxLength: 3 }),
    [],
  );
  const ending = weighted(
    [12, fc.constant(';')],
    [6, fc.constant('\n')],
    [1, fc.constant('\n;')],
    [1, noise.map((it) => `${it};`)],
  );
  const below = weighted(
    [8, fc.constant('\n')],
    [2, fc.constant('\n\n')],
    [1, fc.constant(' ')],
    [4, noise],
    [2, line.map((it) => `\n${it}`)],
    [
      1,
      fc.constantFrom(
        '\n\n// Packages §\n',
        '\n\n// a note that opens a section, §\n',
        '\n// dev:start §\n',
      ),
    ],
    [
      1,
      fc.tuple(space, fc.constantFrom(...HEADINGS), space).map(([a, it, b]) => `${a}\n${it}\n${b}`),
    ],
  );
  return fc.tuple(statements(language), gaps, ending, below).map(([tokens, inner, end, gap]) =>
    // A line break that stands for the semicolon may follow a comment on the same line.
    end === '\n'
      ? render(tokens, inner) + (/\n\s*$/.test(gap) ? gap : `${gap}\n`)
      : render(tokens, inner) + end + gap,
  );
}

function fileIn(language) {
  return fc
    .record({
      top: weighted(
        [6, fc.constant('')],
        [3, noise.map((it) => it.slice(1))],
        [1, fc.constant('#!/usr/bin/env node\n')],
      ),
      body: fc.array(statementText(language), { minLength: 1, maxLength: 9, size: 'max' }),
      used: fc.nat(3),
      // Hermes counts lines by LF alone, so ESLint would aim its directives at the wrong ones.
      endings:
        language === 'flow'
          ? fc.constantFrom(['\n'], ['\n', '\r\n'])
          : fc.constantFrom(
              ['\n'],
              ['\n'],
              ['\r\n'],
              ['\r'],
              ['\n', '\r\n'],
              ['\r\n', '\r', '\r\n', '\u2028'],
            ),
      hasBom: sometimes(10, fc.constant(true), false),
      isTrimmed: sometimes(5, fc.constant(true), false),
    })
    .map(({ top, body, used, endings, hasBom, isTrimmed }) => {
      let count = 0;
      let text = (top + body.join('')).replaceAll('§', () => ++count);
      const locals = text.match(/\b[amZ]\d+\b(?![/'"])/g) ?? [];
      if (used > 0)
        text += `\nuse(${locals.filter((_, index) => index % used === 0).join(', ')});\n`;
      text = (isTrimmed ? text.trimEnd() : text).replaceAll(
        '\n',
        () => endings[++count % endings.length],
      );
      return { language, code: (hasBom ? '\uFEFF' : '') + text };
    });
}

export const files = weighted(
  [8, fileIn('typescript')],
  [4, fileIn('espree')],
  [1, fileIn('flow')],
  [1, fileIn('babel')],
);

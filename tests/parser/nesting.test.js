// The count that lets a text through to the parser, against the parser itself.
// For a longer run: TEXTS=50000 SEED=2 npx vitest run tests/parser/nesting.test.js
import fc from 'fast-check';
import { expect, it } from 'vitest';

import { isSafeToParse } from '../../src/base/parse/nesting.ts';
import { parseSource } from '../../src/base/parse/parse.ts';
import { survivesParsing } from '../../src/base/parse/trial.ts';

const nested = ([before, opening, core, closing, after = ''], levels) =>
  before + opening.repeat(levels) + core + closing.repeat(levels) + after;

/** Whether the parser survives a tenth more levels than the count lets through. */
function fitsWithRoom(shape, path) {
  let levels = 0;
  for (let step = 2 ** 14; step >= 16; step /= 2)
    if (isSafeToParse(nested(shape, levels + step))) levels += step;
  return survivesParsing(path, nested(shape, Math.ceil(levels * 1.1)), {});
}

/** Whole programs, since the parser also recurses to hand over a tree. */
// prettier-ignore
const SHAPES = [
  ...[
    '(|)', '[|]', '({a:|})', '`${|}`', 'f(|)', 'a[|]', '[...|]', '!|', '- |', 'a=>|', 'a?b:|', 'a?|:b', 'a=|',
    'a**|', 'a+|', 'a&&|', 'a<|', '|.b', '|?.b', '|()', '|``', '|!', '| as T', '| in a', 'new |', 'typeof |',
    'await |', 'yield |', 'class extends |{}', '@(|)class{}', '<>{|}</>', '<a b={|}/>', 'function(){|}',
    '({a(){|}})', 'async()=>|', 'import(|)',
  ].map((it) => ['async function* f() { x = ', it, '}']),
  ...[
    '{|}', 'a:|', 'if(a)|', 'if(a);else |', 'do |;while(a)', 'for(;;)|', 'try{|}finally{}',
    'switch(a){default:|}', 'class A{static{|}}', 'namespace A{|}',
  ].map((it) => ['', it, '']),
  ...[
    'A<|>', '[|]', '(|)', '{a:|}', '()=>|', '|[]', '|.B', 'keyof |', 'A extends B?C:|', '`${|}`',
    '{[K in |]:A}',
  ].map((it) => ['type T = ', it, '']),
  ...['[|]', '{a:|}'].map((it) => ['let ', it, '= b']),
];

it.each(SHAPES)('lets no more through than fits: %s%s', (before, level, after) => {
  const [opening, closing] = level.split('|');
  const shape = [before, opening, 'a', closing, after];
  expect(parseSource(nested(shape, 3), 'a.tsx')).not.toBeInstanceOf(SyntaxError);
  expect(fitsWithRoom(shape, 'a.tsx')).toBe(true);
});

const TOKENS =
  String.raw`( [ { < > : = ? ?. @ . ... + - * ** / % & && | ^ ! ~ => , ; # ) ] } ${'` ${'} a 1 "s"
  /*)*/ /)/ d\u006f abstract accessor as assert asserts async await break case catch class const continue
  declare default defer delete do else enum export extends finally for from function get global if
  implements import in infer instanceof interface intrinsic is keyof let module namespace new of out
  override private readonly require return satisfies set static super switch this throw try type typeof
  unique using var void while with yield`.split(/\s+/);
const STARTS = ['', 'x = ', 'type T = ', 'class A { ', 'async function* f() { ', 'let ', '<a>'];

it('lets no more through than fits of any repeated tokens', { timeout: 0 }, () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...STARTS),
      fc.array(fc.constantFrom(...TOKENS), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(' ', '\n'),
      fc.constantFrom('a.ts', 'a.tsx'),
      (start, tokens, end, path) =>
        fitsWithRoom([start, `${tokens.join(' ')}${end}`, 'a', ''], path),
    ),
    { numRuns: Number(process.env.TEXTS ?? 100), seed: Number(process.env.SEED ?? 1) },
  );
});

it.each([
  ['conditions with comments', ['x = ', 'a ? b : // c\n', 'd', '']],
  ['branches with comments', ['', 'if (a) b; // c\nelse ', 'd', '']],
  ['brackets that patterns seem to close', ['', '[/]/,', '', ']']],
])('survives 12,000 %s, and parses the next large text', (_, shape) => {
  expect(parseSource(nested(shape, 12_000), 'a.js').message).toContain('nests too deeply');
  expect(parseSource('f();'.repeat(5_000), 'a.js').ast.body).toHaveLength(5_000);
});

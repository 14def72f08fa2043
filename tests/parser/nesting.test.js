// The count that lets a text through to the parser, against the parser itself.
// For a longer run: TEXTS=50000 SEED=2 npx vitest run tests/parser/nesting.test.js
import fc from 'fast-check';
import { expect, it } from 'vitest';

import { isSafeToParse, STACK } from '../../src/base/parse/nesting.ts';
import { parseSource } from '../../src/base/parse/parse.ts';
import { costOfAll, costOfOpen } from '../../src/base/parse/stack-cost.ts';
import { survivesParsing } from '../../src/base/parse/trial.ts';

const nested = ([before, opening, core, closing, after = ''], levels) =>
  before + opening.repeat(levels) + core + closing.repeat(levels) + after;

const fitsStack = (text) => Math.min(costOfAll(text), costOfOpen(text)) <= STACK;

/** Whether the parser survives a tenth more levels than the count lets through. */
function fitsWithRoom(shape, path, isLetThrough = fitsStack) {
  let levels = 0;
  for (let step = 2 ** 14; step >= 16; step /= 2)
    if (isLetThrough(nested(shape, levels + step))) levels += step;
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
    'A<|>', '[|]', '(|)', '{a:|}', '()=>|', '|[]', '|.B', 'keyof |', '! |', 'A extends B?C:|', '`${|}`',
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

const RUNS = { numRuns: Number(process.env.TEXTS ?? 60), seed: Number(process.env.SEED ?? 1) };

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
      fc.array(fc.constantFrom(...TOKENS), { minLength: 1, maxLength: 5 }),
      fc.constantFrom(' ', '\n'),
      fc.constantFrom('a.ts', 'a.tsx'),
      (start, tokens, end, path) =>
        fitsWithRoom([start, `${tokens.join(' ')}${end}`, 'a', ''], path, isSafeToParse),
    ),
    RUNS,
  );
});

/** Values that look as if they closed something, or opened a string or a comment. */
// prettier-ignore
const DECOYS = [
  'a', '")]};,"', "')]};,'", '`)]};,`', '`${`)}`})`', '/[)\\]};,]/', '/"/', "/'/", '/`/', '/[/*]/', '/\\//', 'a/*)]};,*/',
  'a//)]};,\n', 'a//)\u2028', '"\\\n)"', '(a)/b', '{}/b', 'a++/b', 'a!/b', 'a\n/b', 'a.in/b', '(a)/"/)"', '!/[)"]/', 'typeof/[)`]/',
  'a?/[)]/:b', '(()=>/[)\']/)', '(()=>{if(a)/[)}"]/})', '(()=>{{}/[)}`]/})', '(()=>{let b\n/[)}]/})', '(()=>{d\\u006f/[)}]/;while(a)})',
  '<b>)];,</b>', "<b>'</b>", '<b>`</b>', '<b>/*</b>', '<b>//</b>', '<b c="\\" d=")"/>', '<b c="\n)"/>', '<b>=/</b>', '<b>([</b>',
  'f<T>(a)', '(<T,>(b)=>"})")', '(a as<T>(b:"})")=>T)', '1 in a', 'é',
];
/** Each takes a decoy at `#`, and nests at `|`. */
// prettier-ignore
const LEVELS = [
  ...['(#,|)', '[#,#,|,#]', 'f(#,|)', '({a:#,b:|})', '`${#}${|}`', '(#)?(#):|', '(#)+(|)', '<b c={#}>{|}</b>', 'a=>|', 'new |', '(|)(#)',
    'class extends (#,|){}', 'function(){a:b:c:d:#,#,|}', 'function(){if(#)x=#;else x=#,|}', 'function(){if(a)x=#,b\nelse x=|}'].map((it) => ['x = ', it]),
  ...['if(#)|', 'if(a)x=#;else |', 'if(a)x=#,b;/*c*/else |', 'if(a)x=#,b\nelse |', 'if(a){x=#}else |', 'do |;while(#)', 'for(x=(#);;)|',
    '{x=#;|}', 'a:|', 'if(a)do x=#;while(a);else |', 'switch(a){case #:default:|}'].map((it) => ['', it]),
  ...['A<B,|>', 'A<{a:B;},|>', 'keyof A<")",|>', '[A,|]', '{a:A;b:|}', '{a:A,b:|}', '(a:A,b:B)=>|', '<T,U>()=>|', 'A extends B<C,D>?E:|'].map((it) => ['type T = ', it]),
];

it('lets no more through than fits of nesting among decoys', { timeout: 0 }, () => {
  const levelsAfter = (start) => LEVELS.filter(([it]) => it === start).map(([, level]) => level);
  fc.assert(
    fc.property(
      fc
        .constantFrom(...LEVELS)
        .chain(([start]) =>
          fc.tuple(
            fc.constant(start),
            fc.array(fc.constantFrom(...levelsAfter(start)), { minLength: 1, maxLength: 2 }),
          ),
        ),
      fc.array(fc.constantFrom(...DECOYS), { minLength: 1, maxLength: 3 }),
      ([start, levels], decoys) => {
        let count = 0;
        const [opening, closing] = levels
          .reduce((outer, inner) => outer.replace('|', () => inner))
          .split('|')
          .map((half) => half.replaceAll('#', () => decoys[count++ % decoys.length]));
        const shape = [start, `\n${opening}`, 'a', closing];
        fc.pre(!(parseSource(nested(shape, 2), 'a.tsx') instanceof SyntaxError));
        return fitsWithRoom(shape, 'a.tsx');
      },
    ),
    RUNS,
  );
});

it('lets a long file of ordinary code through', () => {
  const part =
    'export function f(a: A<B>) {\n  if (a) return [/"/.test(a), <b c={{ d: 1 }}>e</b>];\n}\n';
  expect(
    isSafeToParse(`const table = {${'a: ["(", `${b}`],\n'.repeat(5_000)}};\n${part.repeat(50)}`),
  ).toBe(true);
});

it.each([
  ['conditions with comments', ['x = ', 'a ? b : // c\n', 'd', '']],
  ['branches with comments', ['', 'if (a) b; // c\nelse ', 'd', '']],
  ['brackets behind a backtick in the first line', ['#!`\n', '[\n', '', ']\n']],
  ['brackets that patterns seem to close', ['', '[/]/,', '', ']']],
])('survives 12,000 %s, and parses the next large text', (_, shape) => {
  expect(parseSource(nested(shape, 12_000), 'a.js').message).toContain('nests too deeply');
  expect(parseSource('f();'.repeat(5_000), 'a.js').ast.body).toHaveLength(5_000);
});

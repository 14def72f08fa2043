// The parser for files that no linter hands over.
import { describe, expect, it } from 'vitest';

import { parseSource } from '../../src/base/parse/parse.ts';

describe('a syntax error', () => {
  it.each([
    ['a.ts', '"é😀"; const a = ^;'],
    ['a.js', 'return; let a: number = 1; let b = ^;'],
    ['a.ts', "import a from 'a';\n^/* never closed\nimport b from 'b';"],
    ['a.ts', "import a from 'a';\n^\0 import b from 'b';"],
    ['a.ts', 'a = 1\n^€'],
    ['a.vue', '<template>é</template>\n<script>let a = ^;</script>'],
  ])('has its offset in %s: %j', (path, marked) => {
    const error = parseSource(marked.replace('^', ''), path);
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.offset).toBe(marked.indexOf('^'));
  });

  it.each([
    ['a.ts', 'class A { private public a = 1; declare b() {} } // end'],
    ['a.js', 'class A { readonly a(): void {} }'],
    ['a.mjs', 'return;'],
  ])('is none where the tree of %s is whole: %j', (path, code) => {
    expect(parseSource(`import a from 'a';\n${code}`, path).ast.body).toHaveLength(2);
  });
});

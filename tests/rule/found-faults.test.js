// The smallest file for each fault that generated files have shown.

import { it } from 'vitest';

import { expectFix } from '../support/expect-fix.js';

const removeUnused = true;

it.each(
  [
    [
      'a line comment moves before another name',
      "import { type a, b // c\n} from 'z';",
      "import { b, // c\n  type a\n} from 'z';",
    ],
    [
      'a line ends in U+2028',
      "import z from 'z'; import a from 'a';\u2028\r\n",
      "import a from 'a';\r\nimport z from 'z';\u2028\r\n",
    ],
    [
      'a directive covers the blank line below',
      "import /* eslint-disable-next-line x */ a from 'a'; import b from 'b';\n\nimport c from 'c';",
    ],
    [
      'a directive covers the end of the file',
      "import z from 'z';\nimport a from 'a'; // @ts-ignore",
    ],
    [
      'a tall comment precedes the semicolon',
      "const z = require('z')\nimport a from 'a' /*\n*/ ;",
      "import a from 'a' /*\n*/ ;\nconst z = require('z')",
    ],
    [
      'spaces follow a removed import',
      "#!/bin/node\nimport a from 'a';  ",
      '#!/bin/node',
      { removeUnused },
    ],
    [
      'a split-off type is unused',
      "import { a, type B } from 'z'; // c\n",
      "import { a } from 'z'; // c\n",
      { removeUnused, typeImports: 'separate' },
    ],
    [
      'a split statement loses a name',
      "import { a, b, type C } from 'z';\nlet x: C = a;",
      "import { a } from 'z';\nimport type { C } from 'z';\nlet x: C = a;",
      { removeUnused, typeImports: 'separate' },
    ],
    [
      'a removal would join two runs of re-exports',
      "export * from 'z';\nimport a from 'a';\nexport * from 'a';",
      undefined,
      { removeUnused, exports: true },
    ],
    [
      'a removal would make a fence the header',
      "import a from 'a';\n// #region\nimport b from 'b';\nb;",
      "\n// #region\nimport b from 'b';\nb;",
      { removeUnused, groups: [''] },
    ],
    [
      'a tall comment becomes the header',
      "import z from 'z'; /*\n*/import a from 'a';",
      "/*\n*/\n\nimport a from 'a';\nimport z from 'z';",
      { groups: [''] },
    ],
    [
      "a header ends on the import's line",
      "/*\n*/import z from 'z';\n// @ts-ignore\nimport a from 'a';",
      "/*\n*/\n\n// @ts-ignore\nimport a from 'a';\nimport z from 'z';",
      { groups: [''] },
    ],
    [
      'the longest match meets stylesheets',
      "import z from './z.css';\nimport a from './a.css';",
      undefined,
      { match: 'longest' },
    ],
    [
      'an import with a foreign directive has a twin, and a line holds one space',
      "// eslint-disable-next-line import/order\nimport './x';\n \nimport './x';\nimport { b, a } from 'a';",
      "// eslint-disable-next-line import/order\nimport './x';\n \nimport './x';\nimport { a, b } from 'a';",
    ],
    [
      "simple-import-sort's directive starts a block below an import-equals",
      "import z from 'z';\nimport a = require('a');\n// eslint-disable-next-line simple-import-sort/imports\nimport y from 'y';\nimport c from 'c';\nimport b from 'b';",
    ],
  ].map(([name, input, output, options]) => ({ name, input, output, options })),
)('$name', ({ input, output, options }) => {
  expectFix(input, output, { options });
});

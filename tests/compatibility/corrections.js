// Files that the first release accepted by mistake. docs/upgrading.md gives the step for each.
import { importsOf, lines } from '../support/expect-fix.js';

const paths = (map, more) => ({ 'tsconfig.json': { compilerOptions: { paths: map }, ...more } });
const WORKSPACE_LAST = { groups: ['external', '', 'workspace'] };

export const CORRECTIONS = [
  {
    reason:
      'The very same import twice is an error to TypeScript, and only one way to mend it is right.',
    code: lines("import { a } from 'a';", "import { a } from 'a';"),
  },
  {
    reason: 'A dependency stays a package where `paths` leads only to its typings.',
    files: { ...paths({ ant: ['./ant.d.ts'] }), 'package.json': { dependencies: { ant: '1' } } },
    code: importsOf('zoo', '', 'ant'),
  },
  {
    reason: 'A catch-all in `paths` says what `baseUrl` does.',
    files: { ...paths({ '*': ['./src/*'] }), 'src/ant.ts': '' },
    code: importsOf('ant', 'zoo'),
  },
  {
    reason: 'A file that no tsconfig covers has the aliases of the nearest.',
    files: paths({ ant: ['./src/ant'] }, { include: ['src'] }),
    code: importsOf('ant', 'zoo'),
  },
  {
    reason: "`extends` follows a package's `tsconfig` field.",
    files: {
      'tsconfig.json': { extends: 'base' },
      'node_modules/base/package.json': { tsconfig: 'own.json' },
      'node_modules/base/own.json': { compilerOptions: { paths: { ant: ['${configDir}/ant'] } } },
    },
    code: importsOf('ant', 'zoo'),
  },
  {
    reason: 'npm and Yarn workspaces, `link:` and `file:` give workspace packages.',
    files: { 'package.json': { workspaces: ['*'] }, 'ant/package.json': { name: 'ant' } },
    options: WORKSPACE_LAST,
    code: importsOf('ant', 'zoo'),
  },
  {
    reason: 'A folder that git ignores is not there in CI, so it cannot decide a group.',
    files: {
      'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
      '.gitignore': 'ant',
      'ant/index.ts': '',
    },
    code: importsOf('zoo', '', 'ant'),
  },
  {
    reason: 'A remark that only has the words of a wish asks for no order.',
    code: importsOf('zoo') + lines('// Keep in sync with the order service') + importsOf('ant'),
  },
  {
    reason: 'A remark on one import is no heading.',
    code: importsOf('zoo') + lines('// Avoids circular imports') + importsOf('ant'),
  },
  {
    reason:
      'A hold is needless where a function is only stored, and not run, while its cycle loads.',
    files: {
      'a.js': "import './z';\nexport const size = 1;",
      'z.js': "import pkg from 'pkg';\nimport { size } from './a';\npkg.size = () => size;",
    },
    code: importsOf('./z', './a'),
  },
  {
    reason: 'A module that is imported as text does not run, so it sets nothing up.',
    files: {
      'a.js': 'export default process.env.GATE;',
      'fill.js': "process.env.GATE = 'open';",
      'z.js': "export { default } from './fill.js' with { type: 'text' };",
    },
    code: importsOf('./z', './a'),
  },
];

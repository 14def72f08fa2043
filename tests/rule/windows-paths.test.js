// The source runs here against Windows' path rules, over a disk that is held in memory.
import { expect, it, vi } from 'vitest';

import { projectOf } from '../../src/project/project.ts';
import { resolveSources } from '../../src/project/resolve.ts';

vi.mock('node:path', async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});

vi.mock('node:fs', async (original) => {
  const json = JSON.stringify;
  const files = new Map(
    Object.entries({
      'C:\\My (x86)\\app\\package.json': json({
        name: 'app',
        workspaces: ['libs/*'],
        imports: { '#*': './src/*.ts' },
        jest: { moduleNameMapper: { '^zoo/(.*)$': '<rootDir>/src/pens/$1' } },
      }),
      'C:\\My (x86)\\app\\.gitignore': 'src/made/\r\n',
      'C:\\My (x86)\\app\\tsconfig.json': json({
        files: [],
        references: [{ path: '.\\tools' }, { path: './src' }],
      }),
      'C:\\My (x86)\\app\\base.json': json({
        compilerOptions: {
          baseUrl: '.\\src',
          paths: { '@main/*': ['.\\*'], old: ['..\\node_modules\\old'] },
        },
      }),
      'C:\\My (x86)\\app\\tools\\tsconfig.json': json({
        compilerOptions: { paths: { tool: ['./tool'] } },
      }),
      'C:\\My (x86)\\app\\src\\tsconfig.json': json({
        extends: '..\\base.json',
        include: ['**/*.ts'],
      }),
      'C:\\My (x86)\\app\\src\\pens\\yak.ts': '',
      'C:\\My (x86)\\app\\src\\pens\\index.ts': '',
      'C:\\My (x86)\\app\\src\\made\\api.ts': '',
      'C:\\My (x86)\\app\\libs\\ui\\package.json': json({ name: '@park/ui', main: 'dist/a.js' }),
      'C:\\My (x86)\\app\\libs\\ui\\src\\a.ts': '',
      'C:\\My (x86)\\app\\node_modules\\old\\index.js': '',
    }),
  );
  const namesIn = (folder) => {
    const prefix = folder.replace(/\\?$/, '\\');
    return [
      ...new Set(
        [...files.keys()]
          .filter((it) => it.startsWith(prefix))
          .map((it) => it.slice(prefix.length).split('\\')[0]),
      ),
    ];
  };
  const statsOf = (path) => ({
    isFile: () => files.has(path),
    isDirectory: () => !files.has(path),
    isSymbolicLink: () => false,
  });
  const exists = (path) => files.has(path) || namesIn(path).length > 0;
  return {
    ...(await original()),
    openSync: (path) => path,
    fstatSync: statsOf,
    closeSync() {},
    readFileSync: (path) => Buffer.from(files.get(path)),
    realpathSync: Object.assign((path) => path, { native: (path) => path }),
    statSync: (path) => (exists(path) ? statsOf(path) : undefined),
    readdirSync: (folder, options) =>
      namesIn(folder).map((name) =>
        options ? { name, ...statsOf(`${folder.replace(/\\$/, '')}\\${name}`) } : name,
      ),
  };
});

const APP = 'C:\\My (x86)\\app';
const FILE = `${APP}\\src\\main.ts`;

it('finds aliases and workspaces', () => {
  const { isAlias, workspaces } = projectOf(FILE);
  expect(['@main/a', 'pens/yak', 'made/api', 'old', 'tool'].filter(isAlias)).toEqual([
    '@main/a',
    'pens/yak',
  ]);
  expect([...workspaces]).toEqual(['@park/ui']);
});

it.each([
  ['./pens/yak.js', 'src\\pens\\yak.ts'],
  ['../src/pens', 'src\\pens\\index.ts'],
  ['@main/pens/yak', 'src\\pens\\yak.ts'],
  ['pens', 'src\\pens\\index.ts'],
  ['#pens/yak', 'src\\pens\\yak.ts'],
  ['./pens/', 'src\\pens\\index.ts'],
  ['zoo/yak', 'src\\pens\\yak.ts'],
  ['@park/ui', 'libs\\ui\\src\\a.ts'],
  ['old', undefined],
  ['../node_modules/old', undefined],
])('resolves %s', (source, file) => {
  expect(resolveSources(source, FILE, false)).toEqual(file ? [`${APP}\\${file}`] : []);
});

// npm run installs -- [part of a title]
// Each way of running the sorter, under each package manager, on each supported Node.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { CORPUS } from '../corpus/packages.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim();
// npm hands its own settings, such as the project's folder, to the programs that it starts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig))/i.test(name),
  ),
);

/** Installs a tool once, and returns the folder of its commands. */
function toolAt(name) {
  const folder = join(CORPUS, `tool-${name.replace(/\W/g, '-')}`);
  const commands = join(folder, 'node_modules/.bin');
  if (!existsSync(commands)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    execFileSync('npm', ['install', '--silent', '--no-audit', name], { cwd: folder, env });
  }
  return commands;
}

const MANAGERS = {
  npm: { add: ['npm', 'install', '--save-dev'], exec: ['npx'] },
  pnpm: { tool: 'pnpm@10', add: ['pnpm', 'add', '--save-dev'], exec: ['pnpm', 'exec'] },
  'Yarn 1': {
    tool: 'yarn@1',
    // It refuses a package whose `engines` leave out Node 20, as one under ESLint 10 does.
    eslint: 'eslint@9',
    add: ['yarn', 'add', '--dev', '--registry', registry],
    exec: ['yarn', '--silent'],
  },
  "Yarn 4, Plug'n'Play": {
    tool: '@yarnpkg/cli-dist@4',
    add: ['yarn', 'add', '--dev'],
    then: ['yarn', 'unplug', '--recursive', 'oxc-parser'],
    exec: ['yarn'],
  },
};
const NODES = ['node@20', 'node@22', 'node@24'];

const CYCLE = {
  'herd.js': "import { Animal } from './animal.js';\nexport const herd = [new Animal()];\n",
  'animal.js': "import './herd.js';\nexport class Animal {}\n",
};
const [HERD, ANIMAL, FS] = [
  "import { herd } from './herd.js';\n",
  "import { Animal } from './animal.js';\n",
  "import fs from 'node:fs';\n",
];

const SCRIPT = `import { readFileSync, writeFileSync } from 'node:fs';
import { sortImports } from 'eslint-plugin-lineup/api';
writeFileSync('main.js', sortImports(readFileSync('main.js', 'utf8'), { path: 'main.js' }).text);
`;
const WAYS = [
  ['eslint', '--fix', 'main.js'],
  ['eslint-plugin-lineup', 'fix', 'main.js'],
  ['lineup', 'fix'],
  ['prettier', '--write', 'main.js'],
  ['node', 'script.js'],
];

function tryManager(manager, source, cwd) {
  const { tool, add, then, exec, eslint = 'eslint' } = MANAGERS[manager];
  const run = (node, [command, ...words]) => {
    const PATH = [toolAt(node), ...(tool ? [toolAt(tool)] : []), env.PATH].join(delimiter);
    const yarn = {
      YARN_APPROVED_GIT_REPOSITORIES: '**',
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    };
    const { status, stdout, stderr } = spawnSync(command, words, {
      cwd,
      env: { ...env, ...yarn, PATH },
      encoding: 'utf8',
    });
    if (status !== 0)
      throw new Error(`on ${node}: ${[command, ...words].join(' ')}\n${stdout}${stderr}`);
    return stdout;
  };
  const files = { ...CYCLE, 'package.json': '{ "private": true, "type": "module" }' };
  // pnpm builds a package from git only if this names its commit.
  if (manager === 'pnpm' && source.startsWith('git'))
    files['pnpm-workspace.yaml'] = `onlyBuiltDependencies: ['eslint-plugin-lineup@${source}']`;
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
  run(NODES[0], [...add, eslint, 'prettier', `eslint-plugin-lineup@${source}`]);
  if (then) run(NODES[0], then);
  run(NODES[0], [...exec, 'eslint-plugin-lineup', 'init', '--write']);
  // Under Plug'n'Play, Prettier finds no plugin by its name.
  const plugin = `${then ? 'import.meta.resolve' : ''}('eslint-plugin-lineup/prettier')`;
  const config = `export default { singleQuote: true, plugins: [${plugin}] };`;
  writeFileSync(join(cwd, 'prettier.config.js'), config);
  writeFileSync(join(cwd, 'script.js'), SCRIPT);

  for (const node of NODES) {
    for (const words of WAYS) {
      writeFileSync(join(cwd, 'main.js'), HERD + ANIMAL + FS);
      run(node, words[0] === 'node' && manager === 'npm' ? words : [...exec, ...words]);
      const fixed = readFileSync(join(cwd, 'main.js'), 'utf8');
      if (fixed.replace('\n\n', '\n') !== FS + HERD + ANIMAL)
        throw new Error(`on ${node}, ${words.join(' ')} gave\n${fixed}`);
    }
    const explained = run(node, [...exec, 'eslint-plugin-lineup', 'explain', 'main.js']);
    if (!explained.includes('held below'))
      throw new Error(`on ${node}, explain gave\n${explained}`);
    console.log(
      `ok   ${manager}, from ${source.split(':')[0]}, Node ${run(node, ['node', '--version']).trim()}`,
    );
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const scratch = mkdtempSync(join(tmpdir(), 'lineup-installs-'));
const port = await freePort();
// Yarn 4 takes no `git+file:` URL.
execFileSync('git', ['clone', '--quiet', '--bare', ROOT, join(scratch, 'lineup.git')]);
const flags = ['--export-all', '--listen=127.0.0.1', `--port=${port}`, `--base-path=${scratch}`];
const programs = execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim();
const daemon = spawn(join(programs, 'git-daemon'), flags, { stdio: 'ignore' });
try {
  const words = ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch];
  const packed = execFileSync('npm', words, { cwd: ROOT, env, encoding: 'utf8' })
    .trim()
    .split('\n')
    .at(-1);
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
  const fromGit = `git://127.0.0.1:${port}/lineup.git#${commit}`;
  for (const source of [`file:${join(scratch, packed)}`, fromGit])
    for (const manager of Object.keys(MANAGERS)) {
      if (!`${manager}, from ${source}`.includes(process.argv[2] ?? '')) continue;
      try {
        tryManager(manager, source, mkdtempSync(join(scratch, 'project-')));
      } catch (error) {
        console.log(`FAIL ${manager}, from ${source.split(':')[0]}, ${error.message}`);
        process.exitCode = 1;
      }
    }
} finally {
  daemon.kill();
  rmSync(scratch, { recursive: true });
}

// The language server behind VS Code's ESLint extension, driven over stdio as an editor drives it.

import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { expect, it, onTestFinished } from 'vitest';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node.js';

import { importsOf, lines } from '../support/expect-fix.js';
import { createProject, RECOMMENDED, ROOT } from '../support/project.js';

const SERVER = join(
  ROOT,
  'node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server',
);
const BEFORE = lines(
  "import c from './c';",
  "import { z, y } from 'z'; // é😀",
  "import { b } from 'a';",
  "import a from 'a';",
  "import fs from 'fs';",
);
const AFTER = lines(
  "import fs from 'fs';",
  '',
  "import a, { b } from 'a';",
  "import { y, z } from 'z'; // é😀",
  '',
  "import c from './c';",
);

async function openEditor(project) {
  const server = spawn(process.execPath, [SERVER, '--stdio'], { cwd: project.folder });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  onTestFinished(() => (connection.dispose(), void server.kill()));
  const workspaceFolder = { uri: pathToFileURL(project.folder).href, name: 'project' };
  const settings = {
    ...{
      validate: 'on',
      run: 'onType',
      nodePath: null,
      workspaceFolder,
      experimental: {},
      problems: {},
      rulesCustomizations: [],
    },
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    codeActionOnSave: { mode: 'all' },
  };
  let onEdit;
  connection.onRequest((method, parameters) => {
    if (method === 'workspace/configuration') return parameters.items.map(() => settings);
    if (method !== 'workspace/applyEdit') return null;
    onEdit(parameters.edit);
    return { applied: true };
  });
  connection.listen();
  const capabilities = { workspace: { configuration: true, applyEdit: true } };
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  const uri = pathToFileURL(project.path('a.js')).href;
  let version = 1;
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'javascript', version, text: '' },
  });
  return {
    async type(text) {
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      });
      return (await connection.sendRequest('textDocument/diagnostic', { textDocument: { uri } }))
        .items;
    },
    actions: (
      context,
      range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } },
    ) =>
      connection.sendRequest('textDocument/codeAction', { textDocument: { uri }, range, context }),
    execute: ({ command, arguments: values }) =>
      new Promise((resolve) => {
        onEdit = resolve;
        connection
          .sendRequest('workspace/executeCommand', { command, arguments: values })
          .catch(() => undefined);
      }),
  };
}

function apply(text, { changes, documentChanges }) {
  const edits = documentChanges?.[0].edits ?? Object.values(changes)[0];
  const offset = ({ line, character }) =>
    text
      .split('\n')
      .slice(0, line)
      .reduce((sum, it) => sum + it.length + 1, character);
  return edits
    .toSorted((a, b) => offset(b.range.start) - offset(a.range.start))
    .reduce(
      (result, { range, newText }) =>
        result.slice(0, offset(range.start)) + newText + result.slice(offset(range.end)),
      text,
    );
}

const projectFor = (eslint) =>
  createProject({ 'eslint.config.mjs': RECOMMENDED, 'a.js': '' }, [eslint, 'eslint-plugin-lineup']);

it.each(['eslint9', 'eslint'])(
  'finishes the chunk on save and with any one quick fix, on %s',
  async (eslint) => {
    const editor = await openEditor(projectFor(eslint));
    const diagnostics = await editor.type(BEFORE);
    expect(diagnostics.length).toBeGreaterThan(3);

    const [fixAll] = await editor.actions({ diagnostics, only: ['source.fixAll.eslint'] });
    expect(apply(BEFORE, fixAll.edit)).toBe(AFTER);
    for (const diagnostic of diagnostics) {
      const actions = await editor.actions({ diagnostics: [diagnostic] }, diagnostic.range);
      const { command } = actions.find((it) => it.command.command === 'eslint.applySingleFix');
      expect(apply(BEFORE, await editor.execute(command))).toBe(AFTER);
    }
    expect(await editor.type(AFTER)).toEqual([]);
  },
);

it('sees a new alias without a restart', async () => {
  const project = projectFor('eslint');
  const editor = await openEditor(project);
  expect(await editor.type(importsOf('a', 'z'))).toEqual([]);
  project.write('jsconfig.json', { compilerOptions: { paths: { a: ['./a'] } } });
  await expect
    .poll(() => editor.type(importsOf('a', 'z')), { timeout: 60_000, interval: 500 })
    .toHaveLength(1);
});

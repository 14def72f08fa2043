// The data beside this file was taken from the first release, and is never made anew.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import * as main from 'eslint-plugin-lineup';
import * as migrate from 'eslint-plugin-lineup/migrate';
import ts from 'typescript';
import { expect, it } from 'vitest';

import { optionsSchema } from '../../src/utils/options/schema.ts';
import { lint } from '../support/lint.js';
import { createProject, ROOT } from '../support/project.js';
import { CORRECTIONS } from './corrections.js';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const released = JSON.parse(read('public-names.json'));
const manifest = JSON.parse(read('../../package.json'));

function valuesOf(schema, path) {
  if (schema.anyOf) return schema.anyOf.flatMap((member) => valuesOf(member, path));
  if (schema.items) return valuesOf(schema.items, `${path}[]`);
  if (schema.enum) return schema.enum.map((value) => `${path}: ${JSON.stringify(value)}`);
  if (!schema.properties) return [`${path}: ${schema.type}`];
  return Object.entries(schema.properties).flatMap(([name, it]) => valuesOf(it, `${path}.${name}`));
}

function typesOf(entryPoint, prefix) {
  const file = join(ROOT, manifest.exports[entryPoint].types);
  const program = ts.createProgram([file], {
    noLib: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  return exported.map(({ name }) => prefix + name);
}

const { rules, configs } = main.default;
it.each(
  Object.entries({
    entryPoints: () => Object.keys(manifest.exports),
    exports: () => Object.keys(main),
    migrateExports: () => Object.keys(migrate),
    types: () => [...typesOf('.', ''), ...typesOf('./migrate', 'migrate.')],
    rules: () => Object.keys(rules),
    configs: () => Object.keys(configs),
    messageIds: () => Object.keys(rules['import-order'].meta.messages),
    tools: () => migrate.tools,
    options: () => valuesOf(optionsSchema, ''),
  }),
)('still has all released %s', (kind, current) => {
  const names = new Set(current());
  expect(released[kind].length).toBeGreaterThan(0);
  expect(released[kind].filter((name) => !names.has(name))).toEqual([]);
});

it.each(released.commands.map((words) => [words]))('still takes the command %j', (words) => {
  const bin = join(ROOT, manifest.bin['eslint-plugin-lineup']);
  const { status, stdout } = createProject({ 'package.json': {}, 'a.js': '' }).run(
    process.execPath,
    [bin, ...words],
  );
  expect(status).toBe(0);
  expect(stdout).toContain('lineup');
});

it('still accepts the files that it accepted', () => {
  const accepted = read('accepted-files.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const isReported = ({ code, ...setup }) => {
    const { fatal, messages } = lint(code, setup);
    return fatal || messages.length > 0;
  };
  expect(accepted).toHaveLength(400);
  expect(accepted.filter(isReported)).toEqual([]);
});

it.each(CORRECTIONS)('corrects: $reason', ({ code, files, options }) => {
  expect(lint(code, { cwd: createProject(files).folder, options }).messages).not.toEqual([]);
});

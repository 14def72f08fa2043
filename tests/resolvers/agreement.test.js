// Our resolver against TypeScript's and oxc-resolver. `LAYOUTS` and `SEED` make a longer run.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, normalize } from 'node:path';

import { ResolverFactory } from 'oxc-resolver';
import ts from 'typescript';
import { expect, it } from 'vitest';

import { resolveSources } from '../../src/project/resolve.ts';
import { createProject } from '../support/project.js';
import { empty } from '../support/resolving.js';
import {
  PLAIN_SOURCES,
  plainLayouts,
  sample,
  targetsIn,
  TYPED_SOURCES,
  typedLayouts,
} from './layouts.js';

function typedProject({ files, options, imports, exports, importer }, more = {}) {
  const compilerOptions = {
    moduleResolution: 'bundler',
    rootDir: 'src',
    outDir: 'lib',
    ...options,
  };
  return createProject({
    'package.json': { name: 'own', type: 'module', imports, exports },
    'tsconfig.json': { compilerOptions },
    ...empty([...files, ...targetsIn('src', '.ts'), importer].join(' ')),
    ...more,
  });
}

it('finds what TypeScript finds', () => {
  let agreed = 0;
  for (const layout of sample(typedLayouts)) {
    const { path } = typedProject(layout);
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: expect.unreachable };
    const { options } = ts.getParsedCommandLineOfConfigFile(path('tsconfig.json'), {}, host);
    const importer = path(layout.importer);
    for (const source of TYPED_SOURCES) {
      const theirs = ts.resolveModuleName(source, importer, options, ts.sys).resolvedModule;
      const ours = resolveSources(source, importer, false);
      const story = `${source} in ${JSON.stringify(layout)}`;
      const isSubpath = /^(?:#|own\/)/.test(source);
      // A subpath's target is spelled more freely than TypeScript allows, as bundlers do.
      if (!theirs) {
        if (!isSubpath) expect(ours, story).toEqual([]);
        continue;
      }
      const file = normalize(theirs.resolvedFileName);
      if (options.moduleSuffixes) expect(ours, story).toContain(file);
      else expect(isSubpath ? ours.slice(0, 1) : ours, story).toEqual([file]);
      agreed++;
    }
  }
  expect(agreed).toBeGreaterThan(500);
});

it('finds the same once the project is built', () => {
  for (const layout of sample(typedLayouts).slice(0, 8)) {
    const typed = [...layout.files, ...targetsIn('src', '.ts')].filter((file) =>
      /^src.*\.tsx?$/.test(file),
    );
    const built = typed.flatMap((file) =>
      ['.js', '.d.ts'].flatMap((extension) =>
        ['src', 'lib'].map((root) => file.replace(/^src(.*)\.tsx?$/, `${root}$1${extension}`)),
      ),
    );
    const [before, after] = [{}, Object.fromEntries(built.map((it) => [it, '']))].map((output) => {
      const { folder, path } = typedProject(layout, output);
      return TYPED_SOURCES.flatMap((source) =>
        resolveSources(source, path(layout.importer), false).map((it) =>
          it.replace(folder, source),
        ),
      );
    });
    expect(after, JSON.stringify(layout)).toEqual(before);
  }
});

it('finds what oxc-resolver finds, with a workspace installed and aliases given', () => {
  let agreed = 0;
  for (const layout of sample(plainLayouts)) {
    const { files, mains, imports, exports } = layout;
    const { path, write } = createProject({
      'package.json': { workspaces: ['ui'], imports },
      ...Object.fromEntries(
        Object.entries(mains).map(([at, main]) => [`${at}/package.json`, { main }]),
      ),
      'ui/package.json': { name: 'ui', main: mains.ui, exports },
      ...empty([...files, ...targetsIn('src', '.js'), ...targetsIn('ui/src', '.js')].join(' ')),
    });
    const alias = Object.fromEntries(
      Object.entries(layout.alias).map(([key, to]) => [key, to.map(path)]),
    );
    write('webpack.config.js', `module.exports = ${JSON.stringify({ resolve: { alias } })};`);
    mkdirSync(path('node_modules'));
    symlinkSync(path('ui'), path('node_modules/ui'), 'junction');
    const resolver = new ResolverFactory({
      alias,
      conditionNames: ['node', 'require'],
      extensions: ['.js', '.jsx'],
      extensionAlias: { '.js': ['.js', '.jsx'], '.jsx': ['.jsx', '.js'] },
    });
    const importer = path('src/main.js');
    for (const source of PLAIN_SOURCES) {
      const theirs = resolver.sync(dirname(importer), source).path;
      if (!theirs) continue;
      const [ours] = resolveSources(source, importer, true);
      expect(ours, `${source} in ${JSON.stringify(layout)}`).toBe(theirs);
      agreed++;
    }
  }
  expect(agreed).toBeGreaterThan(500);
});

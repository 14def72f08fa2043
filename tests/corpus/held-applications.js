// How much sorting the holds cost an application: files held, and added imports left astray.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

import { sortImports } from 'eslint-plugin-lineup/api';
import { parseSync } from 'oxc-parser';
import ts from 'typescript';

import { randomFrom, shuffled } from '../support/shuffle.js';
import { fixAll, inScratch, THIS_BUILD } from './copies.js';
import { fetchPackage, packageNamed } from './packages.js';

const IGNORE = { loadOrder: 'ignore' };

export const APPLICATIONS = [
  { name: 'matrix-react-sdk', version: '3.114.0' },
  packageNamed('@wordpress/block-editor'),
];

/** `given` is a package, or a folder with the folders in it to lint after commas. */
function copy(given, folder) {
  if (typeof given === 'string') {
    const [root, ...paths] = given.split(',');
    const filter = (path) => !['.git', 'node_modules'].includes(basename(path));
    cpSync(resolve(root), folder, { recursive: true, filter });
    return { name: basename(resolve(root)), paths: paths.length > 0 ? paths : ['src'] };
  }
  for (const part of ['src', 'package.json'])
    cpSync(join(fetchPackage(given), part), join(folder, part), { recursive: true });
  // These packages leave theirs out.
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  return { name: given.name, paths: ['src'] };
}

function textsIn(folder, paths) {
  const files = paths
    .flatMap((path) => readdirSync(join(folder, path), { recursive: true, withFileTypes: true }))
    .filter((it) => it.isFile() && /\.(?:[cm]?[jt]sx?|vue)$/.test(it.name))
    .map((it) => join(it.parentPath, it.name));
  return new Map(files.sort().map((file) => [file, readFileSync(file, 'utf8')]));
}

/** Tells the project's own sources: relative ones, and those under the root tsconfig's `paths`. */
function ownSources(folder) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const aliases = Object.keys(config?.compilerOptions?.paths ?? {}).map((it) => it.split('*')[0]);
  return (source) => ['.', ...aliases].some((start) => start && source.startsWith(start));
}

const importsIn = (file, text) =>
  parseSync(file, text, /\.js$/.test(file) ? { lang: 'jsx' } : {}).program.body.filter(
    (it) => it.type === 'ImportDeclaration' && it.specifiers.length > 0,
  );

/** The text with one of the project's imports at the end of its block, where an editor adds it. */
function withOneAtTheEnd(file, text, isOwn, random) {
  const imports = importsIn(file, text);
  const endOfBlock = (index) => {
    const [{ end }, next] = [imports[index], imports[index + 1]];
    return next && !text.slice(end, next.start).trim() ? endOfBlock(index + 1) : end;
  };
  const movable = imports
    .map((it, index) => ({ ...it, place: endOfBlock(index) }))
    .filter(({ source, end, place }) => isOwn(source.value) && place > end);
  if (movable.length === 0) return undefined;
  const { start, end, place } = shuffled(movable, random)[0];
  const between = text.slice(end, place).trimStart();
  return `${text.slice(0, start)}${between}\n${text.slice(start, end)}${text.slice(place)}`;
}

/** Over all files, held or not. An import is astray if holds keep the fix from sorting its file. */
function countAstray(folder, texts, seed) {
  const isOwn = ownSources(folder);
  const count = { tried: 0, astray: 0 };
  for (const [path, text] of texts) {
    const moved = withOneAtTheEnd(path, text, isOwn, randomFrom(seed + path.slice(folder.length)));
    if (!moved) continue;
    const orderOf = (code, options) =>
      String(
        importsIn(path, sortImports(code, { path, options }).text).map((it) => it.source.value),
      );
    count.tried++;
    count.astray += Number(orderOf(moved, {}) !== orderOf(moved, IGNORE));
  }
  return count;
}

export const measureApplication = (given, settings) =>
  inScratch((folder) => {
    const { name, paths } = copy(given, folder);
    mkdirSync(join(folder, 'node_modules'));
    const written = textsIn(folder, paths);
    // An earlier release has no function, and runs under oxlint.
    const fix = (texts, options) => {
      if (settings.plugin === THIS_BUILD)
        return new Map(
          [...texts].map(([path, it]) => [path, sortImports(it, { path, options }).text]),
        );
      fixAll(folder, paths, options, settings.plugin);
      return textsIn(folder, paths);
    };
    const kept = fix(written, {});
    const ignored = fix(kept, IGNORE);
    const held = new Set([...kept.keys()].filter((it) => kept.get(it) !== ignored.get(it)));
    const changed = [...kept.keys()].filter((it) => kept.get(it) !== written.get(it));
    return {
      name,
      files: kept.size,
      held: held.size,
      changed: changed.length,
      heldOfChanged: changed.filter((it) => held.has(it)).length,
      ...(settings.plugin === THIS_BUILD && countAstray(folder, kept, settings.seed)),
    };
  });

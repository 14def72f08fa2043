// node scripts/check-circles.js [folder]: fails where files import each other in a circle, or where
// an import points up the layers. Imports of types count too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

import ts from 'typescript';

const [folder = 'src'] = process.argv.slice(2);

/** From the bottom up. All other folders are ways to run the sorter, and stand above these. */
const LAYERS = ['base', 'project', 'utils', 'load-order', 'pipeline', 'settings'];

function layerOf(file) {
  const layer = LAYERS.indexOf(relative(folder, file).split(sep)[0]);
  return layer < 0 ? LAYERS.length : layer;
}

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const done = new Set();

function visit(file, way) {
  if (way.includes(file)) {
    fail(`A circle of imports: ${[...way.slice(way.indexOf(file)), file].join(' -> ')}`);
  } else if (!done.has(file)) {
    for (const next of importsOf(file)) {
      if (layerOf(next) > layerOf(file)) fail(`An import points up the layers: ${file} -> ${next}`);
      visit(next, [...way, file]);
    }
    done.add(file);
  }
}

for (const name of readdirSync(folder, { recursive: true }))
  if (name.endsWith('.ts')) visit(join(folder, name), []);

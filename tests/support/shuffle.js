import { outlineOf } from './outline.js';

/** A small seeded generator of numbers in [0, 1). */
export function randomFrom(seed) {
  let state = [...String(seed)].reduce(
    (sum, character) => Math.imul(sum, 33) ^ character.charCodeAt(0),
    5381,
  );
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

/** Deals the texts out to the ranges in a new order, within `start` and `end`. */
function deal(text, [start, end], ranges, texts) {
  let output = '';
  let at = start;
  for (const [index, range] of ranges.entries()) {
    output += text.slice(at, range[0]) + texts[index];
    at = range[1];
  }
  return output + text.slice(at, end);
}

/** Shuffles each stretch of neighbouring imports, and the names in their braces. Comments stay put. */
export function shuffleImports(source, seed, options = {}) {
  const { text, imports } = outlineOf(source, options);
  const random = randomFrom(seed);
  const withShuffledNames = ({ node, start, end }) => {
    const names =
      node.declarations?.[0].id.properties ??
      node.specifiers?.filter(({ type }) => /^(Im|Ex)portSpecifier/.test(type));
    const ranges = (names ?? []).map(({ range }) => range);
    return deal(
      text,
      [start, end],
      ranges,
      shuffled(ranges, random).map((range) => text.slice(...range)),
    );
  };

  const stretches = [];
  for (const [index, statement] of imports.entries()) {
    const previous = imports[index - 1];
    const isExport = ({ node }) => node.type.startsWith('Export');
    const between =
      previous && text.slice(previous.end, statement.start).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
    if (previous && !between.trim() && isExport(previous) === isExport(statement))
      stretches.at(-1).push(statement);
    else stretches.push([statement]);
  }
  const texts = stretches.flatMap((stretch) => shuffled(stretch, random).map(withShuffledNames));
  return deal(
    text,
    [0, text.length],
    imports.map(({ start, end }) => [start, end]),
    texts,
  );
}

// Generates small programs: modules that import each other, and use each other early or late.
import { randomFrom, shuffled } from '../support/shuffle.js';

/** Each module `n` offers these under its number. `use` gives an expression with a text for its value. */
const OFFERS = {
  value: { declare: (name, text) => `const ${name} = ${text};`, use: (it) => `String(${it})` },
  loose: { declare: (name, text) => `var ${name} = ${text};`, use: (it) => `String(${it})` },
  hoisted: {
    declare: (name, text) => `function ${name}() { return ${text}; }`,
    use: (it) => `${it}()`,
  },
  arrow: {
    declare: (name, text) => `const ${name} = () => ${text};`,
    use: (it) => `[0].map(${it})[0]`,
  },
  maker: {
    declare: (name, text) => `function ${name}() { return () => ${text}; }`,
    use: (it) => `${it}()()`,
  },
  holder: {
    declare: (name, text) => `const ${name} = { get size() { return ${text}; } };`,
    use: (it) => `${it}.size`,
  },
  service: {
    declare: (name, text) => `const ${name} = {};\n${name}.ask = function () { return ${text}; };`,
    use: (it) => `${it}.ask()`,
  },
  Base: {
    declare: (name, text) =>
      `class ${name} { constructor() { this.text = this.make(); } make() { return ${text}; } }`,
    use: (it) => `new (class extends ${it} {})().text`,
  },
  Fixed: {
    declare: (name, text) => `class ${name} { static text = ${text}; }`,
    use: (it) => `${it}.text`,
  },
  kept: {
    declare: (name, text) => `const ${name} = keep(() => ${text});`,
    use: (it) => `${it}()`,
  },
  applied: {
    declare: (name, text) => `const ${name} = apply(() => ${text});`,
    use: (it) => `String(${it})`,
  },
};
const HELPERS = [
  'function keep(action) { return () => action(); }',
  'function apply(action) { const run = () => action(); return run(); }',
];

const STATE = ['process.env.ZOO', 'process.env.PARK', 'globalThis.zoo', 'Array.prototype.zoo'];
const READS = [
  'process.env.ZOO',
  "process.env['PARK']",
  "(typeof zoo === 'string' && zoo)",
  '[].zoo',
];

/** Returns the files by name. */
export function generateGraph(seed) {
  const random = randomFrom(`graph ${seed}`);
  // The first numbers of neighbouring seeds are alike.
  for (let skip = 0; skip < 5; skip++) random();
  const chance = (odds) => random() < odds;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const isCommonJs = chance(0.4);
  const backOdds = pick([0.1, 0.15, 0.25, 0.35]);
  const setUpOdds = pick([0, 0, 0.15, 0.4]);
  const useOdds = pick([0.3, 0.6, 0.9]);

  const names = shuffled([...'abcdefghi'], random).slice(0, 2 + Math.floor(random() * 5));
  const modules = names.map((name) => ({
    file: `./${name}.${isCommonJs ? 'cjs' : 'mjs'}`,
    isBarrel: chance(0.2),
    offers: shuffled(Object.keys(OFFERS), random)
      .slice(0, 2)
      .map((kind) => ({ kind, name: `${kind}_${name}` })),
  }));
  for (const [index, module] of modules.entries()) {
    const others = modules.filter(
      (it, at) => it !== module && chance(at > index ? 0.55 : backOdds),
    );
    module.imported = shuffled(others, random);
  }
  const offersOf = (module) =>
    module.isBarrel
      ? module.imported.filter((it) => !it.isBarrel).flatMap(offersOf)
      : module.offers;

  function barrel({ imported }) {
    const parts = imported.filter((it) => !it.isBarrel);
    if (!isCommonJs) {
      const list = (it) =>
        chance(0.5) ? '*' : `{ ${it.offers.map(({ name }) => name).join(', ')} }`;
      return parts.map((it) => `export ${list(it)} from '${it.file}';`);
    }
    const getters = parts.flatMap(({ offers }, at) =>
      offers.map(
        ({ name }) =>
          `Object.defineProperty(exports, '${name}', { enumerable: true, get: () => part${at}.${name} });`,
      ),
    );
    const requires = parts.map(({ file }, at) => `const part${at} = require('${file}');`);
    return chance(0.5) ? [...getters, ...requires] : [...requires, ...getters];
  }

  function ordinary({ imported, offers, file }) {
    const available = [];
    const imports = [...imported, ...(chance(0.3) ? [{ file: 'pkg' }] : [])].map((module, at) => {
      const offer = module.offers ? pick(offersOf(module)) : { kind: 'value', name: 'packaged' };
      const isWhole = !offer || chance(isCommonJs ? 0.6 : 0.2);
      if (offer)
        available.push(OFFERS[offer.kind].use(isWhole ? `all${at}.${offer.name}` : `own${at}`));
      if (isCommonJs)
        return `const ${isWhole ? `all${at}` : `{ ${offer.name}: own${at} }`} = require('${module.file}');`;
      return `import ${isWhole ? `* as all${at}` : `{ ${offer.name} as own${at} }`} from '${module.file}';`;
    });
    const write = () => `(${pick(STATE)} = '${file}')`;
    // A module uses its imports early or late. Too many early uses, and nothing runs at all.
    const text = (isEarly) =>
      [
        `'${file}'`,
        ...available.filter(() => chance(isEarly ? useOdds / 2 : useOdds / 3)),
        ...(chance(setUpOdds) ? [pick(READS)] : []),
        ...(chance(setUpOdds / 3) ? [write()] : []),
      ].join(' + ');

    const body = offers.map(({ kind, name }) => OFFERS[kind].declare(name, text(false)));
    if (chance(setUpOdds)) body.unshift(`void ${write()};`);
    if (chance(0.6)) body.push(`record('${file}', ${text(true)});`);
    const list = offers.map(({ name }) => name);
    const lines = [...shuffled(imports, random), ...HELPERS, ...body];
    if (!isCommonJs) return [...lines, `export { ${list.join(', ')} };`];

    const isHoisted = (name) => /^(hoisted|maker)/.test(name);
    const assign = (name) => `exports.${name} = ${name};`;
    if (chance(0.25)) return [...lines, `module.exports = { ${list.join(', ')} };`];
    lines.splice(
      chance(0.7) ? 0 : Math.min(1, imports.length),
      0,
      ...list.filter(isHoisted).map(assign),
    );
    return [...lines, ...list.filter((it) => !isHoisted(it)).map(assign)];
  }

  // These lie outside every cycle, and enter them by any door.
  const entries = ['x', 'y'].map((name) => ({
    file: `./${name}.${isCommonJs ? 'cjs' : 'mjs'}`,
    offers: [{ kind: 'value', name: `value_${name}` }],
    imported: shuffled(modules, random).slice(0, 3),
  }));
  return Object.fromEntries(
    [...modules, ...entries].map((it) => [
      it.file,
      `${(it.isBarrel ? barrel(it) : ordinary(it)).join('\n')}\n`,
    ]),
  );
}

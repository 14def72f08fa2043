// Prints a flat config as a person would write it.
import { fstatSync, statSync } from 'node:fs';
import { join } from 'node:path';

import { isObject, type JsonObject } from '../../utils/json.js';
import { printable } from '../../utils/text.js';
import { FLAT_CONFIGS } from './find-eslint.js';
import { blocksOf, type Plan } from './plan.js';

const WIDTH = 100;

/** Printed as it is. Everything else is printed as data. */
class Code {
  constructor(readonly text: string) {}
}

export function configModule(plan: Plan, isCommonJs: boolean): string {
  const imports = new Map([['eslint-plugin-lineup', 'lineup']]);
  const entries = blocksOf(plan, {
    plugin: new Code('lineup'),
    recommended: new Code('lineup.configs.recommended'),
    parser({ package: from, name, member }) {
      // Parsers of frameworks export their functions by name.
      imports.set(from, member || isCommonJs ? name : `* as ${name}`);
      return new Code(member ? `${name}.${member}` : name);
    },
  });

  const head = [...imports]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([from, name]) =>
      isCommonJs ? `const ${name} = require('${from}');` : `import ${name} from '${from}';`,
    );
  const body = entries.map((entry) => `  ${print(entry, '  ', 2)},\n`).join('');
  return `${head.join('\n')}\n\n${isCommonJs ? 'module.exports =' : 'export default'} [\n${body}];\n`;
}

function print(value: unknown, indent: string, column: number): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quoted(value);
  if (!Array.isArray(value) && !isObject(value)) return String(value);

  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const items = Object.entries(value as JsonObject).map(([key, item]) => {
    if (item instanceof Code && item.text === key) return key;
    const label = isList ? '' : `${/^[a-z]+$/i.test(key) ? key : quoted(key)}: `;
    return label + print(item, inner, inner.length + label.length);
  });
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`.replace('{  }', '{}');
  if (column + line.length < WIDTH && !line.includes('\n')) return line;
  return `${isList ? '[' : '{'}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}

function quoted(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (it) => (it === '\\"' ? '"' : it === "'" ? "\\'" : it));
  return `'${printable(escaped)}'`;
}

/** Whether the printed config will be loaded as CommonJS: by the file that it goes to, or else by the package. */
export function isCommonJsTarget(cwd: string, manifest: JsonObject): boolean {
  const output = fstatSync(process.stdout.fd);
  const target = FLAT_CONFIGS.find((name) => {
    const stats = statSync(join(cwd, name), { throwIfNoEntry: false });
    return output.isFile() && stats?.ino === output.ino && stats.dev === output.dev;
  });
  if (target === undefined) return manifest.type === 'commonjs';
  return /\.c[jt]s$/.test(target) || (target.endsWith('.js') && manifest.type !== 'module');
}

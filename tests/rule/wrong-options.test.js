import { join } from 'node:path';

import ts from 'typescript';
import { expect, it } from 'vitest';

import { optionsSchema } from '../../src/utils/options/schema.ts';
import { lint } from '../support/lint.js';
import { ROOT } from '../support/project.js';

it.each([
  [{ group: [] }, 'group: there is no such option. Write "groups" instead.'],
  [
    { groups: ['builtin', ['extrenal']] },
    'groups[1][0]: "extrenal" is not allowed. Write "external" instead.',
  ],
  [{ groups: ['^react'] }, 'write { "regex": "^react" }'],
  [
    { groups: [{ regex: ['a', '('] }] },
    'groups[0].regex[1]: "(" is not a valid regex (Unterminated group)',
  ],
  [
    { groups: [{ regex: /a/ }] },
    'groups[0].regex: /a/ is not allowed. Options are plain JSON: write "a".',
  ],
  [
    { groups: ['type', '', { type: true }] },
    'groups[2]: this matcher is listed twice, first at groups[0].',
  ],
  [{ groups: ['parent', ['index', 'parent']] }, 'groups[1][1]: "parent" is listed twice'],
  [
    { groups: ['side-effect'] },
    'groups[0]: "side-effect" takes only imports that are movable. Add "movable"',
  ],
  [
    { groups: ['/* a */ run()', 'external'] },
    'groups[0]: a heading must be comments and nothing else',
  ],
  [
    { groups: ['// a\nrun()', 'external'] },
    'groups[0]: a heading must be comments and nothing else',
  ],
  [{ groups: ['unknown', '// End'] }, 'groups[1]: no group follows this heading'],
  [{ groups: [{}] }, 'groups[0]: the matcher has no condition.'],
  [{ groups: [[]] }, 'groups[0]: the list is empty.'],
  [{ barriers: ['unknown'] }, 'barriers[0]: "unknown" has a meaning only in groups.'],
  [{ internal: 'app/**' }, 'internal: "app/**" is not allowed. Write a list: ["app/**"].'],
  [
    { sort: { by: 'alphabet' } },
    'sort.by: "alphabet" is not allowed. Write one of "source", "name"',
  ],
  [{ sort: { then: {} } }, 'sort.then: "by" is missing.'],
  [{ specifiers: true }, 'specifiers: true is not allowed. Write false, or an object'],
  [{ lineWidth: 0 }, 'lineWidth: 0 is not allowed. Write a whole number from 1.'],
])('%j fails at once, even on an empty file', (options, message) => {
  expect(() => lint('', { options })).toThrow(message);
});

it('has a schema in step with the Options type', () => {
  const file = join(ROOT, 'src/utils/options/types.ts');
  const program = ts.createProgram([file], { strict: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );

  // Both sides become a sorted list of "path: what is allowed there".
  const ofType = (type, path) => {
    if (type.isUnion()) return type.types.flatMap((member) => ofType(member, path));
    if (checker.isArrayType(type)) return ofType(checker.getTypeArguments(type)[0], `${path}[]`);
    if (type.flags & ts.TypeFlags.Undefined) return [];
    if (!(type.flags & ts.TypeFlags.Object)) return [`${path}: ${checker.typeToString(type)}`];
    return type
      .getProperties()
      .flatMap((it) =>
        ofType(
          checker.getTypeOfSymbol(it),
          `${path}.${it.name}${it.flags & ts.SymbolFlags.Optional ? '?' : ''}`,
        ),
      );
  };
  const ofSchema = (schema, path) => {
    if (schema.anyOf) return schema.anyOf.flatMap((member) => ofSchema(member, path));
    if (schema.items) return ofSchema(schema.items, `${path}[]`);
    const values = schema.type === 'boolean' ? [true, false] : schema.enum;
    if (values) return values.map((value) => `${path}: ${JSON.stringify(value)}`);
    if (schema.pattern) return ['`//${string}`', '`/*${string}`'].map((it) => `${path}: ${it}`);
    if (!schema.properties) return [`${path}: ${schema.type.replace('integer', 'number')}`];
    return Object.entries(schema.properties).flatMap(([name, it]) =>
      ofSchema(it, `${path}.${name}${schema.required?.includes(name) ? '' : '?'}`),
    );
  };
  const declared = ofType(
    checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Options')),
    '',
  );
  expect(declared).toContain('.sort?.by?: "depth"');
  expect(ofSchema(optionsSchema, '').sort()).toEqual(declared.sort());
});

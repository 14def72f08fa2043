/** The part of JSON Schema that the options need. */
export interface Schema {
  description?: string;
  type?: 'boolean' | 'string' | 'number' | 'integer' | 'array' | 'object';
  enum?: (string | boolean)[];
  anyOf?: Schema[];
  items?: Schema;
  minItems?: number;
  minimum?: number;
  maximum?: number;
  format?: 'regex';
  pattern?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: false;
  required?: string[];
}

const boolean: Schema = { type: 'boolean' };
const string: Schema = { type: 'string' };
const regex: Schema = { type: 'string', format: 'regex' };
const heading: Schema = { type: 'string', pattern: '^/[/*]' };
const choice = (...values: (string | boolean)[]): Schema => ({ enum: values });
const either = (...anyOf: Schema[]): Schema => ({ anyOf });
const list = (items: Schema): Schema => ({ type: 'array', items });
const oneOrMore = (item: Schema): Schema => either(item, { ...list(item), minItems: 1 });
const object = (properties: Record<string, Schema>): Schema => ({
  type: 'object',
  properties,
  additionalProperties: false,
});

const kinds = [
  ...['builtin', 'external', 'scoped', 'workspace', 'internal', 'private'],
  ...['relative', 'parent', 'sibling', 'index', 'style', 'side-effect', 'type', 'unknown'],
];
const kind = choice(...kinds);
const order = choice('asc', 'desc');

function ordering(by: Schema): Record<string, Schema> {
  return {
    by,
    order,
    then: { ...object({ by, order }), required: ['by'] },
    caseSensitive: choice(true, false, 'either'),
    numeric: boolean,
    collation: choice('natural', 'ascii', 'unicode', 'paired'),
    alphabet: string,
    caseFirst: choice('upper', 'lower', 'keep'),
  };
}

const sort = object({
  ...ordering(choice('source', 'name', 'names', 'length', 'size', 'depth', 'none')),
  types: choice('first', 'last', 'keep'),
  forms: list(choice('default', 'namespace', 'named')),
  parents: choice('first', 'text', 'before-siblings', 'interleaved'),
});

const specifiers = either(
  choice(false),
  object({
    ...ordering(choice('name', 'alias', 'length', 'none')),
    types: choice('first', 'last', 'mixed', 'any'),
    first: list(string),
    attributes: boolean,
  }),
);

const matcherFields: Record<string, Schema> = {
  kind,
  regex: oneOrMore(regex),
  glob: oneOrMore(string),
  type: boolean,
  form: oneOrMore(
    choice('default', 'namespace', 'named', 'single', 'multiple', 'require', 'multiline'),
  ),
  priority: { type: 'number' },
  sort,
};
const matcher = either(kind, object(matcherFields));
const blankLines = choice('exact', 'only-between', 'at-least', 'ignore');
const partitionByComment = either(boolean, regex, list(regex));

const described = (description: string, schema: Schema): Schema => ({ ...schema, description });

const fields: Record<string, Schema> = {
  groups: described(
    'The order of groups.',
    list(
      either(choice(...kinds, ''), heading, object(matcherFields), {
        ...list(matcher),
        minItems: 1,
      }),
    ),
  ),
  match: described('Which group wins where several match.', choice('specific', 'first', 'longest')),
  sort: described('The order inside a group.', sort),
  specifiers: described('The order inside braces.', specifiers),
  merge: described('Merge imports of the same module.', boolean),
  typeImports: described('Where type imports go.', choice('inline', 'separate', 'unmixed', 'keep')),
  blankLines: described('Blank lines between imports.', blankLines),
  blankLinesAfter: described(
    'Blank lines after the last import.',
    either({ type: 'integer', minimum: 0, maximum: 10 }, choice('ignore')),
  ),
  partitionByNewLine: described('Blank lines are barriers.', boolean),
  partitionByComment: described('Own-line comments that are fences.', partitionByComment),
  barriers: described('Imports with bindings that must stay.', list(matcher)),
  movable: described('Side-effect imports that may be sorted.', list(matcher)),
  internal: described('Globs for more internal sources.', list(string)),
  builtins: described('Globs for more builtin sources.', list(string)),
  project: described("Read aliases from the project's files.", boolean),
  loadOrder: described(
    'Keep imports in place where their order matters.',
    choice('keep', 'report', 'ignore'),
  ),
  requires: described(
    'Sort require() declarations.',
    either(boolean, object({ members: boolean, specifiers: boolean, last: boolean })),
  ),
  exports: described(
    'Sort re-exports and exported names.',
    either(
      boolean,
      object({
        grouped: boolean,
        merge: boolean,
        blankLines,
        sort,
        specifiers,
        partitionByNewLine: boolean,
        partitionByComment,
      }),
    ),
  ),
  removeUnused: described(
    'Remove unused imports.',
    either(
      boolean,
      object({
        keep: list(either(kind, object({ ...matcherFields, names: list(string) }))),
        fix: boolean,
      }),
    ),
  ),
  lineWidth: described('For merged and split statements.', { type: 'integer', minimum: 1 }),
  trailingComma: described(
    'Whether they end in a comma when wrapped.',
    choice('auto', true, false),
  ),
};

export const optionsSchema = object(fields);

/**
 * What ESLint is told: the names alone. Given the full schema, it would answer one typo with every
 * alternative that failed, before `validate` could say what to write instead.
 */
export const schemaForEslint = {
  type: 'object' as const,
  additionalProperties: true,
  properties: Object.fromEntries(
    Object.entries(fields).map(([name, { description }]) => [name, { description }]),
  ),
};

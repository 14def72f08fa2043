// Turns `sort` and `specifiers` into comparators: a list of keys, compared one after another.
import type { Specifier, Statement } from '../../base/model/model.js';
import { createCollator, type Compare } from './collation.js';
import { DEFAULT_SORT, DEFAULT_SPECIFIERS } from './defaults.js';
import type { SortKey, SortOptions, SpecifierOptions, TextOptions } from './types.js';

/** What a statement will look like. Only the writer knows it. */
export interface Measurer {
  /** Its length in characters. */
  measure(statement: Statement): number;
  isMultiline(statement: Statement): boolean;
}

export type CompareStatements = (a: Statement, b: Statement, measurer: Measurer) => number;

export interface Order<Comparator> {
  compare: Comparator;
  /** One of these takes its place where the written order is nearer to it. */
  rivals: Comparator[];
}

export interface StatementOrder extends Order<CompareStatements> {
  /** Under `parents: "interleaved"`, 1 for ascending and -1 for descending; otherwise 0. */
  interleave: number;
}

export interface SpecifierOrder extends Order<Compare<Specifier>> {
  /** Present if the keys of attributes are sorted too. */
  attributes: Compare<Specifier> | undefined;
}

const signOf = (order: 'asc' | 'desc' | undefined): number => (order === 'desc' ? -1 : 1);

function caseVariants<Settings extends TextOptions>(options: Settings): Settings[] {
  return options.caseSensitive === 'either'
    ? [options, { ...options, caseSensitive: true }]
    : [options];
}

export function compileStatementOrder(options: SortOptions): StatementOrder {
  const interleaves =
    options.parents === 'interleaved' && (options.by ?? DEFAULT_SORT.by) === 'source';
  return {
    compare: statementComparator(options),
    rivals: caseVariants(options).slice(1).map(statementComparator),
    interleave: interleaves ? signOf(options.order) : 0,
  };
}

function statementComparator(options: SortOptions): CompareStatements {
  const { by = DEFAULT_SORT.by, then, types = DEFAULT_SORT.types, forms } = options;
  const keys = statementKeys(options);
  const first = keys[by];
  const firstSign = signOf(options.order);
  const second = keys[then?.by ?? 'none'];
  const secondSign = signOf(then?.order);
  if (by !== 'source' && then?.by !== 'source') {
    return (a, b, measurer) =>
      firstSign * first(a, b, measurer) || secondSign * second(a, b, measurer);
  }

  // Only here does a tie mean the same source.
  const typeSign = { first: -1, last: 1, keep: 0 }[types];
  const formRank = (statement: Statement): number => {
    const form = firstForm(statement);
    if (!forms || !form) return -1;
    return forms.includes(form) ? forms.indexOf(form) : forms.length;
  };
  return (a, b, measurer) =>
    firstSign * first(a, b, measurer) ||
    secondSign * second(a, b, measurer) ||
    typeSign * (Number(a.kind !== 'value') - Number(b.kind !== 'value')) ||
    formRank(a) - formRank(b);
}

function statementKeys(options: SortOptions): Record<SortKey, CompareStatements> {
  const collate = createCollator(options);
  const asText: CompareStatements = (a, b) => collate(a.source, b.source);
  const siblingsLast = ({ source }: Statement): string => source.replace(/^\.\//, '.\uFFFF');
  const sourceKeys: Record<NonNullable<SortOptions['parents']>, CompareStatements> = {
    first: (a, b) => collate(a.placement.pathKey, b.placement.pathKey),
    'before-siblings': (a, b) => collate(siblingsLast(a), siblingsLast(b)),
    text: asText,
    interleaved: asText,
  };
  return {
    source: sourceKeys[options.parents ?? DEFAULT_SORT.parents],
    name: (a, b) => collate(firstName(a), firstName(b)),
    names: (a, b) => collate(allNames(a), allNames(b)),
    length: (a, b) => oneLineLength(a) - oneLineLength(b),
    size: (a, b, measurer) => measurer.measure(a) - measurer.measure(b),
    depth: (a, b) => depthOf(b.source) - depthOf(a.source),
    none: () => 0,
  };
}

function firstForm(statement: Statement): 'default' | 'namespace' | 'named' | undefined {
  if (statement.defaultBinding) return 'default';
  if (statement.namespaceBinding) return 'namespace';
  return statement.specifiers.length > 0 ? 'named' : undefined;
}

function firstName({ defaultBinding, namespaceBinding, specifiers }: Statement): string {
  return (defaultBinding ?? namespaceBinding ?? specifiers[0])?.alias ?? '';
}

function allNames({ defaultBinding, namespaceBinding, specifiers }: Statement): string {
  return [defaultBinding, namespaceBinding, ...specifiers]
    .flatMap((it) => it?.alias ?? [])
    .join('\0');
}

function depthOf(source: string): number {
  return source.split('/').filter((segment) => segment !== '' && segment !== '.').length;
}

function specifierLength({ kind, name, alias }: Specifier, separator = ' as '): number {
  const marker = kind === 'value' ? 0 : kind.length + 1;
  return marker + name.length + (name === alias ? 0 : separator.length + alias.length);
}

/** The length in a standard one-line spelling, so that no formatter can change the order. */
function oneLineLength(statement: Statement): number {
  const { syntax, kind, defaultBinding, namespaceBinding, specifiers, source, entry } = statement;
  const separator = syntax === 'require' ? ': ' : ' as ';
  const parts: number[] = [];
  if (defaultBinding) parts.push(defaultBinding.alias.length);
  if (namespaceBinding)
    parts.push(namespaceBinding.alias ? `* as ${namespaceBinding.alias}`.length : 1);
  if (specifiers.length > 0) {
    parts.push(
      specifiers.reduce((sum, it) => sum + specifierLength(it, separator) + ', '.length, 2),
    );
  }
  const clause = parts.reduce((sum, part) => sum + ', '.length + part, -', '.length);
  let frame = parts.length > 0 ? "import  from ''".length + clause : "import ''".length;
  if (syntax === 'require') frame = "const  = require('')".length + clause;
  if (syntax === 'import-equals') frame = "import  = require('')".length + clause;
  const variant = syntax === 're-export' ? '' : entry.variant;
  return frame + (kind === 'value' ? 0 : kind.length + 1) + source.length + variant.length;
}

/** Specifiers follow `sort` in how text compares, unless they say otherwise. */
export function compileSpecifierOrder(own: SpecifierOptions, sort: SortOptions): SpecifierOrder {
  const { caseSensitive, numeric, collation, alphabet, caseFirst } = sort;
  const options: SpecifierOptions = {
    caseSensitive,
    numeric,
    collation,
    alphabet,
    caseFirst,
    ...own,
  };
  const placings =
    options.types === 'any' ? (['last', 'mixed', 'first'] as const) : [options.types];
  const variants = placings.flatMap((types) => caseVariants({ ...options, types }));
  return {
    compare: specifierComparator(options),
    rivals: variants.slice(1).map(specifierComparator),
    attributes: own.attributes
      ? specifierComparator({ ...options, by: 'name', first: undefined })
      : undefined,
  };
}

function specifierComparator(options: SpecifierOptions): Compare<Specifier> {
  const { by = DEFAULT_SPECIFIERS.by, then, types = DEFAULT_SPECIFIERS.types } = options;
  const collate = createCollator(options);
  const keys: Record<typeof by, Compare<Specifier>> = {
    name: (a, b) => collate(a.name, b.name),
    alias: (a, b) => collate(a.alias, b.alias),
    length: (a, b) => specifierLength(a) - specifierLength(b),
    none: () => 0,
  };
  const first = keys[by];
  const firstSign = signOf(options.order);
  const second = keys[then?.by ?? 'none'];
  const secondSign = signOf(then?.order);
  const typeSign = { first: -1, last: 1, any: 1, mixed: 0 }[types];
  const leaders = options.first;
  const leads = ({ name, alias }: Specifier): number =>
    Number(leaders?.includes(name) || leaders?.includes(alias));
  return (a, b) =>
    a.section - b.section ||
    (leaders ? leads(b) - leads(a) : 0) ||
    typeSign * (Number(a.kind !== 'value') - Number(b.kind !== 'value')) ||
    firstSign * first(a, b) ||
    secondSign * second(a, b);
}

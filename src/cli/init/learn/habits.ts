// Learns all but the order of statements: names in braces, merging, type imports, requires, exports.
import { isExport } from '../../../base/model/clause.js';
import type { Options } from '../../../index.js';
import { lowest } from '../lists.js';
import { changesUnder, countChanged, type SourceFile } from '../source-file.js';
import { learnSpecifiers } from './comparison.js';
import { evidenceOf, type Evidence, type Item } from './evidence.js';
import { straysAllowed } from './strays.js';

export const hasNames = ({ statement }: Item): boolean => statement.specifiers.length > 1;
export const isImport = ({ statement }: Item): boolean => statement.syntax === 'import';
const isRequire = ({ statement }: Item): boolean => statement.syntax === 'require';

export const mixesTypes = ({ items }: Evidence): boolean =>
  items.some(
    ({ statement: { specifiers, defaultBinding } }) =>
      specifiers.some(({ kind }) => kind !== 'value') &&
      (defaultBinding !== undefined || specifiers.some(({ kind }) => kind === 'value')),
  );

export function splitsTypes({ items }: Evidence): boolean {
  const imports = items.filter(isImport).map(({ subject }) => subject);
  const typed = new Set(imports.filter(({ isType }) => isType).map(({ source }) => source));
  return imports.some(({ source, isType }) => !isType && typed.has(source));
}

export const having = (files: SourceFile[], test: (evidence: Evidence) => boolean): SourceFile[] =>
  files.filter((file) => test(evidenceOf(file)));

/** Joining types to values would bring in a syntax that the project does not use. */
export function avoidsInlineTypes(files: SourceFile[]): boolean {
  const hasTypes = ({ items }: Evidence): boolean => items.some(({ subject }) => subject.isType);
  return having(files, hasTypes).length > 0 && having(files, mixesTypes).length === 0;
}

/** Adds to an order each further rule that the files follow. */
export function withHabits(order: Options, all: SourceFile[]): Options {
  let options = order;
  // A file that is out of order is no witness.
  const files = all.filter((file) => !changesUnder(order)(file));
  /** Takes the first of the rules, which go from strict to loose, that few of the witnesses break. */
  const adopt = (witnesses: SourceFile[], allowed: number, rules: Options[]): void => {
    const clean = witnesses.filter((file) => !changesUnder(options)(file));
    const broken = (rule: Options): number => countChanged(clean, { ...options, ...rule }, allowed);
    options = { ...options, ...rules.find((rule) => broken(rule) <= allowed) };
  };
  /** As `adopt`, for rules that are equally strict. */
  const adoptBest = (witnesses: SourceFile[], allowed: number, rules: Options[]): void => {
    const best = lowest(rules, (rule) => countChanged(witnesses, { ...options, ...rule }, allowed));
    adopt(witnesses, allowed, best ? [best] : []);
  };
  const rarely = straysAllowed(files.length, 'rare');
  const isCommonJs = order.requires !== false;

  const sortsNames = (item: Item): boolean =>
    hasNames(item) && (isImport(item) || (isCommonJs && isRequire(item)));
  const listing = having(files, ({ items }) => items.some(sortsNames));
  const lists = listing.flatMap((file) => evidenceOf(file).items.filter(sortsNames));
  const specifiers = learnSpecifiers(lists, order.sort ?? {});
  adoptBest(listing, straysAllowed(listing.length, 'detail'), [
    { specifiers },
    { specifiers: { ...specifiers, types: 'any' } },
    { specifiers: { ...specifiers, caseSensitive: 'either' } },
    { specifiers: { ...specifiers, types: 'any', caseSensitive: 'either' } },
  ]);

  const repeating = having(
    files,
    ({ items }) => new Set(items.map((it) => it.subject.source)).size < items.length,
  );
  adopt(repeating, rarely, [{ merge: true, typeImports: 'keep' }]);
  const splitting = having(files, splitsTypes);
  const mixing = having(files, mixesTypes);
  if (splitting.length >= 5 && mixing.length <= splitting.length / 20)
    adopt(mixing, rarely, [{ typeImports: 'unmixed' }]);
  else if (options.merge && !avoidsInlineTypes(files))
    adopt(splitting, Math.min(rarely, Math.floor(mixing.length / 30)), [{ typeImports: 'inline' }]);

  const requiring = files.filter(({ code }) => code.text.includes('require('));
  adopt(requiring, straysAllowed(requiring.length, 'rare'), [
    { requires: true },
    { requires: { specifiers: false } },
    { requires: { last: false } },
    { requires: { members: false } },
    { requires: { members: false, specifiers: false, last: false } },
  ]);

  // A barrel's order can decide how a cycle loads, so it takes more than the lack of a counterexample.
  const barrels = having(files, ({ exports }) => exports.length > 1);
  const exporting = having(
    files,
    ({ items, exports }) =>
      exports.length > 0 || items.some((it) => isExport(it.statement) && hasNames(it)),
  );
  if (barrels.length >= 5) {
    adoptBest(exporting, straysAllowed(exporting.length, 'rare'), [
      { exports: true },
      { exports: { specifiers: { by: 'alias' } } },
      { exports: { specifiers: { by: 'name' } } },
      { exports: { grouped: true } },
    ]);
  }
  return options;
}

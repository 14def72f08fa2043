// What a module's text says of its imports: where each is used, and which of them an export needs.
import type { Node } from 'oxc-parser';

import type { Span } from '../../../base/model/model.js';
import { append } from '../../../base/multi-map.js';
import { parse } from '../../../base/parse/parse.js';
import { instanceScriptOf } from '../../../base/parse/scripts.js';
import { countLineBreaks } from '../../../base/text.js';
import { linksOf } from '../../../load-order/facts/links.js';
import { MOST_BYTES } from '../../../load-order/limits.js';
import { readTextFile } from '../../../project/text-file.js';
import { importStatementsIn, type ImportStatement } from './import-statements.js';
import { partOf, type Mention, type Part } from './parts.js';

/** All of a module's statements that load one source. */
export interface Imported {
  /** Where each of them starts, and what it takes. */
  statements: (Span & {
    line: number;
    locals: string[];
    /** One character that can stand in its place. */
    filler: string;
  })[];
  isRequire: boolean;
  /** What they take, as the module calls it. Nothing for an import that is there for its effects. */
  locals: string[];
  /** The same as the other module calls it, unless that is taken whole. */
  names: string[] | undefined;
  /** The statement itself exports it, for other modules. */
  isPassedOn: boolean;
  /** It is exported or extended, which cannot wait. */
  isFixed: boolean;
  isInDecorator: boolean;
  uses: number;
  /** Each use is in an async function. */
  canAwait: boolean;
  /** The first line that uses it outside of a function. */
  eagerLine: number | undefined;
}

/** An export, with all of the module's top level that would have to move with it. */
export interface Declaration {
  /** The other names that it declares. */
  companions: string[];
  /** The imports that it uses. */
  sources: string[];
}

export interface ModuleText {
  imports: Map<string, Imported>;
  declarationOf: (exported: string) => Declaration | undefined;
  /** Whether the statement on a line gives the module a value, or works on one that it exports. */
  tieOf: (line: number) => 'declares' | 'uses' | undefined;
  hasExports: boolean;
}

const NOTHING: ModuleText = {
  imports: new Map(),
  declarationOf: () => undefined,
  tieOf: () => undefined,
  hasExports: true,
};

export function readModuleText(path: string): ModuleText {
  const { text, isCut } = readTextFile(path, MOST_BYTES);
  const program = isCut ? undefined : parse(text, path)?.program;
  if (!program) return NOTHING;
  const statements = importStatementsIn(program, text);
  const loading = new Set(statements.map(({ node }) => node));
  const [from, to] = instanceScriptOf(text, path) ?? [0, 0];
  const exports = new Map<string, unknown>(linksOf(program.body).exports);
  const parts = program.body
    .flatMap((it): Node[] =>
      it.type === 'VariableDeclaration' && !loading.has(it) ? it.declarations : [it],
    )
    .filter((it) => !loading.has(it) && it.type !== 'ImportDeclaration')
    .map((it) => partOf(it, it.start >= from && it.start < to, exports));

  const mentions = new Map<string, Mention[]>();
  for (const part of parts) for (const it of part.mentions) append(mentions, it.name, it);
  const bySource = new Map<string, ImportStatement[]>();
  for (const it of statements) append(bySource, it.source, it);
  const imports = new Map(
    [...bySource].map(([source, own]) => [source, importedBy(own, mentions, text)]),
  );
  const exported = new Set(exports.values());
  const tieOf: ModuleText['tieOf'] = (line) => {
    const part = parts.find(
      ({ span }) => line <= lineAt(text, span.end) && lineAt(text, span.start) <= line,
    );
    if (part?.declares.length) return 'declares';
    return part?.mentions.some(({ name }) => exported.has(name)) ? 'uses' : undefined;
  };
  const hasExports = exports.size > 0 || mentions.has('exports') || mentions.has('module');
  return {
    imports,
    declarationOf: declarationsIn(parts, exports, imports, path),
    tieOf,
    hasExports,
  };
}

const lineAt = (text: string, offset: number): number => countLineBreaks(text, 0, offset) + 1;

const localsOf = (names: ImportStatement['names']): string[] =>
  names.flatMap(({ local }) => local ?? []);

function importedBy(
  statements: ImportStatement[],
  mentions: ReadonlyMap<string, Mention[]>,
  text: string,
): Imported {
  const taken = statements.flatMap(({ names }) => names);
  const usesOf = (local = ''): Mention[] => mentions.get(local) ?? [];
  const uses = taken.flatMap(({ local }) => usesOf(local));
  const names = taken.flatMap(
    ({ local, imported }) => imported ?? usesOf(local).map(({ member }) => member),
  );
  const eager = uses
    .filter(({ role }) => role !== 'sync' && role !== 'async')
    .sort((a, b) => a.start - b.start)[0];
  return {
    statements: statements.map(({ node, names }) => ({
      line: lineAt(text, node.start),
      start: node.start,
      end: node.end,
      locals: localsOf(names),
      filler: node.type === 'VariableDeclarator' ? '_' : ';',
    })),
    isRequire: statements.every(({ isRequire }) => isRequire),
    locals: localsOf(taken),
    names: names.every((it) => it !== undefined) ? [...new Set(names)] : undefined,
    isPassedOn: taken.some(({ local }) => !local),
    isFixed: uses.some(({ role }) => role === 'fixed'),
    isInDecorator: uses.some(({ role }) => role === 'decorator'),
    uses: uses.length,
    canAwait: uses.length > 0 && uses.every(({ role }) => role === 'async'),
    eagerLine: eager && lineAt(text, eager.start),
  };
}

function declarationsIn(
  parts: readonly Part[],
  exports: ReadonlyMap<string, unknown>,
  imports: ReadonlyMap<string, Imported>,
  path: string,
): ModuleText['declarationOf'] {
  const declared = new Set(parts.flatMap(({ declares }) => declares));
  const byName = new Map<string, Part[]>();
  for (const part of parts)
    for (const name of [...part.declares, ...part.changes])
      if (declared.has(name)) append(byName, name, part);
  const sourceOf = new Map(
    [...imports].flatMap(([source, { locals }]) => locals.map((it) => [it, source])),
  );
  const hasTemplate = /\.(?:vue|svelte|astro|g[jt]s)$/.test(path);

  return (exported) => {
    const local = exports.get(exported);
    if (typeof local !== 'string' || !declared.has(local)) return undefined;
    if (hasTemplate && (exported === 'default' || /\.g[jt]s$/.test(path))) return undefined;
    const [names, sources, seen] = [new Set([local]), new Set<string>(), new Set<Part>()];
    for (const name of names) {
      for (const part of byName.get(name) ?? []) {
        if (seen.size === seen.add(part).size) continue;
        if (part.isDecorated) return undefined;
        for (const it of part.declares) names.add(it);
        for (const { name: used, member } of part.mentions) {
          const source = sourceOf.get(used);
          if (source !== undefined) sources.add(source);
          for (const it of [used, `${used}.${member ?? ''}`]) if (declared.has(it)) names.add(it);
        }
      }
    }
    const companions = [...names].filter((it) => it !== local && it !== 'default');
    return { companions, sources: [...sources] };
  };
}

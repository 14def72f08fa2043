// Finds the statements that one statement can hold, and joins them.
import { bindingsOf, hasBindings } from '../../base/model/clause.js';
import type { Change, Entry, Statement } from '../../base/model/model.js';
import { joinStatements } from './join.js';
import type { Placing } from './placing.js';

/** The statements that will become one. The first lends it its place. */
interface Bin {
  members: [Statement, ...Statement[]];
  shape: Shape;
}

export interface Merging {
  joinsTypes: boolean;
  /** These merge with nothing. */
  apart: ReadonlySet<Entry>;
  placing: Placing;
}

/** What a statement binds. */
interface Shape {
  hasDefault: boolean;
  hasNamespace: boolean;
  hasNames: boolean;
}

const NAMES_ALONE: Shape = { hasDefault: false, hasNamespace: false, hasNames: true };

export function mergeStatements(
  statements: readonly Statement[],
  merging: Merging,
  changes: Change[],
): readonly Statement[] {
  const { joinsTypes, apart, placing } = merging;
  const merges = (family: Statement[]): Bin[] =>
    pack(family, joinsTypes).filter(({ members }) => members.length > 1);
  const bins = families(
    statements.filter(({ entry }) => !apart.has(entry)),
    placing,
  )
    .filter((family) => merges(family).length > 0)
    .flatMap((family) => merges(withoutRedeclarations(family)));
  if (bins.length === 0) return statements;

  const replacements = new Map<Statement, Statement | undefined>();
  for (const { members } of bins) {
    const [host, ...guests] = members;
    replacements.set(host, placing.anew(joinStatements(members)));
    for (const guest of guests) {
      replacements.set(guest, undefined);
      if (guest.isSplitOff) continue;
      changes.push({ type: guest.kind === host.kind ? 'duplicate' : 'joined', entry: guest.entry });
    }
  }
  const merged = statements.flatMap((it) =>
    replacements.has(it) ? (replacements.get(it) ?? []) : it,
  );
  // Where groups ask for a form, a merged statement can land in another one, beside a new partner.
  return mergeStatements(merged, merging, changes);
}

/** Statements with equal source, variant and group, where there are several. */
function families(statements: readonly Statement[], placing: Placing): Statement[][] {
  const byKey = new Map<string, Statement[]>();
  for (const statement of statements) {
    const { source, entry } = statement;
    if (!canMerge(statement)) continue;
    const key = `${placing.groupOnOneLine(statement)} ${source.length} ${source}${entry.variant}`;
    const family = byKey.get(key);
    if (family) family.push(statement);
    else byKey.set(key, [statement]);
  }
  return [...byKey.values()].filter((family) => family.length > 1);
}

function canMerge(statement: Statement): boolean {
  const { syntax, kind, entry } = statement;
  if ((syntax !== 'import' && syntax !== 're-export') || entry.sealed) return false;
  if (kind === 'value' && syntax === 'import') return hasBindings(statement);
  // `import type A, { B }` is not legal TypeScript.
  const { hasDefault, hasNamespace, hasNames } = shapeOf(statement);
  return hasNames && !hasDefault && !hasNamespace;
}

/** Two different bindings of one name are for the author to resolve. */
function withoutRedeclarations(family: Statement[]): Statement[] {
  const counts = new Map<string, number>();
  for (const { alias } of family.flatMap(bindingsOf))
    counts.set(alias, (counts.get(alias) ?? 0) + 1);
  return family.filter((statement) =>
    bindingsOf(statement).every(({ alias }) => counts.get(alias) === 1),
  );
}

function shapeOf({ defaultBinding, namespaceBinding, specifiers }: Statement): Shape {
  return {
    hasDefault: defaultBinding !== undefined,
    hasNamespace: namespaceBinding !== undefined,
    hasNames: specifiers.length > 0,
  };
}

/** Gives nothing for what no statement can hold: `a, b`, `* as a, * as b` and `* as a, { b }`. */
function together(a: Shape, b: Shape): Shape | undefined {
  if ((a.hasDefault && b.hasDefault) || (a.hasNamespace && b.hasNamespace)) return undefined;
  const both = {
    hasDefault: a.hasDefault || b.hasDefault,
    hasNamespace: a.hasNamespace || b.hasNamespace,
    hasNames: a.hasNames || b.hasNames,
  };
  return both.hasNamespace && both.hasNames ? undefined : both;
}

function pack(family: Statement[], joinsTypes: boolean): Bin[] {
  const ofKind = (kind: Statement['kind']): Statement[] =>
    family
      .filter((it) => it.kind === kind)
      .sort((a, b) => Number(a.isSplitOff) - Number(b.isSplitOff));
  const values = firstFit(ofKind('value'));
  const types = ofKind('type');
  // Types only ever join a value import: inline types alone would load the module.
  const host = joinsTypes ? values.find(({ shape }) => together(shape, NAMES_ALONE)) : undefined;
  for (const type of types) host?.members.push(type);
  return [...values, ...(host ? [] : firstFit(types)), ...firstFit(ofKind('typeof'))];
}

function firstFit(statements: Statement[]): Bin[] {
  const bins: Bin[] = [];
  // A bin that once had no room for a shape never will, so each search resumes.
  const firstOpen = new Map<string, number>();
  for (const statement of statements) {
    const shape = shapeOf(statement);
    const key = Object.values(shape).join();
    for (let index = firstOpen.get(key) ?? 0; ; index++) {
      const bin = bins[index];
      const both = bin ? together(bin.shape, shape) : shape;
      if (!both) continue;
      bin?.members.push(statement);
      bins[index] = { members: bin?.members ?? [statement], shape: both };
      firstOpen.set(key, index);
      break;
    }
  }
  return bins;
}

// Finds the statements that one statement can hold, and joins them.
import { bindingsOf } from '../clause.js';
import type { Change, Entry, Statement } from '../model.js';
import { joinStatements } from './join.js';
import type { Placing } from './placing.js';

/** The statements that will become one. The first lends it its place. */
interface Bin {
  members: [Statement, ...Statement[]];
  shape: number;
}

export interface Merging {
  joinsTypes: boolean;
  /** These merge with nothing. */
  apart: ReadonlySet<Entry>;
  placing: Placing;
}

// What a statement binds. Two fit into one unless they share a default or a namespace, or mix it with names.
const DEFAULT = 1;
const NAMESPACE = 2;
const NAMES = 4;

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
function families(
  statements: readonly Statement[],

  placing: Placing,
): Statement[][] {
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
  const shape = shapeOf(statement);
  // `import type A, { B }` is not legal TypeScript.
  return kind === 'value' && syntax === 'import' ? shape !== 0 : shape === NAMES;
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

function shapeOf({ defaultBinding, namespaceBinding, specifiers }: Statement): number {
  return (
    (defaultBinding ? DEFAULT : 0) |
    (namespaceBinding ? NAMESPACE : 0) |
    (specifiers.length > 0 ? NAMES : 0)
  );
}

function fitTogether(a: number, b: number): boolean {
  const both = a | b;
  return (a & b & (DEFAULT | NAMESPACE)) === 0 && !(both & NAMESPACE && both & NAMES);
}

function pack(family: Statement[], joinsTypes: boolean): Bin[] {
  const ofKind = (kind: Statement['kind']): Statement[] =>
    family
      .filter((it) => it.kind === kind)
      .sort((a, b) => Number(a.isSplitOff) - Number(b.isSplitOff));
  const values = firstFit(ofKind('value'));
  const types = ofKind('type');
  // Types only ever join a value import: inline types alone would load the module.
  const host = joinsTypes ? values.find(({ shape }) => fitTogether(shape, NAMES)) : undefined;
  for (const type of types) host?.members.push(type);
  return [...values, ...(host ? [] : firstFit(types)), ...firstFit(ofKind('typeof'))];
}

function firstFit(statements: Statement[]): Bin[] {
  const bins: Bin[] = [];
  // A bin that once had no room for a shape never will, so each search resumes.
  const firstOpen = new Map<number, number>();
  for (const statement of statements) {
    const shape = shapeOf(statement);
    let index = firstOpen.get(shape) ?? 0;
    while (index < bins.length && !fitTogether(bins[index]?.shape ?? 0, shape)) index++;
    firstOpen.set(shape, index);
    const bin = bins[index];
    if (bin) {
      bin.members.push(statement);
      bin.shape |= shape;
    } else {
      bins.push({ members: [statement], shape });
    }
  }
  return bins;
}

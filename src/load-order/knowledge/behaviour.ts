// Looks a package up in the table of known ones.
import { BoundedMap, copyOf, remembered } from '../../base/bounded-map.js';
import { packageNameOf } from '../../base/module-names.js';
import type { StateKey } from '../facts/loading.js';
import { KNOWN_PACKAGES, type Behaviour, type Row } from './known-packages.js';

const patterns = new Map<string, RegExp>();

function matches(pattern: string | undefined, text: string): boolean {
  if (pattern === undefined) return true;
  let regExp = patterns.get(pattern);
  if (!regExp) patterns.set(pattern, (regExp = new RegExp(`^(?:${pattern})$`)));
  return regExp.test(text);
}

export interface KnownCall extends Behaviour {
  /** The row that says what it writes names it, and so holds for a method of what the package makes. */
  isNamed: boolean;
}

const rows = new BoundedMap<{ rows: Row[]; calls: Map<string, KnownCall> }>(5_000);

const isFor = (source: string): ((row: Row) => boolean) => {
  const name = packageNameOf(source);
  return ({ from }) => matches(from, source) || (name !== source && matches(from, name));
};

function knownOf(source: string): { rows: Row[]; calls: Map<string, KnownCall> } {
  return (
    rows.get(source) ??
    rows.set(copyOf(source), { rows: KNOWN_PACKAGES.filter(isFor(source)), calls: new Map() })
  );
}

/** Every import that moves is looked up here, with or without a graph. */
const installersOf = remembered((source) => {
  const isForIt = isFor(source);
  return KNOWN_PACKAGES.filter((row) => row.installs && isForIt(row));
});

/** `source` is empty for the host's own functions. */
export function behaviourOf(source: string, name: string): KnownCall {
  const known = knownOf(source);
  let behaviour = known.calls.get(name);
  if (!behaviour) {
    const found = known.rows.filter(({ call }) => matches(call, name));
    const writer = found.find(({ writes }) => writes);
    behaviour = {
      code: found.find(({ code }) => code)?.code,
      writes: writer?.writes,
      isNamed: writer?.call !== undefined,
    };
    known.calls.set(copyOf(name), behaviour);
  }
  return behaviour;
}

/** Stylesheets and other assets, whose order is not ours to judge. */
const ASSET =
  /\.(?:css|less|s[ac]ss|styl|pcss|json|svg|png|jpe?g|woff2?)(?:\?|$)|\/(?:css|styles?)$/;

/** A bare import of a package's part, such as `dayjs/locale/de`, adds to that package. */
export function installedBy(source: string, isBare: boolean): readonly StateKey[] {
  const row = installersOf(source).find((it) => isBare || !it.onlyBare);
  if (row?.installs) return row.installs;
  const name = packageNameOf(source);
  return isBare && name !== source && !ASSET.test(source) ? [`package ${name}|*`] : [];
}

export const hasTrait = (source: string, trait: NonNullable<Row['is']>): boolean =>
  knownOf(source).rows.some(({ is }) => is === trait);

export const readBy = (source: string): StateKey | undefined =>
  knownOf(source).rows.find(({ reads }) => reads)?.reads;

// Looks a package up in the table of known ones.
import { copyOf, remembered } from '../../base/bounded-map.js';
import { isCoreName, isRelative, packageNameOf } from '../../base/module-names.js';
import type { StateKey } from '../facts/loading.js';
import { KNOWN_PACKAGES, type Behaviour, type Row } from './known-packages.js';
import { INSTALLS } from './subjects.js';

const regExpOf = remembered((pattern) => new RegExp(`^(?:${pattern})$`));

const matches = (pattern: string | undefined, text: string): boolean =>
  pattern === undefined || regExpOf(pattern).test(text);

export interface KnownCall extends Behaviour {
  /** The row that says what it writes names it, and so holds for a method of what the package makes. */
  isNamed: boolean;
}

const isFor = (source: string): ((row: Row) => boolean) => {
  const name = packageNameOf(source);
  return ({ from }) => matches(from, source) || (name !== source && matches(from, name));
};

const knownOf = remembered((source) => ({
  rows: KNOWN_PACKAGES.filter(isFor(source)),
  calls: new Map<string, KnownCall>(),
}));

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
      runs: found.find(({ code }) => code)?.runs,
      resultReads: found.find(({ resultReads }) => resultReads)?.resultReads,
      isNamed: writer?.call !== undefined,
    };
    known.calls.set(copyOf(name), behaviour);
  }
  return behaviour;
}

/** Stylesheets and other assets, whose order is not ours to judge. */
const ASSET =
  /\.(?:css|less|s[ac]ss|styl|pcss|json|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|mov|wav|ogg|pdf|txt|wasm)(?:\?|$)|\/(?:css|styles?)$/;

export const isAsset = (source: string): boolean => ASSET.test(source) && !source.endsWith('.json');

export const isPackage = (source: string): boolean =>
  /^(?:@[^/]|\w)[^:]*$/.test(source) && !isCoreName(source) && !ASSET.test(source);

/** Whether a bare import of it may count on its package's main part having loaded. */
export const needsMainPart = (source: string): boolean =>
  packageNameOf(source) !== source &&
  installersOf(source).length === 0 &&
  !hasTrait(source, 'pure');

/** Packages of one family load each other: `react-router-dom` loads `react-router`. */
export function mayLoad(source: string, mocked = ''): boolean {
  const [name, family] = [source, mocked].map((it) => it.replace(/^node:|\/.*/g, ''));
  return !!family && `${name}-`.startsWith(`${family}-`);
}

/** `CESIUM_BASE_URL` is for cesium, and `MonacoEnvironment` for monaco-editor. */
export function isNamedIn(global: string, source: string): boolean {
  const [first = ''] = packageNameOf(source).split(/[/.-]/);
  const name = first.replace(/^@|js$/g, '');
  const words = global.toLowerCase().replace(/[^a-z\d]/g, '');
  return name.length > 4
    ? words.includes(name)
    : global
        .split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/)
        .some((it) => name !== '' && it.toLowerCase() === name);
}

/** webpack puts it before the address of each asset. */
const PUBLIC_PATH = 'global|__webpack_public_path__';

/** A bare import of a package's part, such as `dayjs/locale/de`, adds to that package. */
export function installedBy(source: string, isBare: boolean): readonly StateKey[] {
  if (isRelative(source)) return [];
  const row = installersOf(source).find((it) => isBare || !it.onlyBare);
  if (row?.installs) return row.installs;
  const name = packageNameOf(source);
  if (!isBare || !isPackage(source)) return [];
  return [name === source ? `${INSTALLS}|${name}` : `package ${name}|*`];
}

export const hasTrait = (source: string, trait: NonNullable<Row['is']>): boolean =>
  knownOf(source).rows.some(({ is }) => is === trait);

export const readBy = (source: string): StateKey | undefined =>
  isAsset(source) ? PUBLIC_PATH : knownOf(source).rows.find(({ reads }) => reads)?.reads;

/** The package whose state a source's functions work on. */
export const stateHolderOf = (source: string): string =>
  knownOf(source).rows.find(({ wraps }) => wraps)?.wraps ?? packageNameOf(source);

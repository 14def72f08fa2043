// What a cause is and how sure it is, in words: for the rule's reports and for `explain`.
import { isRelative } from '../base/module-names.js';
import { pathFrom } from '../base/path-from.js';
import type { Account, SetUpAccount, Spot, Trace } from './accounts.js';

export const placeOf = ({ path, line }: Spot, cwd: string): string =>
  `${pathFrom(cwd, path)}:${line}`;

function doubtOf({ doubt, gaveUp, handedTo = 'a package' }: Trace): string | undefined {
  switch (doubt) {
    case 'branch':
      return 'it lies in a branch, a loop or a try block';
    case 'package':
      return `the code is handed to ${handedTo}, which may or may not run it at once`;
    case 'metadata':
    case 'lazy-metadata':
      return 'only emitDecoratorMetadata reads this type as a value';
    case 'compiled':
      return 'it matters only where modules are compiled to CommonJS, as under Jest or tsx';
    case 'copy':
      return 'all exports are taken at once, and the late ones may never be used';
    case 'unknown':
      return gaveUp ?? 'the code cannot be read, or followed, to its end';
    default:
      return undefined;
  }
}

/** Why the order only may matter. Nothing where it is certain to. */
export function whyUnsure(account: Account): string | undefined {
  const doubts = [doubtOf(account), account.kind === 'set-up' && doubtOfMeeting(account)];
  return [...new Set(doubts)].filter(Boolean).join(', and ') || undefined;
}

/** Why a write may not reach its other side. */
function doubtOfMeeting({ other, isWide, isPackage, gaveUp }: SetUpAccount): string | undefined {
  if (gaveUp) return undefined;
  if (typeof other === 'string')
    return `packages are not read, so ${other} may not depend on it at all`;
  if (!other) return 'any module that loads later may depend on it';
  if (isPackage) return 'packages are not read, so the two lines may not affect each other';
  return isWide ? 'only the running program knows which names are written' : doubtOf(other);
}

/** Nobody says that a package is written or read. */
export const verbFor = (subject: string, isWrite: boolean): string =>
  subject.startsWith('the package ') ? (isWrite ? 'configure' : 'use') : isWrite ? 'write' : 'read';

const through = ({ through: spot }: Trace, cwd: string): string =>
  spot ? `, through ${placeOf(spot, cwd)}` : '';

/** The first says what the account's own line does, and lacks its subject. */
export function sentencesOf(account: Account, cwd: string): [string, ...string[]] {
  const verb = (trace: Trace, base: string): string => (trace.doubt ? `may ${base}` : `${base}s`);
  if (account.kind === 'cycle') {
    const { name, doubt, isPassedOn } = account;
    const on = pathFrom(cwd, account.on);
    if (doubt === 'unknown') return [`may use ${on} while loading`];
    if (doubt === 'copy') return [`takes the exports of ${on} at once, some of which come late`];
    const need = isPassedOn ? `which ${on} passes on` : `which needs ${on}`;
    return [`${verb(account, 'use')} ${name} while loading${through(account, cwd)}, ${need}`];
  }
  const { other, subject } = account;
  if (account.needsMainPart)
    return [`imports a part of ${subject}, which may need its main part loaded`];
  const why = account.gaveUp ? `, since ${account.gaveUp}` : through(account, cwd);
  const write = `${verb(account, verbFor(subject, true))} ${subject}${why}`;
  if (other === undefined) return [write];
  if (typeof other === 'string')
    return [
      write,
      `${isRelative(other) ? '' : 'the package '}${other} may depend on that as it loads`,
    ];
  const action = verb(other, verbFor(other.subject, other.isWrite));
  return [
    write,
    `${placeOf(other.spots[0], cwd)} ${action} ${other.subject}${through(other, cwd)}`,
  ];
}

/** One clause, to follow "because". It begins with the line that causes the hold. */
export function reasonOf(account: Account, cwd: string): string {
  const [first, ...rest] = sentencesOf(account, cwd);
  const more =
    account.kind === 'set-up'
      ? rest
      : [
          account.chain.includes(account.on)
            ? 'both are in one import cycle'
            : 'the way to it leads through an import cycle',
        ];
  return [`${placeOf(account.spots[0], cwd)} ${first}`, ...more].join(', and ');
}

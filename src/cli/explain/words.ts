// What a cause is, how sure it is, and what to change, in words that let a team untangle it.
import { pathFrom } from '../../base/path-from.js';
import type { Account, Deed, Spot } from '../../load-order/accounts.js';

export const placeOf = ({ path, line }: Spot, cwd: string): string =>
  `${pathFrom(cwd, path)}:${line}`;

function doubtOf({ doubt, handedTo = 'a package' }: Deed): string | undefined {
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
      return 'the code cannot be read, or followed, to its end';
    default:
      return undefined;
  }
}

/** Why the order only may matter. Nothing where it is certain to. */
export function whyUnsure(account: Account): string | undefined {
  const doubt = doubtOf(account);
  if (doubt !== undefined || account.kind === 'cycle') return doubt;
  const { other, isWide, isPackage } = account;
  if (typeof other === 'string')
    return `packages are not read, and ${other} may or may not depend on it`;
  if (!other) return 'any module that loads later may depend on it';
  if (isPackage) return 'packages are not read, and that use may or may not depend on this one';
  return isWide ? 'only the running program knows which names are written' : doubtOf(other);
}

const through = ({ through: spot }: Deed, cwd: string): string =>
  spot ? `, through ${placeOf(spot, cwd)}` : '';

/** The first says what the account's own line does, and lacks its subject. */
export function sentencesOf(account: Account, cwd: string): [string, ...string[]] {
  const verb = (deed: Deed, base: string): string => (deed.doubt ? `may ${base}` : `${base}s`);
  if (account.kind === 'cycle') {
    const { name, doubt, isPassedOn } = account;
    const on = pathFrom(cwd, account.on);
    if (doubt === 'unknown') return [`may use ${on} while loading`];
    if (doubt === 'copy') return [`takes the exports of ${on} at once, some of which come late`];
    const need = isPassedOn ? `which ${on} passes on` : `which needs ${on}`;
    return [`${verb(account, 'use')} ${name} while loading${through(account, cwd)}, ${need}`];
  }
  const { other, subject } = account;
  const write = `${verb(account, 'write')} ${subject}${through(account, cwd)}`;
  if (typeof other !== 'object')
    return other ? [write, `the package ${other} may depend on that as it loads`] : [write];
  const action = verb(other, other.isWrite ? 'write' : 'read');
  return [
    write,
    `${placeOf(other.spots[0], cwd)} ${action} ${other.subject}${through(other, cwd)}`,
  ];
}

/** For a line that the modules at `callers` all run. */
export const registryWords = (
  subject: string,
  callers: string[],
): { what: string[]; advice: string } => ({
  what: [
    `writes ${subject} for ${callers.length} calls made while loading, such as ${callers.slice(0, 2).join(' and ')}`,
  ],
  advice:
    'Make all of those calls in one module, and import that wherever their result is used. Or move them into functions that run later.',
});

export function adviceFor(account: Account, cwd: string): string {
  if (account.kind === 'set-up') {
    const { other, spots, isWriteLast } = account;
    const writer = pathFrom(cwd, spots[0].path);
    if (isWriteLast && typeof other === 'object')
      return `${pathFrom(cwd, other.spots[0].path)} runs before this write. To keep that order, import it in ${writer}, and break any cycle between the two.`;
    // The entry's own code runs after all of its imports, which is too late for them.
    const orCall =
      'Or move the write into a function that the entry calls before it loads the rest with import().';
    return typeof other === 'object'
      ? `Import ${writer} in each module that depends on it, such as ${pathFrom(cwd, other.spots[0].path)}, and break any cycle between the two. ${orCall}`
      : `Import ${writer} bare, at the top of the entry alone. ${orCall}`;
  }
  const { name, doubt, isPassedOn } = account;
  const on = pathFrom(cwd, account.on);
  if (doubt === 'unknown') return 'Mend its syntax, or have it do less while it loads.';
  if (doubt === 'copy')
    return `Import the names that are wanted from the modules that declare them, not all of ${on}.`;
  if (isPassedOn) return `Import ${name} from the module that declares it, not through ${on}.`;
  if (doubt?.endsWith('metadata'))
    return `Import ${name} with "import type", or give the member another type.`;
  return `Move this use into a function that runs later, or move ${name} out of ${on} into a module that imports nothing from the cycle.`;
}

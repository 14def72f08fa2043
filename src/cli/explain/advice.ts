// What to change so that a cause holds no file.
import { pathFrom } from '../../base/path-from.js';
import type { Account } from '../../load-order/accounts.js';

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

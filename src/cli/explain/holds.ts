// The holds on one import -> the lines that say why.
import { pathFrom } from '../../base/path-from.js';
import { quote } from '../../base/text.js';
import { doorsOf, type Accounts } from '../../load-order/accounts.js';
import type { Cause, CausedHold } from '../../load-order/holds.js';
import { placeOf, sentencesOf, whyUnsure } from '../../load-order/words.js';

export interface Telling {
  cwd: string;
  /** The file being explained, and the line of an offset in it. */
  path: string;
  lineAt: (offset: number) => number;
  accounts: Accounts;
  /** The details given so far, which are not repeated. */
  told: Set<string>;
}

export const HEADLINES: Record<Cause['type'], string> = {
  mock: 'a hoisted mock uses that import',
  stylesheet: 'both are stylesheets, and the later one wins',
  package: 'that package sets up what loads after it',
  door: 'the order decides how a fragile cycle loads',
  cycle: 'the order decides how a fragile cycle loads, which this file is in',
  'set-up': 'one sets up what the other uses while loading',
  'too-many': 'too many cycles or set-up modules lie behind them to tell whether the order matters',
};

const VERDICTS = {
  met: 'that is ready in time',
  unmet: 'that is not ready in time',
  unknown: 'it depends on the order of imports further on',
};

/** How many causes of a hold are looked through for a certain one. */
const MOST_WEIGHED = 50;

export function describeHolds(holds: readonly CausedHold[], telling: Telling): string[] {
  const byReason = new Map<string, { sources: Set<string>; cause: Cause; details: string[] }>();
  for (const hold of holds) {
    const cause = surestOf(hold, telling.accounts);
    if (!cause) continue;
    const details = detailsOf(cause, telling);
    const key = [cause.type, ...details].join('\n');
    const reason = byReason.get(key) ?? { sources: new Set<string>(), cause, details };
    byReason.set(key, reason);
    reason.sources.add(quote(hold.above.source));
  }
  return [...byReason].flatMap(([key, { sources, cause, details }]) => {
    const isNew = telling.told.size < telling.told.add(key).size;
    const headline = `held below ${[...sources].join(', ')}: ${HEADLINES[cause.type]}`;
    return isNew ? [headline, ...details.map((it) => `  ${it}`)] : [`${headline}, as above`];
  });
}

function surestOf({ causes }: CausedHold, accounts: Accounts): Cause | undefined {
  let [first, count]: [Cause | undefined, number] = [undefined, 0];
  for (const cause of causes()) {
    const account = accounts.of(cause);
    if (account && whyUnsure(account) === undefined) return cause;
    first ??= cause;
    if (++count === MOST_WEIGHED) break;
  }
  return first;
}

function detailsOf(cause: Cause, { cwd, path, lineAt, accounts }: Telling): string[] {
  if (cause.type === 'mock') return [`${pathFrom(cwd, path)}:${lineAt(cause.offset)} has the mock`];
  const account = accounts.of(cause);
  if (!account) return [];
  const [first, ...rest] = sentencesOf(account, cwd);
  const doubt = whyUnsure(account);
  const doors = doorsOf(cause).map(
    (it) => `entered by ${pathFrom(cwd, it.path)}, ${VERDICTS[it.status]}`,
  );
  return [
    ...(account.kind === 'cycle'
      ? [`cycle: ${account.chain.map((it) => pathFrom(cwd, it)).join(' -> ')}`]
      : []),
    `${placeOf(account.spots[0], cwd)} ${first}`,
    ...rest,
    ...new Set(doors),
    ...(doubt ? [`not certain: ${doubt}`] : []),
  ];
}

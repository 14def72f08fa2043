// `loadOrder: "report"`: a report, with its cause, for each import that a hold keeps from its place.
import type { Arrangement, Chunk, Entry, Statement } from '../base/model/model.js';
import { pathFrom } from '../base/path-from.js';
import { countLineBreaks, printable, quote } from '../base/text.js';
import { Accounts } from '../load-order/accounts.js';
import type { Cause, CausedHold } from '../load-order/holds.js';
import { reasonOf } from '../load-order/words.js';
import type { Problem } from '../utils/write/messages.js';
import { writeFix, type HeldArrangement, type Setting } from './chunk-stages.js';
import { session } from './session.js';

/** Each report carries a copy of its whole chunk, as its suggestion. */
const MOST_HELD = 250;

export function reportHeld(chunk: Chunk, held: HeldArrangement, setting: Setting): Problem[] {
  // `"ignore"` keeps the holds for a mock in the file and for stylesheets too, so those get no report.
  const liftable = new Set(
    held.holds.filter((it) => !['mock', 'stylesheet'].includes(causeOf(it)?.type ?? '')),
  );
  if (isSame(held, held.under(held.holds.filter((it) => !liftable.has(it))))) return [];

  const ranks = new Map(
    held.sorted.flatMap((it, rank) => entriesOf(it).map((entry) => [entry, rank])),
  );
  const lowestFirst = [...liftable].sort(
    (a, b) => (ranks.get(b.above) ?? 0) - (ranks.get(a.above) ?? 0),
  );
  const problems: Problem[] = [];
  for (const statement of held.sorted) {
    if (statement.kind !== 'value' || problems.length === MOST_HELD) continue;
    const entries = entriesOf(statement);
    for (const side of setting.unused?.size
      ? (['above', 'below'] as const)
      : (['below'] as const)) {
      const own = new Set(lowestFirst.filter((it) => entries.includes(it[side])));
      const [hold] = own;
      if (!hold) continue;
      const lifted = held.under(held.holds.filter((it) => !own.has(it)));
      const isGone = !lifted.sorted.some(({ entry }) => entry === statement.entry);
      if (side === 'above' ? !isGone : isSame(held, lifted)) continue;
      const { start, end, source } = hold[side];
      const data = {
        source: quote(source),
        other: quote(hold[side === 'above' ? 'below' : 'above'].source),
        reason: printable(whyHeld(hold, setting)),
      };
      const messageId = side === 'above' ? 'heldUnused' : 'held';
      problems.push({ start, end, messageId, data, suggestion: writeFix(chunk, lifted, setting) });
      break;
    }
  }
  return problems;
}

const entriesOf = ({ entry, parts }: Statement): readonly Entry[] => parts ?? [entry];

const isSame = (a: Arrangement, b: Arrangement): boolean =>
  a.sorted.length === b.sorted.length &&
  a.sorted.every(({ entry }, index) => entry === b.sorted[index]?.entry);

function causeOf({ causes }: CausedHold): Cause | undefined {
  const [first] = causes();
  return first;
}

function whyHeld(hold: CausedHold, { cwd, path, text }: Setting): string {
  const cause = causeOf(hold);
  const account = cause && currentAccounts().of(cause);
  if (account) return reasonOf(account, cwd);
  const place = `${pathFrom(cwd, path)}:${countLineBreaks(text, 0, hold.above.start) + 1}`;
  return cause?.type === 'package'
    ? `${place} loads a package that sets up what loads after it`
    : `${place} leads to too many imports or cycles to tell whether the order matters`;
}

let kept: { accounts: Accounts; files: object; version: number } | undefined;

/** An account runs its module again, so the files of one run share them while no file changes. */
function currentAccounts(): Accounts {
  const { files } = session.graph;
  if (kept?.files !== files || kept.version !== files.version)
    kept = { accounts: new Accounts(), files, version: files.version };
  return kept.accounts;
}

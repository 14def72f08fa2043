// npm run rows -- [source ...]
// Tries each row that lifts caution on the pinned packages. A row that nothing shows is a fault too.
import { isClaimed, liftsCaution, probe, ROWS, SOURCES, unshownIn } from './claims.js';
import { installPinned } from './pinned.js';

const wanted = process.argv.slice(2);
const unknown = wanted.find((it) => !SOURCES.includes(it));
if (unknown) throw new Error(`${unknown} is not pinned in tests/corpus/pinned.js.`);

/** No row names these, but the rows for any package speak for them. */
const BY_CONVENTION = ['jest-mock', 'loglevel', 'rxjs'];

const folder = installPinned();
const shown = new Map();
const fail = (text) => (console.log(`VIOLATION ${text}`), (process.exitCode = 1));
for (const source of wanted.length > 0
  ? wanted
  : [...SOURCES.filter(isClaimed), ...BY_CONVENTION]) {
  const result = probe(source, folder);
  shown.set(source, result.shown);
  if (result.faults.length > 0) fail(`${source || 'the host'}: ${result.faults.join('; ')}`);
}

const claims = ROWS.filter(liftsCaution);
for (const row of wanted.length > 0 ? [] : claims)
  for (const part of unshownIn(row, shown))
    fail(`nothing shows ${JSON.stringify(row)} for ${part}`);
const tried = [...shown.values()].flatMap((rows) => [...new Set(Object.values(rows).flat())]);
console.log(
  `${claims.length} rows lift caution. Tried ${tried.length} functions of ${shown.size} sources.`,
);

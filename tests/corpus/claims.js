// The rows of the table of known packages that lift caution, tried on the real packages.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

import { buildSync } from 'esbuild';

import { inScratch } from './copies.js';
import { VERSIONS } from './pinned.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const { outputFiles } = buildSync({
  entryPoints: [here('../../src/load-order/knowledge/known-packages.ts')],
  bundle: true,
  platform: 'node',
  format: 'esm',
  write: false,
  // The table itself asks for no other package.
  banner: { js: `import.meta.url = ${JSON.stringify(import.meta.url)};` },
});
const table = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
export const ROWS = table.KNOWN_PACKAGES.map((row, number) => ({ ...row, number }));

export const liftsCaution = ({ code = 'renders', writes, is, installs }) =>
  code !== 'renders' || /^(?:nothing|adds)$/.test(writes) || !!is || installs?.length === 0;

/** Each package, the parts that have exports of their own, Node's modules, and the host. */
export const SOURCES = [
  ...Object.keys(VERSIONS).filter((it) => !/^(?:lit|source-map-support)$/.test(it)),
  ...['drizzle-orm/pg-core', 'lit/decorators.js', 'source-map-support/register'],
  ...['zustand/middleware', '@vue/reactivity', 'svelte', ''],
  ...['assert', 'async_hooks', 'events', 'http', 'test', 'util'].map((it) => `node:${it}`),
];

const matches = (pattern, source) =>
  [source, /^(?:@[^/]*\/)?[^/]*/.exec(source)[0]].some((it) =>
    new RegExp(`^(?:${pattern})$`).test(it),
  );

/** Whether a row that lifts caution names the source. */
export const isClaimed = (source) =>
  ROWS.some((row) => liftsCaution(row) && (row.from ?? '.*') !== '.*' && matches(row.from, source));

/** What the rows say of the source that is not so, and the functions that each row was tried on. */
export function probe(source, folder, all = ROWS) {
  const rows = all.filter(({ from = '.*' }) => matches(from, source));
  const run = (isReversed) =>
    inScratch((cwd) => {
      const { output, stderr } = spawnSync(process.execPath, [here('probe.js')], {
        cwd,
        env: {},
        input: JSON.stringify({ source, rows, folder, isReversed }),
        stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
        encoding: 'utf8',
        timeout: 120_000,
      });
      return output[3]
        ? JSON.parse(output[3])
        : { shown: {}, faults: [`the probe failed: ${stderr}`] };
    });
  const { shown, faults, added } = run(false);
  if (added !== undefined && added !== run(true).added)
    faults.push('its additions depend on their order');
  return { shown, faults: [...new Set(faults)] };
}

/** The packages that a row names, for which no source has shown it. `shown` is by source. */
export function unshownIn({ from = '.*', number }, shown) {
  const sources = [...shown].filter(([, rows]) => rows[number]).map(([source]) => source);
  return from.split(/\|(?![^(]*\))/).filter((part) => !sources.some((it) => matches(part, it)));
}

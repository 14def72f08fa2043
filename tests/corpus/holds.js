// npm run holds -- [applications] [lifts] [--app folder,src,...] [--package name]
//                  [--plugin file] [--seed text]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

import { THIS_BUILD } from './copies.js';
import { APPLICATIONS, measureApplication } from './held-applications.js';
import { liftHolds } from './lifted-holds.js';
import { packageNamed, PACKAGES } from './packages.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    app: { type: 'string', multiple: true },
    package: { type: 'string', multiple: true },
    plugin: { type: 'string', default: THIS_BUILD },
    seed: { type: 'string', default: '1' },
  },
});

const plugin = resolve(values.plugin);
const settings = { plugin, seed: values.seed };

const share = (part, whole) =>
  `${part} of ${whole}${whole > 0 ? ` (${((100 * part) / whole).toFixed(1)}%)` : ''}`;

const PARTS = {
  applications() {
    for (const given of values.app ?? APPLICATIONS) {
      const it = measureApplication(given, settings);
      const astray = it.tried ? `; astray ${share(it.astray, it.tried)} added imports` : '';
      console.log(
        `${it.name}: held ${share(it.held, it.files)} files, ${share(it.heldOfChanged, it.changed)} changed files${astray}`,
      );
    }
  },
  lifts() {
    const total = { needed: 0, holds: 0 };
    for (const entry of values.package?.map(packageNamed) ?? PACKAGES.filter((it) => it.main)) {
      if (!entry.main) throw new Error(`${entry.name} has no entry that loads.`);
      const { name, files, needed, holds } = liftHolds(entry, settings);
      console.log(`${name}: needed ${share(needed, holds)} holds, in ${files} files`);
      total.needed += needed;
      total.holds += holds;
    }
    console.log(`In all: needed ${share(total.needed, total.holds)} holds`);
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`No part ${unknown}: ${Object.keys(PARTS).join(', ')}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) PARTS[name]();

// A slice of `npm run rows`, on the pinned packages that are development dependencies too.
import { expect, it } from 'vitest';

import { probe } from '../corpus/claims.js';
import { ROOT } from '../support/project.js';

const FOLDER = `${ROOT}/node_modules`;

it.each(['lodash', 'zod', 'dayjs', 'mobx', 'node:events'])('the rows for %s are true', (source) => {
  const { faults, shown } = probe(source, FOLDER);
  expect(faults).toEqual([]);
  expect(Object.keys(shown).length).toBeGreaterThan(1);
});

it.each([
  ['lodash', { call: 'map', code: 'keeps' }, 'map runs code at once'],
  ['lodash', { call: 'invoke', code: 'iterates' }, 'invoke runs code at once'],
  ['lodash', { call: 'set', writes: 'nothing' }, 'set writes'],
  ['debug', { is: 'pure' }, expect.stringContaining('it reads DEBUG')],
])('the probe catches a wrong row for %s: %j', (source, row, fault) => {
  expect(probe(source, FOLDER, [row]).faults).toEqual([fault]);
});

import { expect, it } from 'vitest';

import { createProject } from '../support/project.js';
import { compareWays } from './same-bytes.js';

it('gives the same bytes from the function, fix, oxlint, ESLint and Prettier', async () => {
  const { counts, differences } = await compareWays(createProject().folder, {
    seed: 1,
    numRuns: 150,
  });
  expect(differences).toEqual([]);
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(75);
});

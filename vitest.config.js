import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.js'],
    // Vitest leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Many tests start real programs. The limit is there to end a hang, not to measure speed.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});

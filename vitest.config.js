import { defineConfig } from 'vitest/config';

// These need more than the checkout, so each runs only under its own `--mode`.
const APART = ['ssh', 'install', 'nodes'];

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: [`test/${APART.includes(mode) ? mode : '**'}/*.test.{ts,tsx}`],
    exclude: APART.filter((name) => name !== mode).map((name) => `test/${name}/**`),
    // The limits only catch a hang; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));

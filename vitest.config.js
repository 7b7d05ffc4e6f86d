import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/ssh/**', 'test/install/**'],
    // The limits only catch a hang; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

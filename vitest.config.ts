import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Real compilers and registries are slow on small machines; no test asserts a duration.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

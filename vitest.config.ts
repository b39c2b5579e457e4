import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Kept between runs, so that the platform is compiled once, and apart from the user's own cache.
    env: {
      BINDERY_CACHE_DIR: fileURLToPath(new URL("node_modules/.cache/bindery", import.meta.url)),
    },
    // Most tests wait for a compiler or for git, so the default of one worker fewer than cores idles one.
    maxWorkers: "100%",
    // Real compilers and registries are slow on small machines; no test asserts a duration.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { importFromBuild } from "./tests/support/build.js";
import { LongestFirst } from "./tests/support/sequencer.js";

export default defineConfig({
  plugins: [importFromBuild],
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/build.ts",
    setupFiles: "tests/support/tune-v8.ts",
    server: { deps: { external: [/\.test-build/] } },
    sequence: { sequencer: LongestFirst },
    // Kept between runs, so that the platform is compiled once, and apart from the user's own cache.
    env: {
      BINDERY_CACHE_DIR: fileURLToPath(new URL("node_modules/.cache/bindery", import.meta.url)),
    },
    // Most tests wait for a compiler or for git, so the default of one worker fewer than cores idles one.
    maxWorkers: "100%",
    // Real compilers and registries are slow on small machines; no test asserts a duration.
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});

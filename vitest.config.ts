import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { importFromBuild } from "./tests/support/build.js";
import { LongestFirst } from "./tests/support/runner/sequencer.js";

const inCheckout = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Vitest would load these only to skip their tests, and loading one may start a registry. */
function integrationFiles() {
  return readdirSync(inCheckout("tests"), { recursive: true, encoding: "utf8" })
    .map((path) => `tests/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".test.ts"))
    .filter((path) =>
      /^\/\/ @module-tag integration$/m.test(readFileSync(inCheckout(path), "utf8")),
    );
}

export default defineConfig(({ mode }) => {
  const isQuick = mode === "quick";
  return {
    plugins: [importFromBuild],
    test: {
      include: ["tests/**/*.test.ts"],
      exclude: isQuick ? integrationFiles() : [],
      tags: [
        { name: "integration", description: "Needs an F# compiler, a registry or a browser." },
      ],
      globalSetup: "tests/support/build.ts",
      setupFiles: [
        "tests/support/runner/tune-v8.ts",
        ...(isQuick ? ["tests/support/runner/quick-setup.ts"] : []),
      ],
      server: { deps: { external: [/\.test-build/] } },
      sequence: { sequencer: LongestFirst },
      // Not the user's cache, but kept between runs, so that the platform is compiled once. The quick
      // tests have their own, because a cached verdict would hide that a test needs a compiler.
      env: {
        BINDERY_CACHE_DIR: inCheckout(`node_modules/.cache/bindery${isQuick ? "-quick" : ""}`),
      },
      // Most tests wait for a compiler or for git, so the default of one worker fewer than cores idles one.
      maxWorkers: "100%",
      // Real compilers and registries are slow on small machines; no test asserts a duration.
      testTimeout: 1_200_000,
      hookTimeout: 1_200_000,
    },
  };
});

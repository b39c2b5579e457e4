import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { commonWithoutNode } from "./.dependency-cruiser.js";

const nodeGlobals = ["Buffer", "process", "global", "setImmediate", "__dirname", "__filename"];

export default defineConfig(
  {
    ignores: [
      "dist",
      ".test-build",
      "bindings",
      "bindings-repo",
      "bindings-site",
      "bindery-work",
      "tests/**/*.d.ts",
    ],
  },
  js.configs.recommended,
  {
    files: ["**/*.ts", "**/*.cts", "**/*.tsx"],
    ignores: ["tests/**", "vitest.config.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["tests/**/*.ts", "vitest.config.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["tests/calls/**/*.js"],
    languageOptions: { globals: { console: "readonly", exports: "writable", module: "readonly" } },
  },
  {
    files: ["converter/**", ...commonWithoutNode],
    ignores: ["converter/verify/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...nodeGlobals.map((name) => ({ name, message: "The converter also runs in a browser." })),
      ],
    },
  },
);

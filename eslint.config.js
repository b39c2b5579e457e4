import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const forbidImports = (files, regex, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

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
  forbidImports(
    ["converter/read/**"],
    "^node:|/(cli|crawler|manifests|publish)/",
    "The converter also runs in a browser and knows no other stage.",
  ),
  forbidImports(
    [
      "converter/lower/**",
      "converter/print/**",
      "converter/shape/**",
      "converter/model/**",
      "converter/*.ts",
    ],
    "^node:|typescript(\\.cjs)?$|/(cli|crawler|manifests|publish)/",
    "The converter also runs in a browser, and only read/ sees TypeScript.",
  ),
);

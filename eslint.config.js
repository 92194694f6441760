import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "**/generated/", "**/.turbo/", "**/.cache/", "**/.vitepress/{cache,.temp}/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      // Under noUncheckedIndexedAccess, `values[i]!` is how a loop states that it is in bounds.
      "@typescript-eslint/no-non-null-assertion": "off",
      // Overloads carry their own doc comments and error messages.
      "@typescript-eslint/unified-signatures": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    // The playground shows the value of a bare expression.
    files: ["apps/docs/src/playground/examples/*.ts"],
    rules: { "@typescript-eslint/no-unused-expressions": "off" },
  },
  {
    // The compiler sees only the tests of types, so a claim about types would go unchecked in any other.
    files: ["packages/*/test/**/*.ts"],
    ignores: ["packages/*/test/types.test.ts", "**/*.test-d.ts"],
    rules: {
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": true }],
      "no-restricted-imports": ["error", { name: "vitest", importNames: ["expectTypeOf", "assertType"] }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    // One program for all the packages. One for each would hold its own copy of all that it imports.
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/require-array-sort-compare": "error",
    },
  },
);

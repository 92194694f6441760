import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { markdownBlocks } from "../examples/extract.ts";
import type { Package } from "../workspace.ts";
import { emptyProject, run } from "./commands.ts";

/**
 * Follows a package's README in an empty project: its first `npm install` line, then its examples. No package there can
 * reach a dependency that it does not declare.
 */
export function checkAlone(
  scratch: string,
  { name, folder, peerDependencies = {} }: Package,
  tarballs: Map<string, string>,
): void {
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  const code = markdownBlocks(readme)
    .flatMap((block) => (block.runs ? [block.code] : []))
    .join("\n");
  assert.ok(code.includes(`"${name}"`), `The README of ${name} has no example that imports it.`);
  const overrides = Object.fromEntries([...tarballs].map(([other, path]) => [other, `file:${path}`]));
  const installWords = /^npm install (.*)/m.exec(readme)?.[1]?.split(" ") ?? [];
  const dependencies = Object.fromEntries(
    installWords.map((word) => [word, overrides[word] ?? peerDependencies[word]]),
  );
  const project = emptyProject(scratch, { dependencies, pnpm: { overrides } });
  run(project, "pnpm", "install", "--prefer-offline", "--config.hoist=false", "--config.auto-install-peers=false");
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext };
  writeFileSync(join(project, "example.js"), ts.transpileModule(code, { compilerOptions }).outputText);
  run(project, process.execPath, "example.js");
}

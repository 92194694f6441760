import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("the published declarations compile for a program without skipLibCheck", () => {
  const program = ts.createProgram([fileURLToPath(new URL("../dist/index.d.ts", import.meta.url))], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("/node_modules/"));
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(ours.length).toBeGreaterThan(10);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").slice(0, 200))).toEqual([]);
});

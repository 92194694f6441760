import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { moduleText, type Problem, type Program } from "./program.ts";

/** Compiles the examples as a user's strict project would. */
export function typeCheck(programs: Program[], folder: string, conditions: string[]): Problem[] {
  const paths = programs.map((program, i) => {
    const path = join(folder, `checked-${i}.ts`);
    writeFileSync(path, moduleText(program, program.blocks));
    return path;
  });
  const compiler = ts.createProgram(paths, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    types: ["node"],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    customConditions: conditions,
  });
  return programs.flatMap(({ file }, i) => {
    const source = compiler.getSourceFile(paths[i]!)!;
    return [...compiler.getSyntacticDiagnostics(source), ...compiler.getSemanticDiagnostics(source)].map(
      (diagnostic) => ({
        file,
        line: source.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line + 1,
        message: ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
      }),
    );
  });
}

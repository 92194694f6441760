// Writes a report of each built package's public API to api/, so that a change to it shows in the diff.
// With --check it fails instead if a report is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { packages, root } from "./workspace.ts";

const entryOf = (folder: string): string => join(folder, "dist", "index.d.ts");
const program = ts.createProgram(
  packages().map(({ folder }) => entryOf(folder)),
  { types: [], module: ts.ModuleKind.NodeNext },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const statementOf = (node: ts.Node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const inOrder = (texts: string[]): string[] => texts.toSorted((a, b) => (a < b ? -1 : 1));

/** The exported names, then the declaration of each and of every type of the package that it leads to. */
function reportOf(name: string, entry: ts.SourceFile, values: object): string {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(entry)!);
  const reached = new Set(exported.map(resolved));
  const follow = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(resolved(symbol));
    node.forEachChild(follow);
  };
  const isOwn = (node: ts.Node): boolean =>
    node.parent !== undefined &&
    ts.isSourceFile(node.parent) &&
    node.parent.fileName.startsWith(dirname(entry.fileName));
  const declarations: string[] = [];
  for (const symbol of reached) {
    const statements = (symbol.declarations ?? []).map(statementOf).filter(isOwn);
    statements.forEach(follow);
    const text = statements
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join("\n");
    // The bundler numbers names that clash, which is no change to the API.
    if (text !== "") declarations.push(text.replace(/(?<=\w)\$\d+\b/g, "").replace(/^declare /gm, ""));
  }
  const names = inOrder(exported.map((symbol) => `  ${symbol.name in values ? "" : "type "}${symbol.name},`));
  return (
    [
      `// The public API of ${name}. Written by pnpm api.`,
      `export {\n${names.join("\n")}\n};`,
      ...inOrder(declarations),
    ].join("\n\n") + "\n"
  );
}

mkdirSync(join(root, "api"), { recursive: true });
for (const { name, folder } of packages()) {
  const path = join(root, "api", `${basename(folder)}.txt`);
  const values = (await import(pathToFileURL(join(folder, "dist", "index.js")).href)) as object;
  const report = reportOf(name, program.getSourceFile(entryOf(folder))!, values);
  if (!process.argv.includes("--check")) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== report) {
    console.log(
      `The API of ${name} differs from its report. If the change is meant, and breaks no program, run pnpm api.`,
    );
    process.exitCode = 1;
  }
}

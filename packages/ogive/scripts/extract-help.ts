// Writes src/generated/help-topics.ts from the doc comments of everything that the REPL has in scope.
import { mkdirSync, writeFileSync } from "node:fs";
import ts from "typescript";
import type { HelpTopic } from "../src/repl/help-topic.ts";

const ENTRIES = ["src/index.ts", "src/repl/commands.ts"];
const program = ts.createProgram(ENTRIES, {
  strict: true,
  types: [],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  customConditions: ["ogive-source"],
});
const checker = program.getTypeChecker();
const topics = new Map<string, HelpTopic>();
const describedTypes = new Set<ts.Symbol>();

const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const prose = (parts: ts.SymbolDisplayPart[] | undefined): string =>
  ts.displayPartsToString(parts).replace(/\{@link (.*?)\s*\}/g, "$1");
const isOurs = (symbol: ts.Symbol): boolean =>
  symbol.declarations?.every((node) => !node.getSourceFile().fileName.includes("node_modules")) ?? false;

function usageOf(name: string, signature: ts.Signature): string {
  const parameters = signature.parameters.map(({ name, valueDeclaration: node }) => {
    if (node === undefined || !ts.isParameter(node)) return name;
    const shown = name.startsWith("__") ? "options" : name;
    return node.dotDotDotToken ? `...${shown}` : checker.isOptionalParameter(node) ? `${shown}?` : shown;
  });
  return `${name}(${parameters.filter((parameter) => parameter !== "this").join(", ")})`;
}

function optionsOf(signature: ts.Signature): [string, string][] {
  const last = signature.parameters.at(-1);
  if (last === undefined || !/^(options|params|parameters|__\d)$/.test(last.name)) return [];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(last));
  const properties = (type.isUnion() ? type.types : [type]).flatMap((part) =>
    checker.getApparentType(part).getProperties(),
  );
  return properties.filter(isOurs).map((option) => [option.name, prose(option.getDocumentationComment(checker))]);
}

function addTopic(name: string, symbol: ts.Symbol): void {
  const signatures = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  const examples = symbol.getJsDocTags(checker).filter((tag) => tag.name === "example");
  topics.set(name, {
    name,
    usage: [...new Set(signatures.map((signature) => usageOf(name, signature)))],
    text: prose(symbol.getDocumentationComment(checker)),
    options: [...new Map(signatures.flatMap(optionsOf).reverse())].reverse(),
    examples: examples.map((tag) =>
      prose(tag.text)
        .replace(/^```.*\n?/gm, "")
        .trim(),
    ),
  });
}

function addMembers(name: string, symbol: ts.Symbol): void {
  if (describedTypes.has(symbol)) return;
  describedTypes.add(symbol);
  const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  for (const member of members.filter(isOurs)) {
    const hidden =
      member.name.startsWith("__") ||
      member.name.startsWith("#") ||
      member.getJsDocTags(checker).some((tag) => tag.name === "internal");
    if (!hidden && member.getDocumentationComment(checker).length > 0) addTopic(`${name}.${member.name}`, member);
  }
}

function addExports(module: ts.Symbol, prefix: string): void {
  for (const exported of checker.getExportsOfModule(module)) {
    const [name, symbol] = [prefix + exported.name, resolved(exported)];
    const hasMembers =
      (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0 && !/Options$|Json$/.test(name);
    if (symbol.flags & ts.SymbolFlags.Value || hasMembers) addTopic(name, symbol);
    if (hasMembers) addMembers(name, symbol);
    else if (symbol.declarations?.some(ts.isSourceFile)) addExports(symbol, `${name}.`);
  }
}

for (const entry of ENTRIES) addExports(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!, "");
mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/help-topics.ts",
  `import type { HelpTopic } from "../repl/help-topic.ts";\n\nexport const HELP_TOPICS: HelpTopic[] = ${JSON.stringify([...topics.values()])};\n`,
);

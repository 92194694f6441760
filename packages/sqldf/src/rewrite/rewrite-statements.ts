import type { Table } from "@ogive/data-frame/internal";
import type { Database } from "../engine/database.ts";
import { foldCase, nameOf, wordsOf, type Token } from "../sql/tokens.ts";
import { addArithmeticFunctions, rewriteArithmetic, rewriteLimit, withTrueDivision } from "./arithmetic.ts";
import { OperandKinds } from "./operand-kinds.ts";
import { groupsIn, parsePhrases, tokensOf } from "./phrases.ts";
import { addTimeFunctions, refuseTimeCasts, rewriteTimeComparisons } from "./time-comparisons.ts";

/** The statements as SQLite must be given them, where its own rules for numbers and times would mislead. */
export function rewriteStatements(statements: readonly Token[][], tables: ReadonlyMap<string, Table>): Token[][] {
  const mentioned = new Set(statements.flat().map(nameOf));
  const parsed = statements.map(parsePhrases);
  const kinds = new OperandKinds(parsed, new Map([...tables].filter(([name]) => mentioned.has(foldCase(name)))));
  const groups = parsed.filter((_, i) => !isDefinition(statements[i]!)).flatMap(groupsIn);
  for (const group of groups) refuseTimeCasts(group);
  for (const group of groups) rewriteTimeComparisons(group, kinds);
  for (const group of groups) rewriteArithmetic(group, kinds);
  for (const group of groups) rewriteLimit(group);
  return parsed.map((statement) => withTrueDivision(tokensOf(statement)));
}

/** An index, a check or a generated column may not call the added functions in the WebAssembly engine. */
function isDefinition(statement: readonly Token[]): boolean {
  const words = wordsOf(statement);
  return (words[0] === "create" || words[0] === "alter") && !words.includes("select");
}

/** Adds the functions that rewritten statements call. */
export function addRewriteFunctions(database: Database): void {
  addArithmeticFunctions(database);
  addTimeFunctions(database);
}

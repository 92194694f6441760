import { wordsOf, type Token } from "./tokens.ts";

/** The statements of a script, without their semicolons. */
export function splitStatements(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    const current = statements.at(-1)!;
    if (token.text === ";" && !isInsideTrigger(wordsOf(current))) statements.push([]);
    else current.push(token);
  }
  return statements.filter((statement) => statement.some(({ kind }) => kind !== "blank"));
}

function isInsideTrigger(words: string[]): boolean {
  const isTrigger = words[0] === "create" && words.slice(1, 3).includes("trigger");
  return isTrigger && words.slice(-2).join(" ") !== "; end";
}

const BEFORE_WILDCARD = new Set(["select", "distinct", "all", ",", ".", "returning"]);
const USES_WHOLE_ROWS = /^(natural|insert|replace|create|alter|pragma(_\w+)?)$/;

/** False when the script can only see the columns that it spells out. */
export function mayUseEveryColumn(tokens: readonly Token[]): boolean {
  const words = wordsOf(tokens);
  return words.some(
    (word, i) =>
      USES_WHOLE_ROWS.test(word) ||
      (word === "*" && BEFORE_WILDCARD.has(words[i - 1] ?? "")) ||
      (word === "in" && words[i + 1] !== "("),
  );
}

/** False when each value of a result column comes from the one table column that SQLite names as its origin. */
export function mayMixColumns(tokens: readonly Token[]): boolean {
  return wordsOf(tokens).some((word) => word === "union" || word === "update" || word === "insert");
}

import { FormulaError } from "./formula-error.ts";

export interface Token {
  readonly kind: "name" | "number" | "text" | "symbol" | "end";
  /** Names and text come without their quotes and escapes. */
  readonly value: string;
  readonly position: number;
}

const SPACE = /\s*/y;
const PATTERNS = [
  ["number", /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?L?/y],
  ["name", /[\p{L}._][\p{L}\p{M}\p{N}._]*/uy],
  ["symbol", /%in%|%\/%|%%|\*\*|\|\||[<>=!]=|[~+\-*/:^(),<>=!&|]/y],
] as const;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** Splits a formula into tokens, the last of which is `end`. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; ;) {
    position += matchAt(SPACE, formula, position)!.length;
    if (position === formula.length) {
      tokens.push({ kind: "end", value: "", position });
      return tokens;
    }
    const read = "`\"'".includes(formula[position]!) ? readQuoted : readPlain;
    const { kind, value, end } = read(formula, position);
    tokens.push({ kind, value, position });
    position = end;
  }
}

type Reading = Pick<Token, "kind" | "value"> & { end: number };

function readPlain(formula: string, position: number): Reading {
  if (formula.startsWith("::", position)) {
    throw new FormulaError("Leave out the package's name: write ns(x, 3), not splines::ns(x, 3)", formula, position);
  }
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, formula, position);
    if (text) return { kind, value: text === "**" ? "^" : text, end: position + text.length };
  }
  const character = JSON.stringify(String.fromCodePoint(formula.codePointAt(position)!));
  throw new FormulaError(`Unexpected ${character}. Put a name that holds it in backticks`, formula, position);
}

function readQuoted(formula: string, position: number): Reading {
  const quote = formula[position]!;
  let value = "";
  for (let i = position + 1; i < formula.length; i++) {
    const character = formula[i]!;
    if (character === quote) return { kind: quote === "`" ? "name" : "text", value, end: i + 1 };
    if (character === "\\") {
      const escaped = formula[++i] ?? "";
      value += ESCAPES[escaped] ?? escaped;
    } else value += character;
  }
  throw new FormulaError(`This ${quote} is never closed`, formula, position);
}

function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

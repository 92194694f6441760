import type { SqlValue } from "../engine/database.ts";

/** A piece of SQL; a "literal" is a number or bytes. The texts of a statement's tokens join to give the statement. */
export interface Token {
  kind: "blank" | "string" | "quoted" | "parameter" | "literal" | "word" | "symbol";
  text: string;
  /** What a placeholder is bound to. */
  value?: SqlValue;
}

// After SQLite's "Requirements For The SQLite Tokenizer". SQLite reports what is unclosed.
const PATTERNS: Record<Token["kind"], RegExp> = {
  blank: /[ \t\n\f\r\ufeff]+|--[^\n]*|\/\*[^]*?(?:\*\/|$)/,
  string: /'[^']*(?:''[^']*)*'/,
  quoted: /"[^"]*(?:""[^"]*)*"|`[^`]*(?:``[^`]*)*`|\[[^\]]*\]/,
  parameter: /\?\d*|(?<!:)[:@$][\w$\x80-\uffff]+/,
  literal: /[xX]'[^']*'|0[xX]\w+|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:[eE][+-]?\d)?\w*/,
  word: /[\w\x80-\uffff][\w$\x80-\uffff]*/,
  symbol: /->>?|\|\||<[<=>]|>[>=]|[=!]=|[^]/,
};
const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind].source})`).join("|"), "g");

export function tokenize(sql: string): Token[] {
  return Array.from(sql.matchAll(TOKEN), (match) => ({
    kind: KINDS.find((_, index) => match[index + 1] !== undefined)!,
    text: match[0],
  }));
}

export function sqlOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}

/** The values of a statement's placeholders, in order. */
export function valuesOf(tokens: readonly Token[]): SqlValue[] {
  return tokens.filter(({ kind }) => kind === "parameter").map(({ value }) => value ?? null);
}

/** SQLite ignores the case of ASCII letters in names, and of no others. */
export function foldCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The name that a token would stand for, with its case folded. SQLite takes even a string as a name in places. */
export function nameOf({ kind, text }: Token): string | undefined {
  if (kind === "word") return foldCase(text);
  if (kind !== "quoted" && kind !== "string") return undefined;
  const [quote, inner] = [text[0]!, text.slice(1, -1)];
  return foldCase(quote === "[" ? inner : inner.replaceAll(quote + quote, quote));
}

/** The keywords, names and symbols in order, with their case folded and their quotes kept. */
export function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.filter(({ kind }) => kind !== "blank").map(({ text }) => foldCase(text));
}

export function quoteName(name: string): string {
  if (name.includes("\0")) throw new RangeError("A name in SQL cannot hold a NUL character.");
  return `"${name.replaceAll('"', '""')}"`;
}

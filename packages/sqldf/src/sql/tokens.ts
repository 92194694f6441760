/** A piece of SQL. The texts of a statement's tokens join to give the statement. */
export interface Token {
  kind: "blank" | "string" | "quoted" | "parameter" | "word" | "symbol";
  text: string;
}

const KINDS = ["blank", "string", "quoted", "parameter", "word", "symbol"] as const;

// One group for each kind, after SQLite's "Requirements For The SQLite Tokenizer". SQLite reports what is unclosed.
const TOKEN =
  /([ \t\n\f\r\ufeff]+|--[^\n]*|\/\*[^]*?(?:\*\/|$))|('[^']*(?:''[^']*)*')|("[^"]*(?:""[^"]*)*"|`[^`]*(?:``[^`]*)*`|\[[^\]]*\])|(\?\d*|(?<!:)[:@$][\w$\x80-\uffff]+)|([\w\x80-\uffff][\w$\x80-\uffff]*)|([^])/g;

export function tokenize(sql: string): Token[] {
  return Array.from(sql.matchAll(TOKEN), (match) => ({
    kind: KINDS.find((_, index) => match[index + 1] !== undefined)!,
    text: match[0],
  }));
}

export function sqlOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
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

import { foldCase, type Token } from "../sql/tokens.ts";

/**
 * As much of a statement's structure as rewriting needs: single tokens, groups in `( )` or `case end`, and operands.
 * An operand is what an arithmetic operator can stand beside, such as `t.a`, `sum(a) over ()` or `a || b`.
 */
export interface Phrase {
  kind: Token["kind"] | "group" | "operand";
  /** A token's text with its case folded, or a group's `(` or `case`. */
  word: string;
  /** What is written before the parts, and after them. */
  opening: Token[];
  parts: Phrase[];
  closing: Token[];
}

/** The reserved words that an expression can follow. No unquoted name is one of them. */
const KEYWORDS = new Set(
  `all and as between default distinct else escape exists from having in is join limit not on or returning select set
   then using values when where`.split(/\s+/),
);
const BEFORE_LIST = new Set(["in", "values", "using"]);
const BEFORE_BY = new Set(["order", "group", "partition"]);
const MATCHERS = new Set(["like", "glob", "regexp", "match"]);
const JOINERS = new Set(["||", "->", "->>"]);

export function parsePhrases(tokens: readonly Token[]): Phrase {
  const open = [phraseOf("group", [])];
  let start = 0;
  for (const [at, { kind, text }] of tokens.entries()) {
    if (kind === "blank") continue;
    const [written, word, group] = [tokens.slice(start, at + 1), foldCase(text), open.at(-1)!];
    start = at + 1;
    // A column may be called "end".
    const closes =
      group.word === "(" ? word === ")" : group.word === "case" && word === "end" && endsOperand(group.parts);
    if (closes) {
      open.pop();
      group.closing = written;
      continue;
    }
    const opens = word === "(" || word === "case";
    const phrase: Phrase = { kind: opens ? "group" : kind, word, opening: written, parts: [], closing: [] };
    group.parts.push(phrase);
    if (opens) open.push(phrase);
  }
  for (const group of groupsIn(open[0]!)) group.parts = withOperands(group.parts);
  return open[0]!;
}

/** Every group in a phrase, each after those that it holds. */
export function groupsIn(phrase: Phrase): Phrase[] {
  return [...phrase.parts.flatMap(groupsIn), ...(phrase.kind === "group" ? [phrase] : [])];
}

export function tokensOf({ opening, parts, closing }: Phrase): Token[] {
  return [...opening, ...parts.flatMap(tokensOf), ...closing];
}

/** The last token that a phrase was written with before its parts, which for a single token is that token. */
export function tokenOf(phrase: Phrase): Token {
  return phrase.opening.at(-1)!;
}

export function isName(phrase: Phrase | undefined): boolean {
  return phrase?.kind === "quoted" || (phrase?.kind === "word" && !KEYWORDS.has(phrase.word));
}

/** An operand written as SQL around other phrases. */
export function sql(texts: TemplateStringsArray, ...inner: (Phrase | string)[]): Phrase {
  const raw = (text: string) => ({ ...phraseOf("symbol", []), opening: [{ kind: "symbol", text } as const] });
  const between = inner.flatMap((part, i) => [typeof part === "string" ? raw(part) : part, raw(texts[i + 1]!)]);
  return phraseOf("operand", [raw(` ${texts[0]}`), ...between, raw(" ")]);
}

export function phraseOf(kind: Phrase["kind"], parts: Phrase[]): Phrase {
  return { kind, word: "", opening: [], parts, closing: [] };
}

function endsOperand(parts: readonly Phrase[]): boolean {
  const last = parts.at(-1);
  return last !== undefined && last.kind !== "symbol" && !KEYWORDS.has(last.word);
}

function withOperands(parts: readonly Phrase[]): Phrase[] {
  const result: Phrase[] = [];
  for (let at = 0; at < parts.length;) {
    const [before, { word }] = [parts[at - 1]?.word ?? "", parts[at]!];
    // A word that follows an operand is an alias, or an operator such as "like".
    const followsOperand = result.at(before === "not" && MATCHERS.has(word) ? -2 : -1)?.kind === "operand";
    const isOperator = parts[at]!.kind === "word" && (followsOperand || (word === "by" && BEFORE_BY.has(before)));
    const opensTables = word === "with" ? at === 0 || before === "as" : word === "recursive" && before === "with";
    const end = isOperator || opensTables || (word === "(" && BEFORE_LIST.has(before)) ? at : operandEnd(parts, at);
    result.push(end > at ? phraseOf("operand", parts.slice(at, end)) : parts[at]!);
    at = Math.max(end, at + 1);
  }
  return result;
}

/** Where the operand that starts at a position ends; the same position if none starts there. */
function operandEnd(parts: readonly Phrase[], start: number): number {
  let end = primaryEnd(parts, start);
  while (end > start) {
    const word = parts[end]?.word ?? "";
    const next = parts[end + 1]?.word === "-" ? end + 2 : end + 1;
    if (word === "collate") end += 2;
    else if (JOINERS.has(word) && primaryEnd(parts, next) > next) end = primaryEnd(parts, next);
    else break;
  }
  return end;
}

function primaryEnd(parts: readonly Phrase[], start: number): number {
  const first = parts[start];
  if (first?.word === "exists" && parts[start + 1]?.word === "(") return start + 2;
  if (!first || !isName(first)) return first && first.kind !== "symbol" && first.kind !== "word" ? start + 1 : start;
  let end = start + 1;
  while (parts[end]?.word === "." && isName(parts[end + 1])) end += 2;
  if (parts[end]?.word !== "(") return end;
  end++;
  if (parts[end]?.word === "filter" && parts[end + 1]?.word === "(") end += 2;
  return parts[end]?.word === "over" && (parts[end + 1]?.word === "(" || isName(parts[end + 1])) ? end + 2 : end;
}

import type { Pattern } from "@ogive/data-frame/internal";
import { type Dialect, unsupported } from "../dialects/dialect.ts";

/** What JavaScript trims, and matches with `\s`. */
export const WHITE_SPACE =
  " \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

const SETS: Readonly<Record<string, string>> = { d: "0-9", w: "0-9A-Za-z_", s: WHITE_SPACE, t: "\t", n: "\n", r: "\r" };
const TOKEN = /\\.|\[\^?(?:\\.|[^\]\\])*\]|\(\?.?|\{\d+(?:,\d*)?\}|./gsu;

/** A character that stands for itself. */
export function plainCharacter(character: string): string {
  return /[\\^$.*+?()[\]{}|]/.test(character) ? `\\${character}` : character;
}

/** A JavaScript pattern in the part of the syntax that every engine reads as JavaScript does. */
export function portablePattern(dialect: Dialect, pattern: Pattern): string {
  const tokens = portableTokens(dialect, pattern, "contains");
  // The outer group keeps ClickHouse from taking one alternative for a required substring.
  return `(${tokens.map((token) => (token === "(?:" ? "(" : token)).join("")})`;
}

const REPEAT = /^[*+?{]/;

/** Where it matters what is matched, and not only whether, the engine must choose among matches as JavaScript does. */
function choosingTokens(dialect: Dialect, pattern: Pattern, method: string): string[] {
  const tokens = portableTokens(dialect, pattern, method);
  const leavesChoice = (token: string, i: number) =>
    token === "|" || (REPEAT.test(token) && (tokens[i - 1] === ")" || REPEAT.test(tokens[i - 1]!)));
  if (dialect.prefersLongestMatch && tokens.some(leavesChoice))
    throw unsupported(dialect, `${method} with |, a lazy repeat or a repeated group in a regular expression`);
  return tokens;
}

/** The pattern with one group, which is the given one, or the whole match for group 0. */
export function capturingPattern(dialect: Dialect, pattern: Pattern, group: number): string {
  const tokens = choosingTokens(dialect, pattern, "extract");
  const start = tokens.flatMap((token, i) => (token === "(" ? [i] : []))[group - 1];
  const written = tokens.map((token, i) => (token === "(" && i !== start ? "(?:" : token)).join("");
  if (start === undefined) return `(${written})`;
  let depth = 0;
  const outermost = tokens.map((token) => (depth += +token.startsWith("(") - +(token === ")")) === 0);
  const end = outermost.indexOf(true, start);
  // Most engines give empty text for a group that took no part in the match.
  if (
    outermost[start - 1] === false ||
    REPEAT.test(tokens[end + 1] ?? "") ||
    tokens.some((token, i) => token === "|" && outermost[i])
  )
    throw unsupported(dialect, "extract of a group that is optional, repeated or inside another");
  return written;
}

/** A pattern whose matches the engines count alike. */
export function countedPattern(dialect: Dialect, pattern: Pattern): string {
  const tokens = choosingTokens(dialect, pattern, "countMatches");
  if (tokens.includes("^") || new RegExp(pattern.source, pattern.flags).test(""))
    throw unsupported(dialect, "countMatches with ^, or with a regular expression that matches empty text,");
  return `(${tokens.join("")})`;
}

function portableTokens(dialect: Dialect, { source, flags }: Pattern, method: string): string[] {
  const refuse = (part: string): never => {
    throw unsupported(dialect, `${method} with ${part} in a regular expression`);
  };
  const flag = /[^giu]/.exec(flags);
  if (flag) refuse(`the flag ${flag[0]}`);
  const caseless = flags.includes("i");

  const members = (list: string) =>
    list.replace(/\\(.)|[^\\]-[^\\]|./gsu, (member, escape?: string) => {
      if (escape) return SETS[escape] ?? (/\w/.test(escape) ? refuse(member) : `\\${escape}`);
      if (member === "[" || member === "-") return `\\${member}`;
      if (!caseless) return member;
      if (!/^(.|[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)$/su.test(member)) refuse(`the range ${member} and the flag i`);
      return member.length === member.toUpperCase().length ? member.toLowerCase() + member.toUpperCase() : member;
    });

  return source.match(TOKEN)!.map((token) => {
    if (token === ".") return "[^\n\r\u2028\u2029]";
    if (token.startsWith("(?")) return token === "(?:" ? token : refuse(token);
    if (token.startsWith("[")) {
      const [, negated, list] = /^\[(\^?)(.*)\]$/s.exec(token)!;
      return list && !/\\.-[^\]]|[^\\]-\\/.test(list) ? `[${negated}${members(list)}]` : refuse(token);
    }
    if (/^\\[DWS]$/.test(token)) return `[^${SETS[token[1]!.toLowerCase()]}]`;
    if (/^\\\w$/.test(token)) return `[${members(token)}]`;
    if (token.startsWith("\\")) return plainCharacter(token.slice(1));
    if (/^[{}\]]$/.test(token)) return plainCharacter(token);
    return caseless && token.toLowerCase() !== token.toUpperCase() ? `[${members(token)}]` : token;
  });
}

export function trimmed(dialect: Dialect, text: string): string {
  return dialect.trim(text, WHITE_SPACE);
}

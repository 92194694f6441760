import { checkFunction, checkOptions, checkString } from "@ogive/numeric/internal";
import { chooseColumns, chooseSome, type ColumnChoice, type TypedColumns } from "../choose/selector.ts";
import { quoted } from "../column/value-text.ts";

// These verbs need no values, so they give what `select` or `rename` takes, in memory and in a database alike.

/** The options of `relocate`. With neither, the columns go first. */
export interface RelocateOptions<C = ColumnChoice | readonly ColumnChoice[]> {
  /** The column that they come just before, or the first of several. */
  readonly before?: C | undefined;
  /** The column that they come just after, or the last of several. */
  readonly after?: C | undefined;
}

export function relocatedNames(columns: TypedColumns, choices: unknown, options: RelocateOptions<unknown>): string[] {
  checkOptions(options, ["before", "after"], "relocate");
  const { before, after } = options;
  if (before !== undefined && after !== undefined) throw new TypeError("relocate takes before or after, not both.");
  const names = [...columns.keys()];
  const moved = new Set(chooseColumns(columns, choices, "relocate"));
  const among = (anchors: unknown, what: string) => {
    const chosen = new Set(chooseSome(columns, anchors, what));
    return (name: string) => chosen.has(name);
  };
  let at = 0;
  if (before !== undefined) at = names.findIndex(among(before, "before"));
  if (after !== undefined) at = names.findLastIndex(among(after, "after")) + 1;
  const stays = (name: string) => !moved.has(name);
  return [...names.slice(0, at).filter(stays), ...moved, ...names.slice(at).filter(stays)];
}

export function namesWith(
  columns: TypedColumns,
  fn: (name: string) => string,
  options: { readonly columns?: unknown },
): Map<string, string> {
  checkFunction(fn, "The argument of renameWith");
  checkOptions(options, ["columns"], "renameWith");
  const names = chooseColumns(columns, options.columns ?? [...columns.keys()], "columns");
  return new Map(names.map((name) => [name, checkString(fn(name), `The new name of ${quoted(name)}`)]));
}

/** The symbols that mean a word, and the Latin letters that are more than a plain one with an accent. */
// prettier-ignore
const SPELLINGS: Readonly<Record<string, string>> = {
  "%": "_percent_", "#": "_number_", ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", ł: "l", þ: "th", ı: "i", μ: "u",
};

/** `SnakeCase` in ../types/clean-names.ts follows the same rules. */
function snakeCase(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+|['"’]/giu, "")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, "_")
    .toLowerCase()
    .replace(/[%#ßæœøđðłþı]|μ(?!\p{sc=Greek})(?<!\p{sc=Greek}\p{M}*μ)/gu, (symbol) => SPELLINGS[symbol]!)
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return (words ?? []).join("_").replace(/^(?=\d|$)/, "x");
}

export function cleanedNames(columns: TypedColumns): Map<string, string> {
  const cleaned = new Map(Array.from(columns.keys(), (name) => [name, snakeCase(name)]));
  const taken = new Set(cleaned.values());
  const counts = new Map<string, number>();
  for (const [name, stem] of cleaned) {
    let count = (counts.get(stem) ?? 0) + 1;
    if (count > 1) {
      while (taken.has(`${stem}_${count}`)) count++;
      cleaned.set(name, `${stem}_${count}`);
    }
    counts.set(stem, count);
  }
  return cleaned;
}

import type { NamesOf, Unwritten, WhileUndecided } from "@ogive/data-frame/internal";

// The compiler's view of a formula, after tokenize.ts. It only finds the words that must be columns, and leaves syntax
// and functions to the parser. Whatever it cannot be sure of, it passes over.

/** Each loop ends after this many steps and passes over the rest, since the compiler gives up at 1,000. */
type Spent = { length: 900 };

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** What follows the sign of an exponent, as in 1e-3, is taken for a number of its own. */
type NumberText = `${"" | "."}${Digit}${string}`;

type Constant = "." | "TRUE" | "FALSE" | "T" | "F" | "NA" | "NaN" | "NULL" | "Inf" | "pi";

// prettier-ignore
type Operators = ["+", "~", ",", ")", "==", "!=", "<=", ">=", "%in%", "%", "-", "*", "/", ":", "^", "<", ">", "!", "&", "|"];

type Spaces = ["\n", " ", "\t", "\r"];

// prettier-ignore
type RareSpace =
  | "\v" | "\f" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003" | "\u2004" | "\u2005" | "\u2006"
  | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f" | "\u205f" | "\u3000" | "\ufeff";

type Split<Text, On extends string, Pieces = never, Steps extends 0[] = []> = Steps extends Spent
  ? Pieces
  : Text extends `${infer Piece}${On}${infer Rest}`
    ? Split<Rest, On, Pieces | Piece, [...Steps, 0]>
    : Pieces | Text;

type SplitAll<Text, Marks> = Marks extends [infer On extends string, ...infer Rest]
  ? SplitAll<Split<Text, On>, Rest>
  : Text;

/** What follows the last mark. The parser allows 100 levels of nesting. */
type After<Text, Mark extends string> = Text extends `${string}${Mark}${infer Rest}` ? After<Rest, Mark> : Text;

/** Between two operators, a name before `(` is a function's and one before `=` an argument's. */
type Words<Plain> = SplitAll<After<After<SplitAll<Plain, Operators>, "(">, "=">, Spaces>;

/**
 * The names in text without quotes, which follows the name `Quoted` in backticks. A backtick stands in for that name,
 * to see whether it is a function's or an argument's.
 */
type NamesIn<Plain extends string, Quoted> =
  Words<`\` ${Plain}`> extends infer Word
    ? Word extends "`"
      ? Quoted
      : Exclude<Word, "" | NumberText | `${string}${RareSpace}${string}`>
    : never;

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;

type UpToQuote<Text> = Before<Before<Before<Text, "`">, '"'>, "'"> & string;

/** The names in a formula, one stretch between quotes at a time. It stops at an escape, which may hide a quote. */
type Names<Text, Quoted = never, Found = never, Steps extends 0[] = []> = Steps extends Spent
  ? Found
  : Text extends `${UpToQuote<Text>}${infer Quote}${infer Rest}`
    ? Rest extends `${infer Inside}${Quote}${infer Later}`
      ? Inside extends `${string}\\${string}`
        ? Found | NamesIn<UpToQuote<Text>, Quoted>
        : Names<Later, Quote extends "`" ? Inside : never, Found | NamesIn<UpToQuote<Text>, Quoted>, [...Steps, 0]>
      : Found
    : Found | NamesIn<Text & string, Quoted>;

type Verdict<F, Wrong> = [Wrong] extends [never] ? F : `No column '${Wrong & string}'`;

type Checked<F, Columns> = F extends string
  ? [Unwritten<F>] extends [never]
    ? string extends Columns
      ? F
      : Verdict<F, Exclude<Names<`${F}`>, Columns | Constant>>
    : F
  : never;

/**
 * The type of a parameter that is a formula over a frame with rows `S`, where `F` is inferred from what is passed. In a
 * literal, a name that is no column is a compile error that quotes it. `Others` are further names that the formula may
 * use, such as the parameters of a nonlinear model. The condition also keeps this alias out of the error.
 */
export type Formula<F extends string, S, Others extends string = never> = [F] extends [never]
  ? string
  : Checked<F, NamesOf<S> | Others> | WhileUndecided<keyof S> | WhileUndecided<F | Others>;

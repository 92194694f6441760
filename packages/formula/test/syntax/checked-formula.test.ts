import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { compileErrors } from "../../../../test/compile.ts";
import { parseFormula } from "../../src/syntax/parse.ts";

const BARE = ["y", "x", "x1e", "age", "Sepal.Length", ".hidden", "_id", "größe", "年齢", "𝛽", "in", "log", "k", "e3"];
const QUOTED = ["body mass (g)", "2020", "a+b", "it's", 'say "x"', "a=b", "1e-3", "x ~ y", "f(", "%in%"];
const LEAVES = ["1", "0", "1e-3", "2L", ".5", "1.", "1.5E+10", "TRUE", "F", "NA", "Inf", "pi", "."];
const TEXTS = ['"cr"', "'a + b'", '"it\'s"', "'`'", '""', '"f(x, z = 1) ~"', "'\"'"];
const OPERATORS = ["+", "+", "+", "-", "*", "/", ":", "^", "**", "%in%", "%%", "%/%", "&"];
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "|", "||"];
const FUNCTIONS = ["log", "I", "s", "Surv", "poly", "as.factor", "c", "strata", "`my f`"];
const GAPS = ["", "", " ", " ", " ", "  ", "\n    ", "\t", "\r\n"];

/** A formula as its tokens, where those that name a column are in a list of their own. */
type Tokens = (string | [column: string])[];

const random = new Random(20);
const below = (n: number) => random.integer(n);
const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)]!;
const column = (): Tokens => [[pick([...BARE, ...QUOTED])]];
const argument = (depth: number): Tokens => [
  ...pick([[], [], [pick(["bs", "degree", "na.rm", "`my k`"]), "="]]),
  ...expression(depth),
];

function expression(depth: number): Tokens {
  if (depth === 0) return pick([column, column, column, () => [pick(LEAVES)], () => [pick(TEXTS)]])();
  const inner = () => expression(below(depth));
  return pick<() => Tokens>([
    () => [...inner(), pick(OPERATORS), ...inner()],
    () => [...inner(), pick(OPERATORS), ...inner()],
    () => ["(", ...inner(), pick(COMPARISONS), ...inner(), ")"],
    () => ["(", pick(["-", "!"]), ...inner(), ")"],
    () => [pick(FUNCTIONS), "(", ...argument(depth - 1), ")"],
    () => [pick(FUNCTIONS), "(", ...argument(depth - 1), ",", ...argument(depth - 1), ")"],
  ])();
}

/** A valid formula, and its twin with one column misspelt. */
function twins(): { valid: string; misspelt: string; name: string } {
  const parts = pick<Tokens>([[], [], ["|", ...expression(1)], ["|", ...column(), "|", ...column(), "~", ...column()]]);
  const tokens = [...pick([[], column(), expression(2)]), "~", ...column(), "+", ...expression(4), ...parts];
  const styles = tokens.map(() => ({ gap: pick(GAPS), quote: below(5) === 0 ? "`" : "" }));
  const wrong = pick(tokens.filter((token) => Array.isArray(token)));
  const write = (suffix: string) =>
    tokens.map((token, i) => {
      const { gap, quote } = styles[i]!;
      if (typeof token === "string") return gap + token;
      const mark = QUOTED.includes(token[0]) ? "`" : quote;
      return gap + mark + token[0] + (token === wrong ? suffix : "") + mark;
    });
  return { valid: write("").join(""), misspelt: write("q").join(""), name: `${wrong[0]}q` };
}

const GENERATED = Array.from({ length: 400 }, twins);
const repeated = (text: string, count: number, between: string) => Array(count).fill(text).join(between);

const UNUSUAL = [
  `y ~ ${repeated("x", 3000, " + ")}`,
  `y ~ ${repeated("`a+b`", 1200, "+")}`,
  `y ~ x +${" ".repeat(2000)}age`,
  `y ~ ${"log(".repeat(95)}x${")".repeat(95)}`,
  `y ~ x %in% c(${repeated('"a"', 1500, ", ")})`,
  'y ~ I(x == "a\\"b + z")',
  "y ~ `a\\+b` + x",
  "y\u00a0~\u3000log\u2003(x) + `log`\u00a0(x)",
];

const CALLS = [
  "fit(text, frame)",
  "fit(`y ~ x${count} + ${text}`, frame)",
  "fit(`y ~ poly(x, ${count})`, frame)",
  "fit(\"y ~ bs(x, knots = -1:1, Boundary.knots = range(x)) + cut(age, 3, include.lowest = TRUE):interaction(x, k, sep = '+')\", frame)",
  'fit("y ~ " + text, frame)',
  'fit(count ? "y ~ x" : "y ~ age", frame)',
  "fit(text as string & { brand: true }, frame)",
  'fit("any ~ name", frame as DataFrame)',
  'fit("any ~ name", frame as DataFrame<unknown>)',
  'fit("any ~ name", frame as DataFrame<any>)',
  'fit("any ~ y", frame as DataFrame<{ y: number } & AnyRow>)',
  'fit("y ~ wk1 + `7`", {} as DataFrame<{ y: number; 7: number; [week: `wk${number}`]: number }>)',
  'fit("y ~ a + b", {} as DataFrame<{ y: number; a: number } | { y: number; b: number }>)',
  '(<S,>(data: DataFrame<S>) => fit("a ~ b", data))',
  '(<S extends { a: number }>(data: DataFrame<S>) => fit("a ~ b", data.mutate((c) => ({ b: c.a }))))',
  "(<F extends string>(formula: F) => fit(formula, frame))",
  "(<S,>(data: DataFrame<S>, name: keyof S & string) => fit(`${name} ~ .`, data))",
  "(<F extends string, S>(formula: Formula<F, S>, data: DataFrame<S>) => fit(formula, data))",
  'nonlinear("y ~ a * exp(b * x)", frame, { a: 1, b: 1 })',
];

const MISTAKES: [call: string, name: string][] = [
  ['fit("wgae ~ age", frame)', "wgae"],
  ['fit("wgae ~ aeg", frame)', "aeg"],
  ['fit(count ? "y ~ x" : "y ~ aeg", frame)', "aeg"],
  ['fit("y ~ s(x, by = grp)", frame)', "grp"],
  ['fit("y ~ x", frame.drop("x"))', "x"],
  [`fit("y ~ ${repeated("x", 500, " + ")} + aeg", frame)`, "aeg"],
  ['nonlinear("y ~ a * exp(c * x)", frame, { a: 1, b: 1 })', "c"],
];

const preamble = `import type { AnyRow, DataFrame } from "@ogive/data-frame";
import type { Formula } from "../../src/internal.ts";
declare function fit<F extends string, S>(formula: Formula<F, S>, frame: DataFrame<S>): void;
declare function nonlinear<F extends string, S, P extends string>(formula: Formula<F, S, P>, frame: DataFrame<S>, start: Record<P, number>): void;
declare const frame: DataFrame<Record<${[...BARE, ...QUOTED].map((name) => JSON.stringify(name)).join(" | ")}, number>>;
declare const text: string, count: number;`;
const call = (formula: string) => `fit(${JSON.stringify(formula)}, frame)`;
const valid = [...GENERATED.map(({ valid }) => valid), ...UNUSUAL];
const mistakes = [...GENERATED.map(({ misspelt, name }) => [call(misspelt), name] as const), ...MISTAKES];
const lines = [...valid.map(call), ...CALLS, ...mistakes.map(([code]) => code)];
const errors = compileErrors(
  new URL("formulas.ts", import.meta.url),
  preamble,
  lines.map((line) => `${line};`),
);
const errorOf = (code: string) => errors[lines.indexOf(code)];

test("a formula that the parser takes, and that names only columns, compiles", () => {
  for (const formula of valid) {
    parseFormula(formula);
    expect(errorOf(call(formula)), formula.slice(0, 200)).toBe("");
  }
});

test.each(CALLS)("%s compiles", (code) => expect(errorOf(code)).toBe(""));

test("a misspelt column is an error that quotes it, in a line or two", () => {
  for (const [code, name] of mistakes) {
    // The compiler writes a literal type with its quotes escaped.
    const message = errorOf(code)!.replaceAll('\\"', '"');
    expect(message, code.slice(0, 200)).toContain(`No column '${name}'`);
    expect(message.split("\n").length).toBeLessThanOrEqual(2);
  }
});

import { dataFrame } from "@ogive/data-frame";
import type { WarningOptions } from "@ogive/numeric";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FormulaError } from "../../src/index.ts";
import { modelData, numericResponse } from "../../src/internal.ts";
import { parseFormula } from "../../src/syntax/parse.ts";
import { nameLabel } from "../../src/syntax/label.ts";
import { modelTerms } from "../../src/syntax/terms.ts";
import { runs } from "../fuzz-runs.ts";
import { mixed } from "../mixed.ts";

const quiet = { onWarning() {} };

/** What a linear model is fitted to. */
function numbersFor(formula: string, frame: unknown, options: WarningOptions = quiet) {
  const data = modelData(formula, frame, options);
  data.finiteValues(numericResponse(data.design));
  return data;
}

function termsOf(formula: string, others: readonly string[] = []) {
  const [{ left, right }] = parseFormula(formula);
  return modelTerms(right, left, { ...quiet, formula, others, roleOf: () => "predictor" });
}

function failureOf(formula: string): FormulaError {
  try {
    numbersFor(formula, mixed);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error(`${formula} was accepted`);
}

// The bar marks where the error must point.
test.each([
  ["y ~ a + ¦poss", 'No column "poss". Did you mean "pos"?'],
  ["y ~ ¦lg(pos)", 'Unknown function "lg". Did you mean "log"?'],
  ["y ~ ¦process.exit(1)", 'Unknown function "process.exit"'],
  ["y ~ ¦constructor(a)", "Unknown function"],
  ["y ~ ¦__proto__", "No column"],
  ["y ~ a +¦", "the formula ends"],
  ["y ~ my ¦var", "backticks"],
  ["y + a¦", 'Expected "~"'],
  ["¦~ a", "needs a response"],
  ["y ~ a ¦~ b", "Expected an operator"],
  ["y ~ (a + b¦", 'Expected ")"'],
  ["y ~ ¦`a", "never closed"],
  ["y ~ d¦$a", 'Unexpected "$"'],
  ["y ~ ¦2 * a", "use I()"],
  ["y ~ a¦^0.5", "write I("],
  ["y ~ a¦:1", "a term on each side"],
  ["y ~ ¦'a'", "backticks"],
  ["y ~ (1 ¦| g)", "Random effects"],
  ["y ~ a + (a ¦|| g)", "Random effects"],
  ["y ~ a ¦| g + h", 'takes no part after "|"'],
  ["y ~ a ¦| b ~ w", 'takes no part after "|"'],
  ["y ~ a | b ~ w ¦~ k", "Expected an operator"],
  ["y ~ a |¦", "the formula ends"],
  ["y ~ a ¦|| g", "in parentheses"],
  ["y ~ I(ok ¦|| a > 0)", 'use "|"'],
  ["y ~ ¦pol(a, 2)", 'Did you mean "poly"?'],
  ["¦cbind(a, b) ~ g", "only glm with the binomial family"],
  ["¦offset(y) ~ g", "stand alone"],
  ["y ~ I(0 < a ¦< 1)", "Join two comparisons"],
  ["y ~ log(¦g)", "g is text"],
  ["y ~ I(¦factor(k) * 2)", "is categorical"],
  ["y ~ I(g ¦> 'a')", "ordered"],
  ["y ~ I(g ¦== a)", "cannot be compared"],
  ["y ~ I(dose ¦> 'huge')", "No level huge"],
  ["y ~ sqrt(a, ¦b)", "Too many arguments"],
  ["y ~ ¦ifelse(ok, 1)", 'Missing argument "no"'],
  ["y ~ poly(a, ¦b)", "plain number"],
  ["y ~ ¦poly(k, 3)", "more than 3 distinct"],
  ["y ~ log(¦poly(a, 2))", "stand alone"],
  ["y ~ a:¦offset(b)", "interaction"],
  ["y ~ a - ¦offset(b)", "offset(-x)"],
  ["y ~ ¦relevel(g, 'x')", 'no level "x"'],
  ["y ~ ¦factor(a > 99)", "two levels or more"],
  ["¦g ~ a", "binomial"],
])("%s is refused at the right place", (marked, problem) => {
  const error = failureOf(marked.replace("¦", ""));
  expect(error.message).toContain(problem);
  expect(error.position).toBe(marked.indexOf("¦"));
});

test("an error draws a caret under the fault, and passes no control character to the terminal", () => {
  expect(failureOf("y ~\na + zzz").message).toMatch(/\n {2}y ~ a \+ zzz\n {10}\^$/);
  expect(failureOf("y ~ `\u001b[2J`").message).not.toContain("\u001b");
});

const many = Array.from({ length: 3000 }, (_, i) => `v${i}`);
test.each([
  ["parentheses", `${"(".repeat(50_000)}a`, "nested"],
  ["signs", `${"-".repeat(50_000)}a`, "nested"],
  ["powers", `I(a${"^a".repeat(50_000)})`, "nested"],
  ["a long calculation", `I(a${"+a".repeat(50_000)})`, "at most 500 operations"],
  ["a doubling calculation", `${"factor(".repeat(60)}k${", 2)".repeat(60)}`, "at most 5000 steps"],
  ["a crossing", many.slice(0, 60).join("*"), "more than 10000 terms"],
  ["a power of a sum", `(${many.join("+")})^1e9`, "more than 10000 terms"],
  ["a nesting", many.join("/"), "too large"],
  ["repeated products", Array(2000).fill("(a+b+g+h+k+w+pos)^7").join(":"), "too large"],
  ["levels", "factor(a):factor(b)", "more than 10000 coefficients"],
  ["text", `a${" ".repeat(300_000)}`, "at most 200000 characters"],
])("a formula that is huge through %s is a clear error", (_, right, problem) => {
  const { message } = failureOf(`y ~ ${right}`);
  expect(message).toContain(problem);
  expect(message.length).toBeLessThan(400);
});

test("a sum of thousands of terms is not too deep", () => {
  expect(termsOf(`y ~ ${many.join(" + ")}`).terms.map(({ label }) => label)).toEqual(many);
});

test("crossing a variable with itself is an error that points to I()", () => {
  expect(failureOf("y ~ a + a^3").message).toContain("write I(a^3)");
  expect(failureOf("y ~ (a - 1)^2").message).toContain("write I((a - 1)^2)");
  for (const formula of ["y ~ a * a", "y ~ a + a:a"]) expect(failureOf(formula).message).toContain("write I(a^2)");
  expect(termsOf("y ~ .^2", ["a"]).terms).toHaveLength(1);
  expect(termsOf("y ~ (a + b) * (a + c)").terms).toHaveLength(6);
});

test("an undefined calculation is an error, unless its row is missing anyway", () => {
  expect(() => numbersFor("y ~ log(a)", mixed)).toThrow(/"log\(a\)" is undefined in \d+ rows/);
  expect(numbersFor("y ~ sqrt(x)", dataFrame({ x: [-1, 1, 4, 9], y: [null, 1, 2, 4] })).omitted).toBe(1);
});

test("a doubtful formula is fitted as R fits it, with a warning", () => {
  const doubts = (formula: string) => {
    const codes: string[] = [];
    return [numbersFor(formula, mixed, { onWarning: ({ code }) => codes.push(code) }).columns.length, codes];
  };
  expect(doubts("y ~ y + a")).toEqual([2, ["response-as-term"]]);
  expect(doubts("y ~ ifelse(a > 0, log(a), NA)")).toEqual([2, ["undefined-values"]]);
  expect(doubts("y ~ log(gap + 9)")).toEqual([2, []]);
});

test("fuzz: any name can be written in a formula", () => {
  const name = fc.string({ unit: "binary", minLength: 1 }).filter((text) => text !== "y" && text !== ".");
  fc.assert(
    fc.property(name, (text) => {
      expect(termsOf(`y ~ ${nameLabel(text)}`).variables[1]!.syntax).toMatchObject({ name: text });
    }),
    runs(300),
  );
});

test("fuzz: any text gives a fit or an error of ours", () => {
  const words =
    "a b g dose ok gap day . 0 1 2 + + - * : / ^ ( ( ) ) , = == > & ! %in% 'a' ` NA I( log( poly( factor( c( ~";
  const tokens = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 9 }).map((list) => list.join(" "));
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string(), tokens, tokens);
  const small = mixed.select("y", "a", "b", "g", "dose", "ok", "gap", "day").head(30);
  fc.assert(
    fc.property(fc.constantFrom("y ~ ", "y ~ ", ""), text, (left, right) => {
      try {
        expect(numbersFor(left + right, small).length).toBeGreaterThan(0);
      } catch (error) {
        if (error instanceof FormulaError) expect(error.position).toBeLessThanOrEqual((left + right).length);
        else expect(String(error)).toMatch(/^RangeError: .*(cannot be fitted|Every row|is undefined in)/);
      }
    }),
    runs(3000),
  );
});

test("Inf is a number wherever one is written out", () => {
  const columns = (formula: string) => numbersFor(formula, mixed).columns;
  expect(columns("y ~ I(a / (a > 0) %in% c(-Inf, Inf, 1, 0))")).toEqual(columns("y ~ a"));
});

const { wellFormed } = fc.letrec<{ wellFormed: string }>((tie) => ({
  wellFormed: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(..."a b g dose ok gap day a b . 0 1 2 -1 0.5 1e999 2L 'a' TRUE NA".split(" ")),
    fc
      .tuple(tie("wellFormed"), fc.constantFrom(..."+ + - * : / ^ %in% > == & | %% %/%".split(" ")), tie("wellFormed"))
      .map((parts) => parts.join(" ")),
    fc
      .tuple(
        fc.constantFrom(
          "",
          "-",
          "!",
          ..."I I log sqrt exp poly factor offset scale c ifelse cut constructor".split(" "),
        ),
        fc.array(tie("wellFormed"), { minLength: 1, maxLength: 2 }),
      )
      .map(([name, args]) => `${name}(${args.join(", ")})`),
  ),
}));

test("fuzz: a well-formed formula is refused in words, or its terms' labels give the same fit", () => {
  const small = mixed.select("y", "a", "b", "g", "dose", "ok", "gap", "day").head(30);
  fc.assert(
    fc.property(wellFormed, (right) => {
      let fit;
      try {
        fit = numbersFor(`y ~ ${right}`, small);
      } catch (error) {
        if (!(error instanceof FormulaError))
          expect(String(error)).toMatch(/^RangeError: .*(cannot be fitted|Every row|is undefined in)/);
        return;
      }
      const { variables, terms, intercept } = termsOf(`y ~ ${right}`, small.names.slice(1));
      const used = new Set(terms.flatMap((term) => term.variables));
      // A variable that is subtracted still decides which rows are complete.
      if (used.size < variables.length - 1) return;
      const labels = terms.map((term) => term.variables.map(({ label }) => `(${label})`).join(":"));
      const spelt = numbersFor(`y ~ ${[Number(intercept), ...labels].join(" + ")}`, small);
      expect([spelt.length, spelt.columns.length]).toEqual([fit.length, fit.columns.length]);
    }),
    runs(500),
  );
});

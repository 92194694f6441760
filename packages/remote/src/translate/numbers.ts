import { type MathFunction, unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import type { Scope } from "../query/scope.ts";
import { allPresent, choose, onlyIf } from "../query/value.ts";

// Functions of doubles, for expressions and for model formulas. Arguments are short and never NaN; so are results,
// once they have been through `present`.

/** Turns NaN into missing. */
export function present(scope: Scope, sql: string): string {
  return scope.short(scope.dialect.withoutNaN(scope.short(sql)));
}

export function isFiniteSql({ dialect }: Scope, x: string): string {
  return `(abs(${x}) < ${dialect.double(Infinity)})`;
}

/** Outside its domain a function is missing, where an engine would fail. */
export function applyMath(scope: Scope, name: MathFunction, x: string): string {
  const { dialect } = scope;
  const call = dialect.math(name, x);
  if (call === undefined) throw unsupported(dialect, name);
  const [below, above] = [dialect.double(-Infinity), dialect.double(Infinity)];
  if (name.startsWith("log"))
    return choose([
      [`${x} > 0`, call],
      [`${x} = 0`, below],
    ]);
  if (name === "atanh")
    return choose([
      [`abs(${x}) < 1`, call],
      [`abs(${x}) = 1`, `${x} * ${above}`],
    ]);
  if (name === "sin" || name === "cos" || name === "tan") return onlyIf(isFiniteSql(scope, x), call);
  if (name === "asin" || name === "acos") return onlyIf(`abs(${x}) <= 1`, call);
  if (name === "sqrt" || name === "acosh") return onlyIf(`${x} >= ${name === "sqrt" ? 0 : 1}`, call);
  return call;
}

export function truncated(x: string): string {
  return choose([[`${x} < 0`, `ceil(${x})`]], `floor(${x})`);
}

/** The lesser or greater of two, and missing if either is. SQL's own functions skip a missing value. */
export function pick(which: "least" | "greatest", a: string, b: string): string {
  return onlyIf(allPresent([a, b]), `${which}(${a}, ${b})`);
}

/** Two halves of 26 bits, whose products are exact (Dekker 1971). */
function halves(scope: Scope, x: string): [string, string] {
  const scaled = `(${x} * 134217729)`;
  const high = scope.short(`(${scaled} - (${scaled} - ${x}))`);
  return [high, `(${x} - ${high})`];
}

/** What the exact product has beyond the rounded one. */
export function productError(scope: Scope, a: string, b: string): string {
  const [[aHigh, aLow], [bHigh, bLow]] = [halves(scope, a), halves(scope, b)];
  return `(((${aHigh} * ${bHigh} - (${a} * ${b})) + ${aHigh} * ${bLow} + ${aLow} * ${bHigh}) + ${aLow} * ${bLow})`;
}

/** The exact remainder, with the divisor's sign. Not every engine has one for doubles. */
export function floorMod(scope: Scope, x: string, divisor: string): string {
  const { dialect } = scope;
  const finite = scope.short(onlyIf(`${isFiniteSql(scope, divisor)} AND ${divisor} <> 0`, divisor));
  const ratio = scope.short(`(${onlyIf(isFiniteSql(scope, x), x)} / ${finite})`);
  const whole = scope.define(guarded(dialect, truncated(ratio), `abs(${ratio}) > ${2 ** 53}`, "remainder"));
  const product = `(${whole} * ${finite})`;
  const error = productError(scope, whole, finite);
  const unbounded = `${isFiniteSql(scope, x)} AND NOT ${isFiniteSql(scope, divisor)}`;
  const rest = scope.define(choose([[unbounded, x]], `((${x} - ${product}) - ${error})`));
  // A ratio that was rounded up to a whole number leaves a rest on the far side of zero, which this mends as well.
  return withSignOf(rest, divisor);
}

/** Missing for zero over zero, and for one infinity over another. */
export function quotient(scope: Scope, top: string, bottom: string): string {
  return present(scope, scope.dialect.divide(scope.short(top), scope.short(bottom)));
}

/** The quotient that goes with `floorMod`. */
export function floorQuotient(scope: Scope, x: string, divisor: string): string {
  const { dialect } = scope;
  const plain = quotient(scope, x, divisor);
  const opposite = `${x} <> 0 AND (${x} < 0) <> (${divisor} < 0)`;
  return choose(
    [
      [`${divisor} = 0`, plain],
      [`NOT ${isFiniteSql(scope, x)}`, plain],
      [
        `NOT ${isFiniteSql(scope, divisor)} AND (${x} IS NOT NULL)`,
        choose([[opposite, dialect.double(-1)]], dialect.double(0)),
      ],
    ],
    `floor(${quotient(scope, `(${x} - ${floorMod(scope, x, divisor)})`, divisor)} + 0.5)`,
  );
}

function withSignOf(rest: string, divisor: string): string {
  return choose([[`${rest} <> 0 AND (${rest} < 0) <> (${divisor} < 0)`, `${rest} + ${divisor}`]], rest);
}

/** The same for two ints. */
export function integerMod(scope: Scope, x: string, divisor: string): string {
  const { dialect } = scope;
  const one = dialect.convert("1", "int", "int");
  const safe = `coalesce(${choose([[`${divisor} = 0`, one]], divisor)}, ${one})`;
  const rest = scope.short(dialect.convert(`(${x} % ${safe})`, "int", "int"));
  return onlyIf(`${divisor} <> 0`, withSignOf(rest, divisor));
}

/** To the nearer of the doubles that stand for the decimals on either side, and between equally near ones to the even. */
export function roundTo(scope: Scope, x: string, digits: number): string {
  const { dialect } = scope;
  if (Math.abs(digits) > 300) throw unsupported(dialect, `round(${digits})`);
  const power = dialect.double(Number(`1e${Math.abs(digits)}`));
  const [up, down] = digits < 0 ? ["/", "*"] : ["*", "/"];
  const limit = dialect.double(Math.min(Number.MAX_VALUE, 2 ** 52 / 10 ** digits));
  const scaled = scope.short(`(${onlyIf(`abs(${x}) < ${limit}`, x)} ${up} ${power})`);
  const [below, above] = ["floor", "ceil"].map((side) => `(${side}(${scaled}) ${down} ${power})`) as [string, string];
  const lean = scope.short(`((${above} - ${x}) - (${x} - ${below}))`);
  const even = `floor(${scaled}) = 2 * floor(${scaled} / 2)`;
  return choose(
    [
      [`${lean} > 0`, below],
      [`${lean} = 0 AND ${even}`, below],
      [`${lean} <= 0`, `${above} + 0`],
    ],
    x,
  );
}

import { type ArithmeticOperations, isTemporalType } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, isExact, type Value } from "../query/value.ts";
import {
  floorMod,
  floorQuotient,
  integerMod,
  isFiniteSql,
  pick,
  present,
  roundTo,
  truncated,
} from "../translate/numbers.ts";
import { asDouble, type Step, type Written } from "../translate/step.ts";
import type { SqlOf } from "./entry.ts";
import { daysBetween } from "./time.ts";

type Pair = readonly [string, string];

/** Fails if `estimate`, the same result in doubles, shows that an engine's 64 bits have wrapped around. */
export function withoutWrapping({ dialect }: Pick<Step, "dialect">, sql: string, estimate: string): string {
  if (!dialect.wrapsIntegers) return sql;
  const off = `abs(${estimate} - ${dialect.convert(sql, "int", "double")})`;
  return guarded(dialect, sql, `${off} > 1e18`, "overflow");
}

function integers(step: Step): Pair {
  return step.args.map((arg) => step.dialect.convert(step.as(arg, "int"), "int", "int")) as [string, string];
}

export function doubles(step: Step): Pair {
  return step.args.map((arg) => step.as(arg, "double")) as [string, string];
}

/** Where the result must be exact to 64 bits, `exact` writes it from the args as integers. Elsewhere `rough` does. */
function closed(step: Step, exact: (...args: Pair) => string, rough: () => Written): Written {
  const wide = step.args.some((arg) => arg.wide);
  return isExact({ type: step.info.type, wide }) ? { sql: exact(...integers(step)), kind: "int", wide } : rough();
}

/** Arithmetic through which NaN passes by itself, so that only the last of a chain need look for it. */
export function chained(step: Step, write: (...args: Pair) => string): Written {
  const loose = write(...(step.args.map((arg) => arg.loose ?? step.as(arg, "double")) as [string, string]));
  if (step.info.type === "integer") return asDouble(loose);
  return { sql: present(step.scope, loose), loose: step.scope.short(loose), kind: "double" };
}

/** An operation whose result can pass 64 bits. `write` serves for integers, and for doubles unless `rough` is given. */
function growing(step: Step, write: (...args: Pair) => string, rough = write): Written {
  const exact = (...args: Pair) => withoutWrapping(step, write(...args), rough(...doubles(step)));
  return closed(step, exact, () => chained(step, rough));
}

function operator(step: Step, symbol: "+" | "-" | "*"): Written {
  return growing(step, (a, b) => `(${a} ${symbol} ${b})`);
}

function power(step: Step): Written {
  if (step.y.literal === 2) return chained(step, (a) => `(${a} * ${a})`);
  const { scope, dialect } = step;
  const [a, b] = doubles(step);
  const sql = present(scope, dialect.power(a, b));
  // An infinite power of -1 has no value, though the engines say 1.
  return asDouble(
    Number.isFinite(step.y.literal)
      ? sql
      : choose([[`${a} = -1 AND NOT ${isFiniteSql(scope, b)}`, dialect.missing("double")]], sql),
  );
}

function realPower(step: Step): Written {
  if (step.y.literal) return power(step);
  const [a, b] = doubles(step);
  const one = step.dialect.double(1);
  return asDouble(
    choose(
      [
        [`${a} = 1`, one],
        [`${b} = 0`, one],
      ],
      power(step).sql,
    ),
  );
}

function isSmallWhole({ type, kind, literal }: Value): boolean {
  return type !== "bigint" && (kind === "int" || kind === "boolean" || Number.isSafeInteger(literal));
}

function mod(step: Step): Written {
  const exact = (a: string, b: string) => integerMod(step.scope, a, b);
  return closed(step, exact, () =>
    step.args.every(isSmallWhole)
      ? { sql: exact(...integers(step)), kind: "int" }
      : asDouble(floorMod(step.scope, ...doubles(step))),
  );
}

function extreme(step: Step, which: "least" | "greatest"): Written {
  const write = (a: string, b: string) => pick(which, a, b);
  return closed(step, write, () => asDouble(write(...doubles(step))));
}

function roundedInteger(step: Step, a: string, digits: number): string {
  const { scope, dialect } = step;
  if (digits >= 0) return a;
  if (digits < -18) throw unsupported(dialect, `round(${digits}) of a big integer`);
  const unit = 10n ** BigInt(-digits);
  const int = (n: bigint) => dialect.convert(String(n), "int", "int");
  const rest = scope.short(integerMod(scope, a, int(2n * unit)));
  const steps = choose(
    [
      [`${rest} <= ${unit / 2n}`, int(0n)],
      [`${rest} < ${(3n * unit) / 2n}`, int(unit)],
    ],
    int(2n * unit),
  );
  return withoutWrapping(step, scope.short(`(${a} + (${steps} - ${rest}))`), step.as(step.x, "double"));
}

function toWhole(step: Step, write: (x: string) => string): Written {
  return closed(
    step,
    (a) => a,
    () => chained(step, write),
  );
}

export function arithmeticSql(): SqlOf<ArithmeticOperations> {
  return {
    add: (step) => operator(step, "+"),
    sub: (step) => (isTemporalType(step.x.type) ? daysBetween(step) : operator(step, "-")),
    mul: (step) => operator(step, "*"),
    div: (step) => chained(step, (a, b) => step.dialect.divide(a, b)),
    pow: power,
    realPower,
    mod,
    floorDiv: (step) => asDouble(floorQuotient(step.scope, ...doubles(step))),
    atLeast: (step) => extreme(step, "greatest"),
    atMost: (step) => extreme(step, "least"),
    neg: (step) =>
      growing(
        step,
        (a) => `(0 - ${a})`,
        (a) => `(${a} * -1)`,
      ),
    abs: (step) =>
      growing(
        step,
        (a) => choose([[`${a} < 0`, `0 - ${a}`]], a),
        (a) => `abs(${a})`,
      ),
    round: (step, { digits }) =>
      closed(
        step,
        (a) => roundedInteger(step, a, digits),
        () => asDouble(roundTo(step.scope, step.as(step.x, "double"), digits)),
      ),
    floor: (step) => toWhole(step, (x) => `floor(${x})`),
    ceil: (step) => toWhole(step, (x) => `ceil(${x})`),
    trunc: (step) => toWhole(step, truncated),
  };
}

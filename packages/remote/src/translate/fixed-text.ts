import type { NodeOf } from "@ogive/data-frame/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, onlyIf } from "../query/value.ts";
import { isFiniteSql, productError } from "./numbers.ts";
import { asText, type Step, type Written } from "./step.ts";

const MOST_DECIMALS = 15;

/** The count of last decimal places that is nearest to the exact size of a double, with a half going up. */
function nearestCount({ dialect, scope }: Step, x: string, scale: string): string {
  // Far below the last place, PostgreSQL would fail for underflow.
  const size = scope.define(
    onlyIf(isFiniteSql(scope, x), choose([[`abs(${x}) < 1e-30`, dialect.double(0)]], `abs(${x})`)),
  );
  const held = scope.define(guarded(dialect, size, `${size} >= ${dialect.double(2 ** 52)} / ${scale}`, "fixed"));
  const scaled = `(${held} * ${scale})`;
  const excess = `((${scaled} - floor(${scaled}) - 0.5) + ${productError(scope, held, scale)})`;
  return scope.define(`(floor(${scaled}) + ${choose([[`${excess} >= 0`, "1"]], "0")})`);
}

/** Each engine rounds decimals in its own way, so the digits are worked out as whole numbers. */
export function toFixed(step: Step, { decimals }: NodeOf<"toFixed">): Written {
  const { dialect, x } = step;
  const { text } = dialect;
  const digits = (whole: string) => dialect.convert(dialect.convert(whole, "double", "int"), "int", "text");
  if (!x.type.startsWith("float")) {
    const zeros = (0).toFixed(decimals).slice(1);
    return asText(dialect.concat([dialect.convert(step.as(x, "int"), "int", "text"), text(zeros)]));
  }
  if (decimals > MOST_DECIMALS) throw unsupported(dialect, `toFixed with more than ${MOST_DECIMALS} decimals`);
  const [value, scale] = [step.as(x, "double"), dialect.double(10 ** decimals)];
  const count = nearestCount(step, value, scale);
  const whole = `floor(${count} / ${scale})`;
  // A leading 1 keeps the fraction's zeros.
  const fraction = dialect.substring(digits(`(${count} - ${whole} * ${scale} + ${scale})`), "2", String(decimals))!;
  const sign = choose([[`${value} < 0 AND ${count} > 0`, text("-")]], text(""));
  const infinities = [Infinity, -Infinity].map(
    (end) => [`${value} = ${dialect.double(end)}`, text(formatNumber(end))] as const,
  );
  return asText(choose(infinities, dialect.concat([sign, digits(whole), ...(decimals ? [text("."), fraction] : [])])));
}

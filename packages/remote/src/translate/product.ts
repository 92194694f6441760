import { choose, countIf, onlyIf } from "../query/value.ts";
import { wholeMod } from "./calendar.ts";
import { isFiniteSql } from "./numbers.ts";
import type { Measure, Step } from "./step.ts";

/**
 * The product of the values that are present, which is 1 if there are none. Its size comes from the sum of their
 * logarithms where the engine cannot multiply, and where its own product left the range of a double on the way.
 */
export function product(step: Step, measure: Measure): string {
  const { scope, dialect } = step;
  const x = step.as(step.x, "double");
  const counted = (condition: string) => measure(countIf(condition));
  const isOrdinary = (value: string) => `${value} <> 0 AND ${isFiniteSql(scope, value)}`;
  const factor = `abs(${onlyIf(isOrdinary(x), x)})`;
  const logs = `coalesce(${measure(`sum(${dialect.math("log", factor)})`)}, ${dialect.double(0)})`;
  let size = scope.short(dialect.math("exp", logs)!);
  if (!step.x.type.startsWith("float")) size = `floor(${size} + 0.5)`;
  if (dialect.product) {
    const direct = measure(dialect.product(factor));
    size = choose([[isOrdinary(direct), direct]], size);
  }
  const [zeros, infinities] = [counted(`${x} = 0`), counted(`NOT ${isFiniteSql(scope, x)}`)];
  const sign = `(1 - 2 * ${wholeMod(dialect.convert(counted(`${x} < 0`), "int", "double"), 2)})`;
  return choose([
    [`${zeros} = 0`, `${sign} * ${choose([[`${infinities} > 0`, dialect.double(Infinity)]], size)}`],
    [`${infinities} = 0`, dialect.double(0)],
  ]);
}

import type { QuantileType } from "@ogive/numeric/internal";
import type { Aggregator } from "../query/grouping.ts";
import type { Scope } from "../query/scope.ts";
import { choose, onlyIf } from "../query/value.ts";
import { present } from "./numbers.ts";

const FUZZ = 4 * Number.EPSILON;

/** Among `n` sorted values, the two from 1 that a quantile lies between, and how far (Hyndman and Fan 1996). */
function positions(scope: Scope, count: string, p: number, type: QuantileType): [string, string, string] {
  const { double, convert } = scope.dialect;
  const n = convert(count, "int", "double");
  const alpha = type === 5 ? 1 / 2 : type === 8 ? 1 / 3 : type === 9 ? 3 / 8 : 0;
  const beta = type === 4 ? 1 : alpha;
  const place =
    type === 7
      ? `(1 + (${n} - 1) * ${double(p)})`
      : type <= 3
        ? `(${n} * ${double(p)} - ${double(type === 3 ? 0.5 : 0)})`
        : `(${double(alpha)} + ${double(p)} * (${n} + 1 - ${double(alpha)} - ${double(beta)}))`;
  const order = type === 7 ? `floor(${place})` : `floor(${place} + ${double(FUZZ)})`;
  const [zero, half, one] = [0, 0.5, 1].map(double) as [string, string, string];
  const weight =
    type === 7
      ? `(${place} - ${order})`
      : type === 3
        ? choose([[`${place} = ${order} AND ${order} = 2 * floor(${order} / 2)`, zero]], one)
        : type < 3
          ? choose([[`${place} > ${order}`, one]], type === 2 ? half : zero)
          : choose([[`abs(${place} - ${order}) < ${double(FUZZ)}`, zero]], `${place} - ${order}`);
  const within = (position: string) => convert(`greatest(${one}, least(${n}, ${position}))`, "double", "int");
  return [within(order), within(`${order} + 1`), weight];
}

/** An exact quantile of the doubles `x`. With `spills`, by a sort that can go to disk, as an aggregate cannot. */
export function quantile(aggregator: Aggregator, x: string, p: number, type: QuantileType, spills = false): string {
  const { rows, scope } = aggregator;
  const { dialect } = scope;
  const measure = (call: string) => aggregator.measure("quantile", call);
  if (dialect.quantile && type === 7 && !spills) return present(scope, measure(dialect.quantile(x, dialect.double(p))));

  const n = measure(`count(${x})`);
  const [first, second, weight] = positions(scope, n, p, type);
  let bounds: string[];
  if (dialect.sortedArray && aggregator.collapses) {
    const sorted = measure(dialect.sortedArray(x));
    bounds = [first, second].map((position) => onlyIf(`${n} > 0`, `${sorted}[${position}]`));
  } else {
    const rank = rows.over("quantile", "row_number()", [{ sql: x }]);
    const wanted = positions(rows.scope, rows.over("quantile", `count(${x})`), p, type).slice(0, 2);
    bounds = wanted.map((position) => measure(`max(${onlyIf(`${rank} = ${position}`, x)})`));
  }
  const [lower, upper, share] = [...bounds, weight].map((sql) => scope.short(sql)) as [string, string, string];
  const between = `(1 - ${share}) * ${lower} + ${share} * ${upper}`;
  return present(
    scope,
    choose(
      [
        [`${share} = 0`, lower],
        [`${share} = 1`, upper],
        [`${lower} = ${upper}`, lower],
      ],
      between,
    ),
  );
}

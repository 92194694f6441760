import { expect, test } from "vitest";
import { Random } from "../src/index.ts";
import { orderOf } from "../src/internal.ts";

const random = new Random(1);
const AWKWARD = [0, -0, Infinity, -Infinity, NaN, 5e-324, -5e-324, Number.MAX_VALUE, -Number.MAX_VALUE];

test.each<[string, () => number]>([
  ["one exponent", () => 1 + random.integer(2 ** 20) * 2 ** -(20 + random.integer(33))],
  ["a few exponents of both signs", () => random.normal()],
  ["every exponent", () => (random.uniform() - 0.5) * 2 ** (random.integer(2098) - 1074)],
  ["the ends of the range", () => AWKWARD[random.integer(AWKWARD.length)]],
])("orders a long list of doubles with %s", (_, draw) => {
  const values = new Float64Array(2 ** 18).map(draw);
  for (const sign of [1, -1]) {
    const order = orderOf(values, sign < 0);
    const compare = (a, b) =>
      Number.isNaN(values[a]) - Number.isNaN(values[b]) || sign * (values[a] - values[b]) || a - b;
    expect(order.length).toBe(values.length);
    expect(order.findIndex((index, at) => at > 0 && compare(order[at - 1], index) >= 0)).toBe(-1);
  }
});

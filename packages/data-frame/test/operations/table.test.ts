import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { buildColumns } from "../../src/expression/build.ts";
import { inferAll } from "../../src/expression/infer.ts";
import type { ExprNode, OperationName } from "../../src/expression/node.ts";
import { tableOf } from "../../src/frame/frame-view.ts";
import { dataFrame } from "../../src/index.ts";
import { OPERATIONS } from "../../src/operations/table.ts";
import { CASES, FRAME } from "./cases.ts";

describe.each(Object.keys(OPERATIONS) as OperationName[])("%s", (op) => {
  const entry = OPERATIONS[op];
  const build = (c) => ({ v: CASES[op][0](c) });
  const run = (frame) => (entry.kind === "aggregate" ? frame.summarize(build) : frame.mutate(build)).col("v");

  test("has a case, and gives its values", () => {
    expect(CASES, "Add a case to cases.ts").toHaveProperty(op);
    expectClose(run(FRAME).toArray(), CASES[op][1], 1e-14);
  });

  test("gives what its entry declares", () => {
    const { columns } = tableOf(FRAME);
    const node = buildColumns(build, columns, "mutate")[0]![1] as ExprNode;
    const { type, unit } = inferAll([node], columns).get(node)!;
    expect(node.op).toBe(op);
    expect("isCondition" in entry).toBe(type === "boolean");
    expect(run(FRAME).unit ?? undefined).toBe(unit);
    if (!("guessesType" in entry)) expect(run(FRAME).type).toBe(type);
  });

  test("takes a frame with no rows", () => {
    expect(run(FRAME.head(0)).length).toBe(entry.kind === "aggregate" ? 1 : 0);
  });

  test.runIf(entry.kind === "rowwise")("gives a row alone what it gives among others", () => {
    const alone = CASES[op][1].map((_, row) => run(FRAME.slice(row, row + 1)).get(0));
    expect(alone).toEqual(run(FRAME).toArray());
  });
});

test("a big integer beside an integer that has passed 2^53 gives a float", () => {
  const frame = dataFrame({ big: [2n ** 60n], whole: [2 ** 30] });
  const sum = frame.mutate((c) => ({ v: c.big.add(c.whole.mul(c.whole)) })).col("v");
  expect([sum.type, sum.get(0)]).toEqual(["float64", 2 ** 61]);
});

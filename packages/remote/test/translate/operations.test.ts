import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { CASES, FRAME } from "../../../data-frame/test/operations/cases.ts";
import { NUMBER_CASES } from "../../../data-frame/test/operations/numbers.ts";
import { derive } from "../../../data-frame/src/expression/expr.ts";
import { OPERATIONS } from "../../../data-frame/src/operations/table.ts";
import { SQL } from "../../src/operations/table.ts";
import { onEachEngine } from "../engines.ts";
import { expectSame } from "../same.ts";

const EXTREMES = dataFrame({ x: [1.7e308, -1.7e308, 1e-300, -1e-300, 709.7, -709.7, -745] });
const HYPERBOLIC = /^a?(sin|cos|tan)h$/;
const RANKS_ROWS = ["minBy", "maxBy", "mode", "joinText"];

onEachEngine((engine) => {
  /** Expects the answer that memory gives, or the refusal that the table or an old server calls for. */
  async function check(op, frame, build) {
    const { kind, picksRow } = OPERATIONS[op];
    const pipeline = (t) => t[kind === "aggregate" ? "summarize" : "mutate"]((c) => ({ v: build(c) })).select("v");
    const refusal = SQL[op]?.reason ?? (engine.old && HYPERBOLIC.test(op) && op);
    if (!refusal)
      return expectSame(engine, [frame], pipeline, {
        windows: kind === "window" || picksRow || RANKS_ROWS.includes(op),
      });
    const table = await engine.load(frame);
    expect(() => pipeline(table)).toThrow(`${refusal} cannot run on`);
  }

  test.each(Object.keys(OPERATIONS))("%s runs as in memory, or is refused", (op) => check(op, FRAME, CASES[op][0]));

  test.each(NUMBER_CASES)("%s is the same at the ends of its domain", (op, frame, build) => check(op, frame, build));

  test.each(["expm1", "log1p", "atan", "sign", "plogis"])("%s takes the greatest and least doubles", (op) =>
    check(op, EXTREMES, (c) => derive(c.x, { op })),
  );

  test("atan2 tells the two zeros apart", () =>
    check("atan2", dataFrame({ y: [0, -0, 0, -0, 0.5], x: [-1, -1, -0, 0, 0.5] }), (c) => c.y.atan2(c.x)));
});

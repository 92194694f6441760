import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import * as plot from "../../src/index.ts";

test("a PDF takes solid lines among dashed ones, and dashes of no length", async () => {
  const frame = dataFrame({ x: [1, 2, 1, 2], y: [1, 2, 3, 5], g: ["a", "a", "b", "b"] });
  const lines = plot.line(frame, { x: "x", y: "y", color: "g", theme: "print" });
  const dotted = plot.line(frame, { x: "x", y: "y" }).with({ mark: { type: "line", strokeDash: [0, 4] } });
  for (const chart of [lines, dotted, plot.violin(frame, { y: "y" })])
    expect(new TextDecoder().decode((await chart.toPdf()).subarray(0, 5))).toBe("%PDF-");
});

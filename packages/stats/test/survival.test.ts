import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { cumulativeIncidence, kaplanMeier, logRankTest, survivalSummary } from "../src/index.ts";
import { agreesWithR } from "./recorded.ts";

agreesWithR("survival");

const trial = dataFrame({
  t: [1, 2, 3, 4, 5, 6, 7],
  status: [1, 1, 1, 2, 1, 2, 2],
  arm: ["a", "a", "a", "b", "b", "b", null],
  end: ["none", "death", "relapse", "death", "none", "relapse", "death"],
});
const columns = { time: "t", event: "status", by: "arm" } as const;

test("the coding of events is judged from the whole column, so a group of ones is all censored", () => {
  const curves = kaplanMeier(trial, columns);
  expectClose(curves, { arm: [..."aaabbb"], survival: [1, 1, 1, 2 / 3, 2 / 3, 0] });
  expect([curves.n, curves.omitted]).toEqual([6, 1]);
  expect(curves.row(0).arm satisfies string).toBe("a");
});

test("after the last follow-up survival is unknown, unless it is 0", () => {
  expectClose(kaplanMeier(trial, { ...columns, times: [9, 3] }), { survival: [1, null, 1, 0], atRisk: [1, 0, 3, 0] });
});

test("times that differ by rounding error are tied, in any unit and from any origin", () => {
  expectClose(kaplanMeier([0.1 + 0.2, 0.3, 1], [1, 0, 1]), { atRisk: [3, 1], survival: [2 / 3, 0] });
  expectClose(kaplanMeier([0.1 + 0.2, 1], { times: 0.3 }), { survival: [0.5] });
  expect(kaplanMeier([1e-12, 2e-12, 3e-12]).nrow).toBe(3);
  expect(kaplanMeier([1.7e9 + 0.5, 1.7e9 + 1, 1.7e9 + 900]).nrow).toBe(3);
});

test("causes may be text, once it is said which is none", () => {
  expect(() => cumulativeIncidence(trial, { time: "t", cause: "end" })).toThrow("censored");
  const last = cumulativeIncidence(trial, { time: "t", cause: "end", censored: "none", times: 8 });
  expectClose(last, { cause: ["death", "relapse"], incidence: [7 / 12, 5 / 12] });
});

test("a horizon beyond a group's follow-up is remarked on", () => {
  const codes: string[] = [];
  survivalSummary(trial, { ...columns, horizon: 5, onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(["extrapolation"]);
});

test("the log-rank test says which way it goes", () => {
  const test = logRankTest(trial, { time: "t", by: "arm", reference: "b" });
  expect(String(test)).toContain("Against group b, group a has more events than expected.");
});

test.each([
  [() => kaplanMeier(trial, { time: "t", event: "t" }), 'Column "t" must be true or false'],
  [() => kaplanMeier(trial, { time: "t", event: "end" }), "holds text"],
  [() => kaplanMeier(trial, { time: "t", start: "status" }), "row 0 starts at 1 and stops at 1"],
  [() => kaplanMeier(trial, { time: "t", times: [NaN] }), "times must be finite"],
  [() => logRankTest(trial.head(3), columns), "has 1"],
  [() => logRankTest(trial, columns), "two groups are at risk"],
  [() => survivalSummary(trial.head(0), columns), "at least one row"],
])("bad input is refused (%#)", (call, message) => expect(call).toThrow(message));

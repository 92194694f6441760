import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { sqldf, type SqlParameter } from "../src/index.ts";

const log = dataFrame(
  {
    day: ["2019-12-31", "2020-01-02"],
    at: ["2020-01-02T00:00Z", "2020-01-02T10:00Z"],
    text: ["2020-01-02T00:00Z", "x"],
  },
  { types: { day: "date", at: "datetime" } },
);

async function matching(condition: string, ...params: SqlParameter[]): Promise<{ rows: number; warnings: string[] }> {
  const warnings: string[] = [];
  const onWarning = ({ message }: { message: string }) => void warnings.push(message);
  return { rows: (await sqldf(`select 1 from log where ${condition}`, { log }, { params, onWarning })).nrow, warnings };
}

test.each([
  ["day >= '2020'", 1],
  ["day < '2020-01'", 1],
  ["day = '2020-01-02'", 1],
  ["at >= '2020-01-02'", 2],
  ["'2020-01-02' > at", 0],
  ["at <= '2020-01-02 05:00:00'", 1],
  ["at <= datetime('2020-01-02T05:00Z')", 1],
  ["date(at) = '2020-01-02'", 2],
  ["text = '2020-01-02T00:00Z'", 1],
])("%s compares rightly, with no warning", async (condition, rows) => {
  expect(await matching(condition)).toEqual({ rows, warnings: [] });
});

test.each([
  ["at <= '2020-01-02T05:00:00Z'", "Write '2020-01-02 05:00:00'"],
  ["'2020-01-02' = log.at", "Write '2020-01-02 00:00:00'"],
  ["at not between '2020-01-01' and '2020-01-02'", "Write '2020-01-02 00:00:00'"],
  ["day in ('2020-01-02 00:00:00')", "Write '2020-01-02'"],
  ["day > '02/01/2020'", "Spell it like '2024-01-31'"],
])("%s gets a warning", async (condition, advice) => {
  expect((await matching(condition)).warnings).toEqual([expect.stringContaining(advice)]);
});

test("so does a parameter that is text, but not a Date", async () => {
  const condition = "1 in (?) and at <= ?";
  expect((await matching(condition, [1, 2], "2020-01-02T05:00Z")).warnings).toHaveLength(1);
  expect(await matching(condition, [1, 2], new Date("2020-01-02"))).toEqual({ rows: 1, warnings: [] });
});

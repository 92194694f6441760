import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataFrame, fromJSON, fromRows } from "../../src/index.ts";
import {
  formatIsoTime,
  nearestMicrosecond,
  parseIsoTime,
  timeFromMicroseconds,
  timeToMicroseconds,
} from "../../src/internal.ts";

const LIMIT = 2n ** 43n * 1000n - 1000n;

test("each microsecond from 1691 to 2248 has its own time, by whichever way it is made", () => {
  fc.assert(
    fc.property(fc.bigInt(-LIMIT, LIMIT), (count) => {
      const time = timeFromMicroseconds(count);
      expect(timeToMicroseconds(time)).toBe(count);
      expect(parseIsoTime(formatIsoTime(time))).toBe(time);
      expect(nearestMicrosecond(time)).toBe(time);
      expect(timeFromMicroseconds(count + 1n)).toBeGreaterThan(time);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ["2024-01-01 00:00:00.123456", "2024-01-01T00:00:00.123456Z"],
  ["2024-01-01T02:00:00.0001+02:00", "2024-01-01T00:00:00.000100Z"],
  ["1969-12-31 23:59:59.999999", "1969-12-31T23:59:59.999999Z"],
  ["2024-01-01 00:00:00.123000", "2024-01-01T00:00:00.123Z"],
  ["9999-12-31 23:59:59.999999", "9999-12-31T23:59:59.999Z"],
])("%s is written as %s", (text, written) => {
  expect(formatIsoTime(parseIsoTime(text))).toBe(written);
});

describe("a frame of times a microsecond apart", () => {
  const TEXTS = ["2024-03-09T12:00:00.000002Z", "2024-03-09T12:00:00.000001Z", "1969-12-31T23:59:59.999999Z"];
  const frame = dataFrame({ t: TEXTS }, { types: { t: "datetime" } });
  const textsOf = (times: typeof frame) => times.cast({ t: "string" }).col("t").toArray();

  test("groups, sorts and compares by them", () => {
    expect(frame.count("t").nrow).toBe(3);
    expect(textsOf(frame.sortBy("t"))).toEqual(TEXTS.toReversed());
    expect(frame.where((c) => c.t.isIn([frame.col("t").get(1)!])).nrow).toBe(1);
  });

  test("keeps them in rows and in JSON", () => {
    expect(textsOf(fromRows(frame.toRows()))).toEqual(TEXTS);
    expect(textsOf(fromJSON(JSON.parse(JSON.stringify(frame))) as typeof frame)).toEqual(TEXTS);
  });

  test("gives a Date of the millisecond that holds each", () => {
    expect(frame.col("t").get(2)).toStrictEqual(new Date(-1));
  });

  test("prints them", () => expect(String(frame)).toContain("2024-03-09 12:00:00.000002"));

  test("writes and reads them in a format", () => {
    const [format, timeZone] = ["%F %T.%f", "Asia/Tokyo"];
    const written = frame.mutate((c) => ({ s: c.t.format(format, { timeZone }), ms: c.t.format("ss.SSS") }));
    expect(written.row(2)).toMatchObject({ s: "1970-01-01 08:59:59.999999", ms: "59.999" });
    expect(textsOf(written.mutate((c) => ({ t: c.s.toDate(format, { timeZone }) })).select("t"))).toEqual(TEXTS);
  });

  test("keeps them in a median and a difference", () => {
    expect(textsOf(frame.summarize((c) => ({ t: c.t.median() })))).toEqual([TEXTS[1]]);
    expect(frame.mutate((c) => ({ d: c.t.diff().toUnit("µs") })).row(1).d).toBeCloseTo(-1, 12);
  });

  test("moves and truncates them exactly", () => {
    const moved = frame.head(1).mutate((c) => ({ t: c.t.plus(1, "day", { timeZone: "America/New_York" }) }));
    expect(textsOf(moved)).toEqual(["2024-03-10T11:00:00.000002Z"]);
    expect(textsOf(frame.mutate((c) => ({ t: c.t.plus(-0.002, "millisecond") })))).toEqual([
      "2024-03-09T12:00:00.000Z",
      "2024-03-09T11:59:59.999999Z",
      "1969-12-31T23:59:59.999997Z",
    ]);
    expect(textsOf(frame.mutate((c) => ({ t: c.t.truncate("second") })))[2]).toBe("1969-12-31T23:59:59.000Z");
    expect(frame.mutate((c) => ({ d: c.t.daysSince(c.t.lag()) })).row(1).d).toBe(-0.001 / 86_400_000);
  });
});

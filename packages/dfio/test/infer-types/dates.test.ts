import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DATE_ORDERS, splitDate, timeOf } from "../../src/infer-types/date-text.ts";
import { read, readCells, runs } from "../csv/reading.ts";
import { formatCsv } from "../../src/index.ts";

test.each([
  "2021-06-25",
  "2021/6/25",
  "2021.06.25",
  "25/06/2021",
  "6-25-2021",
  "25.6.2021",
  "25 Jun 2021",
  "25-JUN-2021",
  "25JUN2021",
  "25th of June, 2021",
  "Friday, June 25, 2021",
  "2021-Jun-25",
  "2021年6月25日",
])("%s is a date", (cell) =>
  expect(readCells([cell])).toMatchObject({ type: "date", values: ["2021-06-25"], codes: [] }),
);

test.each([
  "2021-06-25 15:04",
  "2021-06-25T17:34:00+02:30",
  "2021-06-25 10:04:00.000 -0500",
  "20210625T150400Z",
  "6/25/2021 3:04 PM",
  "Fri, 25 Jun 2021 15:04:00 GMT",
  "Fri Jun 25 15:04:00 2021",
])("%s is a time in UTC", (cell) => {
  expect(readCells([cell])).toMatchObject({ type: "datetime", values: ["2021-06-25T15:04:00.000Z"], codes: [] });
});

test.each(["2021-06", "Jun 2021", "1.2.10", "15:04", "2021-02-29", "2021-06-25 25:00", "2021-06-25 15:04 EST"])(
  "%s is text",
  (cell) => {
    expect(readCells([cell]).values).toEqual([cell]);
  },
);

describe("the order of day and month", () => {
  test("is settled by any one cell", () => {
    expect(readCells(["03/06/2021", "2020-01-02", "13/06/2021"]).values).toEqual([
      "2021-06-03",
      "2020-01-02",
      "2021-06-13",
    ]);
    expect(readCells(["03/06/2021", "06/13/2021"]).values).toEqual(["2021-03-06", "2021-06-13"]);
  });

  test("is day first with dots, and moot when they are equal", () => {
    expect(readCells(["03.06.2021"])).toMatchObject({ values: ["2021-06-03"], codes: [] });
    expect(readCells(["01/01/2020", "01/01/2021"])).toMatchObject({ type: "date", codes: [] });
  });

  test.each([[["03/06/2021", "04/07/2021"]], [["25/06/2021", "06/25/2021"]], [["21-06-25"]]])(
    "is never guessed: %j",
    (cells) => {
      expect(readCells(cells)).toMatchObject({ values: cells, messages: expect.stringContaining("dateOrder") });
      expect(() => readCells(cells, { types: { v: "date" } })).toThrow("dateOrder");
    },
  );

  test("follows dateOrder", () => {
    expect(readCells(["03.06.2021"], { dateOrder: "mdy" }).values).toEqual(["2021-03-06"]);
    expect(readCells(["21-06-25"], { dateOrder: "ymd" }).values).toEqual(["2021-06-25"]);
    expect(readCells(["25/06/2021"], { dateOrder: "mdy" })).toMatchObject({ type: "string", codes: ["date-order"] });
  });
});

test("years of two digits from 30 to 68 need centuryStart", () => {
  expect(readCells(["25/06/29", "25/06/69"]).values).toEqual(["2029-06-25", "1969-06-25"]);
  for (const day of ["25/06/30", "25/06/68"]) {
    expect(readCells([day])).toMatchObject({ values: [day], messages: expect.stringContaining("centuryStart") });
    expect(() => readCells([day], { types: { v: "date" } })).toThrow("centuryStart");
  }
  expect(readCells(["25/06/55", "25/06/19"], { centuryStart: 1920 })).toMatchObject({
    values: ["1955-06-25", "2019-06-25"],
    codes: [],
  });
});

test("microseconds are kept, and finer times are never merged unasked", () => {
  const times = ["2021-06-25T00:00:01.123456Z", "2021-06-25T00:00:01.123457Z", "1969-12-31T23:59:59.999999Z"];
  const { frame, codes } = readCells(times);
  expect([formatCsv(frame.select("v")), codes]).toEqual([`v\n${times.join("\n")}\n`, []]);
  expect(readCells(["2021-06-25T00:00:01.1234561", "2021-06-25T00:00:01.1234562"]).type).toBe("string");
});

test("a declared date takes a month as its first day, and keeps the day that was typed", () => {
  const { values } = readCells(["2021-01", "2021-03-01T00:30:00+02:00"], { types: { v: "date" } });
  expect(values).toEqual(["2021-01-01", "2021-03-01"]);
});

test("a day that no calendar has is quoted", () => {
  expect(readCells(["2021-02-27", "2021-02-28", "2021-02-30"]).messages).toMatch(
    /^Line 4: .*"2021-02-30" is not a date/,
  );
});

test("a spreadsheet's day numbers stay numbers, with a warning if their name suggests dates", () => {
  expect(read("start date,salary\n44372,44372\n,43800\n")).toMatchObject({
    types: ["integer", "integer"],
    codes: ["serial-dates"],
  });
  expect(read("day,n\n44372,1\n7,2\n").codes).toEqual([]);
});

test("a declared date takes eight digits", () => {
  expect(readCells(["20210625"], { types: { v: "date" } }).values).toEqual(["2021-06-25"]);
});

test("any ISO 8601 time is the one that Date gives", () => {
  fc.assert(
    fc.property(
      fc.date({ noInvalidDate: true }),
      (date) => timeOf(splitDate(date.toISOString())!, "dmy") === date.getTime(),
    ),
    runs(500),
  );
});

test("fuzz: any text gives no date, or a time that a Date holds", () => {
  const piece = fc.constantFrom(
    ..."-/.:, TZ+",
    "1",
    "02",
    "13",
    "29",
    "31",
    "60",
    "2024",
    "+275760",
    "Feb",
    "Mon ",
    "pm",
    "th",
    "UTC",
  );
  const shaped = fc.stringMatching(
    /^(\d{1,4}|Feb)[-/. ](\d\d?|May)[-/. ]\d{1,4}([T ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?pm|Z|[+-]\d{2,4})?)?$/,
  );
  fc.assert(
    fc.property(
      fc.oneof(
        shaped,
        fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join("")),
      ),
      (text) => {
        const parts = splitDate(text);
        return (
          !parts ||
          DATE_ORDERS.every((order) => Object.is(new Date(timeOf(parts, order)).getTime(), timeOf(parts, order)))
        );
      },
    ),
    runs(1000),
  );
});

test("fuzz: a day in any spelling is that day, and one that never was is no date", () => {
  const months = "January February March April May June July August September October November December".split(" ");
  const upTo = (max: number) => fc.integer({ min: 1, max });
  const day = fc.tuple(fc.integer({ min: 1000, max: 9999 }), upTo(12), fc.oneof(upTo(32), fc.constantFrom(29, 30, 31)));
  const clock = fc.tuple(fc.nat(23), fc.nat(59), fc.integer({ min: -12, max: 14 }));
  fc.assert(
    fc.property(day, clock, fc.nat(), fc.nat(), ([y, m, d], [hour, minute, offset], daySpelling, clockSpelling) => {
      const two = (part: number) => String(Math.abs(part)).padStart(2, "0");
      const [name, short] = [months[m - 1]!, months[m - 1]!.slice(0, 3)];
      const days = [
        `${y}-${two(m)}-${two(d)}`,
        `${y}/${m}/${d}`,
        `${d}/${m}/${y}`,
        `${two(d)}.${two(m)}.${y}`,
        `${d}-${short.toUpperCase()}-${y}`,
        `${d}th of ${name} ${y}`,
        `${name} ${d}, ${y}`,
        `${short}. ${d} ${y}`,
        `${y}年${m}月${d}日`,
      ];
      const minutes = 60 * hour + minute;
      const clocks: [string, number][] = [
        ["", 0],
        [` ${hour}:${two(minute)}`, minutes],
        [`, ${hour % 12 || 12}:${two(minute)}:00 ${hour < 12 ? "AM" : "p.m."}`, minutes],
        [`T${two(hour)}:${two(minute)}:00.000${offset < 0 ? "-" : "+"}${two(offset)}:00`, minutes - 60 * offset],
      ];
      const [after, shift] = clocks[clockSpelling % clocks.length]!;
      const exists = new Date(Date.UTC(y, m - 1, d)).getUTCDate() === d;
      const parts = splitDate(days[daySpelling % days.length]! + after)!;
      expect(timeOf(parts, "dmy")).toBe(exists ? Date.UTC(y, m - 1, d, 0, shift) : NaN);
    }),
    runs(1000),
  );
});

test("days with a time of day, as a spreadsheet counts them, get a warning under any name", () => {
  expect(readCells(["44935.42013888889", "44965.46180555556"]).codes).toEqual(["serial-dates"]);
  expect(readCells(["44935.25", "44965.4618", "41000.123456"]).codes).toEqual([]);
});

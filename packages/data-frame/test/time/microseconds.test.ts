import fc from "fast-check";
import { expect, test } from "vitest";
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

import type { Warning } from "@ogive/numeric";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ParseError, readSpss, readStata } from "../../src/index.ts";
import { fixture, warningLog } from "../any-format/samples.ts";
import { runs } from "../csv/reading.ts";

/** Runs of bytes to put at some positions, among them the extremes of a count. */
const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.oneof(
      fc.array(fc.nat(255), { minLength: 1, maxLength: 2 }),
      fc.constantFrom(
        [0],
        [255],
        [0, 0, 0, 0],
        [255, 255, 255, 255],
        [255, 255, 255, 127],
        [127, 255, 255, 255],
        [0, 0, 240, 127],
      ),
    ),
  ),
  { minLength: 1, maxLength: 4 },
);

describe.each([
  "spss/haven-none.sav",
  "spss/haven-byte.sav",
  "spss/haven.zsav",
  "spss/pspp-1251.sav",
  "spss/pspp-formats.sav",
  "stata/foreign-110.dta",
  "stata/haven-113.dta",
  "stata/haven-117.dta",
  "stata/haven-dates.dta",
  "stata/pandas-119-big-endian.dta",
])("%s", (name) => {
  const whole = new Uint8Array(readFileSync(fixture(name)));
  const read = (
    bytes: Uint8Array,
    onWarning: (warning: Warning) => void,
    userMissing: "missing" | "keep" = "missing",
  ) => (name.endsWith("dta") ? readStata : readSpss)(bytes, { userMissing, onWarning });

  test("is a ParseError when it is cut short, or warns if only whole sets of labels are gone", async () => {
    for (let cut = 9; cut <= whole.length; cut += 1 + (cut >> 3)) {
      const log = warningLog();
      const outcome = await read(whole.subarray(0, -cut), log.onWarning).catch((error: unknown) => error);
      if (!log.codes().includes("absent-labels")) expect(outcome).toBeInstanceOf(ParseError);
    }
  });

  test("fuzz: is a ParseError or a sound frame, whichever bytes are wrong", async () => {
    const check = async (changes: [number, readonly number[]][], keep: boolean) => {
      const bytes = whole.slice();
      for (const [at, run] of changes) bytes.set(run, at % (bytes.length - 3));
      const frame = await read(bytes, () => {}, keep ? "keep" : "missing").catch((error: unknown) => {
        if (!(error instanceof ParseError)) throw error;
      });
      for (const column of frame?.names ?? []) expect(frame!.col(column).toArray()).toHaveLength(frame!.nrow);
      frame?.toJSON();
    };
    await fc.assert(fc.asyncProperty(edits, fc.boolean(), check), runs(100));
  });
});

import { take } from "@ogive/data-frame/internal";
import { checkChoice, checkString } from "@ogive/numeric/internal";
import { categorize, readVector } from "../../input/categories.ts";
import { sharedCategories, tabulate } from "../../tables/tabulate.ts";
import {
  axisOf,
  checkCounts,
  crosstabAxes,
  isCrosstab,
  occupied,
  readRatings,
  readTwoWay,
  type TwoWay,
  twoWay,
} from "../../tables/two-way.ts";
import type { GroupOptions } from "../test-options.ts";
import { checkFrame } from "../test-samples.ts";

/**
 * The table of `test(counts)`, `test(x, y)` or `test(frame, { value, by })`, whose rows are the groups. It is
 * undefined if a missing value is to propagate. With `matched`, rows and columns have the same categories.
 * Otherwise categories that never occur are left out, those of a crosstab too.
 */
export function readTestTable(
  first: unknown,
  second: unknown,
  options: GroupOptions,
  matched = false,
): TwoWay | undefined {
  const missing = checkChoice(options.missing ?? "skip", ["skip", "propagate", "error"], "missing");
  let samples = [first, second];
  if (options.value !== undefined || options.by !== undefined) {
    checkFrame(first);
    samples = [first.col(checkString(options.by, "by")), first.col(checkString(options.value, "value"))];
  } else if (second === undefined) {
    if (matched) return readRatings(first);
    return isCrosstab(first) ? occupied({ ...readTwoWay(first), axes: crosstabAxes(first) }) : readTwoWay(first);
  }

  const factors = matched
    ? sharedCategories(samples[0], samples[1])
    : samples.map((sample, i) => categorize(readVector(sample, "xy"[i]!)));
  const { counts, skipped, positions } = tabulate(factors, { keepEmpty: matched });
  if (skipped > 0 && missing === "error")
    throw new RangeError(`The data have a missing value in ${skipped} of their rows.`);
  if (skipped > 0 && missing === "propagate") return undefined;
  const names = [options.by ?? "x", options.value ?? "y"];
  return {
    ...twoWay(checkCounts(counts), positions[0]!.length, positions[1]!.length, skipped),
    axes: factors.map(({ levels }, i) => axisOf(names[i]!, take(levels, positions[i]!))),
  };
}

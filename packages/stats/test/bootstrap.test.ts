import { readFileSync } from "node:fs";
import { dataFrame } from "@ogive/data-frame";
import { Random, type Warning } from "@ogive/numeric";
import { indexRange, warn } from "@ogive/numeric/internal";
import { describe, expect, test, vi } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { accelerationOf, planJackknife } from "../src/bootstrap/jackknife.ts";
import { bootstrap, mean, median, sd, sum } from "../src/index.ts";

const { skewed, boot } = JSON.parse(readFileSync(new URL("fixtures/bootstrap.json", import.meta.url), "utf8"));
const seeded = (resamples = 200) => ({ resamples, random: new Random(1) });
const x: number[] = skewed.x;
const panel = dataFrame({ x, firm: x.map((_, i) => `f${i % 20}`), year: x.map((_, i) => 2000 + (i % 12)) });

describe("several numbers", () => {
  test.each(["percentile", "basic", "normal", "bca"] as const)("each has its own %s interval", (method) => {
    const both = bootstrap(x, (part) => ({ mean: mean(part), median: median(part) }), { ...seeded(), method });
    ([mean, median] as ((part: Float64Array) => number)[]).forEach((statistic, j) => {
      const { estimate, stdError, confInt, replicates } = bootstrap(x, statistic, {
        ...seeded(),
        method,
      });
      expect(both.coefficients.row(j)).toEqual({
        term: statistic.name,
        estimate,
        stdError,
        lower: confInt[0],
        upper: confInt[1],
      });
      expectClose(both.replicates.col(statistic.name), replicates, 0);
      expectClose(both.vcov.get(j, j), stdError ** 2);
    });
  });

  test("a list is named by position, and a record by key in any order", () => {
    expect(
      bootstrap(x, (part) => [mean(part), 1], seeded())
        .coefficients.col("term")
        .toArray(),
    ).toEqual(["0", "1"]);
    const swapping = bootstrap(x, (part) => (part[0]! > 600 ? { a: 1, b: 2 } : { b: 2, a: 1 }), seeded());
    expect(swapping.coefficients.col("stdError").toArray()).toEqual([0, 0]);
  });
});

describe("strata", () => {
  const ratio = (part: Float64Array) =>
    sum(part.filter((_, i) => i % 2 === 0)) / sum(part.filter((_, i) => i % 2 === 1));

  test.each(["percentile", "basic", "normal", "bca"] as const)(
    "keep their positions, and give boot's %s interval",
    (method) => {
      const result = bootstrap(x, ratio, { ...seeded(10_000), strata: skewed.g, method });
      expectClose(result.stdError, boot.stdError, 0.03);
      expectClose(result.confInt, boot[method], { absolute: 0.12 * boot.stdError });
    },
  );

  test("leave out rows that have none, and warn if they are small", () => {
    const warnings: Warning[] = [];
    const strata = ["a", "a", null, "b", "b", "b"];
    const result = bootstrap([1, 1, 9, 3, 3, null], mean, { ...seeded(), strata, onWarning: (w) => warnings.push(w) });
    expect(result).toMatchObject({ estimate: 2, stdError: 0, n: 4, omitted: 2, strata: 2 });
    expect(warnings).toEqual([{ code: "few-units", message: expect.stringContaining("about 29%") }]);
  });
});

describe("clusters", () => {
  const firmMeans = (part: typeof panel) =>
    part
      .groupBy("firm")
      .summarize((c) => ({ m: c.x.mean() }))
      .col("m");

  test("one that is drawn twice counts as two", () => {
    const grouped = bootstrap(panel, (part) => sd(firmMeans(part)), { ...seeded(), cluster: "firm", method: "bca" });
    const direct = bootstrap(firmMeans(panel), sd, { ...seeded(), method: "bca" });
    expectClose(grouped, { replicates: direct.replicates, confInt: direct.confInt, clusters: 20, n: 60 }, 1e-10);
  });

  test("a statistic that reads their names is refused, unless they keep them", () => {
    const late = (part: typeof panel) => sum(part.mutate((c) => ({ y: c.x.mul(c.year.sub(2000)) })).col("y"));
    expect(() => bootstrap(panel, late, { ...seeded(), cluster: "year" })).toThrow("relabel: false");
    const kept = bootstrap(panel, late, { ...seeded(), cluster: "year", relabel: false });
    const values = x.map((value, i) => value * (i % 12));
    expectClose(kept.replicates, bootstrap(values, sum, { ...seeded(), cluster: panel.col("year") }).replicates);
  });

  test("a random statistic is not taken to read their names", () => {
    const random = new Random(2);
    expect(bootstrap(panel, () => random.normal(), { ...seeded(), cluster: "firm" }).stdError).toBeGreaterThan(0.8);
  });
});

describe("the grouped jackknife", () => {
  // Sorted, which groups that were not drawn at random would get wrong.
  const random = new Random(3);
  const values = new Float64Array(24_000).map(() => Math.exp(2 * random.normal())).sort();

  test.each([1, 3, 2000])("comes close to the mean's exact acceleration in %i strata", (count) => {
    const rows = indexRange(0, values.length);
    const size = values.length / count;
    const data = count < 100 ? values : values.map((_, i) => (i % size === 0 ? 10 : 0) + random.normal());
    const strata = Array.from({ length: count }, (_, h) => rows.subarray(h * size, (h + 1) * size));
    const deviations = strata.flatMap((members) => {
      const own = Array.from(members, (row) => data[row]!);
      const center = mean(own);
      return own.map((value) => value - center);
    });
    const exact = sum(deviations.map((d) => d ** 3)) / (6 * sum(deviations.map((d) => d ** 2)) ** 1.5);
    const plan = planJackknife({ count: values.length, rows, strata });
    const without = (group: Int32Array) => -sum(Array.from(group, (row) => data[row]!));
    const found = accelerationOf(
      plan.map(({ groups, weight }) => ({ values: Float64Array.from(groups, without), weight })),
    );
    expectClose(found, exact, { relative: 0.05, absolute: 5e-4 });
    expect(plan.flatMap(({ groups }) => groups).length).toBeLessThan(2500);
  });

  test("bounds the work, which onProgress counts", () => {
    const onProgress = vi.fn();
    bootstrap(values.subarray(0, 5000), mean, { ...seeded(50), method: "bca", onProgress });
    expect([onProgress.mock.calls.length, onProgress.mock.lastCall]).toEqual([2050, [{ done: 2050, total: 2050 }]]);
  });

  test("does not depend on the scale", () => {
    const [plain, tiny] = [1, 1e-120].map((scale) =>
      bootstrap(
        x.map((value) => value * scale),
        mean,
        { ...seeded(), method: "bca" },
      ),
    );
    expectClose(
      tiny!.confInt,
      plain!.confInt.map((end) => end * 1e-120),
      1e-10,
    );
  });
});

describe("failures", () => {
  const failing = bootstrap(x, (part) => Number(part[0]! > 1000), seeded()).replicates.filter(Boolean).length;
  const fussy = (part: Float64Array) => {
    if (part[0]! > 1000) throw new Error("Too long.");
    return { mean: mean(part) };
  };

  test("are an error that counts them, or are left out and reported", () => {
    const strict = { ...seeded(), undefinedReplicates: "error" } as const;
    expect(() => bootstrap(x, fussy, strict)).toThrow(`failed for ${failing} of the 200 resamples`);
    const result = bootstrap(x, fussy, { ...seeded(), undefinedReplicates: "skip" });
    expect([result.failed, result.replicates.col("mean").missingCount]).toEqual([failing, failing]);
    expect(String(result)).toContain(`In ${failing} resamples, it threw: Too long.`);
  });

  /** Its first call is for the data, and the next `count` fail. */
  const failingFirst = <T>(count: number, value: (part: Float64Array) => T) => {
    let calls = 0;
    return (part: Float64Array) => {
      if (calls++ > 0 && calls <= count + 1) throw new Error(`Row ${calls} is bad.`);
      return value(part);
    };
  };
  const record = (part: Float64Array) => ({ mean: mean(part) });

  test("of several numbers are left out with a warning, while they fit within a tail of the interval", () => {
    const warnings: Warning[] = [];
    const result = bootstrap(x, failingFirst(4, record), { ...seeded(), onWarning: (w) => warnings.push(w) });
    expect(result.failures).toEqual([{ reason: "it threw: Row 2 is bad.", count: 4 }]);
    expect(String(result)).toContain("less 4 that failed");
    expect(warnings.map(({ code }) => code)).toEqual(["failed-resamples"]);
    expect(() => bootstrap(x, failingFirst(5, record), seeded())).toThrow("5 of the 200");
    expect(() => bootstrap(x, failingFirst(4, record), { ...seeded(), level: 0.99 })).toThrow("4 of the 200");
  });

  test("are an error however few, for one number or on request", () => {
    const one = failingFirst(1, (part) => mean(part));
    expect(() => bootstrap(x, one, seeded())).toThrow("1 of the 200");
    expect(() => bootstrap(x, failingFirst(1, record), { ...seeded(), undefinedReplicates: "error" })).toThrow("1 of");
  });

  test("give each kind of warning once, with its count", () => {
    const warnings: Warning[] = [];
    const noisy = (part: Float64Array) => {
      warn({}, "always", "Always.");
      if (part[0]! > 1000) warn({}, "long", "Long.");
      return 1;
    };
    bootstrap(x, noisy, { ...seeded(), onWarning: (warning) => warnings.push(warning) });
    expect(warnings.map(({ message }) => message)).toEqual(["Always.", `In ${failing} of the 200 resamples: Long.`]);
  });
});

test.each<[string, () => unknown]>([
  ["must lie in one stratum", () => bootstrap(panel, () => 1, { cluster: "firm", strata: "year" })],
  ["only 1 cluster", () => bootstrap(x, mean, { cluster: x.map(() => 1) })],
  ["strata", () => bootstrap(x, mean, { strata: [1, 2] })],
  ['Did you mean "firm"', () => bootstrap(panel, () => 1, { cluster: "frim" as string })],
  ["needs cluster", () => bootstrap(panel, () => 1, { relabel: false })],
  ["not a Promise", () => bootstrap(x, (() => Promise.resolve(1)) as never)],
  ['its "a" is "b"', () => bootstrap(x, () => ({ a: "b" }) as never)],
  ["no numbers", () => bootstrap(x, () => ({}))],
  ["too many to keep", () => bootstrap(x, mean, { resamples: 1e12 })],
])("misuse throws: %s", (message, call) => expect(call).toThrow(message));

import { dataFrame, lit } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";

const extreme = dataFrame({
  g: [0, 0, 0, 0],
  y: [1.5, 2, 4, 3],
  top: [1e308, 1.5e308, 1.7e308, 1e308],
  huge: [1e300, 3e300, 2e300, 5e300],
  large: [1e100, 3e100, 2e100, 5e100],
  tiny: [1e-200, 3e-200, 2e-200, 5e-200],
});
const advice = "by a power of ten";

onEachEngine((engine) => {
  test("integers past 2^53 are not rounded into one another", async () => {
    const local = dataFrame({ id: [0n, 1n, 2n, 3n].map((step) => 2n ** 53n + step), y: [1, 2, 4, 3] });
    const spread = local.summarize((c) => ({ variance: c.id.variance(), r: c.id.cor(c.y) })).row(0);
    expect(spread).toEqual({ variance: expect.closeTo(5 / 3, 14), r: expect.closeTo(0.8, 14) });
    expect(
      local
        .mutate((c) => ({ sd: c.id.rolling(3).sd() }))
        .col("sd")
        .get(-1),
    ).toBeCloseTo(1, 14);

    const table = await engine.load(local);
    expect((await table.where((c) => c("id").eq(2 ** 53)).collect()).nrow).toBe(1);
    expect((await table.where((c) => c("id").gt(2 ** 53)).collect()).nrow).toBe(3);
    const refused = [
      () => table.summarize((c) => ({ sd: c("id").sd() })).collect(),
      () => table.summarize((c) => ({ r: c("id").cor(c("y")) })).collect(),
      () => table.cor(),
      () => table.lm("y ~ id"),
      () => table.histogram("id"),
    ];
    for (const call of refused) await expect(call()).rejects.toThrow("Subtract an offset");
    const moved = table.mutate((c) => ({ id: c("id").sub(2n ** 53n) }));
    expect((await moved.lm("y ~ id")).coefficients.col("estimate").get(1)).toBeCloseTo(0.8, 12);
  });

  test("a mean whose sum overflows is right, or the engine's refusal is explained", async () => {
    const table = await engine.load(extreme);
    const pipelines = [
      [table.groupBy("g").summarize((c) => ({ mean: c("top").mean() })), 1.3e308],
      !engine.old && [table.sortBy("y").mutate((c) => ({ mean: c("top").rolling(2).mean() })), 1.35e308],
    ];
    for (const [pipeline, expected] of pipelines.filter(Boolean)) {
      if (engine.name === "PostgreSQL") await expect(pipeline.collect()).rejects.toThrow(advice);
      else expect((await pipeline.collect()).col("mean").get(-1) / expected).toBeCloseTo(1, 14);
    }
  });

  test.each(["huge", "tiny"])("a spread of %s values throws, and is right once they are scaled", async (name) => {
    const table = await engine.load(extreme);
    const grouped = (build) => table.groupBy("g").summarize(build).collect();
    await expect(grouped((c) => ({ sd: c(name).sd() }))).rejects.toThrow(advice);
    await expect(grouped((c) => ({ r: c(name).cor(c("y")) }))).rejects.toThrow(advice);
    await expect(table.select(name, "y").cor()).rejects.toThrow(advice);
    if (!engine.old) {
      const rolled = table.sortBy("y").mutate((c) => ({ sd: c(name).rolling(2).sd() }));
      await expect(rolled.collect()).rejects.toThrow(advice);
    }
    // The squared deviations of 1, 3, 2 and 5 add up to 8.75.
    const scaled = await grouped((c) => ({ sd: c(name).div(extreme.col(name).get(0)).sd() }));
    expect(scaled.col("sd").get(0)).toBeCloseTo(Math.sqrt(8.75 / 3), 14);
  });

  test("a correlation throws where the product of the variances would overflow", async () => {
    const found = (await engine.load(extreme)).summarize((c) => ({ r: c("large").cor(c("large")) }));
    await expect(found.collect()).rejects.toThrow(advice);
  });

  test("a power far past overflow or underflow is infinite or zero with its sign, or is refused", async () => {
    const table = await engine.load(
      dataFrame({
        a: [10, 10, -1e300, -1e300, 1e-300, -3, -1, 0, null, 2],
        b: [1e19, -1e308, 1e14 + 1, 1e14, 1e14, 1e12 + 0.5, 1e19, -1e19, 1e19, 3],
      }),
    );
    const powers = table.mutate((c) => ({ both: c("a").pow(c("b")), base: lit(10).pow(c("b").abs().add(400)) }));
    if (engine.name === "PostgreSQL") return expect(powers.collect()).rejects.toThrow(advice);
    const found = await powers.collect();
    expect(found.col("both").toArray()).toEqual([Infinity, 0, -Infinity, Infinity, 0, null, 1, Infinity, null, 8]);
    expect(found.col("base").toArray()).toEqual(Array(10).fill(Infinity));
  });

  test("a pattern reads an emoji as one character", async () => {
    const table = await engine.load(dataFrame({ s: ["a😀b"] }));
    const found = table.mutate((c) => ({ is: c("s").contains(/^a.b$/), part: c("s").extract(/a(.)/) }));
    expect((await found.collect()).row(0)).toMatchObject({ is: true, part: "😀" });
  });

  test("a count of days is not taken for milliseconds", async () => {
    const numbers = await engine.load(dataFrame({ days: [18690], ms: [1614816000001] }));
    await expect(numbers.mutate((c) => ({ x: c("days").cast("date") })).collect()).rejects.toThrow("milliseconds");
    const dates = await numbers
      .mutate((c) => ({ x: c("days").mul(864e5).cast("date"), y: c("ms").cast("date") }))
      .collect();
    expect(dates.row(0)).toMatchObject({ x: new Date("2021-03-04"), y: new Date("2021-03-04") });
  });

  test("a number too large for float32 is not made infinite", async () => {
    const cast = (await engine.load(extreme)).mutate((c) => ({ x: c("large").cast("float32") }));
    await expect(cast.collect()).rejects.toThrow("too large");
  });
});

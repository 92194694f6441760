import { toNested } from "@ogive/aops";
import { dataFrame } from "@ogive/data-frame";
import { cor, describe, histogram, summary } from "@ogive/stats";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { onEachEngine } from "../engines.ts";
import { awkward, sample } from "../frames.ts";
import { contents, asInMemory, expectSameFrame } from "../same.ts";

const empty = (t) => t.where((c) => c.id.lt(0));

function recording() {
  const codes: string[] = [];
  return { codes, onWarning: ({ code }) => codes.push(code) };
}

onEachEngine((engine) => {
  test.each([
    [sample, {}],
    [sample, { percentiles: [0.01, 0.9995], exclude: "text" }],
    [awkward, { include: "all" }],
  ])("describe %#", async (frame, options) => {
    expectSameFrame(await (await engine.load(frame)).describe(options), describe(frame, options), 1e-8);
  });

  test("the spread of numbers far from zero is exact", async () => {
    // Each of 0, 1/4, 1/2, 3/4 and 1 comes 200 times, so the sum of squares about the mean is 125.
    const table = await engine.load(dataFrame({ x: Array.from({ length: 1000 }, (_, i) => 1.7e12 + (i % 5) / 4) }));
    expectClose((await table.describe()).col("x").get(2), Math.sqrt(125 / 999));
    if (!engine.old) expectClose((await table.summary()).numeric.col("sd").get(0), Math.sqrt(125 / 999));
  });

  test("the spread and ends of integers past 2^53 are exact, even where their range passes 2^63", async () => {
    // Each group holds three neighbours, whose standard deviation is 1.
    const top = 2n ** 63n - 5n;
    const frame = dataFrame({ g: [0, 0, 0, 1, 1, 1], x: [-top, 1n - top, 2n - top, top - 2n, top - 1n, top] });
    const table = await engine.load(frame);
    for (const g of [0, 1]) expectClose((await table.where((c) => c.g.eq(g)).describe()).col("x").get(2), 1);
    if (engine.old) return;
    const found = await table.summary({ by: "g" });
    expectClose(found.numeric.col("sd").toArray(), [1, 1]);
    expect(String(found)).toContain(String(top - 2n));
    expect(String(found)).toBe(String(summary(frame, { by: "g" })));
    const upper = (t) => t.where((c) => c.g.eq(1));
    expect(String(await upper(table).summary())).toBe(String(summary(upper(frame))));
  });

  test("describe of no rows", async () => {
    const pipeline = (t) => empty(t).select("y", "g", "flag", "day");
    const options = { include: "all" } as const;
    expect(contents(await pipeline(await engine.load(sample)).describe(options))).toEqual(
      contents(describe(pipeline(sample), options)),
    );
  });

  test.each([
    [sample, "y", {}],
    [sample, "y", { bins: "fd" }],
    [sample, "x2", { bins: "scott" }],
    [sample, "y", { bins: 200 }],
    [sample, "k", { edges: [0, 5, 10] }],
    [sample, "k", { bins: 3, closed: "left" }],
    [sample, "y", { bins: 4, range: [-1, 1] }],
    [awkward, "far", {}],
    [awkward, "far", { edges: [-Infinity, 0, Infinity] }],
  ])("histogram %#", async (frame, name, options) => {
    const lenient = { ...options, outside: "missing" } as const;
    expect(await (await engine.load(frame)).histogram(name, lenient)).toEqual(histogram(frame.col(name), lenient));
  });

  test("histogram throws on a value in no bin", async () => {
    await expect((await engine.load(sample)).histogram("y", { edges: [0, 0.1] })).rejects.toThrow("beyond the bins");
  });

  test("histogram of no rows", async () => {
    expect(await empty(await engine.load(sample)).histogram("y")).toEqual({ edges: [], counts: [], n: 0, omitted: 0 });
  });

  test.each([{}, { missing: "pairwise" }, { missing: "propagate" }, { method: "spearman" }])(
    "cor %o",
    async (options) => {
      const pipeline = (t) => t.select("x1", "x2", "y", "k", "flag").mutate({ same: 0.1 });
      const [here, there] = [recording(), recording()];
      const found = pipeline(await engine.load(sample)).cor({ ...options, onWarning: there.onWarning });
      if (engine.old && options.method) return expect(found).rejects.toThrow(/window function/);
      const expected = cor(pipeline(sample), { ...options, onWarning: here.onWarning });
      expectClose(
        await found,
        toNested(expected).map((row) => row.map((r) => (Number.isNaN(r) ? null : r))),
        asInMemory(1e-9),
      );
      expect(await found).toMatchObject({ n: expected.n, omitted: expected.omitted });
      expect(there.codes).toEqual(here.codes);
    },
  );

  test("cor names what it cannot take", async () => {
    const table = await engine.load(sample);
    await expect(table.cor()).rejects.toThrow(/"g" is of type string/);
    await expect(table.select("y", "x2").cor({ missing: "error" })).rejects.toThrow(/"x2" has a missing value/);
    await expect(table.select("y").cor({ method: "kendall" })).rejects.toThrow(/Kendall/);
  });

  test.each([
    [sample.drop("x2"), {}],
    [sample.drop("x2"), { by: ["g", "flag"] }],
    [awkward.drop("i", "j"), {}],
    [sample.head(0), {}],
  ])("summary %#", async (frame, options) => {
    const warned = vi.spyOn(console, "warn");
    onTestFinished(() => warned.mockRestore());
    const found = (await engine.load(frame)).summary(options);
    if (engine.old) return expect(found).rejects.toThrow(/summary needs a window function/);
    expectClose((await found).toJSON(), summary(frame, options).toJSON(), asInMemory(1e-9));
    expect(warned).not.toHaveBeenCalled();
    // A mean that lies on a half may be printed either way, so the text is compared only without groups.
    if (!options.by) expect(String(await found)).toBe(String(summary(frame, options)));
  });
});

import { across, cols, dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";
import { expectSame, named, type Pipeline } from "../same.ts";

const frame = dataFrame({
  id: [1, 2, 3, 4, 5, 6],
  "Group Key": [1, 2, 1, 2, null, 1],
  x1: [1.5, null, 3, 4, -2, 8],
  x2: [2, 4, 6, 8, 10, null],
  code: ["m_14", "é_", null, "_", "a\nb_c'\\", "f_65"],
  ragged: ["a.b.c", "a", null, "", "a.b", "..😀.d."],
  name: ["Lee, Ann", "a,b, c, d", "x", null, ", ", "p, q"],
});
const into = ["a", "b"];

// prettier-ignore
const PIPELINES: Pipeline[] = [
  (t) => t.select("x2", cols.numeric()), (t) => t.drop(cols.between("x1", "code")), (t) => t.count(cols.contains(" ")), (t) => t.select(cols.ofType("string")),
  (t) => t.sortBy(cols.startsWith("x")), (t) => t.join(t.select("x1", "x2", "code"), { on: cols.startsWith("x") }),
  (t) => t.relocate(cols.startsWith("x"), { after: "code" }), (t) => t.renameWith((name) => name.toUpperCase(), { columns: cols.except("id") }), (t) => t.cleanNames(),
  (t) => t.mutate((c) => across(c, cols.matches(/^x/), (v) => v.div(c("x1")))),
  (t) => t.groupBy(cols.endsWith("Key")).summarize((c) => across(c, cols.numeric(), { mean: (v) => v.mean(), n: (v) => v.count() })),
  (t) => t.separate("code", { into, on: "_" }), (t) => t.separate("code", { into: [null, "b"], on: "_", keep: true }).count("b"),
  (t) => t.separate("code", { into, on: /([mf])_(\d+)/, tooFew: "alignStart" }), (t) => t.separate("code", { into, on: /([^_]*)_([^_]*)/ }),
  (t) => t.separate("ragged", { into, on: ".", tooFew: "alignStart", tooMany: "merge" }), (t) => t.separate("ragged", { into: ["a", "b", "c"], on: ".", tooFew: "alignEnd", tooMany: "drop" }),
  (t) => t.separate("name", { into, on: ", ", tooFew: "alignEnd", tooMany: "merge" }),
];

onEachEngine((engine) => {
  test.each(named(PIPELINES))("%s", (_, pipeline) => expectSame(engine, [frame], pipeline));

  test("across works within groups", () =>
    expectSame(
      engine,
      [frame],
      (t) => t.groupBy("Group Key").mutate((c) => across(c, cols.numeric(), (v) => v.sub(v.max()))),
      { windows: true },
    ));

  test("separate quotes text with the wrong number of pieces", async () => {
    const table = await engine.load(frame);
    await expect(table.separate("name", { into, on: ", ", tooMany: "drop" }).collect()).rejects.toThrow('"x"');
    await expect(table.separate("name", { into, on: ", ", tooFew: "alignEnd" }).collect()).rejects.toThrow(
      '"a,b, c, d"',
    );
  });

  test("what SQL cannot do is refused", async () => {
    const table = await engine.load(frame);
    expect(() => table.separate("code", { into, on: /_+/ })).toThrow("cannot run on");
    for (const verb of ["explode", "unnest", "transpose", "pivotLonger", "pivotWider"])
      expect(() => table[verb]("code")).toThrow(new RegExp(`^${verb} .*Collect the rows first`));
  });
});

import { column, dataFrame } from "@ogive/data-frame";
import { tableOf } from "@ogive/data-frame/internal";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { askQuantiles, type Design, type ModelData, modelData, newMatrixRows } from "../../src/internal.ts";
import { type BlockKind } from "../../src/design/term-kind.ts";
import r from "../fixtures/kinds.json" with { type: "json" };
import { mixed } from "../mixed.ts";
import { additive, multilevel, panel, survival } from "./kinds.ts";

const CLOSE = { relative: 1e-11, absolute: 1e-12 };

const names = ({ columns }: Pick<Design, "columns">) => columns.map(({ name }) => name);
const onNewRows = (design: Design<boolean>, columns: Record<string, unknown[]>) =>
  newMatrixRows(design, tableOf(dataFrame(columns)));
const outline = ({ design }: ModelData) =>
  design.blocks.map((block) => [block.kind, block.label, ...("columns" in block ? names(block) : [])]);

const trial = dataFrame({
  time: [5, 3, null, 8, 2, 7, 4],
  died: [true, false, true, true, null, false, true],
  arm: ["a", "b", "a", "c", "b", "a", "b"],
  site: [10, 9, 1, 10, 2, null, 9],
  sex: ["m", "f", "f", "f", "m", "m", "f"],
});

describe("a response of several columns, with no intercept", () => {
  test.each(["arm", "arm - 1"])("leaves a baseline for the factor in %s", (right) => {
    const data = modelData(`Surv(time, died) ~ ${right}`, trial, survival);
    const { design } = data;
    expect([design.intercept, names(design), data.omitted]).toEqual([false, ["armb", "armc"], 2]);
    const response = design.response.parts!.map((value) => [...data.finiteValues({ name: "", value })]);
    expect(response).toEqual([
      [5, 3, 8, 7, 4],
      [1, 0, 1, 0, 1],
    ]);
    expectClose(
      onNewRows(design, { arm: ["c", "a"] }).columns,
      [
        [0, 0],
        [1, 0],
      ],
      0,
    );
  });

  test("keeps its columns out of the dot", () => {
    expect(names(modelData("Surv(time, died) ~ . - arm", trial, survival).design)).toEqual(["site", "sexm"]);
  });
});

describe("strata", () => {
  const { design, blocks, rows } = modelData("Surv(time, died) ~ strata(site, sex) + arm", trial, survival);

  test("are codes of the combinations on complete rows, and no part of the model matrix", () => {
    expect([names(design), design.terms.map(({ label }) => label)]).toEqual([["armb", "armc"], ["arm"]]);
    expectClose(rows, [0, 1, 3, 6], 0);
    expectClose(blocks, [{ block: { label: "site:sex", groups: ["9:f", "10:f", "10:m"] }, codes: [2, 0, 1, 0] }], 0);
  });

  test("keep their codes on new rows", () => {
    const given = { arm: ["a", "a", "a"], site: [10, null, 9], sex: ["m", "f", "f"] };
    expectClose(onNewRows(design, given).blocks[0]!.codes, [2, -1, 0], 0);
  });

  test("refuse a new level, a new combination and a column of another type", () => {
    expect(() => onNewRows(design, { arm: ["a"], site: [1], sex: ["f"] })).toThrow('"site" has the new level "1"');
    expect(() => onNewRows(design, { arm: ["a"], site: [9], sex: ["m"] })).toThrow("combination of levels in row 0");
    expect(() => onNewRows(design, { arm: ["a"], site: ["9"], sex: ["f"] })).toThrow("held numbers in the fit");
  });

  test("may be a single group, or ids held as text", () => {
    const frame = dataFrame({ y: [1, 2, 3], one: [1, 1, 1], id: ["3", "1", "2"] });
    expectClose(
      modelData("y ~ strata(one) + strata(id)", frame, survival).blocks,
      [{ codes: [0, 0, 0] }, { codes: [2, 0, 1] }],
      0,
    );
  });
});

describe("a random effect", () => {
  test("has its own columns and a block for each level of nesting, as in R", () => {
    const data = modelData("y ~ gap + (a + ok | g / k)", mixed, multilevel);
    const { names: columns, groups, codes } = r.effects;
    expect(names(data.design)).toEqual(["(Intercept)", "gap"]);
    expect(outline(data)).toEqual([
      ["groups", "g", ...columns],
      ["groups", "g:k", ...columns],
    ]);
    expectClose(data.blocks[1], { block: { groups }, codes, columns: r.effects.columns }, CLOSE);
  });

  test("has an intercept of its own, which leaves the model's alone", () => {
    const data = modelData("y ~ (0 + h | g) + (a || k)", mixed, multilevel);
    expect(data.design.intercept).toBe(true);
    expect(outline(data)).toEqual([
      ["groups", "g", "hno", "hyes"],
      ["groups", "k", "(Intercept)"],
      ["groups", "k", "a"],
    ]);
  });

  test("is worked out on new rows, or left out with its columns", () => {
    const { design } = modelData("y ~ b + (0 + h | g)", mixed, multilevel);
    const { blocks } = onNewRows(design, { b: [1, 2], h: ["yes", null], g: ["b", "C"] });
    expectClose(
      blocks,
      [
        {
          codes: [2, 0],
          columns: [
            [0, null],
            [1, null],
          ],
        },
      ],
      0,
    );
    expect(() => onNewRows(design, { b: [1], h: ["maybe"], g: ["b"] })).toThrow('new level "maybe"');
    expectClose(onNewRows({ ...design, blocks: [] }, { b: [7] }).columns, [[1], [7]], 0);
  });

  test("leaves a bar inside a call to mean or", () => {
    const { design } = modelData("y ~ I(ok | a > 0) + ifelse((ok | b > 0), a, 0)", mixed, multilevel);
    expect([design.columns.length, design.blocks.length]).toEqual([3, 0]);
  });
});

describe("a penalised basis", () => {
  const { design, blocks } = modelData("y ~ s(a, k = 5) + gap", mixed, additive);

  test("has R's B-splines, with knots at the quantiles of the complete rows", () => {
    expect(names(design)).toEqual(["(Intercept)", "gap"]);
    expectClose(
      blocks,
      [{ block: { label: "s(a)", penalties: [{ 0: [1, -1, 0, 0, 0] }] }, columns: r.basis.columns }],
      CLOSE,
    );
  });

  test("keeps its knots on new rows, and is missing where its input is", () => {
    expectClose(onNewRows(design, { a: [-1, 0.25, null], gap: [0, 0, 0] }).blocks[0]!.columns, r.basis.new, CLOSE);
  });

  test("is never given an infinite value in the fit", () => {
    expect(() => modelData("y ~ s(1 / (k - 2), 3)", mixed, additive)).toThrow(/"1\/\(k - 2\)" is Infinity in row/);
  });
});

test("a term may ask for quantiles of every row, or of the complete ones", () => {
  const answers: Record<string, readonly number[]> = {};
  const probe: BlockKind = {
    role: "block",
    *resolve(call, scope) {
      const { value } = yield* scope.variable(call.args[0]!.value);
      answers.all = yield* askQuantiles(value, [0.1, 0.5]);
      return function* ({ required }) {
        answers.used = yield* askQuantiles(value, [0.1, 0.5], required);
        return [];
      };
    },
  };
  modelData("y ~ probe(a) + gap", mixed, { kinds: { calls: { probe } } });
  expectClose(answers, r.quantiles, CLOSE);
});

test("the parts after bars become blocks, and their columns stay out of the dot", () => {
  const frame = mixed.select("y", "a", "b", "g", "k", "gap", "h");
  const data = modelData("y ~ . | g + k | b ~ gap + h", frame, panel);
  expect([names(data.design), data.omitted]).toEqual([["a"], 7]);
  expect(outline(data)).toEqual([
    ["groups", "g"],
    ["groups", "k"],
    ["columns", "endogenous", "b"],
    ["columns", "instruments", "gap", "hyes"],
  ]);
  const given = { a: [0], g: ["a"], k: [10], b: [3], gap: [4], h: ["yes"] };
  expectClose(
    onNewRows(data.design, given).blocks,
    [{ codes: [1] }, { codes: [2] }, { columns: [[3]] }, { columns: [[4], [1]] }],
    0,
  );
});

// The broken bar marks where the error must point.
test.each([
  ["y ~ a + ¦Surv(pos, ok)", survival, "Surv() can only be the whole response"],
  ["log(¦Surv(pos, ok)) ~ a", survival, "Surv() can only be the whole response"],
  ["y ~ a * ¦strata(g)", survival, "strata(g) cannot be part of an interaction"],
  ["y ~ I(¦strata(g))", survival, "must stand alone"],
  ["¦strata(g) ~ a", survival, "must stand alone"],
  ["y ~ ¦stratta(g)", survival, 'Did you mean "strata"?'],
  ["y ~ ¦strata(g)", additive, 'Unknown function "strata"'],
  ["y ~ a + 1 ¦| g", multilevel, "Put a random effect in parentheses"],
  ["y ~ a:(1 ¦| g)", multilevel, "cannot be part of an interaction"],
  ["y ~ ((1 ¦| h) | g)", multilevel, "must stand alone"],
  ["y ~ (¦offset(a) | g)", multilevel, "must stand alone"],
  ["y ~ (1 | ¦poly(a, 2))", multilevel, "cannot name groups"],
  ["y ~ (1 | ¦gg)", multilevel, 'No column "gg"'],
  ["y ~ a + (1 ¦| g) | h", panel, "Random effects are not supported"],
  ["¦y ~ a", { oneSided: true }, "takes no response"],
])("%s is refused at the right place", (marked, options, problem) => {
  const error = { position: marked.indexOf("¦"), message: expect.stringContaining(problem) };
  expect(() => modelData<boolean>(marked.replace("¦", ""), mixed, options)).toThrow(expect.objectContaining(error));
});

test("a one-sided formula has a model matrix and no response", () => {
  const { design, columns } = modelData("~ .", trial.select("arm", "site"), { oneSided: true });
  expect([design.response, names(design)]).toEqual([undefined, ["(Intercept)", "armb", "armc", "site"]]);
  expectClose(columns[3], [10, 9, 1, 10, 2, 9], 0);
});

describe("a further column that the model requires", () => {
  test("leaves out the rows that lack it, and the levels that only they have", () => {
    const frame = trial.mutate(() => ({ clinic: ["x", "x", "y", null, "y", "y", "y"] }));
    const { design, rows, omitted } = modelData("time ~ arm", frame, { alsoRequired: ["clinic"] });
    expect([names(design), [...rows!], omitted]).toEqual([["(Intercept)", "armb"], [0, 1, 4, 5, 6], 2]);
    expect(onNewRows(design, { arm: ["b"] }).length).toBe(1);
  });

  test("may hold ids that no double can tell apart, or objects", () => {
    const id = column([2n ** 62n, 2n ** 62n + 1n, null, 2n ** 62n]);
    const frame = dataFrame({ y: [1, 2, 3, 4], id, tag: [{}, {}, {}, null] });
    expectClose(modelData("y ~ 1", frame, { alsoRequired: ["id", "tag"] }).rows, [0, 1], 0);
  });

  test("must exist", () => {
    expect(() => modelData("time ~ arm", trial, { alsoRequired: ["sit"] })).toThrow('Did you mean "site"?');
  });
});

import { column, dataFrame } from "@ogive/data-frame";
import { impute } from "@ogive/impute";
import { lm, pool } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const FORMULAS = ["v1 ~ v2", "v1 ~ v9", 'v1 ~ I(v12 == "3")', 'v1 ~ I(v14 == "3")'];

/** 8 numbers, 3 booleans, and 2 ordered and 2 unordered columns of 4 levels. `Random` gives R's stream. */
function makeRows(n: number) {
  const random = new Random(1);
  const common = Array.from({ length: n }, () => random.normal());
  const columns = Array.from({ length: 15 }, (_, j) => {
    const values = common
      .map((shared) => shared + random.normal())
      .map((value) => (random.uniform() < 0.1 ? null : value));
    if (j < 8) return column(values);
    if (j < 11) return column(values.map((value) => (value === null ? null : value > 0)));
    const levels = values.map((value) =>
      value === null ? null : String([-1, 0, 1].filter((cut) => value > cut).length),
    );
    return column(levels, { type: "categorical", levels: [..."0123"], ordered: j < 13 });
  });
  return dataFrame(new Map<string, (typeof columns)[number]>(columns.map((each, j) => [`v${j + 1}`, each])));
}

export default ((n) => {
  const rows = makeRows(n);
  return {
    impute: task(
      () => impute(rows, { imputations: 5, iterations: 5, random: new Random(2) }),
      ({ frames }) =>
        FORMULAS.map((formula) => pool(frames.map((frame) => lm(formula, frame))).coefficients.row(1).estimate!),
    ),
  };
}) satisfies Contender;

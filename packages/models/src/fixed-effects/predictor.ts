import { columnsRead, type Table } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { combineCoefficients, invertAll, linearPredicted, LINKS, type Parts, weightedMean } from "@ogive/fit/internal";
import { type MatrixRows, newMatrixRows } from "@ogive/formula/internal";
import { once, quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import { type MeanModel, meansAt } from "../glm/predict.ts";
import { addByGroup } from "./absorb/groups.ts";
import { groupFinder } from "./effect.ts";
import { breaches, type Relation } from "./estimable.ts";
import type { Sample } from "./sample.ts";

/** Predicts with the fixed effects as part of each row's offset. */
export interface WithinPredictor {
  /** It knows of no aliased column, since the offset is NaN in a row that the fit cannot estimate. */
  readonly model: MeanModel;
  rowsOf(table: Table, options: WarningOptions): MatrixRows;
  readonly part: Parts["predictor"];
}

export function absorbedColumns({ effects }: Sample): string[] {
  return columnsRead(effects.flatMap(({ keys }) => keys));
}

export function withinPredictor(
  sample: Sample,
  fitted: MeanModel & { readonly hasLink: boolean; readonly isSeparated: boolean },
  levels: () => Float64Array[],
  relations: () => Relation[],
): WithinPredictor {
  const { effects } = sample;
  const { regression, hasLink, isSeparated } = fitted;
  const design = { ...sample.design, blocks: [] };
  const model = { ...fitted, regression: { ...regression, factor: { ...regression.factor, aliases: [] } } };
  const finders = effects.map(groupFinder);

  const rowsOf = (table: Table, options: WarningOptions): MatrixRows => {
    const rows = newMatrixRows(design, table, options);
    const groups = finders.map((find, k) => {
      const { ids, unknown } = find(table);
      const cause = `in a group of ${quoted(effects[k]!.label)} that was not fitted`;
      if (unknown > 0) warn(options, "new-group", `The prediction is missing for ${counted(unknown, "row")} ${cause}.`);
      return ids;
    });
    const flags = breaches(relations(), rows, groups);
    const broken = flags.filter((flag) => flag === 1).length;
    if (broken > 0) {
      warn(
        options,
        "inestimable",
        `The prediction is missing for ${counted(broken, "row")} that the fit cannot estimate.`,
      );
    }
    const offset = flags.map((flag, i) => (flag === 0 ? (rows.offset?.[i] ?? 0) : NaN));
    groups.forEach((ids, k) => addByGroup(offset, ids, levels()[k]!, 1));
    return { ...rows, offset };
  };

  const average = once(() => {
    const sums = new Float64Array(sample.n);
    effects.forEach(({ ids }, k) => addByGroup(sums, ids, levels()[k]!, 1));
    return weightedMean(sums, sample.weights);
  });
  /** A reference grid names no groups, so its rows get the average effect. */
  const rowsAtAverage = (table: Table): MatrixRows => {
    const rows = newMatrixRows(design, table);
    const level = isSeparated ? NaN : average();
    return { ...rows, offset: new Float64Array(rows.length).map((_, i) => level + (rows.offset?.[i] ?? 0)) };
  };

  const link = LINKS[fitted.link];
  const part: Parts["predictor"] = {
    ...(hasLink && { inverseLink: (eta) => ({ means: invertAll(link, eta), slopes: invertAll(link, eta, "slope") }) }),
    combine: (contrast) => (isSeparated ? NaN : combineCoefficients(regression, contrast)),
    at(table, options) {
      const isGrid = options.effects === "fixed" && absorbedColumns(sample).some((name) => !table.columns.has(name));
      const rows = isGrid ? rowsAtAverage(table) : rowsOf(table, options);
      const { means, slopes } = meansAt(isGrid ? fitted : model, rows, options.scale, options);
      // Through a link, even a difference of means depends on the effects, which have no errors.
      const isOpen = effects.length > 0 && options.scale === "response" && link !== LINKS.identity;
      return [linearPredicted(rows, means, isOpen ? slopes().fill(NaN) : slopes())];
    },
  };
  return { model, rowsOf, part };
}

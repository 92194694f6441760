import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, intVector, makeTable, type NamedVector } from "@ogive/data-frame/internal";
import { breadOf, combineColumns, multiplyInto } from "@ogive/fit/internal";
import type { PartialEstimation } from "../partial/estimation.ts";
import { inRowOrder } from "../partial/event-times.ts";

export const FRAME_RESIDUALS = ["score", "dfbeta", "schoenfeld", "scaledSchoenfeld"] as const;

/** The residuals that have a column for each coefficient. */
export type FrameResidual = (typeof FRAME_RESIDUALS)[number];

export function residualFrame(
  estimation: PartialEstimation,
  type: FrameResidual,
): DataFrame<Record<string, number | null>> {
  const { solution, parameters, source } = estimation;
  const { events, maximum, data } = solution;
  const likelihood = solution.likelihood();
  const isByRow = type === "score" || type === "dfbeta";
  let values = solution.columns.map(({ values }) =>
    isByRow ? likelihood.scoreResiduals(values) : likelihood.schoenfeldResiduals(values),
  );
  if (type === "dfbeta" || type === "scaledSchoenfeld") {
    const { bread } = breadOf(maximum);
    values = values.map(({ length }, j, all) => {
      const changes = combineColumns(
        all,
        bread.subarray(j * all.length, (j + 1) * all.length),
        undefined,
        new Float64Array(length),
      );
      if (maximum.runaway.has(j)) return changes.fill(NaN);
      return isByRow
        ? multiplyInto(changes, changes, events.weights)
        : changes.map((change) => maximum.estimates[j]! + length * change);
    });
  }
  const named = solution.regression.factor.kept.map((j, k): NamedVector => {
    return [parameters[j]!.name, floatVector(isByRow ? inRowOrder(events, values[k]!, data.length, NaN) : values[k]!)];
  });
  if (isByRow) return frameOf(makeTable(named, { nrow: data.length }));
  const free = (name: string) => (parameters.some((parameter) => parameter.name === name) ? `(${name})` : name);
  const positions = source.rows();
  const keys: NamedVector[] = [
    [free("row"), intVector(events.deaths.map((i) => positions[events.rows[i]!]!))],
    [free("time"), floatVector(new Float64Array(events.deaths).map((i) => events.times[events.end[i]! - 1]!))],
  ];
  return frameOf(makeTable([...keys, ...named]));
}

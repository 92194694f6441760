import type { DataFrame } from "@ogive/data-frame";
import type { Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { resultFrame } from "../inference/result-frame.ts";

/** One row for each row of the fit. What is undefined for a row of leverage 1 or of weight 0 is missing. */
export type InfluenceTable = DataFrame<{
  /** The diagonal of the hat matrix. */
  leverage: number;
  /** The residual over its standard error. */
  standardized: number | null;
  /** The same, with the variance estimated without that row. */
  studentized: number | null;
  cooksDistance: number | null;
}>;

export function influenceTable(estimation: Estimation): InfluenceTable {
  const { leverage, standardized, studentized, cooksDistance } = needPart(estimation, "influence", "influence")();
  return resultFrame({ leverage, standardized, studentized, cooksDistance });
}

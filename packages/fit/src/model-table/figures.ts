import type { WarningOptions } from "@ogive/numeric";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { tidyTable } from "../inference/tidy.ts";
import { parameterDf } from "../inference/uncertainty.ts";
import { jointTest, unitContrasts } from "../inference/wald.ts";
import type { Settings } from "./options.ts";
import type { Entry } from "./sections.ts";

/** The numbers of an entry, with NaN for those that it lacks. */
export interface Figures extends Record<
  "estimate" | "stdError" | "df" | "statistic" | "pValue" | "lower" | "upper",
  number
> {
  /** A sentence on why they are missing. */
  readonly lack?: string;
  /** Set for a coefficient that would change if another of the aliased ones were left out. */
  readonly isConfounded?: boolean;
}

const NONE = { estimate: NaN, stdError: NaN, df: NaN, statistic: NaN, pValue: NaN, lower: NaN, upper: NaN };
const ALIASED = { ...NONE, lack: "Not estimable, since other terms already account for it." };
const SEPARATED = { ...NONE, lack: "No finite estimate, because of separation." };

/** Gives the figures of each entry of a fit. Those of a coefficient are `tidy`'s. */
export function figuresReader(
  estimation: Estimation,
  exponentiate: boolean,
  { level, method }: Settings,
  { onWarning }: WarningOptions,
): (entry: Entry) => Figures {
  const { parameters, converged, independent } = estimation;
  const uncertainty = partOf(estimation, "uncertainty");
  const rows = tidyTable(estimation, { exponentiate, level, method, ...(onWarning && { onWarning }) })
    .toRows()
    .values();
  const tidy = parameters.map(({ auxiliary }) => (auxiliary ? undefined : rows.next().value));

  function isConfounded(j: number): boolean {
    if (!independent || !parameters.some(({ aliased }) => aliased)) return false;
    // This is far quicker, but has no answer under separation.
    const combine = converged && partOf(estimation, "predictor")?.combine;
    if (combine) return Number.isNaN(combine(unitContrasts(estimation, [j])[0]!));
    return !independent([...[...parameters.keys()].filter((k) => k !== j && !parameters[k]!.auxiliary), j]).includes(j);
  }

  function coefficient(j: number): Figures {
    if (parameters[j]!.aliased) return ALIASED;
    const row = tidy[j]!;
    if (!converged && uncertainty && row.stdError === null) return SEPARATED;
    const numbers = Object.keys(NONE).map((name) => [name, row[name as "estimate"] ?? NaN]);
    const df = uncertainty && method === "wald" ? parameterDf(uncertainty, parameters, j) : NaN;
    return { ...(Object.fromEntries(numbers) as typeof NONE), df, isConfounded: isConfounded(j) };
  }

  function joint(members: readonly number[]): Figures {
    const kept = members.filter((j) => !parameters[j]!.aliased);
    if (kept.length === 0) return ALIASED;
    if (!uncertainty) return { ...NONE, lack: "In the model, with no test." };
    try {
      const { statistic, df, pValue } = jointTest(estimation, unitContrasts(estimation, kept));
      return { ...NONE, statistic, df, pValue };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return { ...NONE, lack: `No joint test. ${error.message.replace(" Test fewer, or use other errors.", "")}` };
    }
  }

  return ({ kind, parameters: members, test }) => {
    if (test && Number.isNaN(test.pValue)) return { ...NONE, lack: "In the model, with no test." };
    if (test) return { ...NONE, statistic: test.statistic, df: test.df, pValue: test.pValue };
    if (kind === "reference") return { ...NONE, estimate: Number(exponentiate) };
    return kind === "joint" ? joint(members) : coefficient(members[0]!);
  };
}

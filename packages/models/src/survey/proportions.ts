import { lengthOf, take, takeInt32 } from "@ogive/data-frame/internal";
import { indexRange, sumOf } from "@ogive/numeric/internal";
import { categorize } from "@ogive/stats/internal";
import { keyNamed } from "./columns.ts";
import { type Estimand, type Estimate, type SurveyOptions, symmetric } from "./estimates.ts";
import type { Sample } from "./sample.ts";
import { linearizedMean } from "./totals.ts";

/** Options of a survey's `proportions`. */
export interface SurveyProportionOptions<By = string | readonly string[]> extends SurveyOptions<By> {
  /** The scale on which the interval is symmetric. `"logit"` (the default) keeps it between 0 and 1. */
  interval?: "logit" | "plain";
}

export function proportionsOf({ table }: Sample, name: string, interval: "logit" | "plain"): Estimand {
  const vector = keyNamed(table, name);
  return {
    title: `Proportions of ${name}`,
    variables: [name],
    prepare({ rows }) {
      const { ids, levels } = categorize(take(vector, rows));
      const levelOfRow = new Int32Array(table.nrow);
      rows.forEach((row, i) => (levelOfRow[row] = ids[i]!));
      return {
        label: [name, levels],
        within(domain, multiplier) {
          const own = takeInt32(levelOfRow, domain.rows);
          const flags = new Float64Array(own.length);
          return Array.from(indexRange(0, lengthOf(levels)), (level) => {
            for (let i = 0; i < own.length; i++) flags[i] = Number(own[i] === level);
            const plain = symmetric(linearizedMean(flags, domain.weights), domain, multiplier);
            return { ...(interval === "logit" ? onLogitScale(plain) : plain), n: sumOf(flags) };
          });
        },
      };
    },
  };
}

/** A proportion of 0 or 1 has no such interval. */
function onLogitScale({ estimate, stdError, upper }: Estimate): Estimate {
  const margin = (upper - estimate) / (estimate * (1 - estimate));
  const end = (side: number) => estimate / (estimate + (1 - estimate) * Math.exp(-side * margin));
  return { estimate, stdError, lower: end(-1), upper: end(1) };
}

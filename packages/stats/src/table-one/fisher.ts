import { formatCount } from "@ogive/display/internal";
import type { Random, RandomOptions } from "@ogive/numeric";
import { logGamma } from "@ogive/special";
import { TIE } from "../hypothesis/counts/exact-tails.ts";
import { type Draw, randomTable, simulatedPValue } from "../hypothesis/counts/simulate.ts";
import { tablesNoLikelier } from "../null-distributions/table-network.ts";
import type { TwoWay } from "../tables/two-way.ts";

const SIMULATIONS = 10_000;
/** A table has many rows, so each waits less for an exact p-value than `fisherTest` does. */
const EFFORT = 0.05;

/** Hypergeometric draws by inversion outwards from the mode (Patefield 1981), which needs no setting up. */
function quickDraw(logFactorial: Float64Array): Draw {
  const logChoose = (n: number, k: number): number => logFactorial[n]! - logFactorial[k]! - logFactorial[n - k]!;
  return ({ successes, failures, draws }, random: Random) => {
    const mode = Math.floor(((draws + 1) * (successes + 1)) / (successes + failures + 2));
    const peak = Math.exp(
      logChoose(successes, mode) + logChoose(failures, draws - mode) - logChoose(successes + failures, draws),
    );
    let left = random.uniform() - peak;
    for (let [up, down, above, below] = [mode, mode, peak, peak]; left > 0 && above + below > 0;) {
      above *= ((successes - up) * (draws - up)) / (++up * (failures - draws + up));
      if ((left -= above) <= 0) return up;
      below *= (down * (failures - draws + down)) / ((successes - --down) * (draws - down));
      if ((left -= below) <= 0) return down;
    }
    return mode;
  };
}

/** Fisher's test of a table with no empty row or column: exact, or simulated where that would take long. */
export function fisherOutcome(table: TwoWay, options: RandomOptions): { test: string; pValue: number } {
  const { cells, rowTotals, columnTotals, total } = table;
  try {
    return { test: "Fisher's exact test", pValue: tablesNoLikelier(cells, rowTotals, columnTotals, EFFORT) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const logFactorial = new Float64Array(total + 1).map((_, k) => logGamma(k + 1));
  const cost = (counts: Float64Array): number => counts.reduce((sum, count) => sum + logFactorial[count]!, 0);
  const draw = quickDraw(logFactorial);
  return {
    test: `Fisher's test, from ${formatCount(SIMULATIONS)} simulated tables`,
    pValue: simulatedPValue({ ...options, simulations: SIMULATIONS }, cost(cells) - TIE, (random) =>
      cost(randomTable(table, random, draw)),
    ),
  };
}

import { binomial, hypergeometric, type HypergeometricParams } from "@ogive/distributions";
import type { Random, RandomOptions } from "@ogive/numeric";
import { checkInteger, resolveRandom } from "@ogive/numeric/internal";
import type { TwoWay } from "../../tables/two-way.ts";

/** The options of a test whose p-value can be simulated. */
export interface SimulationOptions extends RandomOptions {
  /** Estimates the p-value from this many random tables with the same totals. */
  simulations?: number;
}

/** One draw from a hypergeometric distribution. */
export type Draw = (params: HypergeometricParams, random: Random) => number;

const usualDraw: Draw = (params, random) => hypergeometric(params).draw({ random });

/** A table with the same margins under independence: each cell is hypergeometric, given those before it. */
export function randomTable(
  { rowTotals, columnTotals, total }: TwoWay,
  random: Random,
  draw: Draw = usualDraw,
): Float64Array {
  const cells = new Float64Array(rowTotals.length * columnTotals.length);
  const left = [...columnTotals];
  let unplaced = total;
  rowTotals.forEach((rowTotal, i) => {
    let [draws, failures] = [rowTotal, unplaced];
    left.forEach((successes, j) => {
      failures -= successes;
      const count = draws && successes && (failures === 0 ? draws : draw({ successes, failures, draws }, random));
      cells[i * left.length + j] = count;
      left[j]! -= count;
      draws -= count;
    });
    unplaced -= rowTotal;
  });
  return cells;
}

/** Multinomial counts, as a chain of binomials. */
export function randomCounts(total: number, chances: Float64Array, random: Random): Float64Array {
  let [n, rest] = [total, 1];
  return chances.map((chance, i) => {
    const count =
      n === 0 || i === chances.length - 1 ? n : binomial({ n, p: Math.min(1, chance / rest) }).draw({ random });
    n -= count;
    rest -= chance;
    return count;
  });
}

/** The share of simulated statistics that reach `threshold`, counting the observed one among them. */
export function simulatedPValue(
  options: SimulationOptions,
  threshold: number,
  simulate: (random: Random) => number,
): number {
  const simulations = checkInteger(options.simulations, "simulations", { min: 1 });
  const random = resolveRandom(options.random);
  let reached = 1;
  for (let i = 0; i < simulations; i++) if (simulate(random) >= threshold) reached++;
  return reached / (simulations + 1);
}

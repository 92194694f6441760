import { addMultiple, largest } from "@ogive/fit/internal";
import { ConjugateGradients, type Limits, unabsorbed } from "./conjugate-gradients.ts";
import { addByGroup, type Groups, groupSums, subtractByGroup, weightedSquares, type Weights } from "./groups.ts";
import { layoutOf } from "./layout.ts";
import { ReducedSystem } from "./reduced-system.ts";

/** What the groups' means may still hold of a column, as a share of its length. The search aims ten times lower. */
const SETTLED = 1e-12;
/** What is accepted once rounding errors have had their say. */
const STALLED = 1e-10;
/** A rough search leaves this share of what the means held. */
const ROUGH = 1e-3;
const MOST_ROUNDS = 8;

export interface Absorption {
  /** What was taken out: for each effect, a value for each group. */
  readonly effects: Float64Array[];
  /** The column's weighted length, before and after. */
  readonly before: number;
  readonly after: number;
}

/**
 * Weighted least squares on the indicators of some groupings, which are never built. The one with the most groups is
 * taken out exactly, by its means, and the others by conjugate gradients.
 */
export class Absorber {
  readonly effects: readonly Groups[];
  readonly weights: Weights;
  /** The position of the effect with the most groups, and their weights. */
  readonly main: number;
  readonly totals: Float64Array;
  readonly system: ReducedSystem | undefined;
  readonly #search: ConjugateGradients | undefined;

  /** `like` is one of the same effects under other weights, whose sorting of the rows is used again. */
  constructor(effects: readonly Groups[], weights: Weights, limits: Limits = {}, like?: Absorber) {
    this.effects = effects;
    this.weights = weights;
    this.main = effects.reduce((most, { count }, k) => (count > effects[most]!.count ? k : most), 0);
    const main = effects[this.main];
    this.totals = main ? groupSums(main, undefined, weights) : new Float64Array(0);
    if (effects.length < 2) return;
    const layout = like?.system?.layout ?? layoutOf(main!, effects.toSpliced(this.main, 1));
    this.system = new ReducedSystem(layout, weights, this.totals);
    this.#search = new ConjugateGradients(this.system, limits);
  }

  /** Overwrites the values with their residuals. If `isRough`, a little of the other effects stays in them. */
  removeFrom(values: Float64Array, isRough = false): Absorption {
    const squares = weightedSquares(values, this.weights);
    const unit = squares > 1e-200 && squares < 1e200 ? 1 : 2 ** Math.round(Math.log2(largest(values) || 1));
    if (unit === 1) return this.#remove(values, squares, isRough);
    values.set(values.map((value) => value / unit));
    const { effects, before, after } = this.#remove(values, weightedSquares(values, this.weights), isRough);
    for (const each of [values, ...effects]) each.set(each.map((value) => value * unit));
    return { effects, before: before * unit, after: after * unit };
  }

  #remove(values: Float64Array, original: number, isRough: boolean): Absorption {
    const { system, main, weights } = this;
    const effects = this.effects.map(({ count }) => new Float64Array(count));
    let squares = original;
    // A hard search, or one that leaves little of the column, is checked and mended from the residuals themselves.
    for (let round = 0; effects.length > 0; round++) {
      const previous = squares;
      squares = this.#centre(values, effects[main]!);
      if (!system || squares <= Number.EPSILON ** 2 * original) break;
      if (round > 0 && (isRough || (this.#search!.isEasy && squares > previous / 100))) break;
      const sums = system.sums(values, weights);
      const held = this.#search!.squaresOf(sums);
      if (held <= (round < 3 ? SETTLED : STALLED) ** 2 * squares) break;
      if (round === MOST_ROUNDS) throw unabsorbed("to ten digits");
      const solution = this.#search!.solve(
        sums,
        Math.max((SETTLED / 10) ** 2 * squares, isRough ? ROUGH ** 2 * held : 0),
      );
      [...effects.keys()].toSpliced(main, 1).forEach((k, position) => {
        const own = solution.subarray(system.layout.starts[position], system.layout.starts[position + 1]);
        addByGroup(values, this.effects[k]!.ids, own, -1);
        addMultiple(effects[k]!, 1, own);
      });
    }
    return { effects, before: Math.sqrt(original), after: Math.sqrt(squares) };
  }

  /** Takes out the main effect's means, twice if they dwarf the rest. Returns the squares that remain. */
  #centre(values: Float64Array, effect: Float64Array): number {
    const { totals, weights } = this;
    const groups = this.effects[this.main]!;
    for (let pass = 0; ; pass++) {
      const means = groupSums(groups, values, weights);
      for (let g = 0; g < means.length; g++) means[g] = totals[g]! > 0 ? means[g]! / totals[g]! : 0;
      addMultiple(effect, 1, means);
      const squares = subtractByGroup(values, groups.ids, means, weights);
      if (pass > 0 || weightedSquares(means, totals) <= 100 * squares) return squares;
    }
  }
}

// Cox's (1972) partial likelihood. Where d events are tied, Efron (1977) takes the fraction f = j / d of their risks
// out of the j-th denominator, and Breslow (1974) takes none.
import { addMultiple, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import type { Zeros } from "./arena.ts";
import type { EventTimes } from "./event-times.ts";
import type { Risks } from "./risks.ts";

/** For each time, sums over its events of their mean weight times these quotients. */
interface Denominators {
  /** 1 / denominator: the baseline hazard, at the time's shift. */
  readonly hazards: Float64Array;
  /** 1 / denominator²: the variance of that hazard. */
  readonly squares: Float64Array;
  /** For the times that have ties, if any f is not 0: f / denominator, f / denominator² and f² / denominator². */
  readonly tied: (Record<"spared" | "linear" | "quadratic", Float64Array> & { times: Int32Array }) | undefined;
}

/** The likelihood at some linear predictors. Columns and results for each row are for the sorted rows. */
export class PartialLikelihood {
  readonly value: number;
  readonly denominators: Denominators;
  readonly risks: Risks;
  readonly #events: EventTimes;
  #expected: Float64Array | undefined;

  constructor(events: EventTimes, predictors: Float64Array, risks: Risks, isEfron: boolean) {
    const hasTies = isEfron && events.tiedTimes.length > 0;
    const { logs, ...denominators } = denominatorsOf(
      events,
      risks.zeros,
      risks.atRisk(),
      hasTies ? risks.dying() : undefined,
    );
    subtractNumerators(logs, events, predictors, risks.shifts);
    this.value = -sumOf(logs);
    this.denominators = denominators;
    this.risks = risks;
    this.#events = events;
  }

  /** How many events each row would be expected to have had. */
  get expected(): Float64Array {
    return (this.#expected ??= this.risks.accrued(this.denominators.hazards, this.denominators.tied?.spared));
  }

  martingaleResiduals(): Float64Array {
    const residuals = this.risks.zeros(this.expected.length);
    addMultiple(residuals, -1, this.expected);
    const { deaths } = this.#events;
    for (let d = 0; d < deaths.length; d++) residuals[deaths[d]!]!++;
    return residuals;
  }

  gradient(columns: readonly Float64Array[]): Float64Array {
    const residuals = this.martingaleResiduals();
    multiplyInto(residuals, residuals, this.#events.weights);
    return Float64Array.from(columns, (column) => innerProduct(column, residuals));
  }

  /** The sum over events of the columns' covariance among those at risk, each times any factor of its time. */
  information(columns: readonly Float64Array[], factors?: Float64Array): Float64Array {
    const scaled = (values: Float64Array) => (factors ? multiplyInto(values.slice(), values, factors) : values);
    const { hazards, squares, tied } = this.denominators;
    const spared = factors && tied?.spared.map((each, t) => each * factors[tied.times[t]!]!);
    const expected = factors ? this.risks.accrued(scaled(hazards), spared) : this.expected;
    const weights = multiplyInto(this.risks.zeros(expected.length), expected, this.#events.weights);
    const information = gram(columns, { weights });
    const sums = columns.map((column) => this.risks.atRisk(column));
    if (tied) {
      // Completing the square makes two outer products of each time's d.
      const shares = tied.linear.map((linear, t) => linear / squares[tied.times[t]!]!);
      const rest = tied.quadratic.map(
        (quadratic, t) => Math.max(0, quadratic - shares[t]! * tied.linear[t]!) * (factors?.[tied.times[t]!] ?? 1),
      );
      const dying = columns.map((column) => this.risks.dying(column));
      addMultiple(information, -1, gram(dying, { weights: rest }));
      dying.forEach((values, j) => subtractAt(sums[j]!, tied.times, shares, values));
    }
    addMultiple(information, -1, gram(sums, { weights: scaled(squares) }));
    return information;
  }

  /** For each time: a column's mean among those at risk, and that mean times the hazard and the hazard spared. */
  means(column: Float64Array): { means: Float64Array; timesHazard: Float64Array; timesSpared?: Float64Array } {
    const { hazards, squares, tied } = this.denominators;
    const [sums, dying] = [this.risks.atRisk(column), tied && this.risks.dying(column)];
    const combined = (ofAll: Float64Array, ofDying: Float64Array | undefined) => {
      const result = multiplyInto(new Float64Array(sums.length), ofAll, sums);
      if (tied) subtractAt(result, tied.times, ofDying!, dying!);
      return result;
    };
    const means = combined(hazards, tied?.spared);
    for (let k = 0; k < means.length; k++) means[k]! /= this.#events.totals[k]!;
    return {
      means,
      timesHazard: combined(squares, tied?.linear),
      timesSpared: tied?.linear.map((linear, t) => linear * sums[tied.times[t]!]! - tied.quadratic[t]! * dying![t]!),
    };
  }

  /** For each event, its value less the mean among those at risk (Schoenfeld 1982). */
  schoenfeldResiduals(column: Float64Array): Float64Array {
    const { deaths, end } = this.#events;
    const { means } = this.means(column);
    return new Float64Array(deaths).map((i) => column[i]! - means[end[i]! - 1]!);
  }

  /** Each row's term in the gradient, before its weight (Therneau and Grambsch 2000, section 4.5). */
  scoreResiduals(column: Float64Array): Float64Array {
    const { deaths, end } = this.#events;
    const { means, timesHazard, timesSpared } = this.means(column);
    const [residuals, { expected }] = [this.risks.accrued(timesHazard, timesSpared), this];
    for (let i = 0; i < residuals.length; i++) residuals[i]! -= column[i]! * expected[i]!;
    for (let d = 0; d < deaths.length; d++)
      residuals[deaths[d]!]! += column[deaths[d]!]! - means[end[deaths[d]!]! - 1]!;
    return residuals;
  }
}

function subtractAt(totals: Float64Array, times: Int32Array, a: Float64Array, b: Float64Array): void {
  for (let t = 0; t < times.length; t++) totals[times[t]!]! -= a[t]! * b[t]!;
}

function subtractNumerators(
  logs: Float64Array,
  events: EventTimes,
  predictors: Float64Array,
  shifts: Float64Array,
): void {
  const { deaths, weights, end } = events;
  for (let d = 0; d < deaths.length; d++) {
    const i = deaths[d]!;
    logs[end[i]! - 1]! -= weights[i]! * (predictors[i]! - shifts[end[i]! - 1]!);
  }
}

function denominatorsOf(
  { counts, totals, tiedTimes }: EventTimes,
  zeros: Zeros,
  atRisk: Float64Array,
  dying: Float64Array | undefined,
): Denominators & { logs: Float64Array } {
  const [logs, hazards, squares] = [zeros(counts.length), zeros(counts.length), zeros(counts.length)];
  const tied = dying && {
    times: tiedTimes,
    spared: dying.map(() => 0),
    linear: dying.map(() => 0),
    quadratic: dying.map(() => 0),
  };
  for (let k = 0, t = -1; k < counts.length; k++) {
    const steps = dying ? counts[k]! : 1;
    if (steps > 1) t++;
    const weight = totals[k]! / steps;
    for (let j = 0; j < steps; j++) {
      const fraction = j / steps;
      const denominator = j === 0 ? atRisk[k]! : atRisk[k]! - fraction * dying![t]!;
      const hazard = weight / denominator;
      logs[k]! += weight * Math.log(denominator);
      hazards[k]! += hazard;
      squares[k]! += hazard / denominator;
      if (j === 0) continue;
      tied!.spared[t]! += fraction * hazard;
      tied!.linear[t]! += (fraction * hazard) / denominator;
      tied!.quadratic[t]! += (fraction * fraction * hazard) / denominator;
    }
  }
  return { logs, hazards, squares, tied };
}

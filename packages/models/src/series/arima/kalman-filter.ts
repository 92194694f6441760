import { convolve } from "@ogive/numeric";
import { negated } from "./orders.ts";
import { type Arma, covariancesWithLatest, stateSize } from "./stationary-covariance.ts";

/** `y[t] = w[t] + Σ differencing[j] y[t-1-j]`, where `w` is the ARMA process. */
export interface Process extends Arma {
  readonly differencing: readonly number[];
}

const NEGLIGIBLE_DIFFUSE = 1e-7;
const SETTLED = 1e-13;

/**
 * The Kalman filter for an ARIMA process, in units of the innovation variance. The state is in Harvey's form (Harvey 1989,
 * section 3.4) for the AR part multiplied by the differences. Its first entry is the next value, so each step only shifts
 * the covariance and adds a few products. The values before a differenced series are wholly unknown, which is handled
 * exactly, by keeping the infinite part of the covariance apart (Durbin and Koopman 2012, section 5.2).
 *
 * Vectors end with an extra 0, and matrices with a row and a column of them. Only upper triangles are kept.
 */
export class KalmanFilter {
  /** The variance of the next prediction's error; infinite while the start of the differenced series is unknown. */
  variance = 0;

  readonly #size: number;
  readonly #ar: Float64Array;
  readonly #loadings: Float64Array;
  readonly #covariance: Float64Array;
  readonly #diffuse: Float64Array;
  /** How far an error of 1 moves each entry of the state but the first. */
  readonly #gain: Float64Array;
  readonly #scratch: Float64Array;
  readonly #zeros: Float64Array;
  #unknowns: number;
  /** Once the past determines the state, the covariance stays as it is until the next gap. */
  #settled = false;

  /** `undefined` if the ARMA part is not stationary. */
  static start(process: Process): KalmanFilter | undefined {
    const first = covariancesWithLatest(process);
    return first && new KalmanFilter(process, first);
  }

  private constructor(process: Process, first: Float64Array) {
    const { ar, ma, differencing } = process;
    const polynomial = [1, ...negated(ar)];
    const whole = negated([...convolve(polynomial, [1, ...negated(differencing)])].slice(1));
    const size = stateSize({ ar: whole, ma });
    const padded = (values: ArrayLike<number>) => new Float64Array(size + 1).map((_, i) => values[i] ?? 0);
    const width = size + 1;
    this.#size = size;
    this.#ar = padded(whole);
    this.#loadings = padded([1, ...ma]);
    [this.#gain, this.#scratch, this.#zeros] = [padded([]), padded([]), padded([])];
    this.#covariance = new Float64Array(width * width);
    this.#diffuse = new Float64Array(differencing.length > 0 ? width * width : 0);
    this.#unknowns = differencing.length;

    // The state is that of the ARMA part, for which P = T P T' + R R', plus the AR polynomial times the unknown values.
    const [own, row, loadings] = [padded(ar), padded(first), this.#loadings];
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i; j < size; j++) {
        const carried = own[i]! * (own[j]! * row[0]! + row[j + 1]!) + own[j]! * row[i + 1]!;
        this.#covariance[i * width + j] =
          this.#covariance[(i + 1) * width + j + 1]! + carried + loadings[i]! * loadings[j]!;
      }
    }
    const lags = [...polynomial.keys()].filter((lag) => polynomial[lag] !== 0);
    for (let k = 0; k < differencing.length; k++) {
      for (const i of lags)
        for (const j of lags) this.#diffuse[(k + i) * width + k + j]! += polynomial[i]! * polynomial[j]!;
    }
    this.#predict();
  }

  /** The state of a series before its first value. Its first entry is always the prediction of the next. */
  newState(): Float64Array {
    return this.#zeros.slice();
  }

  /** Takes a series' next value, or NaN for a gap, into its state. Any series with the same gaps can share the filter. */
  follow(state: Float64Array, value: number): void {
    const ar = this.#ar;
    const gain = this.#gain;
    const latest = value === value ? value : state[0]!;
    const error = latest - state[0]!;
    for (let i = 0; i < this.#size; i++) state[i] = ar[i]! * latest + state[i + 1]! + gain[i]! * error;
  }

  /** Moves on to the next time, after each series has been followed. */
  step(isGap: boolean): void {
    if (this.#settled && !isGap) return;
    const isKnown = this.variance !== Infinity;
    if (this.#unknowns > 0) this.#advance(this.#diffuse, isGap, this.#zeros);
    const uncertainty = this.#advance(this.#covariance, isGap, this.#loadings);
    if (!isGap && !isKnown) this.#unknowns--;
    this.#settled = this.#unknowns === 0 && Math.abs(uncertainty) < SETTLED;
    this.#predict();
  }

  #predict(): void {
    const isUnknown = this.#unknowns > 0 && this.#diffuse[0]! > NEGLIGIBLE_DIFFUSE;
    const matrix = isUnknown ? this.#diffuse : this.#covariance;
    this.variance = isUnknown ? Infinity : matrix[0]!;
    for (let i = 0; i < this.#size; i++) this.#gain[i] = matrix[i + 1]! / matrix[0]!;
  }

  /**
   * The covariance of the shifted state plus multiples of its first entry, plus an innovation. The multiples are the AR
   * coefficients in a gap, and otherwise the negated gain. It gives the trace before the innovation.
   */
  #advance(matrix: Float64Array, isGap: boolean, loadings: Float64Array): number {
    const weights = isGap ? this.#ar : this.#gain;
    const size = this.#size;
    const width = size + 1;
    const cross = this.#scratch;
    for (let i = 0; i < size; i++)
      cross[i] = (weights[i]! * matrix[0]!) / 2 + (isGap ? matrix[i + 1]! : -matrix[i + 1]!);
    let trace = 0;
    for (let i = 0; i < size; i++) {
      const weight = weights[i]!;
      const share = cross[i]!;
      const loading = loadings[i]!;
      const row = i * width;
      trace += matrix[row + i + width + 1]! + 2 * weight * share;
      for (let j = i; j < size; j++) {
        matrix[row + j] =
          matrix[row + j + width + 1]! + weight * cross[j]! + share * weights[j]! + loading * loadings[j]!;
      }
    }
    return trace;
  }
}

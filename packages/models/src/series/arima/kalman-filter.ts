import { type Arma, covariancesWithLatest, stateSize, stationaryCovariance } from "./stationary-covariance.ts";

/** `y[t] = w[t] + Σ differencing[j] y[t-1-j]`, where `w` is the ARMA process. */
export interface Process extends Arma {
  readonly differencing: readonly number[];
}

const NEGLIGIBLE_DIFFUSE = 1e-7;
const SETTLED = 1e-13;

/**
 * The Kalman filter for an ARIMA process, in units of the innovation variance. The state is that of the ARMA part
 * followed by the latest values of the series. Those start out wholly unknown, which is handled exactly, by keeping
 * the infinite part of the covariance apart (Durbin and Koopman 2012, sections 3.4 and 5.2).
 */
export class KalmanFilter {
  /** The prediction of the next value. */
  mean = 0;
  /** The variance of its error; infinite while the start of the differenced series is unknown. */
  variance = 0;

  readonly #ar: Float64Array;
  readonly #loadings: Float64Array;
  readonly #differencing: Float64Array;
  readonly #size: number;
  readonly #state: Float64Array;
  readonly #covariance: Float64Array;
  readonly #diffuse: Float64Array;
  /** The covariance of the state with the next value, and its infinite part. */
  readonly #gain: Float64Array;
  readonly #diffuseGain: Float64Array;
  #unknowns: number;
  /** Once the past determines the state, the covariance stays as it is until the next gap. */
  #settled = false;

  /** `undefined` if the ARMA part is not stationary. */
  static start({ ar, ma, differencing }: Process): KalmanFilter | undefined {
    const length = stateSize({ ar, ma });
    const padded = Array.from({ length }, (_, i) => ar[i] ?? 0);
    const loadings = Array.from({ length }, (_, i) => (i === 0 ? 1 : (ma[i - 1] ?? 0)));
    const first = covariancesWithLatest({ ar, ma });
    return first && new KalmanFilter(padded, loadings, differencing, stationaryCovariance(padded, loadings, first));
  }

  private constructor(ar: number[], loadings: number[], differencing: readonly number[], stationary: Float64Array) {
    const order = ar.length;
    const size = order + differencing.length;
    this.#ar = Float64Array.from(ar);
    this.#loadings = Float64Array.from(loadings);
    this.#differencing = Float64Array.from(differencing);
    this.#size = size;
    this.#state = new Float64Array(size);
    this.#gain = new Float64Array(size);
    this.#diffuseGain = new Float64Array(size);
    this.#covariance = new Float64Array(size * size);
    this.#diffuse = new Float64Array(differencing.length > 0 ? size * size : 0);
    this.#unknowns = differencing.length;
    for (let i = 0; i < order; i++) this.#covariance.set(stationary.subarray(i * order, (i + 1) * order), i * size);
    for (let i = order; i < size; i++) this.#diffuse[i * size + i] = 1;
    this.#predict();
  }

  /** Takes in the next value, or NaN for a gap, and moves on to predict the one after. */
  step(value: number): void {
    if (Number.isNaN(value)) this.#settled = false;
    else if (this.variance === Infinity) this.#updateDiffuse(value - this.mean);
    else this.#update(value - this.mean);

    this.#advance(this.#state, 0, 1);
    if (this.#settled) {
      this.mean = this.#measure(this.#state, 0, 1);
      return;
    }
    this.#advanceMatrix(this.#covariance);
    if (this.#unknowns > 0) this.#advanceMatrix(this.#diffuse);
    const uncertainty = this.#trace();
    const loadings = this.#loadings;
    for (let i = 0; i < loadings.length; i++) {
      if (loadings[i] === 0) continue;
      for (let j = 0; j < loadings.length; j++) this.#covariance[i * this.#size + j]! += loadings[i]! * loadings[j]!;
    }
    this.#settled = this.#unknowns === 0 && Math.abs(uncertainty) < SETTLED;
    this.#predict();
  }

  /** The state in which to `follow` a further series that has the same gaps. */
  newState(): Float64Array {
    return new Float64Array(this.#size);
  }

  /** Before each `step`, takes in the next value of such a series, and gives the error of its prediction. */
  follow(state: Float64Array, value: number): number {
    const error = value - this.#measure(state, 0, 1);
    if (error === error) {
      const gain = this.variance === Infinity ? this.#diffuseGain : this.#gain;
      const share = error / this.#measure(gain, 0, 1);
      for (let i = 0; i < state.length; i++) state[i]! += share * gain[i]!;
    }
    this.#advance(state, 0, 1);
    return error;
  }

  #predict(): void {
    this.mean = this.#measure(this.#state, 0, 1);
    this.variance = this.#varianceOf(this.#covariance, this.#gain);
    if (this.#unknowns > 0 && this.#varianceOf(this.#diffuse, this.#diffuseGain) > NEGLIGIBLE_DIFFUSE) {
      this.variance = Infinity;
    }
  }

  #update(error: number): void {
    const size = this.#size;
    const gain = this.#gain;
    const covariance = this.#covariance;
    for (let i = 0; i < size; i++) {
      const share = gain[i]! / this.variance;
      this.#state[i]! += share * error;
      if (!this.#settled) for (let j = 0; j < size; j++) covariance[i * size + j]! -= share * gain[j]!;
    }
  }

  #updateDiffuse(error: number): void {
    const size = this.#size;
    const gain = this.#gain;
    const diffuseGain = this.#diffuseGain;
    const finite = this.#measure(gain, 0, 1);
    const infinite = this.#measure(diffuseGain, 0, 1);
    for (let i = 0; i < size; i++) {
      const share = diffuseGain[i]! / infinite;
      this.#state[i]! += share * error;
      for (let j = 0; j < size; j++) {
        const other = diffuseGain[j]! / infinite;
        this.#covariance[i * size + j]! += share * other * finite - share * gain[j]! - gain[i]! * other;
        this.#diffuse[i * size + j]! -= share * diffuseGain[j]!;
      }
    }
    this.#unknowns--;
  }

  /** Z P Z', leaving P Z' in `gain`. */
  #varianceOf(matrix: Float64Array, gain: Float64Array): number {
    for (let i = 0; i < gain.length; i++) gain[i] = this.#measure(matrix, i * gain.length, 1);
    return this.#measure(gain, 0, 1);
  }

  /** Z v: the value of the series that the state `v`, laid out from `start` by `stride`, stands for. */
  #measure(v: Float64Array, start: number, stride: number): number {
    const differencing = this.#differencing;
    const lags = start + this.#ar.length * stride;
    let total = v[start]!;
    for (let j = 0; j < differencing.length; j++) total += differencing[j]! * v[lags + j * stride]!;
    return total;
  }

  /** Overwrites v with T v. */
  #advance(v: Float64Array, start: number, stride: number): void {
    const ar = this.#ar;
    const order = ar.length;
    const first = v[start]!;
    if (this.#size > order) {
      const latest = this.#measure(v, start, stride);
      for (let i = this.#size - 1; i > order; i--) v[start + i * stride] = v[start + (i - 1) * stride]!;
      v[start + order * stride] = latest;
    }
    for (let i = 0; i < order - 1; i++) v[start + i * stride] = ar[i]! * first + v[start + (i + 1) * stride]!;
    v[start + (order - 1) * stride] = ar[order - 1]! * first;
  }

  #advanceMatrix(matrix: Float64Array): void {
    const size = this.#size;
    for (let i = 0; i < size; i++) this.#advance(matrix, i * size, 1);
    for (let j = 0; j < size; j++) this.#advance(matrix, j, size);
  }

  #trace(): number {
    let total = 0;
    for (let i = 0; i < this.#size; i++) total += this.#covariance[i * this.#size + i]!;
    return total;
  }
}

import type { NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import type { Numbers, Random, RandomOptions } from "@ogive/numeric";
import { checkInteger, checkNoOptions, inspectCustom, toFloat64 } from "@ogive/numeric/internal";
import type { DistributionJson } from "../distribution.ts";
import { generator } from "../law-distribution.ts";
import { paramsToJson, paramsToText } from "../print-params.ts";

/** No sample holds more numbers than this. */
const MOST_CELLS = 2 ** 30;

/** A distribution of vectors or of matrices. It never changes, and its functions work when detached from it. */
export interface JointDistribution<Params = object, Input = Numbers, Value = Float64Array> {
  /** The name of the function that made it. */
  readonly family: string;
  /** Its parameters, as plain lists. */
  readonly params: Readonly<Params>;
  /** The length of a vector, or the order of a matrix. */
  readonly dimension: number;
  /** The density at x, or for counts its probability. It is 0 outside the support, and NaN if a value is missing. */
  readonly pdf: (x: Input) => number;
  /** The logarithm of `pdf`, finite where that underflows. */
  readonly logPdf: (x: Input) => number;
  /** One random value. */
  readonly draw: (options?: RandomOptions) => Value;
  /** n independent random values, along the first axis: for vectors, a matrix with one in each row. */
  readonly sample: (n: number, options?: RandomOptions) => NdArray;
  /** The mean. Each read gives a new array. */
  readonly mean: Value;
  /** The call that makes it, with parameters to 7 digits. */
  toString(): string;
  /** Its family and parameters. */
  toJSON(): DistributionJson;
}

/** A distribution of vectors. */
export interface VectorDistribution<Params = object> extends JointDistribution<Params> {
  /** The covariance matrix. Each read gives a new array. */
  readonly covariance: NdArray;
}

/** The mathematics, on flat arrays. */
export interface JointLaw {
  readonly dimension: number;
  /** It is asked only about finite values. */
  logPdf(x: Float64Array): number;
  /** Fills `target`. */
  draw(target: Float64Array, random: Random): void;
  mean(): Float64Array;
}

/** How a value is read and handed out. */
export interface Form<Input, Value> {
  readonly shape: readonly number[];
  read(x: Input): Float64Array;
  wrap(data: Float64Array): Value;
}

function deepFrozen<T extends object>(value: T): T {
  for (const part of Object.values(value)) if (Array.isArray(part)) deepFrozen(part);
  return Object.freeze(value);
}

export class Joint<Params extends object, Input, Value> implements JointDistribution<Params, Input, Value> {
  readonly family: string;
  readonly params: Readonly<Params>;
  readonly dimension: number;
  readonly #law: JointLaw;
  readonly #form: Form<Input, Value>;
  readonly #size: number;

  constructor(family: string, params: Params, law: JointLaw, form: Form<Input, Value>) {
    this.family = family;
    this.params = deepFrozen(params);
    this.dimension = law.dimension;
    this.#law = law;
    this.#form = form;
    this.#size = form.shape.reduce((size, length) => size * length);
  }

  readonly logPdf = (x: Input, extra?: unknown): number => {
    if (extra !== undefined) checkNoOptions(extra, "A distribution's function (logPdf gives logs)");
    const values = this.#form.read(x);
    if (values.some(Number.isNaN)) return NaN;
    return values.every(Number.isFinite) ? this.#law.logPdf(values) : -Infinity;
  };

  readonly pdf = (x: Input, extra?: unknown): number => Math.exp(this.logPdf(x, extra));

  readonly draw = (options: RandomOptions = {}): Value => {
    const values = new Float64Array(this.#size);
    this.#law.draw(values, generator(options, "draw"));
    return this.#form.wrap(values);
  };

  readonly sample = (n: number, options: RandomOptions = {}): NdArray => {
    const [random, size] = [generator(options, "sample"), this.#size];
    const values = new Float64Array(checkInteger(n, "n", { min: 0, max: Math.floor(MOST_CELLS / size) }) * size);
    for (let i = 0; i < n; i++) this.#law.draw(values.subarray(i * size, (i + 1) * size), random);
    return wrapReal(values, [n, ...this.#form.shape]);
  };

  get mean(): Value {
    return this.#form.wrap(this.#law.mean());
  }

  toString(): string {
    return `${this.family}(${paramsToText(this.params)})`;
  }

  toJSON(): DistributionJson {
    return { family: this.family, params: paramsToJson(this.params) };
  }

  /** @internal */
  [inspectCustom](): string {
    return this.toString();
  }
}

export interface VectorLaw extends JointLaw {
  covariance(i: number, j: number): number;
}

export class JointOfVectors<Params extends object> extends Joint<Params, Numbers, Float64Array> {
  readonly #law: VectorLaw;

  constructor(family: string, params: Params, law: VectorLaw) {
    function read(x: Numbers): Float64Array {
      const values = toFloat64(x, "x");
      if (values.length === law.dimension) return values;
      throw new RangeError(`x must have ${law.dimension} values, as this ${family} has, not ${values.length}.`);
    }
    super(family, params, law, { shape: [law.dimension], read, wrap: (data) => data });
    this.#law = law;
  }

  get covariance(): NdArray {
    const size = this.dimension;
    const entries = new Float64Array(size * size).map((_, at) =>
      this.#law.covariance(Math.floor(at / size), at % size),
    );
    return wrapReal(entries, [size, size]);
  }
}

import type { Random, RandomOptions } from "@ogive/numeric";
import {
  checkInteger,
  checkNumber,
  checkOptions,
  inspectCustom,
  resolveRandom,
  showValue,
} from "@ogive/numeric/internal";
import { real } from "@ogive/special/internal";
import type { Distribution, DistributionJson } from "./distribution.ts";
import { logPdfAt, logTailAt, pdfAt, quantileAt, tailAt } from "./law/evaluate.ts";
import type { Complex, Law, Moments } from "./law/law.ts";
import { cfAt, entropyOf, mgfAt, momentsOf } from "./law/properties.ts";
import { paramsToJson, paramsToText } from "./print-params.ts";

function probability(p: number): number {
  if (real(p, "p") < 0 || p > 1) throw new RangeError(`p must be a probability from 0 to 1, not ${p}.`);
  return real(p, "p");
}

function finiteOrMissing(t: number): number {
  return Number.isNaN(real(t, "t")) ? NaN : checkNumber(t, "t");
}

function generator(options: RandomOptions, caller: string): Random {
  if (options && "uniform" in Object(options)) throw new TypeError(`${caller} takes its generator as { random }.`);
  checkOptions(options, ["random"], caller);
  return resolveRandom(options.random);
}

/** The public face of a law: it checks arguments, and remembers the properties that are costly to find. */
export class LawDistribution<Params extends object> implements Distribution<Params> {
  readonly family: string;
  readonly params: Readonly<Params>;
  readonly #law: Law;
  #moments: Moments | undefined;
  #entropy: number | undefined;
  #mode: number | undefined;

  constructor(family: string, params: Params, law: Law) {
    this.family = family;
    this.params = Object.freeze(params);
    this.#law = law;
  }

  /** The law behind an argument that must be a distribution. */
  static lawOf(value: unknown, name: string): Law {
    if (value instanceof LawDistribution) return value.#law;
    throw new TypeError(`${name} must be a distribution, such as normal(), not ${showValue(value)}.`);
  }

  readonly pdf = (x: number): number => pdfAt(this.#law, real(x, "x"));
  readonly logPdf = (x: number): number => logPdfAt(this.#law, real(x, "x"));
  readonly cdf = (x: number): number => tailAt(this.#law, real(x, "x"), false);
  readonly logCdf = (x: number): number => logTailAt(this.#law, real(x, "x"), false);
  readonly sf = (x: number): number => tailAt(this.#law, real(x, "x"), true);
  readonly logSf = (x: number): number => logTailAt(this.#law, real(x, "x"), true);
  readonly quantile = (p: number): number => quantileAt(this.#law, probability(p), false);
  readonly isf = (p: number): number => quantileAt(this.#law, probability(p), true);
  readonly mgf = (t: number): number => mgfAt(this.#law, finiteOrMissing(t));
  readonly cf = (t: number): Complex => cfAt(this.#law, finiteOrMissing(t));
  readonly draw = (options: RandomOptions = {}): number => this.#law.draw(generator(options, "draw"));

  readonly sample = (n: number, options: RandomOptions = {}): Float64Array => {
    const random = generator(options, "sample");
    const values = new Float64Array(checkInteger(n, "n", { min: 0 }));
    for (let i = 0; i < n; i++) values[i] = this.#law.draw(random);
    return values;
  };

  get support(): Distribution["support"] {
    return { lower: this.#law.lower, upper: this.#law.upper };
  }

  get discrete(): boolean {
    return this.#law.atoms !== undefined;
  }

  get #allMoments(): Moments {
    return (this.#moments ??= momentsOf(this.#law));
  }

  get mean(): number {
    return this.#allMoments.mean;
  }

  get variance(): number {
    return this.#allMoments.variance;
  }

  get sd(): number {
    return Math.sqrt(this.variance);
  }

  get skewness(): number {
    return this.#allMoments.skewness;
  }

  get kurtosis(): number {
    return this.#allMoments.kurtosis;
  }

  get entropy(): number {
    return (this.#entropy ??= entropyOf(this.#law));
  }

  get mode(): number {
    return (this.#mode ??= this.#law.mode());
  }

  get median(): number {
    return this.quantile(0.5);
  }

  /** The call that makes this distribution. */
  get call(): string {
    return `${this.family}(${paramsToText(this.params)})`;
  }

  toString(): string {
    return this.call;
  }

  toJSON(): DistributionJson {
    return { family: this.family, params: paramsToJson(this.params) };
  }

  /** @internal */
  [inspectCustom](): string {
    return this.toString();
  }
}

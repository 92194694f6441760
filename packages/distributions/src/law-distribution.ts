import type { Random, RandomOptions } from "@ogive/numeric";
import {
  checkInteger,
  checkNoOptions,
  checkNumber,
  checkOptions,
  inspectCustom,
  real,
  resolveRandom,
  showValue,
} from "@ogive/numeric/internal";
import type { Distribution, DistributionJson } from "./distribution.ts";
import { logPdfAt, logTailAt, pdfAt, quantileAt, tailAt } from "./law/evaluate.ts";
import type { Complex, Law, Moments } from "./law/law.ts";
import { cfAt, entropyOf, mgfAt, momentsOf } from "./law/properties.ts";
import { paramsToJson, paramsToText } from "./print-params.ts";

/** R's `log` and `lower.tail` are methods here, and must not be passed over in silence. */
function argument(x: number, extra: unknown, name = "x"): number {
  if (extra !== undefined)
    checkNoOptions(extra, "A distribution's function (logPdf, sf and isf give logs and upper tails)");
  return real(x, name);
}

function probability(p: number, extra: unknown): number {
  const value = argument(p, extra, "p");
  if (value < 0 || value > 1) throw new RangeError(`p must be a probability from 0 to 1, not ${p}.`);
  return value;
}

function finiteOrMissing(t: number): number {
  return Number.isNaN(real(t, "t")) ? NaN : checkNumber(t, "t");
}

export function generator(options: RandomOptions, caller: string): Random {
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

  readonly pdf = (x: number, extra?: unknown): number => pdfAt(this.#law, argument(x, extra));
  readonly logPdf = (x: number, extra?: unknown): number => logPdfAt(this.#law, argument(x, extra));
  readonly cdf = (x: number, extra?: unknown): number => tailAt(this.#law, argument(x, extra), false);
  readonly logCdf = (x: number, extra?: unknown): number => logTailAt(this.#law, argument(x, extra), false);
  readonly sf = (x: number, extra?: unknown): number => tailAt(this.#law, argument(x, extra), true);
  readonly logSf = (x: number, extra?: unknown): number => logTailAt(this.#law, argument(x, extra), true);
  readonly quantile = (p: number, extra?: unknown): number => quantileAt(this.#law, probability(p, extra), false);
  readonly isf = (p: number, extra?: unknown): number => quantileAt(this.#law, probability(p, extra), true);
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

import { formatNumber, jsonNumber, sumOf } from "@ogive/numeric/internal";
import type { FittedDistribution } from "../distribution.ts";
import { LawDistribution } from "../law-distribution.ts";
import type { Law } from "../law/law.ts";

/** A distribution that also says how well it fits the sample it was estimated from. */
export class FittedLaw<Params extends object> extends LawDistribution<Params> implements FittedDistribution<Params> {
  readonly n: number;
  readonly logLik: number;
  readonly aic: number;
  readonly bic: number;

  constructor(family: string, params: Params, law: Law, x: Float64Array, estimated: number) {
    super(family, params, law);
    this.n = x.length;
    this.logLik = sumOf(x.map(this.logPdf));
    this.aic = 2 * estimated - 2 * this.logLik;
    this.bic = Math.log(this.n) * estimated - 2 * this.logLik;
  }

  override toString(): string {
    const [logLik, aic, bic] = [this.logLik, this.aic, this.bic].map((value) => formatNumber(value));
    return `${this.call}\nn = ${this.n}, log-likelihood = ${logLik}, AIC = ${aic}, BIC = ${bic}`;
  }

  override toJSON(): ReturnType<FittedDistribution["toJSON"]> {
    const { n, logLik, aic, bic } = this;
    return { ...super.toJSON(), n, logLik: jsonNumber(logLik), aic: jsonNumber(aic), bic: jsonNumber(bic) };
  }
}

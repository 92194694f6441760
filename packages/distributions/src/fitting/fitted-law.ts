import type { Shown } from "@ogive/display";
import { type Document, facts, heading, paragraph, type View, withForms } from "@ogive/display/internal";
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
  declare toHtml: Shown["toHtml"];
  declare toMarkdown: Shown["toMarkdown"];
  declare toLatex: Shown["toLatex"];

  constructor(family: string, params: Params, law: Law, x: Float64Array, estimated: number) {
    super(family, params, law);
    this.n = x.length;
    this.logLik = sumOf(x.map(this.logPdf));
    this.aic = 2 * estimated - 2 * this.logLik;
    this.bic = Math.log(this.n) * estimated - 2 * this.logLik;
    withForms(this, fitDocument);
  }

  override toJSON(): ReturnType<FittedDistribution["toJSON"]> {
    const { n, logLik, aic, bic } = this;
    return { ...super.toJSON(), n, logLik: jsonNumber(logLik), aic: jsonNumber(aic), bic: jsonNumber(bic) };
  }
}

function fitDocument(fit: FittedLaw<object>, view: View): Document {
  const measure = (name: "logLik" | "aic" | "bic"): string =>
    view.number(name, fit[name], (value) => formatNumber(value));
  const rows = [
    ["n", String(fit.n)],
    ["log-likelihood", measure("logLik")],
    ["AIC", measure("aic")],
    ["BIC", measure("bic")],
  ] as const;
  const line = rows.map((row) => row.join(" = ")).join(", ");
  return [
    heading(fit.call),
    view.form === "text" ? paragraph([line], { tight: true }) : facts(rows, { align: "decimal" }),
  ];
}

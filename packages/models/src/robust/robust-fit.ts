import type { ColumnName } from "@ogive/data-frame/internal";
import { counted, type View } from "@ogive/display/internal";
import type { Glance, InfluenceTable } from "@ogive/fit";
import { glanceFrame, influenceTable, jsonOf, type Report, weighted } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { LineEstimation } from "../line/line-estimation.ts";
import { LineFit } from "../line/line-fit.ts";
import type { RobustRegressionOptions } from "./options.ts";
import type { Psi, PsiName } from "./psi.ts";

export interface RobustFindings {
  readonly method: "m" | "mm";
  readonly psi: Psi;
  readonly scale: number;
  readonly weights: Float64Array;
  readonly iterations: number;
  readonly caution: string | undefined;
}

export type RobustEstimation = LineEstimation & { readonly findings: RobustFindings };

const PSI_NAMES: Record<PsiName, string> = { huber: "Huber's psi", bisquare: "the bisquare", hampel: "Hampel's psi" };

/** The result of `robustRegression`. */
export class RobustFit<S = unknown> extends LineFit<S> {
  /** The function that limited each residual's pull. */
  readonly psi: PsiName;
  /** The robust estimate of the errors' standard deviation. */
  readonly scale: number;
  /** How many reweighted steps it took. */
  readonly iterations: number;
  readonly #parts: RobustEstimation;

  /** @internal */
  constructor(estimation: RobustEstimation) {
    super(estimation);
    const { psi, scale, iterations } = estimation.findings;
    this.psi = psi.name;
    this.scale = scale;
    this.iterations = iterations;
    this.#parts = estimation;
  }

  /** How much each row counted, from 1 down to 0 for an outlier, apart from any prior weight. Each read gives a new array. */
  get weights(): Float64Array {
    return this.#parts.findings.weights.slice();
  }

  /** The leverage and Cook's distance of each row in the last weighted step, and its residual over the robust scale. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: RobustRegressionOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"scale" | "residualDf"> {
    return glanceFrame(this, { scale: this.scale, residualDf: this.residualDf });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { method, psi } = this.#parts.findings;
    const own = jsonOf<RobustFit>(this, ["psi", "scale", "residualDf", "iterations"]);
    return {
      formula: this.formula,
      ...super.toJSON(),
      ...own,
      method,
      tuning: [...psi.tuning],
      downweighted: this.#downweighted,
    };
  }

  get #downweighted(): number {
    return this.#parts.findings.weights.reduce((count, weight) => count + Number(weight < 0.5), 0);
  }

  /** @internal */
  protected report(view: View): Report {
    const { method, psi, caution } = this.#parts.findings;
    const { weights } = this.#parts.observations;
    const scale = view.number("scale", this.scale, (value) => formatNumber(value, 4));
    return {
      title: `Robust regression: ${this.formula}`,
      subtitle: `${method.toUpperCase()}-estimate with ${PSI_NAMES[psi.name]} (${psi.tuning.join(", ")})`,
      residuals: { title: weights ? "Weighted residuals" : "Residuals", values: weighted(this.residuals, weights) },
      figures: [
        [
          `Residual scale: ${scale} on ${this.residualDf} degrees of freedom`,
          `Given less than half weight: ${counted(this.#downweighted, "row")}`,
        ],
      ],
      caution,
    };
  }
}

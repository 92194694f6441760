import type { Estimation, Parts } from "../contract/estimation.ts";
import { ModelFit } from "./model-fit.ts";

type WithRows = Estimation & Pick<Parts, "source" | "residuals">;

/** A fit with a fitted value and a residual for each row of a frame that it used. */
export abstract class RowFit<Table, Df extends number | [number, number], S> extends ModelFit<Table, Df, S> {
  readonly #parts: WithRows;

  /** @internal */
  constructor(estimation: WithRows) {
    super(estimation);
    this.#parts = estimation;
  }

  /** The positions in the frame of the rows that were fitted. Whatever the fit has for each row is in this order. */
  get rows(): Int32Array {
    return this.#parts.source.rows();
  }

  /** What `predict` gives by default for those rows, with any offset and any fixed or random effects. Each read gives a new array. */
  get fitted(): Float64Array {
    return this.#parts.residuals.fitted("response");
  }

  /**
   * The response less `fitted`, not weighted. But they are deviance residuals for `gam` and `glmer`, Pearson's for `gee`,
   * and martingale residuals for a model of hazards. Each read gives a new array.
   */
  get residuals(): Float64Array {
    const { residuals } = this.#parts;
    return residuals.of(residuals.types[0]!);
  }
}

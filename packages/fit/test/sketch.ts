import { dataFrame } from "@ogive/data-frame";
import { modelData } from "@ogive/formula/internal";
import { type Estimation, lacking, ModelFit, type Report } from "../src/internal.ts";

/** A fit with nothing of its own, so that all that it does comes from the contract. */
class Sketch extends ModelFit {
  protected report(): Report {
    return { title: this.estimation.model, figures: [] };
  }
}

/** A model with these coefficients, and no parts but the given ones. */
export function sketch(coefficients: Record<string, number>, parts: Partial<Estimation> = {}): Sketch {
  return new Sketch({
    model: "a sketch",
    parameters: Object.keys(coefficients).map((name) => ({ name, term: name, aliased: false })),
    estimates: Float64Array.from(Object.values(coefficients)),
    n: 6,
    omitted: 0,
    converged: true,
    ...lacking(
      ["design", "source", "observations", "uncertainty", "likelihood", "profile", "deviance"],
      "it is only a sketch",
    ),
    ...lacking(["sandwich", "predictor", "residuals", "influence", "refit"], "it is only a sketch"),
    ...parts,
  });
}

const frame = dataFrame({ y: [1, 3, 2, 5, 4, 7], a: [1, 2, 3, 4, 5, 6], b: [1, 0, 0, 1, 1, 0] });

/** The design and the observations of a formula in `y`, `a` and `b`, with any further response. */
export function fittedTo(formula: string, ...more: number[][]): Pick<Estimation, "design" | "observations"> {
  const { design, columns, offset, weights } = modelData(formula, frame, {});
  const response = [frame.col("y").toArray(), ...more].map((values) => Float64Array.from(values));
  return { design, observations: { response, columns, offset, weights } };
}

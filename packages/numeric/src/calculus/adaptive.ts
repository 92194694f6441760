import { sumOf } from "../kernels/sum.ts";
import { gaussKronrod, type Panel } from "./gauss-kronrod.ts";

/** An integral, an estimate of its absolute error, and whether that is as small as was asked. */
export interface Estimate {
  value: number;
  error: number;
  converged: boolean;
}

/** Cancellation limits the error to about this share of the integral of |f|. */
const ROUNDING_FLOOR = 50 * Number.EPSILON;

/** Halves the panels with the largest errors until the total error is within `tolerance` of the value. */
export function refine(start: Panel[], tolerance: number, subdivisions: number): Estimate {
  let panels = start;
  const total = (part: "value" | "error" | "magnitude"): number =>
    sumOf(Float64Array.from(panels, (panel) => panel[part]));
  for (;;) {
    const [value, error, floor] = [total("value"), total("error"), ROUNDING_FLOOR * total("magnitude")];
    const converged = Number.isFinite(value) && error <= Math.max(tolerance * Math.abs(value), floor);
    if (converged || !Number.isFinite(error) || panels.length - start.length >= subdivisions) {
      return { value, error: Math.max(error, floor), converged };
    }
    const worst = panels.reduce((most, panel) => Math.max(most, panel.error), 0);
    panels = panels.flatMap((panel) => {
      if (panel.error < worst / 4) return [panel];
      const middle = (panel.from + panel.to) / 2;
      return [gaussKronrod(panel.f, panel.from, middle), gaussKronrod(panel.f, middle, panel.to)];
    });
  }
}

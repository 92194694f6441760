import { type Estimation, lacking, type Parts } from "@ogive/fit/internal";

/** The parts of a fit that no model of a time series has. */
export function lackedBySeries(): Pick<Estimation, Exclude<keyof Parts, "uncertainty" | "likelihood" | "residuals">> {
  return {
    ...lacking(["design", "source", "observations", "deviance", "refit"], "it has no formula and no frame"),
    ...lacking(["sandwich", "influence"], "its observations are not independent"),
    ...lacking(["predictor"], "it forecasts the next values, and takes no new rows"),
    ...lacking(["profile"], "its likelihood is not profiled"),
  };
}

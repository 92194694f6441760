import type { Warning } from "@ogive/numeric";
import type { Outcome } from "./scoring.ts";

/** What a fit that has not converged warns of, and repeats when it is printed. */
export const DOUBTS: Readonly<Record<Exclude<Outcome, "converged">, Warning>> = {
  separated: {
    code: "separation",
    message:
      "Separation: some responses are predicted perfectly, so some coefficients have no finite estimate, " +
      "and the fit did not converge. Their standard errors and p-values mean nothing.",
  },
  boundary: {
    code: "boundary",
    message:
      "The fit did not converge: a fitted mean is at the edge of its range, so the standard errors are unreliable. " +
      "Try the family's default link.",
  },
  unfinished: {
    code: "not-converged",
    message: "The fit did not converge. Raise maxIterations, or simplify the model.",
  },
};

import { expect, test } from "vitest";
import { SCENARIOS, simulate } from "./simulation.ts";

// Of 200 studies, a true coverage of 95% has a standard error of 1.5 points.
test.each(Object.keys(SCENARIOS))(
  "%s: pooled intervals cover about 95%%, and those of complete cases do not",
  (name) => {
    const { imputed, complete } = simulate(SCENARIOS[name]!, { studies: 200, rows: 300, imputations: 5 });
    expect(imputed.coverage).toBeGreaterThan(0.9);
    expect(imputed.coverage).toBeLessThan(0.995);
    expect(complete.coverage).toBeLessThan(0.8);
  },
);

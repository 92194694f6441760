import { arima, autoArima, dataFrame, ets } from "../../src/index.ts";
import { allBut, OF_ESTIMATES, testAnyFit, xs } from "./checks.ts";

const smooth = xs.map((x, t) => x + 0.7 * (xs[t - 1] ?? 0) + 0.5 * (xs[t - 2] ?? 0));
const regressors = dataFrame({ wave: xs.map((_, t) => Math.sin(t)) });

testAnyFit({
  "a regression with ARIMA errors": [
    arima(smooth, { order: [2, 0, 1], regressors, drift: true, fixed: { ar2: 0 } }),
    allBut(...OF_ESTIMATES),
  ],
  autoArima: [autoArima(smooth, { differences: 0, maxOrder: [2, 0] }), allBut(...OF_ESTIMATES)],
});

import { expect, test } from "vitest";
import { arima, glm, holtWinters, lm } from "../src/index.ts";
import { frameNamed } from "./fixture.ts";

const mixed = frameNamed("mixed");
const series = [5, 9, 4, 7, 11, 5, 8, 14, 6, 11, 15, 9, 12, 18, 9, 15, 19, 13];

function scramble(value: unknown): void {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) (value as number[]).fill(7);
  else if (value && Object.getPrototypeOf(value) === Object.prototype) Object.values(value).forEach(scramble);
}

function expectUnmoved<Fit extends object>(fit: Fit, fields: (keyof Fit)[], more: () => unknown): void {
  const answers = () => structuredClone([fields.map((field) => fit[field]), String(fit), JSON.stringify(fit), more()]);
  const before = answers();
  for (const field of fields) scramble(fit[field]);
  expect(answers()).toEqual(before);
}

test("changing a regression's arrays changes none of its later answers", () => {
  for (const fit of [lm("y ~ a + gap", mixed), glm("ok ~ a + gap", mixed, { family: "binomial" })]) {
    expectUnmoved(fit, ["fitted", "residuals", "rows"], () => [fit.influence().toRows(), fit.predict().toRows()]);
  }
});

test("nor does changing those of a time series model, or the orders that it was given", () => {
  const order: [number, number, number] = [1, 0, 0];
  const model = arima(series, { order, seasonal: { order: [0, 1, 0], period: 3 } });
  order.fill(2);
  expect(model.order).toEqual([1, 0, 0]);
  expectUnmoved(model, ["fitted", "residuals", "order", "seasonal"], () => model.forecast(2).toRows());
  const smoothed = holtWinters(series, { period: 3 });
  expectUnmoved(smoothed, ["fitted", "residuals", "seasonal"], () => smoothed.forecast(2).toRows());
});

import { readFileSync } from "node:fs";
import { type DataFrame, dataFrame } from "@ogive/data-frame";
import type { Warning } from "@ogive/numeric";
import { expect } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import type { MixedFit } from "../src/index.ts";

export const fixture = <T>(name: string): T =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8")) as T;

/** What make.R records of any fit. */
export interface Recorded<Options> {
  formula: string;
  data: string;
  options: Options;
  logLik: number;
  aic: number;
  bic: number;
  n: number;
  sigma: number;
  singular: boolean;
  sds: number[];
  correlations: number[];
  fitted: number[];
  residuals: number[];
  coefficients: object;
  effects: { group: string; modes: number[]; sds: number[] } | null;
  intervals: { term: string[]; lower: number[]; upper: number[] } | null;
}

const { tables } = fixture<{ tables: Record<string, Record<string, (number | string | null)[]>> }>("lmer");
tables.cbpp!.herd = tables.cbpp!.herd!.map(Number);
export const table = (name: string): DataFrame => dataFrame(tables[name]!);
export const whole: DataFrame = table("uneven").dropMissing();
export const quietly = { onWarning(): void {} };
export const numbers = (frame: DataFrame<unknown>, name: string): number[] =>
  (frame as DataFrame).col(name).toArray() as number[];

export function warningsOf(run: (options: { onWarning(warning: Warning): void }) => unknown): string[] {
  const codes: string[] = [];
  run({ onWarning: ({ code }) => codes.push(code) });
  return codes;
}

export function expectAsRecorded(fit: MixedFit, recorded: Recorded<unknown>, relative: number): void {
  const { n, sigma, singular, coefficients, effects, intervals } = recorded;
  const close = { relative, absolute: relative / 10 };
  expectClose(fit, { n, sigma, singular, coefficients }, close);
  expectClose(
    numbers(fit.varianceComponents, "sd").sort((a, b) => a - b),
    recorded.sds,
    close,
  );
  expectClose(fit.randomCorrelations.col("correlation"), recorded.correlations, close);
  expectClose(fit.fitted.subarray(0, 6), recorded.fitted, close);
  expectClose(fit.residuals.subarray(0, 6), recorded.residuals, close);
  expectClose(fit.predict().col("fit"), fit.fitted, 1e-10);
  if (effects) {
    const frame = fit.randomEffects(effects.group, { stdError: true });
    expectClose(
      frame.names.slice(1).flatMap((name) => numbers(frame, name)),
      [...effects.modes, ...effects.sds],
      close,
    );
  }
  if (!intervals) return;
  const found = fit.confint().toRows();
  expect(found).toHaveLength(intervals.term.length);
  intervals.term.forEach((term, i) => {
    const [lower, upper] = [intervals.lower[i]!, intervals.upper[i]!];
    const row = found.find((each) => each.term === term.replace("cask:batch", "batch:cask"));
    // lme4 interpolates its profiles by splines.
    expectClose(row, { lower, upper }, { absolute: 1e-4 * (upper - lower) }, term);
  });
}

import { type DataFrame, dataFrame } from "@ogive/data-frame";
import type { Vcov } from "../../src/index.ts";
import { fixture } from "../fixture.ts";

export interface Case {
  formula: string;
  options: object;
  figures: object;
  sample: { n: number; rows: number[]; fitted: number[] };
  errors: { vcov: Vcov; coefficients: object }[];
  weakWhenClustered?: number | null;
}

export const saved = fixture<{ panel: Record<string, number[]>; feols: Case[]; feglm: Case[] }>("fixed-effects");

/** Unbalanced, with missing values, a weight of 0, singletons, and firms whose outcomes never vary. */
export const panel: DataFrame = dataFrame(saved.panel);

export const quiet = { onWarning() {} };

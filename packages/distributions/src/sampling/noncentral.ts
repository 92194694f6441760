import type { Random } from "@ogive/numeric";
import { poissonSampler } from "../discrete/poisson.ts";
import { drawGamma } from "./gamma.ts";

/** The Poisson count by which a noncentral variable's shape is raised. */
export function drawCount(mean: number, random: Random): number {
  return poissonSampler(mean)(random);
}

export function drawNoncentralGamma(shape: number, mean: number, random: Random): number {
  return drawGamma(shape + drawCount(mean, random), random);
}

import { checkNumber } from "@ogive/numeric/internal";

/** The probability that an interval at this level leaves out on each side. */
export function tailProbability(level: number = 0.95): number {
  return (1 - checkNumber(level, "level", { above: 0, below: 1 })) / 2;
}

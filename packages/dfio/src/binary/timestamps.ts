import { numbersOf, timeToMicroseconds, type Vector } from "@ogive/data-frame/internal";

/** How a column of times is written: in milliseconds, unless some time is finer. */
export function timestampUnitOf(vector: Vector): { isFine: boolean; count: (time: number) => bigint } {
  const isFine = numbersOf(vector).some((time) => Math.abs(time % 1) > 0);
  return { isFine, count: isFine ? timeToMicroseconds : BigInt };
}

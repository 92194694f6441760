import type { Vector } from "@ogive/data-frame/internal";
import { findGroup } from "../input/find-group.ts";
import type { ReferenceOptions } from "./test-options.ts";

/** The order of two groups in which the one at `position` is subtracted. */
export function referenceLast(caller: string, count: number, position: number): number[] {
  if (count === 2) return [1 - position, position];
  const hint = count > 2 ? " For more, use pairwiseTests." : "";
  throw new RangeError(
    `With reference, ${caller} compares two groups, but there ${count === 1 ? "is" : "are"} ${count}.${hint}`,
  );
}

/** The samples with the reference last, to be subtracted from the other, or else first, to be subtracted from each. */
export function placeReference<Given extends { raw: Float64Array[]; labels: string[]; by?: Vector }>(
  caller: string,
  given: Given,
  { reference }: ReferenceOptions,
  place: "first" | "last",
): Given {
  if (reference === undefined) return given;
  const { raw, labels, by } = given;
  const position = findGroup(labels, reference, "reference", by);
  const order =
    place === "last"
      ? referenceLast(caller, raw.length, position)
      : [position, ...[...raw.keys()].filter((i) => i !== position)];
  return { ...given, raw: order.map((i) => raw[i]!), labels: order.map((i) => labels[i]!) };
}

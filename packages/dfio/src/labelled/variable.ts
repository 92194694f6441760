import type { Vector } from "@ogive/data-frame/internal";
import type { Code } from "./coded-levels.ts";

/** A variable as a statistical program's file holds it. */
export interface Variable {
  /** The codes, with only the system's missing value missing. Its storage is taken over. */
  readonly vector: Vector;
  readonly label?: string | undefined;
  /** In any order. Codes are numbers for a vector of numbers, and text for one of text. */
  readonly valueLabels?: ReadonlyMap<Code, string> | undefined;
  readonly missing?: DeclaredMissing | undefined;
  readonly tagged?: TaggedMissing | undefined;
}

/** SPSS's missing values. The range includes its ends. */
export interface DeclaredMissing {
  readonly values: readonly Code[];
  readonly range?: readonly [low: number, high: number] | undefined;
}

/** The missing values `.a` to `.z` of Stata and SAS, which are missing in the vector. */
export interface TaggedMissing {
  /** For each row, the character code of its tag, or 0. Only `userMissing: "keep"` needs them. */
  readonly tags: Uint8Array | undefined;
  /** By the character code of the tag. */
  readonly labels?: ReadonlyMap<number, string> | undefined;
}

export function isDeclaredMissing(code: Code, missing: DeclaredMissing | undefined): boolean {
  if (!missing) return false;
  const { values, range } = missing;
  return (
    values.includes(code) || (range !== undefined && typeof code === "number" && code >= range[0] && code <= range[1])
  );
}

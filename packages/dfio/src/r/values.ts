import type { Strings } from "./strings.ts";

/** Values with names: an object's attributes, or the objects of a workspace. */
export interface Pairlist {
  readonly kind: "pairlist";
  readonly tags: readonly (string | undefined)[];
  readonly items: readonly RValue[];
}

type Content =
  | { readonly kind: "null" }
  | { readonly kind: "symbol"; readonly name: string }
  /** Anything that is not data, which has been stepped over. `what` is as in "a function". */
  | { readonly kind: "other"; readonly what: string }
  | { readonly kind: "logical" | "integer"; readonly values: Int32Array }
  | { readonly kind: "double" | "complex"; readonly values: Float64Array }
  | { readonly kind: "raw"; readonly values: Uint8Array }
  | { readonly kind: "character"; readonly values: Int32Array; readonly strings: Strings }
  | { readonly kind: "list"; readonly items: readonly RValue[] }
  /** As `1:n`, which R keeps as its ends. */
  | {
      readonly kind: "sequence";
      readonly of: "integer" | "double";
      readonly length: number;
      readonly first: number;
      readonly step: number;
    }
  /** `as.character(numbers)`, which R puts off until the text is needed. */
  | { readonly kind: "deferred"; readonly numbers: RValue; readonly scipen: number }
  | Pairlist;

/** One of R's objects, as plain data. */
export type RValue = Content & { attributes?: Pairlist | undefined };

export type RList = Extract<RValue, { kind: "list" }>;

const MOST_CLASSES = 100;

export function attribute({ attributes }: RValue, name: string): RValue | undefined {
  return attributes?.items[attributes.tags.indexOf(name)];
}

/** The length of a vector, and undefined for anything else. */
export function vectorLength(value: RValue): number | undefined {
  if (value.kind === "list") return value.items.length;
  if (value.kind === "sequence") return value.length;
  if (value.kind === "deferred") return vectorLength(value.numbers);
  return "values" in value ? value.values.length / (value.kind === "complex" ? 2 : 1) : undefined;
}

export function classesOf(value: RValue): (string | null)[] {
  const classes = attribute(value, "class");
  return classes?.kind === "character" ? classes.strings.list(classes.values.subarray(0, MOST_CLASSES)) : [];
}

export function isFrame(value: RValue): value is RList {
  return value.kind === "list" && classesOf(value).includes("data.frame");
}

/** What a value is, for a message. */
export function describe(value: RValue): string {
  const [name] = classesOf(value);
  if (name) return `an object of class ${name}`;
  if (value.kind === "other") return value.what;
  if (value.kind === "null") return "NULL";
  if (attribute(value, "dim")) return "a matrix or an array";
  return ["list", "pairlist", "symbol"].includes(value.kind) ? `a ${value.kind}` : "a vector";
}

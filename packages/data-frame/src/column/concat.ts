import type { Numbers } from "@ogive/numeric";
import { toFloat64 } from "@ogive/numeric/internal";
import { cast } from "./cast.ts";
import { commonType, type ColumnType } from "./column-type.ts";
import { missingLike } from "./from-values.ts";
import { Interner } from "./interner.ts";
import { listVector } from "./list.ts";
import { castDescription, isDescribed, mergedDescription } from "./metadata.ts";
import { isAllMissing, levelsOf, numbersOf, valuesOf } from "./read.ts";
import {
  checkItemCount,
  neededValidity,
  type CodeStorage,
  type ListStorage,
  type Storage,
  type Validity,
} from "./storage.ts";
import { takeInt32, withoutUnusedCodes } from "./take.ts";
import { Dictionary } from "./dictionary.ts";
import { lengthOf, type Vector } from "./vector.ts";

/** The type that holds all the parts. A part with no values has no say where it disagrees. */
export function unifiedType(parts: readonly Vector[]): ColumnType {
  const informative = parts.filter((part) => !isAllMissing(part));
  if (informative.length === 0) return (parts.find((part) => part.type !== "float64") ?? parts[0]!).type;
  const unified = informative
    .map((part) => part.type)
    .reduce((a, b) => {
      const type = commonType(a, b);
      if (!type) throw new TypeError(`Cannot combine ${a} with ${b}. Cast one of them first.`);
      return type;
    });
  // This throws if rounding would merge big integers.
  if (unified === "float64")
    for (const part of informative)
      if (part.type === "bigint") toFloat64(valuesOf(part) as Numbers, "A column that is combined with floats");
  return unified;
}

/** The parts end to end, in the type that holds them all, with the metadata that any has. */
export function concatVectors(parts: readonly Vector[], type: ColumnType = unifiedType(parts)): Vector {
  if (parts.length === 1 && parts[0]!.type === type) return parts[0]!;
  const model =
    parts.find((part) => part.type === type) ?? cast(parts.find((part) => !isAllMissing(part)) ?? parts[0]!, type);
  const alike = parts.map((part) =>
    part.type === type ? part : isAllMissing(part) ? missingLike(model, lengthOf(part)) : cast(part, type),
  );
  const storage = concatStorage(alike);
  const levelCount = storage.layout === "codes" ? storage.dictionary.size : 0;
  return {
    type,
    storage,
    ...mergedDescription(parts.filter(isDescribed).map((part) => castDescription(part, part.type, type))),
    ordered: model.ordered && levelsOf(model)?.length === levelCount && sameOrder(alike, model),
  };
}

/** Whether no ordered part disagrees with `model` about the order of its levels. */
function sameOrder(parts: readonly Vector[], model: Vector): boolean {
  const levels = new Interner(levelsOf(model));
  return parts.every((part) => {
    const positions = part.ordered ? levelsOf(part)!.map((level) => levels.find(level)) : [];
    return positions.every((position, i) => i === 0 || position > positions[i - 1]!);
  });
}

function joined<A extends { length: number; set(part: never, at: number): void }>(
  Kind: new (length: number) => A,
  parts: readonly ArrayLike<unknown>[],
): A {
  const whole = new Kind(parts.reduce((total, part) => total + part.length, 0));
  parts.reduce((at, part) => (whole.set(part as never, at), at + part.length), 0);
  return whole;
}

function concatStorage(parts: readonly Vector[]): Storage {
  if (parts[0]!.type === "list") return concatLists(parts.map((part) => part.storage as ListStorage));
  const storages = parts.map((part) => part.storage as Exclude<Storage, ListStorage>);
  const values = storages.map((storage) => storage.values);
  const { layout } = storages[0]!;
  if (storages.some((storage) => storage.layout === "float64")) {
    return { layout: "float64", values: joined(Float64Array, parts.map(numbersOf)) };
  }
  const valid = joinedValidity(storages, parts.map(lengthOf));
  switch (layout) {
    case "float32":
      return { layout, values: joined(Float32Array, values) };
    case "int32":
      return { layout, values: joined(Int32Array, values), valid };
    case "int64":
      return { layout, values: joined(BigInt64Array, values), valid };
    case "boolean":
      return { layout, values: joined(Uint8Array, values), valid };
    case "codes":
      return concatCodes(storages as CodeStorage[], parts[0]!.type === "categorical");
    default:
      return { layout: "object", values: (values as unknown[][]).flat() };
  }
}

function joinedValidity(storages: readonly Storage[], lengths: readonly number[]): Validity {
  const masks = storages.map((storage) => ("valid" in storage ? storage.valid : undefined));
  if (!masks.some(Boolean)) return undefined;
  const filled = masks.map((mask, i) => mask ?? new Uint8Array(lengths[i]!).fill(1));
  return neededValidity(joined(Uint8Array, filled));
}

function concatLists(parts: readonly ListStorage[]): Storage {
  let count = 0;
  const ends = parts.map(({ offsets }) => {
    const before = count;
    count = checkItemCount(count + offsets.at(-1)!);
    return offsets.subarray(1).map((end) => before + end);
  });
  const valid = joinedValidity(
    parts,
    ends.map((part) => part.length),
  );
  const items = concatVectors(parts.map((part) => part.items));
  return listVector({ offsets: joined(Int32Array, [[0], ...ends]), valid }, items).storage;
}

function concatCodes(parts: readonly CodeStorage[], keepUnused: boolean): CodeStorage {
  const { dictionary } = parts[0]!;
  if (parts.every((part) => part.dictionary === dictionary)) {
    return {
      layout: "codes",
      values: joined(
        Int32Array,
        parts.map((part) => part.values),
      ),
      dictionary,
    };
  }
  const strings = new Interner<string>();
  const codes = parts.map((whole) => {
    const part = keepUnused || whole.dictionary.size <= whole.values.length ? whole : withoutUnusedCodes(whole);
    const renumbered = new Int32Array(part.dictionary.size).map((_, code) => strings.add(part.dictionary.get(code)));
    return renumbered.every((to, from) => to === from) ? part.values : takeInt32(renumbered, part.values);
  });
  return { layout: "codes", values: joined(Int32Array, codes), dictionary: Dictionary.of(strings.values) };
}

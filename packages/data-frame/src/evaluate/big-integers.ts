import { fromValues } from "../column/from-values.ts";
import { valueReader } from "../column/read.ts";
import { floatVector, lengthOf, type Vector } from "../column/vector.ts";
import type { ExprNode } from "../expression/node.ts";
import type { Slots } from "./slots.ts";

// Arithmetic on bigint columns is exact, and a result past 64 bits is an error.

function remainder(a: bigint, b: bigint): bigint {
  return ((a % b) + b) % b;
}

function roundTo(a: bigint, step: bigint): bigint {
  const rest = remainder(a, step);
  const up = 2n * rest > step || (2n * rest === step && ((a - rest) / step) % 2n !== 0n);
  return a - rest + (up ? step : 0n);
}

function apply(node: ExprNode, a: bigint, b: bigint): bigint | null {
  switch (node.op) {
    case "add":
      return a + b;
    case "sub":
      return a - b;
    case "mul":
      return a * b;
    case "mod":
      return b === 0n ? null : remainder(a, b);
    case "atLeast":
      return a > b ? a : b;
    case "atMost":
      return a < b ? a : b;
    case "neg":
      return -a;
    case "abs":
      return a < 0n ? -a : a;
    default:
      return node.op === "round" && node.digits < 0 ? roundTo(a, 10n ** BigInt(-node.digits)) : a;
  }
}

/** The operands are equally long, and hold whole numbers or booleans. */
export function bigArithmetic(node: ExprNode, [x, y = x]: [Vector, Vector?]): Vector {
  const [readX, readY] = [valueReader(x), valueReader(y)];
  const results = Array.from({ length: lengthOf(x) }, (_, row) => {
    const [a, b] = [readX(row), readY(row)] as (bigint | null)[];
    return a == null || b == null ? null : apply(node, BigInt(a), BigInt(b));
  });
  return fromValues(results, "bigint");
}

export function bigSums(vector: Vector, { ids, count }: Slots): Vector {
  const read = valueReader(vector);
  const totals = Array<bigint>(count).fill(0n);
  ids.forEach((group, row) => (totals[group]! += (read(row) as bigint | null) ?? 0n));
  return fromValues(totals, "bigint");
}

export function bigRunningSums(vector: Vector, { ids, count }: Slots, skip: boolean): Vector {
  const read = valueReader(vector);
  const totals = Array<bigint | null>(count).fill(0n);
  const running = Array.from(ids, (group, row) => {
    const [total, value] = [totals[group], read(row) as bigint | null];
    if (value === null && skip) return null;
    return (totals[group] = total == null || value === null ? null : total + value);
  });
  return fromValues(running, "bigint");
}

/** For a spread: big integers as exact differences from their group's first, which a double can hold. Others as they are. */
export function nearZero(vector: Vector, { ids, count }: Pick<Slots, "ids" | "count">): Vector {
  if (vector.type !== "bigint") return vector;
  const read = valueReader(vector);
  const origins = Array<bigint | undefined>(count).fill(undefined);
  const differences = Float64Array.from(ids, (group, row) => {
    const value = read(row) as bigint | null;
    return value === null ? NaN : Number(value - (origins[group] ??= value));
  });
  return floatVector(differences);
}

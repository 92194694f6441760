import { fromValues } from "../column/from-values.ts";
import { valueReader } from "../column/read.ts";
import { floatVector, lengthOf, type Vector } from "../column/vector.ts";
import type { Slots } from "../order/slots.ts";

// Arithmetic on bigint columns is exact, and a result past 64 bits is an error.

export function bigRemainder(a: bigint, b: bigint): bigint {
  return ((a % b) + b) % b;
}

export function bigRounded(a: bigint, digits: number): bigint {
  if (digits >= 0) return a;
  const step = 10n ** BigInt(-digits);
  const rest = bigRemainder(a, step);
  const up = 2n * rest > step || (2n * rest === step && ((a - rest) / step) % 2n !== 0n);
  return a - rest + (up ? step : 0n);
}

/** The operands are equally long, and hold whole numbers or booleans. */
export function bigArithmetic(x: Vector, y: Vector, apply: (a: bigint, b: bigint) => bigint | null): Vector {
  const [readX, readY] = [valueReader(x), valueReader(y)];
  const results = Array.from({ length: lengthOf(x) }, (_, row) => {
    const [a, b] = [readX(row), readY(row)] as (bigint | null)[];
    return a == null || b == null ? null : apply(BigInt(a), BigInt(b));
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

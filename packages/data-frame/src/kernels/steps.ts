import { floorMod, realPower } from "@ogive/aops/internal";

/**
 * One operation on the first `n` doubles of blocks whose length is a multiple of four. NaN is missing, and a condition
 * is 1 or 0. A unary one ignores `b`, and one that takes more than two args finds them all in `args`.
 */
export type Step = (out: Float64Array, a: Float64Array, b: Float64Array, n: number, args?: readonly Register[]) => void;

/** Where one node's values are for the rows in hand: in a block of its own, or in part of a column. */
export interface Register {
  block: Float64Array;
}

// Each operation has a loop of its own: one loop that called them all would not be compiled for any of them. The
// cheapest do four values a turn, because V8 checks the arrays afresh in every turn.

export const add: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i += 4) {
    out[i] = a[i]! + b[i]!;
    out[i + 1] = a[i + 1]! + b[i + 1]!;
    out[i + 2] = a[i + 2]! + b[i + 2]!;
    out[i + 3] = a[i + 3]! + b[i + 3]!;
  }
};

export const subtract: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i += 4) {
    out[i] = a[i]! - b[i]!;
    out[i + 1] = a[i + 1]! - b[i + 1]!;
    out[i + 2] = a[i + 2]! - b[i + 2]!;
    out[i + 3] = a[i + 3]! - b[i + 3]!;
  }
};

export const multiply: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i += 4) {
    out[i] = a[i]! * b[i]!;
    out[i + 1] = a[i + 1]! * b[i + 1]!;
    out[i + 2] = a[i + 2]! * b[i + 2]!;
    out[i + 3] = a[i + 3]! * b[i + 3]!;
  }
};

export const divide: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i += 4) {
    out[i] = a[i]! / b[i]!;
    out[i + 1] = a[i + 1]! / b[i + 1]!;
    out[i + 2] = a[i + 2]! / b[i + 2]!;
    out[i + 3] = a[i + 3]! / b[i + 3]!;
  }
};

export const power: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : realPower(a[i]!, b[i]!);
};

export const powerOrOne: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = realPower(a[i]!, b[i]!);
};

export const remainder: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = floorMod(a[i]!, b[i]!);
};

export const floorDivide: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = floorQuotient(a[i]!, b[i]!);
};

export const greatest: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.max(a[i]!, b[i]!);
};

export const least: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.min(a[i]!, b[i]!);
};

export const negate: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = -a[i]!;
};

export const absolute: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]!);
};

export const squareRoot: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]!);
};

export const angle: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.atan2(a[i]!, b[i]!);
};

export const floor: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.floor(a[i]!);
};

export const ceil: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = Math.ceil(a[i]!);
};

export const equal: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : +(a[i] === b[i]);
};

export function indicating(level: number): Step {
  return (out, a, _, n) => indicate(out, a, level, n);
}

function indicate(out: Float64Array, a: Float64Array, level: number, n: number): void {
  for (let i = 0; i < n; i++) {
    const value = a[i]!;
    out[i] = +(value === level);
    if (value !== value) out[i] = NaN;
  }
}

export const unequal: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : +(a[i] !== b[i]);
};

export const greater: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i += 4) {
    const a0 = a[i]!;
    const a1 = a[i + 1]!;
    const a2 = a[i + 2]!;
    const a3 = a[i + 3]!;
    const b0 = b[i]!;
    const b1 = b[i + 1]!;
    const b2 = b[i + 2]!;
    const b3 = b[i + 3]!;
    out[i] = +(a0 > b0);
    out[i + 1] = +(a1 > b1);
    out[i + 2] = +(a2 > b2);
    out[i + 3] = +(a3 > b3);
    if (eitherMissing(a0 + a1 + (a2 + a3), b0 + b1 + (b2 + b3))) markFour(out, a, b, i);
  }
};

export const greaterOrEqual: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i += 4) {
    const a0 = a[i]!;
    const a1 = a[i + 1]!;
    const a2 = a[i + 2]!;
    const a3 = a[i + 3]!;
    const b0 = b[i]!;
    const b1 = b[i + 1]!;
    const b2 = b[i + 2]!;
    const b3 = b[i + 3]!;
    out[i] = +(a0 >= b0);
    out[i + 1] = +(a1 >= b1);
    out[i + 2] = +(a2 >= b2);
    out[i + 3] = +(a3 >= b3);
    if (eitherMissing(a0 + a1 + (a2 + a3), b0 + b1 + (b2 + b3))) markFour(out, a, b, i);
  }
};

export const finite: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = +Number.isFinite(a[i]);
};

export const not: Step = (out, a, _, n) => {
  for (let i = 0; i < n; i++) out[i] = 1 - a[i]!;
};

export const and: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) {
    const both = a[i]! * b[i]!;
    out[i] = both === both ? both : a[i] === 0 || b[i] === 0 ? 0 : NaN;
  }
};

export const or: Step = (out, a, b, n) => {
  for (let i = 0; i < n; i++) {
    const either = a[i]! + b[i]! - a[i]! * b[i]!;
    out[i] = either === either ? either : a[i] === 1 || b[i] === 1 ? 1 : NaN;
  }
};

/** For functions that cost more than a call does. */
export function applying(f: (x: number) => number): Step {
  return (out, a, _, n) => {
    for (let i = 0; i < n; i++) out[i] = f(a[i]!);
  };
}

/** Whether a block of conditions has a missing one among its first `n`, rounded up to a multiple of four. */
export function mayHaveMissing(conditions: Float64Array, n: number): boolean {
  for (let i = 0; i < n; i += 4) {
    const total = conditions[i]! + conditions[i + 1]! + (conditions[i + 2]! + conditions[i + 3]!);
    if (total !== total) return true;
  }
  return false;
}

/** Makes missing each of four results where an arg is. One test of their sums tells whether there may be any. */
function markFour(out: Float64Array, a: Float64Array, b: Float64Array, start: number): void {
  for (let i = start; i < start + 4; i++) if (eitherMissing(a[i]!, b[i]!)) out[i] = NaN;
}

function eitherMissing(a: number, b: number): boolean {
  return a !== a || b !== b;
}

/** The quotient that goes with `floorMod`: 1 over 0.1 gives 9, since the double 0.1 is a little over a tenth. */
function floorQuotient(a: number, b: number): number {
  if (b === 0 || !Number.isFinite(a)) return a / b;
  if (Math.abs(b) === Infinity) return a * b < 0 ? -1 : 0;
  return Math.round((a - floorMod(a, b)) / b);
}

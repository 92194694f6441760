import { floorMod, realPower, roundingTo } from "@ogive/aops/internal";
import type { ExprNode } from "../expression/node.ts";
import { conversion } from "../units/convert-unit.ts";
import type { Unit } from "../units/unit-algebra.ts";

/**
 * One operation on the first `n` doubles of blocks whose length is a multiple of four. NaN is missing, and a condition
 * is 1 or 0. A unary one ignores `b`.
 */
export type Step = (out: Float64Array, a: Float64Array, b: Float64Array, n: number) => void;

// Each operation has a loop of its own: one loop that called them all would not be compiled for any of them. The
// cheapest do four values a turn, because V8 checks the arrays afresh in every turn.
const STEPS: Partial<Record<ExprNode["op"], Step>> = {
  add(out, a, b, n) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i]! + b[i]!;
      out[i + 1] = a[i + 1]! + b[i + 1]!;
      out[i + 2] = a[i + 2]! + b[i + 2]!;
      out[i + 3] = a[i + 3]! + b[i + 3]!;
    }
  },
  sub(out, a, b, n) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i]! - b[i]!;
      out[i + 1] = a[i + 1]! - b[i + 1]!;
      out[i + 2] = a[i + 2]! - b[i + 2]!;
      out[i + 3] = a[i + 3]! - b[i + 3]!;
    }
  },
  mul(out, a, b, n) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i]! * b[i]!;
      out[i + 1] = a[i + 1]! * b[i + 1]!;
      out[i + 2] = a[i + 2]! * b[i + 2]!;
      out[i + 3] = a[i + 3]! * b[i + 3]!;
    }
  },
  div(out, a, b, n) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i]! / b[i]!;
      out[i + 1] = a[i + 1]! / b[i + 1]!;
      out[i + 2] = a[i + 2]! / b[i + 2]!;
      out[i + 3] = a[i + 3]! / b[i + 3]!;
    }
  },
  pow(out, a, b, n) {
    for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : realPower(a[i]!, b[i]!);
  },
  mod(out, a, b, n) {
    for (let i = 0; i < n; i++) out[i] = floorMod(a[i]!, b[i]!);
  },
  atLeast(out, a, b, n) {
    for (let i = 0; i < n; i++) out[i] = Math.max(a[i]!, b[i]!);
  },
  atMost(out, a, b, n) {
    for (let i = 0; i < n; i++) out[i] = Math.min(a[i]!, b[i]!);
  },
  neg(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = -a[i]!;
  },
  abs(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]!);
  },
  sqrt(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]!);
  },
  exp: /* @__PURE__ */ applying(Math.exp),
  log: /* @__PURE__ */ applying(Math.log),
  log2: /* @__PURE__ */ applying(Math.log2),
  log10: /* @__PURE__ */ applying(Math.log10),
  floor(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = Math.floor(a[i]!);
  },
  ceil(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = Math.ceil(a[i]!);
  },
  eq(out, a, b, n) {
    for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : +(a[i] === b[i]);
  },
  ne(out, a, b, n) {
    for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : +(a[i] !== b[i]);
  },
  gt: greater,
  ge: greaterOrEqual,
  lt: (out, a, b, n) => greater(out, b, a, n),
  le: (out, a, b, n) => greaterOrEqual(out, b, a, n),
  isFinite(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = +Number.isFinite(a[i]);
  },
  not(out, a, _, n) {
    for (let i = 0; i < n; i++) out[i] = 1 - a[i]!;
  },
  and(out, a, b, n) {
    for (let i = 0; i < n; i++) {
      const both = a[i]! * b[i]!;
      out[i] = both === both ? both : a[i] === 0 || b[i] === 0 ? 0 : NaN;
    }
  },
  or(out, a, b, n) {
    for (let i = 0; i < n; i++) {
      const either = a[i]! + b[i]! - a[i]! * b[i]!;
      out[i] = either === either ? either : a[i] === 1 || b[i] === 1 ? 1 : NaN;
    }
  },
};

function eitherMissing(a: number, b: number): boolean {
  return a !== a || b !== b;
}

function greater(out: Float64Array, a: Float64Array, b: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : +(a[i]! > b[i]!);
}

function greaterOrEqual(out: Float64Array, a: Float64Array, b: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) out[i] = eitherMissing(a[i]!, b[i]!) ? NaN : +(a[i]! >= b[i]!);
}

/** For functions that cost more than a call does. */
function applying(f: (x: number) => number): Step {
  return (out, a, _, n) => {
    for (let i = 0; i < n; i++) out[i] = f(a[i]!);
  };
}

/** The step that does a node's work on doubles, if there is one. `unit` is that of its first arg. */
export function stepFor(node: ExprNode, unit: Unit): Step | undefined {
  if (node.op === "round") return applying(roundingTo(node.digits));
  if (node.op !== "toUnit") return STEPS[node.op];
  const { from, factor, to } = conversion(unit, node.unit);
  return applying((x) => (x - from) * factor + to);
}

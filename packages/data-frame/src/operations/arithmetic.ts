import { roundingTo } from "@ogive/aops/internal";
import { isTemporalType } from "../column/column-type.ts";
import type { Description } from "../column/metadata.ts";
import { closedType, describeValue, FLOAT, isKind, type ValueInfo } from "../expression/value-info.ts";
import { bigArithmetic, bigRemainder, bigRounded } from "../kernels/big-integers.ts";
import * as steps from "../kernels/steps.ts";
import { differenceUnit, isDifferenceUnit, sharedUnit } from "../units/convert-unit.ts";
import { multiplyUnits, raiseUnit } from "../units/unit-algebra.ts";
import type { Args, Rowwise, Settings } from "./entry.ts";
import { ofNumbers } from "./of-numbers.ts";
import { daysBetween, daysType } from "./time.ts";

/** Those of two numbers take [left, right]. */
export interface ArithmeticOperations {
  add: Rowwise;
  /** Of two times, it gives days. */
  sub: Rowwise;
  mul: Rowwise;
  div: Rowwise;
  pow: Rowwise;
  /** R's `^`: like `pow`, but 1 for a base of 1 or an exponent of 0 even where the other is missing. */
  realPower: Rowwise;
  /** R's `%%`, which takes the divisor's sign. */
  mod: Rowwise;
  /** R's `%/%`. */
  floorDiv: Rowwise;
  /** R's `pmax`. */
  atLeast: Rowwise;
  /** R's `pmin`. */
  atMost: Rowwise;
  neg: Rowwise;
  abs: Rowwise;
  /** Halves go to the even digit. */
  round: Rowwise<{ digits: number }>;
  floor: Rowwise;
  ceil: Rowwise;
  trunc: Rowwise;
}

type Describe = (x: ValueInfo, y: ValueInfo) => Description;

/** An operation under which whole numbers stay whole, and big integers exact. `method` is its name in messages. */
function closed<S>(
  describe: Describe,
  step: (node: Settings<S>) => steps.Step,
  exact: (a: bigint, b: bigint, node: Settings<S>) => bigint | null,
  method?: string,
) {
  return {
    kind: "rowwise",
    type: ofNumbers((args) => ({ type: closedType(args), ...describe(args[0], args[1]) }), method),
    step: (_, node, type) => (type === "bigint" ? undefined : step(node)),
    kernel: ([x, y], node) => bigArithmetic(x, y ?? x, (a, b) => exact(a, b, node)),
  } satisfies Rowwise<S>;
}

/** An operation that always gives floats. */
function fractional(step: steps.Step, describe: Describe): Rowwise {
  return { kind: "rowwise", type: ofNumbers(([x, y]) => ({ ...FLOAT, ...describe(x, y) })), step: () => step };
}

const unitOf: Describe = ({ unit }) => ({ unit });
const unitAndLabelOf: Describe = ({ unit, label }) => ({ unit, label });
const clipped: Describe = (x, y) => ({ unit: sharedUnit(x.unit, y.unit, "compare"), label: x.label });
const quotient: Describe = (x, y) => ({ unit: multiplyUnits(x.unit, y.unit, -1) });
const raised: Describe = ({ unit }, { literal }) => ({
  unit: Number.isFinite(literal) ? raiseUnit(unit, literal as number) : undefined,
});

function difference(x: ValueInfo, y: ValueInfo): Description {
  const unit = sharedUnit(x.unit, y.unit, "subtract");
  return { unit: x.unit && y.unit && !isDifferenceUnit(y.unit) ? differenceUnit(unit) : unit };
}

function refuseTime([x]: Args<ValueInfo>, method: string): void {
  if (!isTemporalType(x.type)) return;
  throw new TypeError(
    `${method} needs numbers, not ${describeValue(x)}. To move a date, use plus, as in plus(-7, "day").`,
  );
}

function addition(): Rowwise {
  const numbers = closed(
    (x, y) => ({ unit: sharedUnit(x.unit, y.unit, "add") }),
    () => steps.add,
    (a, b) => a + b,
  );
  return {
    ...numbers,
    type(args, node) {
      refuseTime(args, node.op);
      return numbers.type(args, node);
    },
  };
}

function subtraction(): Rowwise {
  const numbers = closed(
    difference,
    () => steps.subtract,
    (a, b) => a - b,
  );
  return {
    kind: "rowwise",
    type(args, node) {
      if (isTemporalType(args[0].type) && !isKind(args[1].type, "numbers")) return daysType(args, node);
      refuseTime(args, node.op);
      return numbers.type(args, node);
    },
    step: (args, node, type) => (isTemporalType(args[0].type) ? undefined : numbers.step(args, node, type)),
    kernel: (args, node, { type }) =>
      isTemporalType(args[0].type) ? daysBetween(args[0], args[1], type) : numbers.kernel(args, node),
  };
}

export function arithmeticOperations(): ArithmeticOperations {
  return {
    add: addition(),
    sub: subtraction(),
    mul: {
      ...closed(
        (x, y) => ({ unit: multiplyUnits(x.unit, y.unit) }),
        () => steps.multiply,
        (a, b) => a * b,
      ),
      formerUnit: "sets",
    },
    div: { ...fractional(steps.divide, quotient), formerUnit: "sets" },
    pow: fractional(steps.power, raised),
    realPower: fractional(steps.powerOrOne, raised),
    mod: closed(
      (x, y) => ({ unit: sharedUnit(x.unit, y.unit, "take the remainder of") }),
      () => steps.remainder,
      (a, b) => (b === 0n ? null : bigRemainder(a, b)),
    ),
    floorDiv: { ...fractional(steps.floorDivide, quotient), formerUnit: "sets" },
    atLeast: closed(
      clipped,
      () => steps.greatest,
      (a, b) => (a > b ? a : b),
      "clip",
    ),
    atMost: closed(
      clipped,
      () => steps.least,
      (a, b) => (a < b ? a : b),
      "clip",
    ),
    neg: closed(
      unitOf,
      () => steps.negate,
      (a) => -a,
    ),
    abs: closed(
      unitOf,
      () => steps.absolute,
      (a) => (a < 0n ? -a : a),
    ),
    round: closed<{ digits: number }>(
      unitAndLabelOf,
      ({ digits }) => steps.applying(roundingTo(digits)),
      (a, _, { digits }) => bigRounded(a, digits),
    ),
    floor: closed(
      unitAndLabelOf,
      () => steps.floor,
      (a) => a,
    ),
    ceil: closed(
      unitAndLabelOf,
      () => steps.ceil,
      (a) => a,
    ),
    trunc: closed(
      unitAndLabelOf,
      () => steps.applying(Math.trunc),
      (a) => a,
    ),
  };
}

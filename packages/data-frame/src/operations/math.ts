import { describeValue, FLOAT, INTEGER } from "../expression/value-info.ts";
import { angle, applying, squareRoot, type Step } from "../kernels/steps.ts";
import { sharedUnit } from "../units/convert-unit.ts";
import { raiseUnit } from "../units/unit-algebra.ts";
import type { Rowwise } from "./entry.ts";
import { ofNumbers } from "./of-numbers.ts";

/** Each is missing outside its domain. */
export interface MathOperations {
  sign: Rowwise;
  sqrt: Rowwise;
  exp: Rowwise;
  expm1: Rowwise;
  log: Rowwise;
  log2: Rowwise;
  log10: Rowwise;
  log1p: Rowwise;
  sin: Rowwise;
  cos: Rowwise;
  tan: Rowwise;
  asin: Rowwise;
  acos: Rowwise;
  atan: Rowwise;
  /** [y, x]. */
  atan2: Rowwise;
  sinh: Rowwise;
  cosh: Rowwise;
  tanh: Rowwise;
  asinh: Rowwise;
  acosh: Rowwise;
  atanh: Rowwise;
  /** The logit. */
  qlogis: Rowwise;
  /** Its inverse. */
  plogis: Rowwise;
}

function stepped(step: Step, result: Rowwise["type"]): Rowwise {
  return { kind: "rowwise", type: ofNumbers(result), step: () => step };
}

function real(f: (x: number) => number): Rowwise {
  return stepped(applying(f), () => FLOAT);
}

function ofRadians(f: (x: number) => number): Rowwise {
  const entry = stepped(applying(f), ([x], { op }) => {
    if (!/^(°|deg(rees?)?)$/i.test(x.unit ?? "")) return FLOAT;
    throw new TypeError(
      `${op} needs radians, but ${describeValue(x)} is in degrees. Convert it first with mul(Math.PI / 180).`,
    );
  });
  return { ...entry, formerUnit: "ignores" };
}

export function mathOperations(): MathOperations {
  return {
    sign: stepped(applying(Math.sign), () => INTEGER),
    sqrt: stepped(squareRoot, ([{ unit }]) => ({ type: "float64", unit: raiseUnit(unit, 0.5) })),
    exp: real(Math.exp),
    expm1: real(Math.expm1),
    log: real(Math.log),
    log2: real(Math.log2),
    log10: real(Math.log10),
    log1p: real(Math.log1p),
    sin: ofRadians(Math.sin),
    cos: ofRadians(Math.cos),
    tan: ofRadians(Math.tan),
    asin: real(Math.asin),
    acos: real(Math.acos),
    atan: real(Math.atan),
    atan2: stepped(angle, ([y, x]) => {
      sharedUnit(y.unit, x.unit, "compare");
      return FLOAT;
    }),
    sinh: real(Math.sinh),
    cosh: real(Math.cosh),
    tanh: real(Math.tanh),
    asinh: real(Math.asinh),
    acosh: real(Math.acosh),
    atanh: real(Math.atanh),
    qlogis: real((p) => Math.log(p / (1 - p))),
    plogis: real((x) => 1 / (1 + Math.exp(-x))),
  };
}

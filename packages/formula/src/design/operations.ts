/** The functions of numbers that a formula may call under these names. Each takes as many arguments as it declares. */
export const PLAIN_FUNCTIONS: Readonly<Record<PlainFunctionName, (x: number, y: number) => number>> = {
  abs: Math.abs,
  sign: Math.sign,
  sqrt: Math.sqrt,
  exp: Math.exp,
  expm1: Math.expm1,
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  floor: Math.floor,
  ceiling: Math.ceil,
  trunc: Math.trunc,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  qlogis: (p) => Math.log(p / (1 - p)),
  plogis: (x) => 1 / (1 + Math.exp(-x)),
  pmin: Math.min,
  pmax: Math.max,
};

// prettier-ignore
type PlainFunctionName =
  | "abs" | "sign" | "sqrt" | "exp" | "expm1" | "log2" | "log10" | "log1p" | "floor" | "ceiling" | "trunc"
  | "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "sinh" | "cosh" | "tanh" | "asinh" | "acosh" | "atanh"
  | "qlogis" | "plogis" | "pmin" | "pmax";

/** Operators and functions whose arguments the formula language arranges. Each means what it means in R. */
// prettier-ignore
export type OperatorName =
  | "+" | "-" | "*" | "/" | "^" | "%%" | "%/%" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "&" | "|" | "!"
  | "log" | "round" | "is.na" | "ifelse";

export type OperationName = PlainFunctionName | OperatorName;

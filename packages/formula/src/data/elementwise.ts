import { floorMod, realPower, roundingTo } from "@ogive/aops/internal";
import { type OperationName, type OperatorName, PLAIN_FUNCTIONS } from "../design/operations.ts";

type Operation = (a: number, b: number, c: number) => number;

/** NaN stands for missing, so a comparison with it is NaN too. */
const truth = (holds: boolean, a: number, b: number) => (a !== a || b !== b ? NaN : holds ? 1 : 0);

const OPERATORS: Readonly<Record<OperatorName, Operation>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => (b === 2 ? a * a : realPower(a, b)),
  "%%": floorMod,
  "%/%": (a, b) => (b === 0 ? a / b : Math.round((a - floorMod(a, b)) / b)),
  "==": (a, b) => truth(a === b, a, b),
  "!=": (a, b) => truth(a !== b, a, b),
  "<": (a, b) => truth(a < b, a, b),
  "<=": (a, b) => truth(a <= b, a, b),
  ">": (a, b) => truth(a > b, a, b),
  ">=": (a, b) => truth(a >= b, a, b),
  "&": (a, b) => (a === 0 || b === 0 ? 0 : truth(true, a, b)),
  "|": (a, b) => (a || b ? 1 : truth(false, a, b)),
  "!": (a) => truth(a === 0, a, a),
  log: Math.log,
  round: (a, digits) => roundingTo(digits)(a),
  "is.na": (a) => Number(a !== a),
  ifelse: (test, yes, no) => (test !== test ? NaN : test ? yes : no),
};

/** Applies an operation to each of `length` rows. An operand of one value stands for that value in every row. */
export function applyToRows(name: OperationName, operands: readonly Float64Array[], length: number): Float64Array {
  const result = new Float64Array(length);
  const [a, b = a, c = a] = operands as [Float64Array, Float64Array?, Float64Array?];
  // Indicators and interactions make up most of a wide model matrix, so they have loops of their own.
  if (name === "==" && a.length === length && b.length === 1 && !Number.isNaN(b[0])) indicate(a, b[0]!, result);
  else {
    const [aStep, bStep, cStep] = [a, b, c].map((operand) => Number(operand.length > 1)) as [number, number, number];
    if (Object.hasOwn(OPERATORS, name)) {
      const operation = OPERATORS[name as OperatorName];
      for (let i = 0; i < length; i++) result[i] = operation(a[i * aStep]!, b[i * bStep]!, c[i * cStep]!);
    } else {
      const operation = PLAIN_FUNCTIONS[name as keyof typeof PLAIN_FUNCTIONS];
      for (let i = 0; i < length; i++) result[i] = operation(a[i * aStep]!, b[i * bStep]!);
    }
  }
  return result;
}

function indicate(values: Float64Array, level: number, result: Float64Array): void {
  for (let i = 0; i < result.length; i++) {
    result[i] = +(values[i] === level);
    if (values[i] !== values[i]) result[i] = NaN;
  }
}

import { aggregateOperations, type AggregateOperations } from "./aggregates.ts";
import { arithmeticOperations, type ArithmeticOperations } from "./arithmetic.ts";
import { alongRowOperations, type AlongRowOperations } from "./along-row.ts";
import { categoryOperations, type CategoryOperations } from "./categories.ts";
import { choiceOperations, type ChoiceOperations } from "./choices.ts";
import { comparisonOperations, type ComparisonOperations } from "./comparisons.ts";
import { conversionOperations, type ConversionOperations } from "./conversions.ts";
import { leafOperations, type LeafOperations } from "./leaves.ts";
import { logicOperations, type LogicOperations } from "./logic.ts";
import { mathOperations, type MathOperations } from "./math.ts";
import { textOperations, type TextOperations } from "./text.ts";
import { timeOperations, type TimeOperations } from "./time.ts";
import { windowOperations, type WindowOperations } from "./windows.ts";

/** The entry of every operation, by name. */
export interface Operations
  extends
    LeafOperations,
    ArithmeticOperations,
    MathOperations,
    ComparisonOperations,
    LogicOperations,
    ChoiceOperations,
    AlongRowOperations,
    ConversionOperations,
    CategoryOperations,
    TextOperations,
    TimeOperations,
    AggregateOperations,
    WindowOperations {}

// The families are functions, so that a bundle which evaluates no expression holds none of them.
function allOperations(): Operations {
  return {
    ...leafOperations(),
    ...arithmeticOperations(),
    ...mathOperations(),
    ...comparisonOperations(),
    ...logicOperations(),
    ...choiceOperations(),
    ...alongRowOperations(),
    ...conversionOperations(),
    ...categoryOperations(),
    ...textOperations(),
    ...timeOperations(),
    ...aggregateOperations(),
    ...windowOperations(),
  };
}

export const OPERATIONS: Operations = /* @__PURE__ */ allOperations();

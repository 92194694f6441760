export { type ModelData, modelData, offsetOf } from "./data/model-data.ts";
export { type MatrixRows, newMatrixRows } from "./data/new-data.ts";
export { readWeights } from "./data/weights.ts";
export type { DesignColumn } from "./design/block.ts";
export { type Design, type DesignTerm, planDesign } from "./design/design.ts";
export { columnsRead, type Scalar } from "./design/expressions.ts";
export type { Answer, Asking, Question, StatisticName } from "./design/questions.ts";
export { binaryResponse, numericResponse } from "./design/response.ts";
export { reportUndefined, undefinedRows } from "./design/undefined-values.ts";
export { type DesignVariable, severalColumns } from "./design/variable.ts";
export { updateFormula } from "./syntax/update.ts";

// For a model's own kinds of term.
export type { Block } from "./design/block.ts";
export { bindArguments, literalOf } from "./design/call-arguments.ts";
export { apply } from "./design/expressions.ts";
export { askQuantiles } from "./design/questions.ts";
export type { BlockKind, TermKinds, VariableKind } from "./design/term-kind.ts";
export { parseFormula } from "./syntax/parse.ts";
export type { Formula } from "./syntax/checked-formula.ts";

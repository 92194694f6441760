export { checkFrame, type ModelData, modelData, offsetOf, WITHIN } from "./data/model-data.ts";
export { addends, type Input, inputsOf, unseenCombinations } from "./data/inputs.ts";
export { type MatrixRows, newMatrixRows } from "./data/new-data.ts";
export { readWeights } from "./data/weights.ts";
export { type Contrasts, inheritedContrasts } from "./design/codings.ts";
export { type Design, type DesignOptions, planDesign } from "./design/design.ts";
export { MILLISECONDS, type Scalar } from "./design/expressions.ts";
export type { Answer, Asking, Question, StatisticName } from "./design/questions.ts";
export { binaryResponse, numericResponse } from "./design/response.ts";
export { reportUndefined, undefinedRows } from "./design/undefined-values.ts";
export { severalColumns } from "./design/variable.ts";
export { type WrittenTerm, writtenTerms } from "./syntax/written-terms.ts";

// For a model's own kinds of term.
export { bindArguments, flagOf, literalOf } from "./design/call-arguments.ts";
export { apply } from "./design/expressions.ts";
export { askQuantiles } from "./design/questions.ts";
export type { BlockKind, VariableKind } from "./design/term-kind.ts";
export { updateFormula, replaceDots } from "./syntax/update.ts";
export type { Formula } from "./syntax/checked-formula.ts";

// For the parts after a bar.
export { labelOf } from "./syntax/label.ts";
export { parseFormula } from "./syntax/parse.ts";
export type { Syntax } from "./syntax/syntax.ts";
export { levelLabel, levelScores } from "./design/levels.ts";
export { nonlinearData, type NonlinearData } from "./data/nonlinear-data.ts";
export { askDistinct, askStatistic } from "./design/questions.ts";
export { lookup } from "./design/expressions.ts";

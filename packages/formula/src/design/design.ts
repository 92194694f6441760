import { columnNode } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import { FormulaError } from "../syntax/formula-error.ts";
import { parseFormula, type Parts } from "../syntax/parse.ts";
import { otherColumns } from "../syntax/terms.ts";
import type { DesignBlock, DesignColumn } from "./block.ts";
import { Coder } from "./coder.ts";
import { chosenCodings, type Contrasts } from "./codings.ts";
import type { ColumnDescription } from "./quantity.ts";
import type { Asking } from "./questions.ts";
import type { TermKinds } from "./term-kind.ts";
import { TermResolver } from "./term-resolver.ts";
import type { Requirement } from "./undefined-values.ts";
import { type DesignVariable, withLevels } from "./variable.ts";

/** A main effect, which has one variable, or an interaction. */
export interface DesignTerm {
  readonly label: string;
  /** Members of the design's `predictors`. */
  readonly variables: readonly DesignVariable[];
}

/** Everything that turns a row of data into a row of the model matrix, in the fit and in every prediction. */
export interface Design<OneSided extends boolean = false> {
  readonly formula: string;
  /** If so, it is the first of `columns`. */
  readonly intercept: boolean;
  readonly response: OneSided extends true ? undefined : DesignVariable;
  /** The variables that some member of `terms` uses. */
  readonly predictors: readonly DesignVariable[];
  /** In the order of their columns, without the intercept. */
  readonly terms: readonly DesignTerm[];
  readonly offsets: readonly DesignVariable[];
  /** A row is left out of the fit where any of these is missing. */
  readonly required: readonly Requirement[];
  /** The type and unit that each column of the formula had. */
  readonly sources: ReadonlyMap<string, ColumnDescription>;
  readonly columns: readonly DesignColumn[];
  /** What the model's own kinds of term gave, in the formula's order. */
  readonly blocks: readonly DesignBlock[];
}

/** What a model takes in a formula. */
export interface DesignOptions<OneSided extends boolean = false> extends WarningOptions {
  kinds?: TermKinds;
  contrasts?: Contrasts | undefined;
  /** The formula has no response, as in `~ a + b`. */
  oneSided?: OneSided;
  /** Something else does the intercept's work, as a baseline hazard does. Factors are coded as if it were there. */
  absorbsIntercept?: boolean;
  /** Further columns that a row must have a value in, such as its cluster. */
  alsoRequired?: readonly string[];
}

/** Codes a formula from the columns' types, and from the answers to the questions that it yields. */
export function* planDesign<OneSided extends boolean = false>(
  formula: string,
  columns: ReadonlyMap<string, ColumnDescription>,
  options: DesignOptions<OneSided> = {},
): Asking<Design<OneSided>> {
  const { kinds = {}, absorbsIntercept = false, alsoRequired = [], contrasts = {}, onWarning } = options;
  const parts = parseFormula(formula);
  checkParts(parts, formula, options);
  const [{ left, right }, ...later] = parts;
  const others = otherColumns(parts, columns.keys());

  const scope = new TermResolver(formula, columns, { kinds, others, onWarning });
  const model = yield* scope.model(right, left);
  for (const part of later) model.plans.push(yield* kinds.parts!.resolve(part, scope));
  const required = [
    ...scope.variables.map(({ label, value }) => ({ name: label, value, isColumn: scope.isColumn(value) })),
    ...alsoRequired.map((name) => ({ name, value: columnNode(name), isColumn: true })),
  ];
  const sources = new Map<string, ColumnDescription>();
  for (const name of scope.variables.flatMap(({ reads }) => reads)) {
    const { type, unit, formerUnit } = columns.get(name)!;
    sources.set(name, { type, unit, formerUnit });
  }

  const complete = required.map(({ value }) => value);
  const response = left && (yield* withLevels(model.variables[0]!, complete, scope));
  const codings = chosenCodings(contrasts, scope.variables);
  const coder = new Coder(complete, scope, codings);
  const matrix = yield* coder.columns(model, { absorbed: absorbsIntercept });
  const predictors = new Map(coder.variables.map((variable) => [variable.label, variable]));
  const blocks: DesignBlock[] = [];
  for (const plan of model.plans) {
    const own = new Coder(complete, scope, codings);
    for (const block of yield* plan(own)) blocks.push({ ...block, variables: own.variables });
  }
  return {
    formula,
    intercept: model.intercept && !absorbsIntercept,
    response: response as Design<OneSided>["response"],
    predictors: coder.variables,
    terms: model.terms.map((term) => ({
      ...term,
      variables: term.variables.map(({ label }) => predictors.get(label)!),
    })),
    offsets: model.variables.filter(({ role }) => role === "offset").map((each) => ({ ...each, levels: undefined })),
    required,
    sources,
    columns: matrix,
    blocks,
  };
}

function checkParts([{ left }, next]: Parts, formula: string, { oneSided, kinds }: DesignOptions<boolean>): void {
  if (!left && !oneSided) throw new FormulaError('A model needs a response before the "~", as in "y ~ x"', formula, 0);
  if (left && oneSided) throw new FormulaError('This formula takes no response. Write it as "~ x"', formula, 0);
  if (!next || kinds?.parts) return;
  const advice = kinds?.bars
    ? "Put a random effect in parentheses, as in (1 | g)"
    : 'For a logical "or", write I(a | b)';
  throw new FormulaError(`This model takes no part after "|". ${advice}`, formula, next.position);
}

import { quoted, type WarningOptions } from "@ogive/numeric/internal";
import { type ModelTerms, modelTerms } from "../syntax/terms.ts";
import { columnsRead, constant } from "./calculation.ts";
import { type CodedColumn, codeVariable, crossColumns, fullCodings, type NamedColumn } from "./contrasts.ts";
import type { Level } from "./levels.ts";
import { refuseNumbersAsText } from "./numbers-as-text.ts";
import type { ColumnDescription, Scope } from "./quantity.ts";
import type { Asking } from "./questions.ts";
import { Resolver } from "./resolve.ts";
import { learnLevels, resolveVariable, type Variable } from "./variable.ts";

const MAX_COLUMNS = 10_000;
const MAX_ORDERED_LEVELS = 95;
const MAX_INTERACTION = 100;

/** A variable and, if it is categorical and in use, its levels. */
export interface DesignVariable extends Variable {
  readonly levels: readonly Level[] | undefined;
  /** The names of the frame's columns that it is worked out from. */
  readonly reads: readonly string[];
}

/** A main effect, which has one variable, or an interaction. */
export interface DesignTerm {
  readonly label: string;
  /** Members of the design's `predictors`. */
  readonly variables: readonly DesignVariable[];
}

/** A column of the model matrix. */
export interface DesignColumn extends CodedColumn {
  /** The label of the term that it belongs to; `null` for the intercept. */
  readonly term: string | null;
}

/** Everything that turns a row of data into a row of the model matrix, in the fit and in every prediction. */
export interface Design {
  readonly formula: string;
  /** If so, it is the first of `columns`. */
  readonly intercept: boolean;
  readonly response: DesignVariable;
  /** The variables that some term uses. */
  readonly predictors: readonly DesignVariable[];
  /** In the order of their columns, without the intercept. */
  readonly terms: readonly DesignTerm[];
  readonly offsets: readonly DesignVariable[];
  /** A row is left out of the fit where any of these is missing. */
  readonly required: readonly NamedColumn[];
  readonly columns: readonly DesignColumn[];
}

export interface DesignOptions extends WarningOptions {
  /** Further values that a row must have, such as its weight. */
  alsoRequired?: readonly NamedColumn[];
}

/** Codes a formula from the columns' types, and from the answers to the questions that it yields. */
export function* planDesign(
  formula: string,
  columns: ReadonlyMap<string, ColumnDescription>,
  options: DesignOptions = {},
): Asking<Design> {
  const model = modelTerms(formula, [...columns.keys()], options);
  const scope = new Resolver(formula, columns);
  const resolved: Variable[] = [];
  for (const variable of model.variables) resolved.push(yield* resolveVariable(variable, scope));
  const required = [...resolved.map(({ label, value }) => ({ name: label, value })), ...(options.alsoRequired ?? [])];
  const requiredValues = required.map(({ value }) => value);

  const used = new Set(model.terms.flatMap((term) => term.variables));
  const variables: DesignVariable[] = [];
  for (const [i, variable] of resolved.entries()) {
    const levels = used.has(i) || i === 0 ? yield* learnLevels(variable, requiredValues, scope) : undefined;
    if (levels && used.has(i)) yield* refuseNumbersAsText(variable, levels, scope);
    variables.push({ ...variable, levels, reads: columnsRead([variable.value]).map(({ name }) => name) });
  }
  const predictors = variables.filter((_, i) => used.has(i));
  for (const predictor of predictors) checkLevels(predictor, scope);
  return {
    formula,
    intercept: model.intercept,
    response: variables[0]!,
    predictors,
    terms: model.terms.map((term) => ({ label: term.label, variables: term.variables.map((i) => variables[i]!) })),
    offsets: variables.filter(({ role }) => role === "offset"),
    required,
    columns: codeTerms(model, variables, scope),
  };
}

function checkLevels({ label, levels, categories, syntax }: DesignVariable, scope: Scope): void {
  if (!levels) return;
  if (levels.length === 0) scope.fail(`${label} has no levels, since no row is free of missing values`, syntax);
  if (levels.length === 1) {
    scope.fail(`${label} needs two levels or more, but is ${quoted(levels[0]!.label)} in every row used`, syntax);
  }
  if (categories?.ordered && levels.length > MAX_ORDERED_LEVELS) {
    scope.fail(`${label} is ordered, and may have at most ${MAX_ORDERED_LEVELS} levels, not ${levels.length}`, syntax);
  }
}

function codeTerms({ terms, intercept }: ModelTerms, variables: DesignVariable[], scope: Scope): DesignColumn[] {
  const columns: DesignColumn[] = intercept ? [{ name: "(Intercept)", value: constant(1), term: null }] : [];
  const members = terms.map((term) => term.variables);
  const codings = fullCodings(members, intercept, (i) => variables[i]!.levels !== undefined);
  for (const [t, term] of terms.entries()) {
    const { syntax } = variables[term.variables[0]!]!;
    if (term.variables.length > MAX_INTERACTION) {
      scope.fail(`An interaction may have at most ${MAX_INTERACTION} variables`, syntax);
    }
    const lists = term.variables.map((i, k) => codeVariable(variables[i]!, variables[i]!.levels, codings[t]![k]!));
    const width = lists.reduce((product, list) => product * list.length, 1);
    if (columns.length + width > MAX_COLUMNS) {
      scope.fail(`With ${width} for ${term.label}, the model has more than ${MAX_COLUMNS} coefficients`, syntax);
    }
    for (const column of crossColumns(lists)) columns.push({ ...column, term: term.label });
  }
  return columns;
}

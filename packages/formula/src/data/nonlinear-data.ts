import {
  columnsRead,
  type ExprNode,
  makeTable,
  type Table,
  tableOf,
  takeRows,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { derivativeOf, substituted } from "../design/derivative.ts";
import type { Design } from "../design/design.ts";
import { constant } from "../design/expressions.ts";
import type { ColumnDescription } from "../design/quantity.ts";
import type { Asking } from "../design/questions.ts";
import { Resolver } from "../design/resolve.ts";
import { FormulaError } from "../syntax/formula-error.ts";
import { labelOf } from "../syntax/label.ts";
import { parseFormula } from "../syntax/parse.ts";
import { namesIn, type Syntax } from "../syntax/syntax.ts";
import { answerAll } from "./answer.ts";
import { describeColumns } from "./describe-columns.ts";
import { checkFrame, type ModelData, modelData } from "./model-data.ts";
import { RowValues } from "./row-values.ts";

/** A formula whose right side is one calculation of columns and parameters, on the rows that have no missing value. */
export interface NonlinearData extends Omit<ModelData, "design" | "columns" | "offset" | "blocks"> {
  /** Those rows, with the columns that the calculation reads. */
  readonly table: Table;
  /** The model made linear at these values: the calculation is the offset, and its derivatives are the columns. */
  designAt(values: ArrayLike<number>): Design;
}

/** A parameter hides a column of the same name, as in R. */
export function nonlinearData(
  formula: string,
  frame: unknown,
  parameters: readonly string[],
  options: Parameters<typeof modelData<false>>[2],
): NonlinearData {
  const [{ left, right }, later] = parseFormula(formula);
  if (!left) throw new FormulaError('A model needs a response before the "~", as in "y ~ a * x^b"', formula, 0);
  if (later) throw new FormulaError('This model takes no part after "|"', formula, later.position);
  checkUses(formula, left, right, parameters);
  checkFrame(frame);
  const whole = tableOf(frame);
  const columns = new Map<string, ColumnDescription>([
    ...describeColumns(whole),
    ...parameters.map((name) => [name, { type: "float64" }] as const),
  ]);
  const scope = new Resolver(formula, columns, []);
  const numberOf = (syntax: Syntax) =>
    answerAll(ofColumnsAlone(scope.number(syntax), parameters, scope, syntax), new RowValues(whole));
  numberOf(left);
  const value = numberOf(right);
  const variables = parameters.map((name) => numberOf({ kind: "name", name, position: 0 }));
  const derivatives = variables.map((variable) => derivativeOf(value, variable));

  const reads = columnsRead([value]).filter((name) => !parameters.includes(name));
  const alsoRequired = [...reads, ...(options.alsoRequired ?? [])];
  const data = modelData(`${labelOf(left, formula)} ~ 0`, frame, { ...options, alsoRequired });
  const read = makeTable(
    reads.map((name) => [name, vectorNamed(whole, name)] as const),
    { nrow: whole.nrow },
  );
  const sources = new Map([...data.design.sources, ...reads.map((name) => [name, columns.get(name)!] as const)]);
  const calculation = {
    label: labelOf(right, formula),
    syntax: right,
    role: "offset",
    type: "number",
    levels: undefined,
    reads,
  } as const;
  return {
    ...data,
    table: data.rows ? takeRows(read, data.rows) : read,
    designAt(values) {
      const constants = new Map<ExprNode, ExprNode>(variables.map((variable, j) => [variable, constant(values[j]!)]));
      const [curve, ...slopes] = substituted([value, ...derivatives], constants);
      const linear = parameters.map((name, j) => ({ name, term: null, value: slopes[j]! }));
      return { ...data.design, formula, sources, offsets: [{ ...calculation, value: curve! }], columns: linear };
    },
  };
}

function checkUses(formula: string, left: Syntax, right: Syntax, parameters: readonly string[]): void {
  const unused = parameters.find((name) => !namesIn(right).includes(name));
  if (unused !== undefined)
    throw new RangeError(`start has ${quoted(unused)}, which is not on the right side of the formula.`);
  const misplaced = parameters.find((name) => namesIn(left).includes(name));
  if (misplaced !== undefined)
    throw new FormulaError(`The parameter ${quoted(misplaced)} cannot be in the response`, formula, left.position);
}

/** A statistic is worked out once, so it cannot follow a parameter. */
function* ofColumnsAlone<T>(
  work: Asking<T>,
  parameters: readonly string[],
  scope: Resolver,
  syntax: Syntax,
): Asking<T> {
  let step = work.next();
  for (; !step.done; step = work.next(yield step.value)) {
    const inside = columnsRead([step.value.value]).find((name) => parameters.includes(name));
    if (inside !== undefined)
      scope.fail(`The parameter ${quoted(inside)} cannot be inside a statistic such as mean()`, syntax);
  }
  return step.value;
}

import { entriesOf, isCompoundType, noSuchColumn, vectorsOf, type Table } from "@ogive/data-frame/internal";
import { checkChoice, checkString, quoted } from "@ogive/numeric/internal";
import { type ImputeMethod, type ImputeOptions, METHODS } from "./options.ts";
import { isConstant, type Variable, variableOf } from "./variable.ts";

/** One of the chained equations. */
export interface Equation {
  readonly target: Variable;
  readonly method: Exclude<ImputeMethod, "none">;
  readonly predictors: readonly Variable[];
}

export interface Plan {
  /** In the order in which they are visited. */
  readonly equations: readonly Equation[];
  readonly variables: readonly Variable[];
  /** The unfit columns that take no part, unless the options already say so. */
  readonly leftOut: readonly Variable[];
}

/** A regression of categories with more coefficients than this takes hours. */
const MOST_COEFFICIENTS = 1500;

export function planOf(table: Table, options: ImputeOptions): Plan {
  const variables = Array.from(vectorsOf(table), ([name, vector]) => variableOf(name, vector));
  const named = (name: unknown) => {
    const variable = variables.find((each) => each.name === checkString(name, "A column's name"));
    if (!variable) throw noSuchColumn(name as string, table.columns.keys());
    return variable;
  };
  const chosen = new Map(entriesOf(options.methods ?? {}, "methods").map(([name, method]) => [named(name), method]));
  const methods = new Map(variables.map((variable) => [variable, methodOf(variable, chosen.get(variable))]));
  const isFilled = (variable: Variable) => variable.missing.length === 0 || methods.get(variable) !== "none";
  const listed = (names: unknown): Variable[] =>
    [...new Set([names].flat().map(named))].map((each) => checkPredictor(each, isFilled(each)));

  const { predictors: given = {} } = options;
  const shared = Array.isArray(given) ? listed(given) : variables.filter((each) => !each.unfit && isFilled(each));
  const own = new Map(
    Array.isArray(given) ? [] : entriesOf(given, "predictors").map(([name, names]) => [named(name), listed(names)]),
  );
  const blocks = blocksOf(variables.filter((each) => each.missing.length > 0 && isFilled(each)));
  const equations = blocks.flatMap((block) =>
    block.map((target, k): Equation => {
      const method = methods.get(target) as Equation["method"];
      const later = block.slice(k).filter((each) => each === target || (own.get(each) ?? shared).includes(target));
      const candidates = method === "sample" ? [] : (own.get(target) ?? shared);
      return checkSize({
        target,
        method,
        predictors: candidates.filter((each) => !later.includes(each) && !isConstant(each)),
      });
    }),
  );
  const isUsed = (variable: Variable) =>
    equations.some(({ target, predictors }) => target === variable || predictors.includes(variable));
  const isByDefault = !Array.isArray(given) && equations.some(({ target }) => !own.has(target));
  const isUnasked = (variable: Variable) => (variable.missing.length > 0 ? !chosen.has(variable) : isByDefault);
  return { equations, variables, leftOut: variables.filter((each) => each.unfit && !isUsed(each) && isUnasked(each)) };
}

/**
 * Columns that are missing in just the same rows are drawn in turn, each from those before it, which is a draw from their
 * joint distribution. If each predicted the other, a weight in kilograms and in pounds would never leave their first values.
 */
function blocksOf(incomplete: readonly Variable[]): Variable[][] {
  const blocks: Variable[][] = [];
  for (const variable of incomplete) {
    const { missing } = variable;
    const block = blocks.find(
      ([first]) => first!.missing.length === missing.length && first!.missing.every((row, i) => row === missing[i]),
    );
    if (block) block.push(variable);
    else blocks.push([variable]);
  }
  // Numbers go first, since a class of a number follows from it and not the other way round.
  return blocks.map((block) =>
    block.sort((a, b) => Number(a.examples !== undefined) - Number(b.examples !== undefined)),
  );
}

function methodOf(variable: Variable, given: unknown): ImputeMethod {
  const { name, vector, observed, examples, unfit } = variable;
  const method = given === undefined ? undefined : checkChoice(given, METHODS, `methods.${name}`);
  if (method === "none") return method;
  if (observed.length === 0) {
    throw new RangeError(
      `The column ${quoted(name)} has no value to impute from. Drop it, or give it the method "none".`,
    );
  }
  if (unfit && !method) return "none";
  const suitable: ImputeMethod[] = isCompoundType(vector.type)
    ? ["sample"]
    : !examples
      ? ["pmm", ...(vector.type.startsWith("float") ? (["normal"] as const) : []), "sample"]
      : examples.length <= 2
        ? ["logistic", "ordinal", "multinomial", "pmm", "sample"]
        : vector.ordered
          ? ["ordinal", "multinomial", "pmm", "sample"]
          : ["multinomial", ...(vector.type === "categorical" ? (["ordinal"] as const) : []), "sample"];
  if (method && !suitable.includes(method)) {
    const kind = examples ? `has ${examples.length} levels` : `is of type ${vector.type}`;
    throw new TypeError(
      `The method ${quoted(method)} does not suit ${quoted(name)}, which ${kind}. Use ${suitable.map(quoted).join(" or ")}, or cast the column.`,
    );
  }
  return isConstant(variable) ? "sample" : (method ?? suitable[0]!);
}

function checkPredictor(variable: Variable, isFilled: boolean): Variable {
  const { name, vector, examples } = variable;
  const problem = !isFilled
    ? "has missing values that are not imputed"
    : isCompoundType(vector.type)
      ? `holds ${vector.type}s`
      : examples && examples.length > MOST_COEFFICIENTS
        ? `has ${examples.length} levels`
        : undefined;
  if (problem) throw new RangeError(`${quoted(name)} cannot be a predictor, since it ${problem}.`);
  return variable;
}

/** How many columns its predictors make. */
export function widthOf({ predictors }: Equation): number {
  return predictors.reduce((sum, { examples }) => sum + (examples ? examples.length - 1 : 1), 0);
}

function checkSize(equation: Equation): Equation {
  const { target, method } = equation;
  const width = widthOf(equation) + 1;
  const levels = method === "multinomial" || method === "ordinal" ? target.examples!.length - 1 : 1;
  const count = method === "multinomial" ? width * levels : width + levels - 1;
  if (count <= MOST_COEFFICIENTS) return equation;
  const problem = `The model for ${quoted(target.name)} would have ${count} coefficients, but may have at most ${MOST_COEFFICIENTS}`;
  throw new RangeError(`${problem}. Choose fewer predictors for it, or merge its rare levels.`);
}

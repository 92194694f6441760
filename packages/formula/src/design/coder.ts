import type { ExprNode } from "@ogive/data-frame/internal";
import type { ModelTerms } from "../syntax/terms.ts";
import type { DesignColumn, GroupsBlock } from "./block.ts";
import { constant } from "./expressions.ts";
import { codeVariable, crossColumns, fullCodings } from "./contrasts.ts";
import { crossGroups, groupsOf } from "./groups.ts";
import { refuseNumbersAsText } from "./numbers-as-text.ts";
import type { Scope } from "./quantity.ts";
import type { Asking } from "./questions.ts";
import { checkLevels, type Coding, type DesignVariable, type Variable, withLevels } from "./variable.ts";

const MAX_COLUMNS = 10_000;
const MAX_INTERACTION = 100;

/** Turns variables into numbers, once it is known which rows are complete. */
export class Coder {
  /** The rows of the fit are those where all of these are present. */
  readonly required: readonly ExprNode[];
  readonly #scope: Scope;
  readonly #codings: ReadonlyMap<string, Coding>;
  readonly #coded = new Map<Variable, DesignVariable>();

  constructor(required: readonly ExprNode[], scope: Scope, codings: ReadonlyMap<string, Coding>) {
    this.#codings = codings;
    this.required = required;
    this.#scope = scope;
  }

  /** All that it has coded so far. New rows are checked against their levels. */
  get variables(): DesignVariable[] {
    return [...this.#coded.values()];
  }

  *predictor(variable: Variable): Asking<DesignVariable> {
    if (!this.#coded.has(variable)) {
      let coded = yield* withLevels(variable, this.required, this.#scope);
      if (coded.levels) {
        yield* refuseNumbersAsText(variable, coded.levels, this.#scope);
        const usual = variable.categories?.ordered ? "poly" : "treatment";
        coded = { ...coded, coding: this.#codings.get(variable.label) ?? usual };
      }
      checkLevels(coded, this.#scope);
      this.#coded.set(variable, coded);
    }
    return this.#coded.get(variable)!;
  }

  /** The model matrix of some terms. If the intercept is `absorbed`, factors leave room for one but it has no column. */
  *columns(
    { variables, terms, intercept }: ModelTerms<Variable>,
    { absorbed = false }: { absorbed?: boolean } = {},
  ): Asking<DesignColumn[]> {
    const used = new Set(terms.flatMap((term) => term.variables));
    const numbers = new Map<Variable, number>();
    const coded: DesignVariable[] = [];
    for (const variable of variables) {
      if (used.has(variable)) numbers.set(variable, coded.push(yield* this.predictor(variable)) - 1);
    }
    const members = terms.map((term) => term.variables.map((variable) => numbers.get(variable)!));
    const codings = fullCodings(members, intercept || absorbed, (i) => coded[i]!.levels !== undefined);

    const columns: DesignColumn[] =
      intercept && !absorbed ? [{ name: "(Intercept)", value: constant(1), term: null }] : [];
    for (const [t, term] of terms.entries()) {
      const { syntax } = term.variables[0]!;
      if (term.variables.length > MAX_INTERACTION) {
        this.#scope.fail(`An interaction may have at most ${MAX_INTERACTION} variables`, syntax);
      }
      const lists = members[t]!.map((i, k) => codeVariable(coded[i]!, codings[t]![k]!));
      const width = lists.reduce((product, list) => product * list.length, 1);
      if (columns.length + width > MAX_COLUMNS) {
        this.#scope.fail(
          `With ${width} for ${term.label}, the model has more than ${MAX_COLUMNS} coefficients`,
          syntax,
        );
      }
      for (const column of crossColumns(lists)) columns.push({ ...column, term: term.label });
    }
    return columns;
  }

  /** A group for each combination of values that occurs. Numbers count as categories. */
  *groups(variables: readonly Variable[]): Asking<GroupsBlock> {
    let block: GroupsBlock | undefined;
    for (const variable of variables) {
      if (variable.parts) this.#scope.fail(`${variable.label} cannot name groups`, variable.syntax);
      const factor = { ...variable, categories: { ...variable.categories, ordered: false } };
      const coded = yield* withLevels(factor, this.required, this.#scope);
      this.#coded.set(factor, coded);
      block = block ? yield* crossGroups(block, groupsOf(coded), this.required) : groupsOf(coded);
    }
    return block!;
  }
}

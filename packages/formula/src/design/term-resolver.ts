import { columnsRead } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import { offset } from "../kinds/offset.ts";
import { poly } from "../kinds/poly.ts";
import { bs, ns } from "../kinds/splines.ts";
import { labelOf } from "../syntax/label.ts";
import { type Call, type Syntax, withoutParentheses } from "../syntax/syntax.ts";
import { type FormulaVariable, type ModelTerms, modelTerms, type Role } from "../syntax/terms.ts";
import type { ColumnDescription, Quantity } from "./quantity.ts";
import type { Asking } from "./questions.ts";
import { Resolver } from "./resolve.ts";
import type { BlockKind, BlockPlan, TermKinds, TermScope, VariableKind } from "./term-kind.ts";
import type { Variable } from "./variable.ts";

interface Settings extends WarningOptions {
  readonly kinds: TermKinds;
  /** The names that `.` stands for. */
  readonly others: readonly string[];
}

const MISPLACED: Readonly<Record<Role, string>> = {
  response: "can only be the whole response",
  predictor: "must stand alone as a term",
  offset: "must stand alone as a term",
  block: "must stand alone as a term of the model",
};

/** Hands each term to its kind, and keeps every variable that is met on the way. */
export class TermResolver extends Resolver implements TermScope {
  readonly #settings: Settings;
  readonly #calls: ReadonlyMap<string, VariableKind | BlockKind>;
  readonly #variables = new Map<string, Variable>();

  constructor(formula: string, columns: ReadonlyMap<string, ColumnDescription>, settings: Settings) {
    const calls = new Map(Object.entries({ poly, bs, ns, offset, ...settings.kinds.calls }));
    super(formula, columns, [...calls.keys()]);
    this.#settings = settings;
    this.#calls = calls;
  }

  get variables(): Variable[] {
    return [...this.#variables.values()];
  }

  /** The model's own response and right side. */
  *model(right: Syntax, response: Syntax | undefined): Asking<ModelTerms<Variable> & { plans: BlockPlan[] }> {
    const expanded = this.#expand(right, response);
    const model = yield* this.#settle(expanded);
    const plans: BlockPlan[] = [];
    for (const { variables } of expanded.terms) {
      const { role, syntax } = variables[0]!;
      if (role === "block") plans.push(yield* this.#plan(syntax));
    }
    return { ...model, plans };
  }

  *terms(syntax: Syntax): Asking<ModelTerms<Variable>> {
    const expanded = this.#expand(syntax, undefined);
    const nested = expanded.variables.find(({ role }) => role !== "predictor");
    if (nested) this.fail(`${nested.label} ${MISPLACED.block}`, nested.syntax);
    return yield* this.#settle(expanded);
  }

  *variable(syntax: Syntax): Asking<Variable> {
    const bare = withoutParentheses(syntax);
    const variable = { label: labelOf(bare, this.formula), syntax: bare, role: "predictor" } as const;
    return yield* this.#variable(variable, undefined);
  }

  override *quantity(node: Syntax): Asking<Quantity> {
    const kind = this.#kindOf(node);
    if (kind && node.kind === "call") this.fail(`${node.name}() ${MISPLACED[kind.role]}`, node);
    return yield* super.quantity(node);
  }

  #kindOf(node: Syntax): VariableKind | BlockKind | undefined {
    return node.kind === "call" ? this.#calls.get(node.name) : undefined;
  }

  #expand(right: Syntax, response: Syntax | undefined): ModelTerms {
    const roleOf = (leaf: Syntax): Role => {
      if (leaf.kind === "binary" && leaf.operator.startsWith("|")) {
        if (this.#settings.kinds.bars) return "block";
        this.fail('Random effects are not supported by this model. For a logical "or", write I(a | b)', leaf);
      }
      const role = this.#kindOf(leaf)?.role ?? "predictor";
      return role === "response" ? "predictor" : role;
    };
    return modelTerms(right, response, { ...this.#settings, formula: this.formula, roleOf });
  }

  /** Leaves out the blocks. */
  *#settle({ variables, terms, intercept }: ModelTerms): Asking<ModelTerms<Variable>> {
    const settled = new Map<FormulaVariable, Variable>();
    for (const each of variables) {
      if (each.role !== "block") settled.set(each, yield* this.#variable(each, this.#kindOf(each.syntax)));
    }
    return {
      variables: [...settled.values()],
      terms: terms
        .filter((term) => settled.has(term.variables[0]!))
        .map((term) => ({ ...term, variables: term.variables.map((each) => settled.get(each)!) })),
      intercept,
    };
  }

  *#variable(variable: FormulaVariable, kind: VariableKind | BlockKind | undefined): Asking<Variable> {
    const { label, syntax, role } = variable;
    const isInPlace = syntax.kind === "call" && kind?.role === role && kind.role !== "block";
    const meaning = yield* isInPlace ? kind.resolve(syntax, this) : this.quantity(syntax);
    const reads = columnsRead([meaning.value]);
    const settled = { ...meaning, label, syntax, role, reads };
    if (!this.#variables.has(label)) this.#variables.set(label, settled);
    return settled;
  }

  #plan(term: Syntax): Asking<BlockPlan> {
    if (term.kind === "binary") return this.#settings.kinds.bars!.resolve(term, this);
    return (this.#kindOf(term) as BlockKind).resolve(term as Call, this);
  }
}

import { checkOptions } from "@ogive/numeric/internal";
import { quoted } from "../column/value-text.ts";
import type { NullOf } from "../types/row.ts";
import { conditionNode, toNode, type ExprOf } from "./expr-base.ts";
import { Expr } from "./expr.ts";
import { splitOptions, type AnyOperand, type ValueOf } from "./operands.ts";
import { recorded } from "./recording.ts";

type Case = readonly [condition: ExprOf<boolean | null>, value: AnyOperand];

type Chosen<C extends Case> = ValueOf<C[1]> | NullOf<ValueOf<C[0]>>;

/**
 * The value of the first case whose condition is true, like dplyr's `case_when`. Where all are false it is `otherwise`,
 * which by default is missing. Where none is true and one is missing, it is missing.
 *
 * @example
 * const people = dataFrame({ age: [9, 40, 70, null] });
 * people.mutate((c) => ({ age: caseWhen([c.age.lt(18), "child"], [c.age.lt(65), "adult"], { otherwise: "senior" }) })); // => { age: ["child", "adult", "senior", null] }
 */
export function caseWhen<C extends readonly Case[]>(...cases: C): Expr<Chosen<C[number]> | null>;
export function caseWhen<C extends readonly Case[], O extends AnyOperand = null>(
  ...cases: [...C, { readonly otherwise?: O }]
): Expr<Chosen<C[number]> | ValueOf<O>>;
export function caseWhen(...given: unknown[]): Expr {
  const [cases, options] = splitOptions<{ otherwise?: unknown }>(given);
  checkOptions(options, ["otherwise"], "caseWhen");
  if (cases.length === 0) throw new TypeError("caseWhen needs at least one case, as [condition, value].");
  const args = cases.flatMap((pair) => {
    if (Array.isArray(pair) && pair.length === 2)
      return [conditionNode(pair[0], "caseWhen"), toNode(pair[1], "A value of caseWhen")];
    throw new TypeError(
      `caseWhen takes each case as [condition, value], and a default as a last { otherwise }, but got ${quoted(pair)}.`,
    );
  });
  return recorded(new Expr({ op: "caseWhen", args: [...args, toNode(options.otherwise ?? null, "otherwise")] }));
}

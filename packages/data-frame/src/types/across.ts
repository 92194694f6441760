import type { Expr } from "../expression/expr.ts";
import type { NullOf, Present, ValueAt } from "./row.ts";
import type { ElementOf } from "./verb-rows.ts";

/** A function that gives just the kinds of value that it takes, such as `first` of text and numbers, keeps each column's. */
type ForColumn<Own, All, T> = unknown extends All | T
  ? T
  : [Present<All>, Present<T>] extends [Present<T>, Present<All>]
    ? Present<Own> | NullOf<T>
    : T;

/** What `across` gives for the columns `N` of `S` and one function, which returns `R`. */
export type AcrossOne<S, N extends string, R> = {
  [P in N]: Expr<ForColumn<ValueAt<S, P>, ValueAt<S, N>, ElementOf<R>>>;
};

/** What `across` gives for the columns `N` and the functions `F`. */
export type AcrossEach<N extends string, F extends Record<string, (...args: never[]) => unknown>> = string extends N
  ? Record<string, Expr>
  : { [P in keyof F as `${N}_${P & (string | number)}`]: Expr<ElementOf<ReturnType<F[P]>>> };

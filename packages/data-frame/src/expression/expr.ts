import type { Unchecked } from "../types/row.ts";
import { WindowMethods } from "./methods/window.ts";

/**
 * A computation on whole columns whose values are of type `T`, such as `c.mpg.gt(20)`. It holds no data: `where`,
 * `mutate` and `summarize` evaluate it. Missing values propagate through every method that works row by row.
 */
export class Expr<out T = Unchecked> extends WindowMethods<T> {}

import type { Sides } from "../syntax/parse.ts";
import type { Binary, Call, Syntax } from "../syntax/syntax.ts";
import type { ModelTerms } from "../syntax/terms.ts";
import type { Block } from "./block.ts";
import type { Coder } from "./coder.ts";
import type { Scope } from "./quantity.ts";
import type { Asking } from "./questions.ts";
import type { Meaning, Variable } from "./variable.ts";

/** What a term that gives blocks reads its arguments with. A row must have all that these two methods read. */
export interface TermScope extends Scope {
  /** An argument that is one calculation, as in `s(x + 1)`. */
  variable(syntax: Syntax): Asking<Variable>;
  /** An argument that is a right side of its own, as on either side of `(1 + x | a / b)`. */
  terms(syntax: Syntax): Asking<ModelTerms<Variable>>;
}

/** The rest of a term's work, which waits until every term has said what a row must have. */
export type BlockPlan = (coder: Coder) => Asking<Block[]>;

/** A call that gives plain columns: to the response, to the model matrix, or to the offset. */
export interface VariableKind {
  readonly role: "response" | "predictor" | "offset";
  resolve(call: Call, scope: Scope): Asking<Meaning>;
}

/** A term that gives blocks. */
export interface BlockKind<Term = Call> {
  readonly role: "block";
  resolve(term: Term, scope: TermScope): Asking<BlockPlan>;
}

/** The kinds of term that a model takes besides calculations, `poly()`, `bs()`, `ns()` and `offset()`. */
export interface TermKinds {
  /** By the name of the function. */
  readonly calls?: Readonly<Record<string, VariableKind | BlockKind>>;
  /** For `(x | g)` and `(x || g)`. */
  readonly bars?: BlockKind<Binary>;
  /** For each part that follows a bar outside parentheses. */
  readonly parts?: BlockKind<Sides>;
}

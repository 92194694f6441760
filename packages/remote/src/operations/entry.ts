import type { NodeOf, OperationName, Operations } from "@ogive/data-frame/internal";
import type { AggregateStep, Step, WindowStep, Written } from "../translate/step.ts";

/** Why no engine can run an operation. The message is: `reason` cannot run on the engine. `advice` */
export interface Refusal {
  readonly reason: string;
  readonly advice?: string;
}

interface Steps {
  leaf: Step;
  rowwise: Step;
  aggregate: AggregateStep;
  window: WindowStep;
}

/** Writes an operation's SQL. An aggregate skips missing values, and the translator applies any other policy. */
export type Writer<Op extends OperationName> = (step: Steps[Operations[Op]["kind"]], node: NodeOf<Op>) => Written;

/** For each operation of a family in `data-frame`'s table, its SQL or the reason why there is none. */
export type SqlOf<Family> = { readonly [Op in keyof Family & OperationName]: Writer<Op> | Refusal };

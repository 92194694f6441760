import type { Vector } from "../column/vector.ts";
import type { ExprNode } from "../expression/node.ts";
import type { ValueInfo } from "../expression/value-info.ts";
import type { Step } from "../kernels/steps.ts";

/** A node in the course of evaluation. */
export interface Plan {
  readonly node: ExprNode;
  readonly args: readonly Plan[];
  info: ValueInfo;
  /** Set for arithmetic and logic on doubles, which waits until its values are needed and then runs in blocks. */
  readonly step?: Step | undefined;
  /** The values, once known: one in all, one for each group or one for each row, as `info.extent` says. */
  vector?: Vector | undefined;
}

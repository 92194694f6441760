import type { ExprNode } from "@ogive/data-frame/internal";
import type { CodedColumn } from "./contrasts.ts";
import type { DesignVariable } from "./variable.ts";

/** A column of the model matrix. */
export interface DesignColumn extends CodedColumn {
  /** The label of the term that it belongs to; `null` for the intercept. */
  readonly term: string | null;
}

/** Plain columns that stay out of the model matrix, such as instruments. */
export interface ColumnsBlock {
  readonly kind: "columns";
  readonly label: string;
  readonly columns: readonly DesignColumn[];
}

/** Columns that a function works out, and the penalties on their coefficients. */
export interface BasisBlock {
  readonly kind: "basis";
  readonly label: string;
  readonly inputs: readonly DesignVariable[];
  /**
   * New columns from the values of `inputs`, which it must not write to. A category comes as the position of its level,
   * from 0. What it gives in a row with a missing input is ignored.
   */
  basis(inputs: readonly Float64Array[]): Float64Array[];
  /** Square matrices, with a row for each column. */
  readonly penalties: readonly (readonly (readonly number[])[])[];
}

/** A group for each row, which is never spelt out as indicators. */
export interface GroupsBlock {
  readonly kind: "groups";
  readonly label: string;
  /** What a table calls them. By default "Groups". */
  readonly heading?: string;
  /** The labels of the groups that the fit has rows in. */
  readonly groups: readonly string[];
  /** The position of a row's group among them; one past the last for known levels in a new combination. */
  readonly code: ExprNode;
  /** What has a coefficient in each group, as a random slope has. */
  readonly columns: readonly DesignColumn[];
}

export type Block = ColumnsBlock | BasisBlock | GroupsBlock;

export type DesignBlock = Block & {
  /** All those of the term that gave it. */
  readonly variables: readonly DesignVariable[];
};

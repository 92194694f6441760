import { columnNode, columnsRead, type ExprNode, postOrder } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { NamedColumn } from "./contrasts.ts";
import { apply, isMissingLiteral } from "./expressions.ts";

/** Something that a row must have. */
export interface Requirement extends NamedColumn {
  /** Whether it is a column as it stands, and so is missing only where the data is. */
  readonly isColumn: boolean;
}

/** A calculated variable, and whether it is missing in a row that no missing column has already left out. */
export interface UndefinedRows extends NamedColumn {
  readonly isUndefined: ExprNode;
}

export function undefinedRows(required: readonly Requirement[]): UndefinedRows[] {
  const columns = required.filter(({ isColumn }) => isColumn).map(({ value }) => value);
  return required
    .filter(({ isColumn }) => !isColumn)
    .map(({ name, value }) => {
      const present = columnsRead([value, ...columns]).map((each) =>
        apply("not", apply("isMissing", columnNode(each))),
      );
      return { name, value, isUndefined: present.reduce((a, b) => apply("and", a, b), apply("isMissing", value)) };
    });
}

/**
 * Deals with the `count` of those rows. To leave out the rows where a logarithm is undefined would select on the
 * values, so that is an error unless the formula itself says `NA`.
 */
export function reportUndefined({ name, value }: UndefinedRows, count: number, options: WarningOptions): void {
  if (count === 0) return;
  const problem = `${quoted(name)} is undefined in ${counted(count, "row")}`;
  if (postOrder([value]).some(isMissingLiteral)) return warn(options, "undefined-values", `${problem}, now left out.`);
  throw new RangeError(`${problem}. Change the calculation, or leave out such rows first with where.`);
}

// A design seen from the frame's side, for those who ask what happens when one column changes.
import {
  columnsRead,
  type ExprNode,
  floatVector,
  groupRows,
  type Table,
  validityOf,
  vectorNamed,
} from "@ogive/data-frame/internal";
import type { Design } from "../design/design.ts";
import { levelScores } from "../design/levels.ts";
import { type Factor, valueTypeOf } from "../design/quantity.ts";
import type { DesignVariable } from "../design/variable.ts";
import { RowValues } from "./row-values.ts";

/** A column of the frame that predictions depend on. */
export interface Input {
  readonly name: string;
  /** Set if the model takes it as categories. */
  readonly levels?: InputLevels | undefined;
  /** The values of each of the formula's calculations on it, with categories as numbers. */
  calculations(table: Table): Float64Array[];
}

export interface InputLevels {
  /** For each level in the model's order, a row that has it. */
  readonly rows: Int32Array;
  /** Their names, if a level is a class of numbers and not one value, as with `cut(x, 3)`. */
  readonly classes?: readonly string[];
  /** Whether the classes come only from conditions such as `x > 0`. */
  readonly areConditions?: boolean;
}

/** A variable, or one of those that `interaction()` crosses. */
type Use = Pick<DesignVariable, keyof Factor>;

/** The variables of each term, offset and block that adds to the linear predictor of a typical group. */
export function addends({ terms, offsets, blocks }: Design): (readonly DesignVariable[])[] {
  // Groups with columns of their own are random effects, which are 0 in such a group.
  const adding = blocks.filter((block) =>
    block.kind === "groups" ? block.columns.length === 0 : block.kind !== "columns",
  );
  const others = [...terms, ...adding];
  return [...others.map(({ variables }) => variables), ...offsets.map((offset) => [offset])];
}

/** In the formula's order. `table` holds the rows that were fitted. */
export function inputsOf(design: Design, table: Table): Input[] {
  const place = ({ label }: DesignVariable) => design.required.findIndex(({ name }) => name === label);
  const variables = [...new Set(addends(design).flat())].sort((a, b) => place(a) - place(b));
  const plain = new Set(design.required.filter(({ isColumn }) => isColumn).map(({ value }) => value));
  return [...new Set(variables.flatMap(({ reads }) => reads))].map((name) => {
    const uses = variables
      .flatMap((variable): readonly Use[] => variable.crossed ?? [variable])
      .filter(({ value }) => columnsRead([value]).includes(name));
    const calculated = uses.filter(({ value }) => !plain.has(value)).map(asNumbers);
    return {
      name,
      levels: levelsOfInput(name, uses, table),
      calculations(rows) {
        const data = new RowValues(rows);
        return calculated.map((value) => data.numbers(value));
      },
    };
  });
}

function asNumbers({ value, levels }: Use): ExprNode {
  return levels ? levelScores(value, levels) : value;
}

function levelsOfInput(name: string, uses: readonly Use[], table: Table): InputLevels | undefined {
  const data = new RowValues(table);
  const vector = vectorNamed(table, name);
  const factors = uses.filter(({ value, levels }) => levels && columnsRead([value]).length === 1);
  const positions = (use: Use) => data.numbers(asNumbers(use));
  const whole = factors.find(({ columnType }) => columnType !== undefined);
  if (whole || valueTypeOf(vector.type) !== "number") {
    const { firstRows } = groupRows([whole ? floatVector(positions(whole)) : vector], table.nrow);
    const isPresent = validityOf(vector.storage);
    return { rows: firstRows.filter((row) => isPresent?.[row] !== 0) };
  }
  if (factors.length < uses.length) return undefined;
  const keys = factors.map(positions);
  const rows = groupRows(
    keys.map((key) => floatVector(key)),
    table.nrow,
  ).firstRows;
  const classAt = (row: number) => factors.map(({ levels }, i) => levels![keys[i]![row]!]!.label).join(", ");
  return { rows, classes: Array.from(rows, classAt), areConditions: factors.every(({ type }) => type === "boolean") };
}

/** The rows in which values of several columns make a level that the fit never saw, as in an empty cell of `interaction()`. */
export function unseenCombinations({ predictors }: Design, table: Table): Set<number> {
  const data = new RowValues(table);
  const rows = new Set<number>();
  for (const variable of predictors.filter(({ levels, reads }) => levels && reads.length > 1)) {
    data.numbers(asNumbers(variable)).forEach((position, row) => Number.isNaN(position) && rows.add(row));
  }
  return rows;
}

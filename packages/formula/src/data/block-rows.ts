import { quoted } from "@ogive/numeric/internal";
import type { BasisBlock, DesignBlock, GroupsBlock } from "../design/block.ts";
import type { NamedColumn } from "../design/contrasts.ts";
import { levelScores } from "../design/levels.ts";
import type { RowValues } from "./row-values.ts";

/** A block's numbers on some rows. */
export interface BlockRows {
  readonly block: DesignBlock;
  readonly columns: readonly Float64Array[];
  /** For groups: the position of each row's among them, or -1 where it is missing. */
  readonly codes?: Int32Array;
}

type Read = (column: NamedColumn) => Float64Array;

export function blockRows(block: DesignBlock, data: RowValues, read: Read): BlockRows {
  if (block.kind === "basis") return { block, columns: basisColumns(block, read) };
  const columns = block.columns.map(read);
  return block.kind === "groups" ? { block, columns, codes: groupCodes(block, data) } : { block, columns };
}

function basisColumns(block: BasisBlock, read: Read): Float64Array[] {
  const inputs = block.inputs.map(({ label, value, levels }) =>
    read({ name: label, value: levels ? levelScores(value, levels) : value }),
  );
  const columns = block.basis(inputs);
  for (const input of inputs) {
    for (let row = 0; row < input.length; row++) {
      if (input[row] !== input[row]) for (const column of columns) column[row] = NaN;
    }
  }
  return columns;
}

function groupCodes({ label, code, groups }: GroupsBlock, data: RowValues): Int32Array {
  const values = data.numbers(code);
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) {
    if (values[row] === groups.length) {
      throw new RangeError(`${quoted(label)} has a combination of levels in row ${row} that the fit does not know.`);
    }
    codes[row] = values[row] === values[row] ? values[row]! : -1;
  }
  return codes;
}

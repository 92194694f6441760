import { fromValues } from "../column/from-values.ts";
import type { Scalar } from "../expression/scalar.ts";
import { literalInfo, sameAs } from "../expression/value-info.ts";
import { columnNamed, noSuchColumn } from "../frame/table.ts";
import type { Leaf } from "./entry.ts";

export interface LeafOperations {
  column: Leaf<{ name: string }>;
  literal: Leaf<{ value: Scalar; unit?: string | undefined }>;
}

export function leafOperations(): LeafOperations {
  return {
    column: {
      kind: "leaf",
      type(columns, { name }) {
        const column = columns.get(name);
        if (!column) throw noSuchColumn(name, columns.keys());
        return { ...sameAs(column), formerUnit: column.formerUnit, name, extent: "row" };
      },
      kernel: (table, { name }) => columnNamed(table, name),
    },
    literal: {
      kind: "leaf",
      type: (_, { value, unit }) => literalInfo(value, unit),
      kernel: (_, { value }) => fromValues([value]),
    },
  };
}

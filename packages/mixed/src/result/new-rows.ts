import type { Table } from "@ogive/data-frame/internal";
import { type Design, type MatrixRows, newMatrixRows } from "@ogive/formula/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import { addEffects, effectsOf, mixEffects } from "../random/products.ts";
import type { MixedSolution } from "../solution.ts";

type DesignBlock = Design["blocks"][number];

/** The conditional modes, in the units of the terms' own columns. */
export function ownEffects({ system: { terms }, effects }: MixedSolution): Float64Array {
  return mixEffects(
    terms,
    terms.map(({ basis }) => basis),
    effects,
  );
}

/** The rows that were fitted, with their random effects in the offset. */
export function fittedRows({ data, system, effects }: MixedSolution): MatrixRows {
  return { ...data, offset: addEffects(system.terms, effects, data.offset?.slice() ?? new Float64Array(data.length)) };
}

/** New rows, with their random effects in the offset. With `"known"`, a group that the fit never saw has none. */
export function rowsToPredict(
  solution: MixedSolution,
  table: Table,
  effects: "all" | "known" | "fixed",
  options?: WarningOptions,
): MatrixRows {
  const { design } = solution.data;
  const rows = newMatrixRows({ ...design, blocks: [] }, table, options);
  if (effects === "fixed") return rows;
  const blocks = design.blocks.map((block) => withCodeColumn(block, effects === "known"));
  const modes = ownEffects(solution);
  const offset = rows.offset?.slice() ?? new Float64Array(rows.length);
  groupRows({ ...design, predictors: [], offsets: [], columns: [], blocks }, table).forEach(({ columns }, t) => {
    const term = solution.system.terms[t]!;
    const codes = columns.at(-1)!;
    for (const j of term.names.keys()) {
      const own = effectsOf(term, j, modes);
      codes.forEach((code, i) => (offset[i]! += columns[j]![i]! * (own[code] ?? (effects === "known" ? 0 : NaN))));
    }
  });
  return { ...rows, offset };
}

/** A lenient block is one of plain columns, which is not checked against the fit's groups. */
function withCodeColumn(block: DesignBlock, isLenient: boolean): DesignBlock {
  if (block.kind !== "groups") return block;
  const columns = [...block.columns, { name: block.label, value: block.code, term: null }];
  if (!isLenient) return { ...block, columns };
  const variables = block.variables.map((variable) =>
    variable.coding ? variable : { ...variable, levels: undefined },
  );
  return { kind: "columns", label: block.label, columns, variables };
}

function groupRows(design: Design, table: Table): ReturnType<typeof newMatrixRows>["blocks"] {
  try {
    return newMatrixRows(design, table).blocks;
  } catch (error) {
    if (error instanceof Error) error.message += ' To predict without the random effects, use { effects: "fixed" }.';
    throw error;
  }
}

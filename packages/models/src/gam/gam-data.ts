import { type Design, type MatrixRows, type ModelData } from "@ogive/formula/internal";
import type { Block } from "@ogive/linalg/internal";
import { indexRange } from "@ogive/numeric/internal";
import { chooseBasis } from "./choose-basis.ts";
import type { SmoothTerm } from "./smooth-term.ts";
import { curveLabels, smoothsOf } from "./smooths.ts";

const MOST_COLUMNS = 3000;
const MOST_CELLS = 2 ** 28;

/** One smooth curve or surface. */
export interface Curve {
  readonly label: string;
  /** Positions among all the model's columns. The last of them have the `penalty`. */
  readonly columns: readonly number[];
  readonly penalty: Float64Array;
  /** As in `Smooths`. */
  readonly rotation: Block;
}

/** The numbers of an additive model. Its `columns` are those of the model matrix and then those of each curve. */
export interface GamData extends ModelData {
  readonly curves: readonly Curve[];
}

/** Builds the smooths from their inputs, and puts them in the design's blocks for new rows. */
export function gamData(
  data: ModelData,
  terms: readonly SmoothTerm[],
  knots: ReadonlyMap<string, Float64Array>,
): GamData {
  const columns = [...data.columns];
  const curves: Curve[] = [];
  const blocks = terms.map((term, t) => {
    const { block, columns: inputs } = data.blocks[t]!;
    const basis = chooseBasis(term, inputs.slice(0, term.variables.length), knots.get(term.variables[0]!));
    const labels = curveLabels(term);
    const width = columns.length + labels.length * basis.size;
    if (width > MOST_COLUMNS || width * data.length > MOST_CELLS) {
      term.fail(`With ${term.label} the model has ${data.length} rows and ${width} columns, which is too large`);
    }
    if (curves.some(({ label }) => label === labels[0])) term.fail(`The formula has ${labels[0]} twice`);
    const { size, penalty, rotation, evaluate, columns: own } = smoothsOf(term, basis, inputs);
    labels.forEach((label, i) => {
      const start = columns.length + i * size;
      curves.push({ label, columns: Array.from(indexRange(start, start + size)), penalty, rotation });
    });
    columns.push(...own);
    return { ...block, basis: evaluate };
  });
  const design: Design = { ...data.design, blocks };
  return { ...data, design, columns, blocks: [], curves };
}

/** New rows, with their smooths' columns after the others. */
export function withSmooths(rows: MatrixRows & Pick<ModelData, "blocks">): MatrixRows {
  return { ...rows, columns: [...rows.columns, ...rows.blocks.flatMap(({ columns }) => columns)] };
}

import { weighted } from "../input/sample.ts";
import { correlationFrom, pairCorrelation } from "../multivariate/association.ts";
import { concordance } from "../multivariate/concordance.ts";
import { sumBy } from "../hypothesis/group-moments.ts";
import { expectedCounts, type TwoWay } from "./two-way.ts";

/** A measure of how well one variable of a table predicts the other, each way and both ways together. */
export interface DirectedMeasure {
  columnGivenRow: number;
  rowGivenColumn: number;
  symmetric: number;
}

/** Gains over the room that there was for them: first for predicting the column, then the row. */
function directed(gains: [number, number], rooms: [number, number]): DirectedMeasure {
  return {
    columnGivenRow: gains[0] / rooms[0],
    rowGivenColumn: gains[1] / rooms[1],
    symmetric: (gains[0] + gains[1]) / (rooms[0] + rooms[1]),
  };
}

/** Measures that take the rows and the columns to be in order (Agresti 1984, chapters 9 and 10). */
export function ordinalMeasures({
  cells,
  rowTotals,
  columnTotals,
  total,
}: TwoWay): Record<"spearman" | "gamma" | "tauB" | "tauC", number> & { somersD: DirectedMeasure } {
  const rows = cells.map((_, at) => Math.floor(at / columnTotals.length));
  const columns = cells.map((_, at) => at % columnTotals.length);
  const { score, untiedX, untiedY, untiedBoth } = concordance(rows, columns, cells);
  const side = Math.min(rowTotals.length, columnTotals.length);
  return {
    spearman: pairCorrelation(rows, columns, weighted(rows, cells, { weightType: "frequency" }), "spearman"),
    gamma: score / untiedBoth,
    tauB: correlationFrom(score, untiedX, untiedY),
    tauC: (2 * side * score) / (total ** 2 * (side - 1)),
    somersD: directed([score, score], [untiedX, untiedY]),
  };
}

/** The likelihood-ratio statistic of independence, G². */
export function deviance(table: TwoWay): number {
  const expected = expectedCounts(table);
  return Math.max(0, 2 * sumBy(table.cells, (count, at) => count && count * Math.log(count / expected[at]!)));
}

/** Goodman and Kruskal's (1954) lambda and Theil's (1970) uncertainty coefficient. */
export function nominalMeasures(table: TwoWay): Record<"lambda" | "uncertainty", DirectedMeasure> {
  const { cells, rowTotals, columnTotals, total } = table;
  const [rowModes, columnModes] = [rowTotals.map(() => 0), columnTotals.map(() => 0)];
  cells.forEach((count, at) => {
    const [row, column] = [Math.floor(at / columnTotals.length), at % columnTotals.length];
    rowModes[row] = Math.max(rowModes[row]!, count);
    columnModes[column] = Math.max(columnModes[column]!, count);
  });
  const [topColumn, topRow] = [columnTotals, rowTotals].map((totals) => totals.reduce((a, b) => Math.max(a, b))) as [
    number,
    number,
  ];
  const entropy = (totals: number[]): number =>
    sumBy(totals, (count) => count && (count / total) * Math.log(total / count));
  const information = deviance(table) / (2 * total);
  return {
    lambda: directed(
      [sumBy(rowModes, Number) - topColumn, sumBy(columnModes, Number) - topRow],
      [total - topColumn, total - topRow],
    ),
    uncertainty: directed([information, information], [entropy(columnTotals), entropy(rowTotals)]),
  };
}

/** Cohen's (1960) agreement beyond chance, for a square table. */
export function cohensKappa({ cells, rowTotals, columnTotals, total }: TwoWay): number {
  const agreed = sumBy(rowTotals, (_, i) => cells[i * (rowTotals.length + 1)]!);
  const byChance = sumBy(rowTotals, (count, i) => (count * columnTotals[i]!) / total);
  return (agreed - byChance) / (total - byChance);
}

import type { RandomTerm } from "./terms.ts";

/**
 * The part of Z'WZ for two terms, or for one with itself. It has a cell for each pair of groups that share a row, and
 * each cell is a row-major block with the first term's columns down it and the second's across.
 */
export interface Crossing {
  /** Positions among the terms. */
  readonly first: number;
  readonly second: number;
  readonly cellOfRow: Int32Array;
  readonly cellCount: number;
  readonly cellSize: number;
  /** Where its entries begin among all. */
  readonly start: number;
}

export interface Pattern {
  readonly crossings: readonly Crossing[];
  /** The two effects of each entry. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

export function patternOf(terms: readonly RandomTerm[]): Pattern {
  const crossings: Crossing[] = [];
  let end = 0;
  terms.forEach((a, first) => {
    terms.slice(0, first + 1).forEach((b, second) => {
      const cells = a === b ? { cellOfRow: a.codes, cellCount: a.groups.length } : cellsOf(a, b);
      const cellSize = a.names.length * b.names.length;
      crossings.push({ first, second, ...cells, cellSize, start: end });
      end += cells.cellCount * cellSize;
    });
  });
  const [rows, columns] = [new Int32Array(end), new Int32Array(end)];
  for (const { first, second, cellOfRow, cellSize, start } of crossings) {
    const [a, b] = [terms[first]!, terms[second]!];
    for (let k = 0; k < cellSize; k++) {
      const down = a.start + Math.floor(k / b.names.length) * a.groups.length;
      const across = b.start + (k % b.names.length) * b.groups.length;
      for (let i = 0; i < cellOfRow.length; i++) {
        rows[start + cellOfRow[i]! * cellSize + k] = down + a.codes[i]!;
        columns[start + cellOfRow[i]! * cellSize + k] = across + b.codes[i]!;
      }
    }
  }
  return { crossings, rows, columns };
}

function cellsOf(a: RandomTerm, b: RandomTerm): Pick<Crossing, "cellOfRow" | "cellCount"> {
  const firstRow = new Int32Array(a.groups.length).fill(-1);
  const nextRow = new Int32Array(a.codes.length);
  for (let i = 0; i < nextRow.length; i++) {
    nextRow[i] = firstRow[a.codes[i]!]!;
    firstRow[a.codes[i]!] = i;
  }
  const cellOfRow = new Int32Array(nextRow.length);
  const lastCell = new Int32Array(b.groups.length).fill(-1);
  let cellCount = 0;
  for (const head of firstRow) {
    for (let i = head, opening = cellCount; i >= 0; i = nextRow[i]!) {
      if (lastCell[b.codes[i]!]! < opening) lastCell[b.codes[i]!] = cellCount++;
      cellOfRow[i] = lastCell[b.codes[i]!]!;
    }
  }
  return { cellOfRow, cellCount };
}

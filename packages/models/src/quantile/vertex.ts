import { addMultiple, combineColumns, innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { Random } from "@ogive/numeric";
import { Crossings } from "./crossing.ts";
import { type CheckProblem, residualsAt } from "./problem.ts";

/** A row that an edge moves by less than this share of the most that it could does not move. */
const STILL = 1e-11;

/**
 * A line through as many rows as it has coefficients, and the edges that lead from it. Along edge j the line rises by 1 at
 * `rows[j]` and stays at the others. Any further row on the line counts as lying off it by a vanishing multiple of its
 * `nudge`, so that ties cannot make the search go round in a circle (Charnes 1952).
 */
export class Vertex {
  /** -1 where an edge has no row yet. */
  readonly rows: Int32Array;
  readonly edges: Float64Array[];
  residuals: Float64Array;
  /** How fast the loss falls with each coefficient, leaving out `rows`. */
  readonly pull: Float64Array;
  readonly #problem: CheckProblem;
  readonly #norms: Float64Array;
  #nudges: Float64Array;
  /** Each row's part in `pull`: tau above the line, tau - 1 below, and 0 in `rows`. */
  readonly #shares: Float64Array;
  readonly #moves: Float64Array;
  readonly #crossings: Crossings;

  constructor(problem: CheckProblem, norms: Float64Array, residuals: Float64Array, edges: Float64Array[]) {
    const random = new Random(1);
    const n = residuals.length;
    this.rows = new Int32Array(edges.length).fill(-1);
    this.edges = edges;
    this.residuals = residuals;
    this.pull = new Float64Array(edges.length);
    this.#problem = problem;
    this.#norms = norms;
    this.#nudges = new Float64Array(n);
    for (let i = 0; i < n; i++) this.#nudges[i] = random.uniform();
    this.#shares = new Float64Array(n);
    this.#moves = new Float64Array(n);
    this.#crossings = new Crossings(n);
    this.#findPull();
  }

  rowAt(i: number): Float64Array {
    return Float64Array.from(this.#problem.columns, (column) => column[i]!);
  }

  /** The coefficients of the line that has these values at `rows`. */
  through(values: Float64Array): Float64Array {
    const atRows = Float64Array.from(this.rows, (row) => (row < 0 ? 0 : values[row]!));
    return combineColumns(this.edges, atRows, undefined, new Float64Array(atRows.length));
  }

  /** Gives edge j to a row, without moving the line. */
  exchange(j: number, row: number): void {
    const x = this.rowAt(row);
    const pivot = innerProduct(x, this.edges[j]!);
    const edge = (this.edges[j] = this.edges[j]!.map((value) => value / pivot));
    this.edges.forEach((other, k) => k === j || addMultiple(other, -innerProduct(x, other), edge));
    this.rows[j] = row;
  }

  /** Works everything out again from `rows`, free of the rounding that steps leave. */
  refresh(): void {
    const { columns, y } = this.#problem;
    const xs = Array.from(this.rows, (row) => (row < 0 ? undefined : this.rowAt(row)));
    this.edges.forEach((edge, j) => {
      xs.forEach((x, k) => x && addMultiple(edge, Number(j === k) - innerProduct(x, edge), this.edges[k]!.slice()));
    });
    const isWhole = !this.rows.includes(-1);
    const start = isWhole ? y : this.residuals;
    const residuals = (this.residuals = residualsAt({ columns, y: start }, this.through(start)));
    const reach = this.edges.reduce(
      (sum, edge, j) => sum + Math.sqrt(sumOfSquares(edge)) * Math.abs(start[this.rows[j]!] ?? 0),
      0,
    );
    for (let i = 0; i < y.length; i++) {
      if (Math.abs(residuals[i]!) <= 16 * Number.EPSILON * (Math.abs(start[i]!) + reach * this.#norms[i]!))
        residuals[i] = 0;
    }
    this.#nudges = residualsAt({ columns, y: this.#nudges }, this.through(this.#nudges));
    for (const row of this.rows) if (row >= 0) residuals[row] = this.#nudges[row] = 0;
    this.#findPull();
  }

  /**
   * Follows edge j up or down, past as many rows as leave the loss still falling (Barrodale and Roberts 1973). It falls
   * at the rate `fall` at first. False if only ties were passed, so that the line has not moved.
   */
  follow(j: number, sign: number, fall: number): boolean {
    const edge = this.edges[j]!.map((value) => sign * value);
    const moves = combineColumns(this.#problem.columns, edge, undefined, this.#moves);
    const [residuals, nudges, shares, norms] = [this.residuals, this.#nudges, this.#shares, this.#norms];
    const still = STILL * Math.sqrt(sumOfSquares(edge));
    for (let i = 0; i < moves.length; i++) if (Math.abs(moves[i]!) <= still * norms[i]!) moves[i] = 0;
    this.rows.forEach((row, k) => row >= 0 && k !== j && (moves[row] = 0));
    const ties = this.#crossed(true);
    const [tiedRise, isTied] = [ties.total, ties.total > 0 && ties.total >= fall];
    const row = isTied ? ties.first(fall) : this.#crossed(false).first(fall - tiedRise);
    if (row < 0) return sign > 0 && this.rows[j]! < 0 ? this.follow(j, -1, fall) : false;

    const [distance, nudge] = [residuals[row]! / moves[row]!, nudges[row]! / moves[row]!];
    for (let i = 0; i < moves.length; i++) {
      const rest = residuals[i]! - distance * moves[i]!;
      residuals[i] = Math.abs(rest) <= 1e-13 * Math.abs(residuals[i]!) ? 0 : rest;
      nudges[i]! -= nudge * moves[i]!;
    }
    residuals[row] = nudges[row] = 0;
    this.exchange(j, row);
    for (let i = 0; i < moves.length; i++) {
      if (moves[i] === 0) continue;
      const change = (i === row ? 0 : this.#shareOf(i)) - shares[i]!;
      if (change === 0) continue;
      shares[i] = i === row ? 0 : this.#shareOf(i);
      for (let k = 0; k < edge.length; k++) this.pull[k]! += change * this.#problem.columns[k]![i]!;
    }
    return !isTied;
  }

  #crossed(amongTies: boolean): Crossings {
    const [residuals, shares, moves, crossings] = [this.residuals, this.#shares, this.#moves, this.#crossings];
    const gaps = amongTies ? this.#nudges : residuals;
    crossings.clear();
    for (let i = 0; i < moves.length; i++) {
      if ((residuals[i] === 0) === amongTies && shares[i]! * moves[i]! > 0)
        crossings.add(i, gaps[i]! / moves[i]!, Math.abs(moves[i]!));
    }
    return crossings;
  }

  #shareOf(i: number): number {
    return (this.residuals[i]! || this.#nudges[i]!) < 0 ? this.#problem.tau - 1 : this.#problem.tau;
  }

  #findPull(): void {
    const shares = this.#shares;
    for (let i = 0; i < shares.length; i++) shares[i] = this.#shareOf(i);
    for (const row of this.rows) if (row >= 0) shares[row] = 0;
    this.#problem.columns.forEach((column, j) => (this.pull[j] = innerProduct(column, shares)));
  }
}

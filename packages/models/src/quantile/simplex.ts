// The simplex method for regression quantiles (Koenker and d'Orey 1987).
import { addMultiple, innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { ConvergenceError } from "@ogive/numeric";
import { selectRank } from "@ogive/numeric/internal";
import { type Nearby, nearlyBestResiduals } from "./preprocess.ts";
import { type CheckProblem, positionsWhere } from "./problem.ts";
import { Vertex } from "./vertex.ts";

const STEPS_BETWEEN_REFRESHES = 200;

interface Descent {
  readonly edge: number;
  readonly sign: number;
  /** How fast the loss falls at first. */
  readonly fall: number;
  /** The rounding error of `fall`. */
  readonly slack: number;
}

/** The better way along each edge. Leaving a row costs tau or 1 - tau. */
function descents(vertex: Vertex, tau: number): Descent[] {
  return vertex.edges.map((direction, edge) => {
    const pull = innerProduct(vertex.pull, direction);
    const [up, down] = vertex.rows[edge]! < 0 ? [pull, -pull] : [pull - (1 - tau), -pull - tau];
    const slack = 1e-14 * (vertex.residuals.length + 1000) * Math.sqrt(sumOfSquares(direction));
    return { edge, sign: up >= down ? 1 : -1, fall: Math.max(up, down), slack };
  });
}

/** Edges with no row come first. */
function steepest(vertex: Vertex, tau: number): Descent | undefined {
  const all = descents(vertex, tau);
  const free = all.filter(({ edge }) => vertex.rows[edge]! < 0);
  const open = free.length > 0 ? free : all.filter(({ fall, slack }) => fall > slack);
  return open.reduce((best, next) => (next.fall > best!.fall + next.slack ? next : best), open[0]);
}

function stepLimit({ edges, residuals }: Vertex): number {
  return 1000 + 50 * edges.length * Math.log2(residuals.length + 1);
}

/** Moves the vertex to one whose loss is least, as its edges prove when they are worked out afresh. */
export function descend(vertex: Vertex, tau: number): Vertex {
  for (let steps = 0; steps < stepLimit(vertex); vertex.refresh()) {
    let next = steepest(vertex, tau);
    if (!next) return vertex;
    for (let run = 0; next && run < STEPS_BETWEEN_REFRESHES; run++, steps++) {
      vertex.follow(next.edge, next.sign, next.fall - next.slack);
      next = steepest(vertex, tau);
    }
  }
  throw new ConvergenceError(
    "quantileRegression cannot settle, since rounding error hides which rows are on the line. " +
      "Drop a predictor that is nearly collinear, or narrow the range of the weights.",
    NaN,
  );
}

/**
 * Whether no other line has the same loss. One may lie along any edge that is level, unless ties bar the way. So the
 * loss is tilted a little down those edges, and the search goes on until the line moves. It spoils the vertex.
 */
export function isUnique(vertex: Vertex, tau: number): boolean {
  for (const { edge, sign, fall, slack } of descents(vertex, tau)) {
    if (fall >= -slack) addMultiple(vertex.pull, 1e3 * sign * slack, vertex.rowAt(vertex.rows[edge]!));
  }
  for (let steps = 0; steps < stepLimit(vertex); steps++) {
    const next = steepest(vertex, tau);
    if (!next) return true;
    if (vertex.follow(next.edge, next.sign, next.fall - next.slack)) break;
  }
  return false;
}

/** A start at the rows nearest to the line that the interior point method finds. */
export function interiorStart(problem: CheckProblem, norms: Float64Array, nearby: Nearby | undefined): Vertex {
  const size = problem.columns.length;
  const residuals = nearlyBestResiduals(problem, norms, nearby);
  const axes = Array.from({ length: size }, (_, j) => Float64Array.from({ length: size }, (_, k) => Number(j === k)));
  const vertex = new Vertex(problem, norms, residuals, axes);
  const distances = new Float64Array(norms.length);
  for (let i = 0; i < norms.length; i++) distances[i] = norms[i]! > 0 ? Math.abs(residuals[i]!) / norms[i]! : Infinity;
  const ordered = distances.slice();
  selectRank(ordered, size - 1);
  const limit = ordered[size - 1]!;
  for (const row of positionsWhere(distances.length, (i) => distances[i]! <= limit).subarray(0, 4 * size)) {
    const x = vertex.rowAt(row);
    const rises = vertex.edges.map((edge, j) =>
      vertex.rows[j]! < 0 ? Math.abs(innerProduct(x, edge)) / Math.sqrt(sumOfSquares(edge)) : 0,
    );
    const most = Math.max(...rises);
    if (most > 1e-6 * norms[row]!) vertex.exchange(rises.indexOf(most), row);
  }
  vertex.refresh();
  return vertex;
}

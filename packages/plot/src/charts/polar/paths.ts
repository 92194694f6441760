/** A place on a polar chart. A missing value is NaN. */
export interface Corner {
  readonly turn: number;
  readonly value: number;
  /** The row that it draws, unless it lies between two. */
  readonly row?: number;
}

/** The most of a turn that a straight piece of a line spans. */
const PIECE = 1 / 90;

/** Whether points in order go once round, leaving no wider a gap at the end than between any others. */
function goesRound(corners: readonly Corner[]): boolean {
  const rest = 1 - (corners.at(-1)!.turn - corners[0]!.turn);
  const widest = corners.reduce((most, { turn }, i) => Math.max(most, turn - (corners[i - 1]?.turn ?? turn)), 0);
  return corners.length > 2 && rest > 0 && rest <= 1.01 * widest;
}

/** The unbroken stretches of a line through points in order of their angles. It bends with the circle between them. */
export function pathsThrough(points: readonly Corner[]): Corner[][] {
  const corners = goesRound(points) ? [...points, { ...points[0]!, turn: points[0]!.turn + 1 }] : points;
  const paths: Corner[][] = [];
  corners.forEach((to, i) => {
    const from = corners[i - 1];
    if (Number.isNaN(to.value)) return;
    // A line that went all the way round between two points would show nothing but its own guess.
    if (!from || Number.isNaN(from.value) || to.turn - from.turn >= 1) return void paths.push([to]);
    const pieces = Math.max(1, Math.ceil((to.turn - from.turn) / PIECE));
    for (let piece = 1; piece <= pieces; piece++) {
      const between = (key: "turn" | "value"): number => from[key] + ((to[key] - from[key]) * piece) / pieces;
      paths.at(-1)!.push({ turn: between("turn"), value: between("value") });
    }
  });
  return paths;
}

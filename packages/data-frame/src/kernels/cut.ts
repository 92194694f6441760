import { countAtMost } from "@ogive/numeric/internal";
import type { InvalidPolicy } from "../column/invalid.ts";
import { numbersOf } from "../column/read.ts";
import { textVector, type Vector } from "../column/vector.ts";

export interface Intervals {
  readonly edges: readonly number[];
  readonly labels: readonly string[];
  readonly closed: "left" | "right";
  readonly includeEnds: boolean;
  readonly ordered: boolean;
  readonly outside: InvalidPolicy;
}

export function intervalLabels(edges: readonly number[], closed: string, includeEnds: boolean): string[] {
  const texts = edges.map((edge) => String(Number(edge.toPrecision(15))).replace("Infinity", "Inf"));
  return texts.slice(1).map((upper, i) => {
    const opening = closed === "left" || (includeEnds && i === 0) ? "[" : "(";
    const closing = closed === "right" || (includeEnds && i === edges.length - 2) ? "]" : ")";
    return `${opening}${texts[i]},${upper}${closing}`;
  });
}

export function cut(vector: Vector, intervals: Intervals): Vector {
  const { edges, labels, closed, includeEnds, ordered, outside } = intervals;
  const numbers = numbersOf(vector);
  const bounds = Float64Array.from(edges, (edge) => (vector.type === "float32" ? Math.fround(edge) : edge));
  const codes = new Int32Array(numbers.length);
  for (let row = 0; row < codes.length; row++) {
    let bin = countAtMost(bounds, numbers[row]!) - 1;
    if (bin >= 0 && bounds[bin] === numbers[row]) {
      if (closed === "right") bin--;
      if (includeEnds) bin = Math.max(0, Math.min(bin, labels.length - 1));
    }
    codes[row] = bin < labels.length ? bin : -1;
    if (codes[row] === -1 && outside === "error" && !Number.isNaN(numbers[row]))
      throw outsideError(numbers[row]!, bounds);
  }
  return { ...textVector(codes, labels, "categorical"), ordered };
}

function outsideError(value: number, edges: Float64Array): RangeError {
  const [place, remedy] = edges.includes(value)
    ? ["on the open end of its intervals", "Pass { includeEnds: true } to include it"]
    : [`outside its edges, ${edges[0]} to ${edges.at(-1)}`, "Widen the edges (Infinity is allowed)"];
  return new RangeError(`cut found ${value}, which is ${place}. ${remedy}, or pass { outside: "missing" }.`);
}

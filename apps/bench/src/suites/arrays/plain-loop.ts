// The loops that one would write by hand: in memory order, with no compensation and no thought for missing values.
import { type Contender, task } from "../../harness/types.ts";
import { fingerprint, inputs } from "./inputs.ts";

type Doubles = Float64Array;

function add(x: Doubles, y: Doubles): Doubles {
  const out = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) out[i] = x[i]! + y[i]!;
  return out;
}

function divide(x: Doubles, y: Doubles): Doubles {
  const out = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) out[i] = x[i]! / y[i]!;
  return out;
}

function scale(x: Doubles, factor: number): Doubles {
  const out = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) out[i] = x[i]! * factor;
  return out;
}

function subtractRow(x: Doubles, row: Doubles): Doubles {
  const out = new Float64Array(x.length);
  for (let start = 0; start < x.length; start += row.length) {
    for (let j = 0; j < row.length; j++) out[start + j] = x[start + j]! - row[j]!;
  }
  return out;
}

function sqrt(x: Doubles): Doubles {
  const out = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) out[i] = Math.sqrt(x[i]!);
  return out;
}

function exp(x: Doubles): Doubles {
  const out = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) out[i] = Math.exp(x[i]!);
  return out;
}

function greater(x: Doubles, y: Doubles): boolean[] {
  const out = new Array<boolean>(x.length);
  for (let i = 0; i < x.length; i++) out[i] = x[i]! > y[i]!;
  return out;
}

function cumsum(x: Doubles): Doubles {
  const out = new Float64Array(x.length);
  for (let i = 0, total = 0; i < x.length; i++) out[i] = total += x[i]!;
  return out;
}

function sum(x: Doubles, start = 0, end = x.length): number {
  let total = 0;
  for (let i = start; i < end; i++) total += x[i]!;
  return total;
}

function variance(x: Doubles, start = 0, end = x.length): number {
  const mean = sum(x, start, end) / (end - start);
  let squares = 0;
  for (let i = start; i < end; i++) squares += (x[i]! - mean) * (x[i]! - mean);
  return squares / (end - start - 1);
}

function max(x: Doubles, start = 0, end = x.length): number {
  let best = -Infinity;
  for (let i = start; i < end; i++) if (x[i]! > best) best = x[i]!;
  return best;
}

function argmax(x: Doubles): number {
  let at = 0;
  for (let i = 1, best = x[0]!; i < x.length; i++) if (x[i]! > best) best = x[(at = i)]!;
  return at;
}

function rowSums(x: Doubles, width: number): Doubles {
  const out = new Float64Array(x.length / width);
  for (let i = 0; i < out.length; i++) out[i] = sum(x, i * width, (i + 1) * width);
  return out;
}

function rowVariances(x: Doubles, width: number): Doubles {
  const out = new Float64Array(x.length / width);
  for (let i = 0; i < out.length; i++) out[i] = variance(x, i * width, (i + 1) * width);
  return out;
}

function rowMaxima(x: Doubles, width: number): Doubles {
  const out = new Float64Array(x.length / width);
  for (let i = 0; i < out.length; i++) out[i] = max(x, i * width, (i + 1) * width);
  return out;
}

function columnSums(x: Doubles, width: number): Doubles {
  const out = new Float64Array(width);
  for (let start = 0; start < x.length; start += width) for (let j = 0; j < width; j++) out[j]! += x[start + j]!;
  return out;
}

function columnVariances(x: Doubles, width: number): Doubles {
  const rows = x.length / width;
  const means = columnSums(x, width);
  for (let j = 0; j < width; j++) means[j]! /= rows;
  const out = new Float64Array(width);
  for (let start = 0; start < x.length; start += width) {
    for (let j = 0; j < width; j++) out[j]! += (x[start + j]! - means[j]!) * (x[start + j]! - means[j]!);
  }
  for (let j = 0; j < width; j++) out[j]! /= rows - 1;
  return out;
}

function columnMaxima(x: Doubles, width: number): Doubles {
  const out = new Float64Array(width).fill(-Infinity);
  for (let start = 0; start < x.length; start += width) {
    for (let j = 0; j < width; j++) if (x[start + j]! > out[j]!) out[j] = x[start + j]!;
  }
  return out;
}

const timed = (run: () => number | Doubles | boolean[]) => task(run, fingerprint);

export default ((size) => {
  const { x, y, widths } = inputs(size);
  const row = y.subarray(0, widths.square);
  const alongAxes = Object.entries(widths).flatMap(([name, width]) =>
    [0, 1].flatMap((axis) => [
      [`sum, ${name}, axis ${axis}`, timed(() => (axis === 0 ? columnSums : rowSums)(x, width))] as const,
      [
        `variance, ${name}, axis ${axis}`,
        timed(() => (axis === 0 ? columnVariances : rowVariances)(x, width)),
      ] as const,
      [`max, ${name}, axis ${axis}`, timed(() => (axis === 0 ? columnMaxima : rowMaxima)(x, width))] as const,
    ]),
  );
  return {
    add: timed(() => add(x, y)),
    divide: timed(() => divide(x, y)),
    "multiply by a scalar": timed(() => scale(x, 2.5)),
    "subtract a row": timed(() => subtractRow(x, row)),
    sqrt: timed(() => sqrt(x)),
    exp: timed(() => exp(x)),
    greater: timed(() => greater(x, y)),
    sum: timed(() => sum(x)),
    mean: timed(() => sum(x) / x.length),
    variance: timed(() => variance(x)),
    max: timed(() => max(x)),
    argmax: timed(() => argmax(x)),
    cumsum: timed(() => cumsum(x)),
    ...Object.fromEntries(alongAxes),
  };
}) satisfies Contender;

import { holdsComplex, pairsOf, realsOf } from "../input/read-numbers.ts";
import { checkedSize } from "../input/to-shape.ts";
import { toView } from "../input/to-view.ts";
import { broadcastShape, stretch } from "../loop/broadcast.ts";
import { forEachRun } from "../loop/strided-loop.ts";
import { ComplexStorage } from "../storage/complex-storage.ts";
import type { Complex, Leaf, NdArray } from "../storage/types.ts";
import { rowMajor, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";

// Every operation brings a loop of its own rather than a scalar function for a shared loop. The engine compiles a loop
// for the callees and array types that it has met, so a shared one slows down as soon as a second operation uses it.

/** Fills `out` from `x`, which is as long. */
export type UnaryLoop = (out: Float64Array, x: Float64Array) => void;

/** Fills `out` from `k` up to `end`, reading `x` from `i` in steps of `di` and `y` from `j` in steps of `dj`. */
export type BinaryLoop<Out = Float64Array> = (
  out: Out,
  k: number,
  end: number,
  x: Float64Array,
  i: number,
  di: number,
  y: Float64Array,
  j: number,
  dj: number,
) => void;

/** The element type of arithmetic on `A`: complex if any of it is, and otherwise real. */
export type NumberOf<A> = [Extract<Leaf<A>, Complex>] extends [never] ? number : Complex;

/** A view of doubles, on the same storage if it holds them already. */
function asDoubles(view: View, name: string): View<Float64Array> {
  return view.data instanceof Float64Array ? (view as View<Float64Array>) : rowMajor(realsOf(view, name), view.shape);
}

function noComplex(caller: string): TypeError {
  return new TypeError(`${caller} is not defined for complex numbers. Take real, imag or abs of them first.`);
}

/** Runs a loop over two real operands, broadcast together. */
export function runBinary<Out extends Float64Array | boolean[]>(
  a: View,
  b: View,
  allocate: (size: number) => Out,
  loop: BinaryLoop<Out>,
): View {
  const shape = broadcastShape([a.shape, b.shape]);
  const x = stretch(asDoubles(a, "a"), shape);
  const y = stretch(asDoubles(b, "b"), shape);
  const out = allocate(checkedSize(shape));
  let filled = 0;
  forEachRun(shape, [x, y], (length, starts, steps) => {
    loop(out, filled, (filled += length), x.data, starts[0]!, steps[0]!, y.data, starts[1]!, steps[1]!);
  });
  return rowMajor(out, shape);
}

function runComplexBinary(a: View, b: View, f: (z: Complex, w: Complex) => Complex): View {
  const shape = broadcastShape([a.shape, b.shape]);
  const x = stretch(rowMajor(new ComplexStorage(pairsOf(a, "a")), a.shape), shape);
  const y = stretch(rowMajor(new ComplexStorage(pairsOf(b, "b")), b.shape), shape);
  const out = new ComplexStorage(new Float64Array(2 * checkedSize(shape)));
  let filled = 0;
  forEachRun(shape, [x, y], (length, starts, steps) => {
    for (let i = 0; i < length; i++) {
      out.set(filled++, f(x.data.get(starts[0]! + i * steps[0]!), y.data.get(starts[1]! + i * steps[1]!)));
    }
  });
  return rowMajor(out, shape);
}

/** A binary operation. Without `onComplex`, complex operands are an error. */
export function binary<T>(
  caller: string,
  a: unknown,
  b: unknown,
  loop: BinaryLoop,
  onComplex?: (z: Complex, w: Complex) => Complex,
): NdArray<T> {
  const x = toView(a, "a");
  const y = toView(b, "b");
  if (!holdsComplex(x) && !holdsComplex(y)) return wrap(runBinary(x, y, (size) => new Float64Array(size), loop));
  if (!onComplex) throw noComplex(caller);
  return wrap(runComplexBinary(x, y, onComplex));
}

/** What a unary operation does to a complex element, and whether that is real or complex. */
export type OnComplex = { toComplex: (z: Complex) => Complex } | { toReal: (z: Complex) => number };

/** A unary operation. Without `onComplex`, a complex operand is an error. */
export function unary<T>(caller: string, a: unknown, loop: UnaryLoop, onComplex?: OnComplex): NdArray<T> {
  const view = toView(a);
  if (!holdsComplex(view)) {
    const x = realsOf(view, "The array");
    const out = new Float64Array(x.length);
    loop(out, x);
    return wrap(rowMajor(out, view.shape));
  }
  if (!onComplex) throw noComplex(caller);
  const z = new ComplexStorage(pairsOf(view, "The array"));
  if ("toReal" in onComplex) {
    return wrap(
      rowMajor(
        new Float64Array(z.length).map((_, i) => onComplex.toReal(z.get(i))),
        view.shape,
      ),
    );
  }
  const out = new ComplexStorage(new Float64Array(2 * z.length));
  for (let i = 0; i < z.length; i++) out.set(i, onComplex.toComplex(z.get(i)));
  return wrap(rowMajor(out, view.shape));
}

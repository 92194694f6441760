import fc from "fast-check";
import ndarray from "ndarray";
import { expect, test } from "vitest";
import * as aops from "../src/index.ts";
import { plain } from "./plain.ts";

type A = aops.NdArray;

/** A view made by ndarray's own methods, with offsets, gaps, reversals and shuffled axes; of rank 0 to 4, maybe empty. */
const views = fc
  .array(
    fc.record({
      length: fc.constantFrom(0, 1, 1, 2, 2, 3, 3, 4),
      margin: fc.nat(2),
      step: fc.constantFrom(1, 1, -1, 2, -2),
      place: fc.nat(9),
    }),
    { maxLength: 4 },
  )
  .chain((axes) => {
    const shape = axes.map(({ length, margin, step }) => length * Math.abs(step) + margin);
    const size = shape.reduce((product, length) => product * length, 1) + 1;
    const values = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -9, max: 9 })), {
      minLength: 7,
      maxLength: 7,
    });
    return fc
      .tuple(values, fc.constantFrom("float64", "float32", "int16", "array", "complex128"))
      .map(([pool, dtype]) => {
        const real = (k: number) => pool[k % 7]! * (1 + (k % 5));
        const element = (k: number) =>
          dtype === "complex128" ? { re: real(k), im: real(k + 3) } : dtype === "int16" ? real(k) | 0 : real(k);
        const order = [...axes.keys()].sort((x, y) => axes[x]!.place - axes[y]!.place);
        return ndarray(aops.generate(size, element, { dtype }).data as Float64Array, shape, undefined, 1)
          .lo(...axes.map(({ margin }) => margin))
          .step(...axes.map(({ step }) => step))
          .transpose(...order) as A;
      });
  });

/** The contiguous copy, made one element at a time through ndarray's `get`. */
function contiguousCopy(a: A): A {
  return aops.generate(a.shape, (_, at) => a.get(...at), { dtype: aops.dtype(a) }) as A;
}

function outcome(run: () => unknown): unknown {
  try {
    const result = run();
    return { values: plain(result), shape: aops.dims(result), dtype: aops.dtype(result) };
  } catch (error) {
    return String(error);
  }
}

const axesOf = (a: A) => [...a.shape.keys()];
const everyAxis = (a: A, f: (axis: number) => unknown) => aops.generate(a.dimension, f, { dtype: "array" });
const named = (names: string, call: (f: (...args: unknown[]) => unknown, a: A) => unknown) =>
  names.split(" ").map((name) => [name, (a: A) => call(aops[name as "dims"], a)] as const);
const last = (_: string, value: string) => value;
const text = (...values: unknown[]) => JSON.stringify(values);

const calls: (readonly [string, (a: A) => unknown])[] = [
  ...named("array copy dims size rank nrow ncol dtype toNested format diag zeros ones empty", (f, a) => f(a)),
  ...named("flatten reshapeRow reshapeCol transpose flip turn combine", (f, a) => f(a)),
  ...named("abs negate sign sqrt exp expm1 log log1p log2 log10 floor ceil round trunc real imag conj angle", (f, a) =>
    f(a),
  ),
  ...named("sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh", (f, a) => f(a)),
  ...named("add subtract multiply divide power mod minimum maximum atan2", (f, a) => f(a, aops.flip(a))),
  ...named("greater greaterEqual less lessEqual equalTo notEqual equal", (f, a) => f(a, aops.flip(a))),
  ...named("add less", (f, a) => f(aops.arange(a.shape.at(-1) ?? 1), a)),
  ...named("sum mean variance sd min max argmin argmax cumsum diff sort argsort", (f, a) => f(a)),
  ...named("sum mean variance sd min max argmin argmax cumsum diff sort argsort", (f, a) =>
    everyAxis(a, (axis) => f(a, { axis })),
  ),
  ...named("sum variance argmax", (f, a) => f(a, { axis: [0, -1], keepDims: true })),
  ...named("stackRows stackCols", (f, a) => f(a, 7, a)),
  ...named("sub partition subvec split displace", (f, a) => f(a, 1)),
  ["reshape", (a) => aops.reshape(a, a.shape.toReversed())],
  ["permute", (a) => aops.permute(a, [...axesOf(a).slice(1), ...axesOf(a).slice(0, 1)])],
  ["stack", (a) => everyAxis(a, (axis) => aops.stack([a, a], axis))],
  ["combine of several", (a) => aops.combine([a, a])],
  ["recycle", (a) => aops.recycle(a, { inner: 2, outer: 2 })],
  ["roll", (a) => everyAxis(a, (axis) => aops.roll(a, -1, axis))],
  ["roll of all", (a) => aops.roll(a, 3)],
  ["map", (a) => aops.map(a, text)],
  ["each", (a) => aops.each(text, a, 1, aops.flip(a))],
  ["outer", (a) => aops.outer(text, a, [1, 2])],
  ["margin", (a) => everyAxis(a, (axis) => aops.margin(a, (part) => text(plain(part)), axis))],
  ["sweep", (a) => everyAxis(a, (axis) => aops.sweep(a, axis, aops.arange(a.shape[axis]!)))],
  ["einsum", (a) => (a.dimension === 0 ? aops.einsum(",->", a, a) : aops.einsum("i...,i...->...", a, a))],
  ["best", (a) => aops.best(a, (x, y) => x > y)],
  ["most", (a) => aops.most(a, (x) => text(x).length)],
  ["eachReduce", (a) => aops.eachReduce(last, text, a, a)],
  ["fill", (a) => aops.fill(a, aops.flip(a))],
  ["setSub", (a) => aops.setSub(a, [0], aops.sub(a, -1))],
  ["setPartition", (a) => aops.setPartition(a, 1, undefined, aops.partition(a, 0, -1))],
];

test.each(calls)("%s gives the very same on a view as on its contiguous copy", (_, call) => {
  let answered = 0;
  fc.assert(
    fc.property(views, (view) => {
      const copy = contiguousCopy(view);
      const expected = outcome(() => call(copy));
      expect(outcome(() => call(view))).toEqual(expected);
      if (typeof expected !== "string") answered++;
      else expect(expected).not.toMatch(/undefined|NaN|is not a function/);
    }),
    { seed: 7, numRuns: 80 },
  );
  expect(answered).toBeGreaterThan(5);
});

test("no function but the setters changes its input", () => {
  fc.assert(
    fc.property(views, (view) => {
      const before = plain(view);
      for (const [name, call] of calls) if (!/^(fill|set)/.test(name)) outcome(() => call(view));
      expect(plain(view)).toEqual(before);
    }),
    { seed: 8, numRuns: 25 },
  );
});

test("arrays of rank 0 and empty arrays have the answers that NumPy gives", () => {
  const none = aops.zeros([0, 3]);
  expect([aops.sum(5), aops.max(5), aops.argmin(5), aops.size(5), aops.toNested(aops.add(2, 3))]).toEqual([
    5, 5, 0, 1, 5,
  ]);
  expect([aops.sum(none), aops.mean(none), aops.variance(none)]).toEqual([0, NaN, NaN]);
  expect(plain([aops.sum(none, { axis: 0 }), aops.mean(none, { axis: 0 })])).toEqual([
    [0, 0, 0],
    [NaN, NaN, NaN],
  ]);
  expect([aops.sum(none, { axis: 1 }), aops.add(none, [1, 2, 3]), aops.flatten(5)].map((a) => a.shape)).toEqual([
    [0],
    [0, 3],
    [1],
  ]);
});

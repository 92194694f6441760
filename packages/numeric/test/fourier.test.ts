import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { choose, convolve, fft, Random } from "../src/index.ts";

const random = new Random(7);
const normals = (n: number) => Array.from({ length: n }, () => random.normal());

/** The transform by its definition. */
function summed(re: number[], im: number[], sign: number) {
  const n = re.length;
  const part = (term: (t: number, cos: number, sin: number) => number) =>
    re.map((_, k) =>
      re.reduce((total, _, t) => {
        const angle = (sign * 2 * Math.PI * ((k * t) % n)) / n;
        return total + term(t, Math.cos(angle), Math.sin(angle));
      }, 0),
    );
  return {
    re: part((t, cos, sin) => re[t]! * cos - im[t]! * sin),
    im: part((t, cos, sin) => re[t]! * sin + im[t]! * cos),
  };
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 25, 30, 49, 64, 77, 149, 151, 302, 360, 1031])(
  "a transform of length %i is its defining sum",
  (n) => {
    const [re, im] = [normals(n), normals(n)];
    const zeros = re.map(() => 0);
    expectClose(fft(re), summed(re, zeros, -1), { absolute: 1e-12 });
    expectClose(fft(re, { inverse: true }), summed(re, zeros, 1), { absolute: 1e-12 });
    expectClose(fft({ re, im }), summed(re, im, -1), { absolute: 1e-12 });
    expectClose(fft({ re, im }, { inverse: true }), summed(re, im, 1), { absolute: 1e-12 });
  },
);

test.each([65_536, 60_000, 100_003])("a long wave of %i values has one frequency", (n) => {
  const wave = new Float64Array(n).map((_, t) => Math.cos((2 * Math.PI * ((12_345 * t) % n)) / n));
  const before = wave.slice();
  const { re, im } = fft(wave);
  const errors = re.map((value, k) => Math.hypot(value - (k === 12_345 || k === n - 12_345 ? n / 2 : 0), im[k]!));
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-15 * n);
  expect(wave.every((value, t) => value === before[t])).toBe(true);
});

test("fft names what is wrong with its input", () => {
  expect(fft([]).re).toHaveLength(0);
  expect(() => fft([1, null])).toThrow("missing value at index 1");
  expect(() => fft({ re: [1, 2], im: [0, Infinity] })).toThrow("x.im has an infinite value");
  expect(() => fft({ re: [1, 2], im: [0] })).toThrow("x.im has 1");
  expect(() => fft([1], { invert: true } as never)).toThrow('"inverse"');
});

test("convolve multiplies polynomials, exactly by either method if they are whole", () => {
  const binomials = (n: number) => Array.from({ length: n + 1 }, (_, k) => choose(n, k));
  for (const method of ["direct", "fft"] as const) {
    expect([...convolve(binomials(17), binomials(20), { method })]).toEqual(binomials(37));
  }
  const [a, b] = [normals(301), normals(77)];
  expectClose(convolve(a, b, { method: "fft" }), convolve(b, a), { absolute: 1e-13 });
});

test("convolve keeps tiny probabilities, and makes none negative", () => {
  const geometric = Array.from({ length: 400 }, (_, k) => 0.5 ** (k + 1));
  expectClose(convolve(geometric, geometric)[399], 400 * 0.5 ** 401);
  expect(convolve(geometric, geometric, { method: "fft" }).every((p) => p >= 0)).toBe(true);
  expect(() => convolve([], [1])).toThrow("a has none");
  expect(() => convolve([1], [NaN])).toThrow("b has a missing value");
});

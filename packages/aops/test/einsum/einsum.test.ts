import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { parseSubscripts } from "../../src/einsum/parse.ts";
import * as aops from "../../src/index.ts";
import cases from "../fixtures/einsum.json" with { type: "json" };
import { runs } from "../fuzz-runs.ts";

test.each(cases)("$subscripts agrees with NumPy, real and complex", ({ subscripts, operands, real, complex }) => {
  const arrays = operands.map(({ values, shape }) => aops.reshape(values, shape));
  expectClose(aops.einsum(subscripts, ...arrays), real, 0);
  const twisted = aops.einsum(
    subscripts,
    ...arrays.map((a) => aops.add(a, aops.multiply(aops.flip(a), { re: 0, im: 1 }))),
  );
  expectClose([aops.real(twisted), aops.imag(twisted)], [complex.re, complex.im], 0);
});

test("a chain is multiplied out pair by pair", () => {
  // One loop over all seven letters would take 10^14 steps.
  const ones = aops.ones([100, 100]);
  expect(aops.einsum("ab,bc,cd,de,ef,fg->", ones, ones, ones, ones, ones, ones)).toBe(1e14);
});

test.each([
  ["i1->i", 'unexpected "1" at position 1'],
  ["ij->i->j", 'unexpected "->" at position 5'],
  ["ij->i,j", 'unexpected ","'],
  ["..i", 'unexpected "."'],
  ["...i...", 'unexpected "..."'],
  ["ij->ii", 'repeats "i"'],
  ["ij->k", '"k", which no operand has'],
  ["ijk", "name 3 axes, but operand 0 has 2"],
  ["ij,jk", "for 2 operands, but einsum was given 1"],
  ["ii", '"i" has length 2, but then 3'],
  ["i...->i", 'the result needs "..."'],
])("%s is refused", (subscripts, message) =>
  expect(() => aops.einsum(subscripts, aops.zeros([2, 3]))).toThrow(message),
);

test("a length of 1 does not stretch under a letter", () => {
  expect(() => aops.einsum("i,i->", [1, 2, 3], [1])).toThrow("length 3, but then 1");
});

test("fuzz: any text parses to what it says or is refused in words", () => {
  const pieces = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom("i", "j", "k", "I", ",", "->", "...", " ") },
    { weight: 1, arbitrary: fc.constantFrom(".", "-", ">", "0", "\n", "\u001b", "\ud800", "__proto__") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 1 }) },
  );
  const shapes = fc.array(fc.array(fc.nat(2), { maxLength: 3 }), { maxLength: 3 });
  const refusal = /^RangeError: (Invalid einsum|The subscripts|Subscript|The operands|Shapes)[^\p{Cc}]*$/u;
  let parsed = 0;
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 9 }), shapes, (parts, lengths) => {
      const text = parts.join("");
      let spelt: string | undefined;
      try {
        const { inputs, output } = parseSubscripts(text);
        spelt = inputs.map((term) => term.join("")).join(",") + (text.includes("->") ? `->${output.join("")}` : "");
        aops.einsum(text, ...lengths.map((shape) => aops.ones(shape)));
      } catch (error) {
        expect(String(error)).toMatch(refusal);
      }
      if (spelt === undefined) return;
      expect(spelt).toBe(text.replace(/\s/g, ""));
      parsed++;
    }),
    runs(1500),
  );
  expect(parsed).toBeGreaterThan(150);
});

test("fuzz: valid subscripts give the sum that defines them", () => {
  const letter = fc.nat(3);
  const terms = fc.array(fc.array(letter, { maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const lengths = fc.array(fc.constantFrom(0, 1, 2, 2, 3, 3), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(terms, fc.uniqueArray(letter), lengths, (inputs, wanted, allLengths) => {
      const used = new Set(inputs.flat());
      const output = wanted.filter((label) => used.has(label));
      const space = allLengths.map((length, label) => (used.has(label) ? length : 1));
      const shapeOf = (term: number[]) => term.map((label) => space[label]!);
      const arrays = inputs.map((term, k) => aops.generate(shapeOf(term), (position) => ((position * 7 + k) % 5) - 2));
      const expected = aops.zeros(shapeOf(output));
      aops.forEachIndex(space, (...at) => {
        const pick = (term: number[]) => term.map((label) => at[label]!);
        const product = arrays.reduce((partial, a, k) => partial * a.get(...pick(inputs[k]!)), 1);
        expected.set(...pick(output), expected.get(...pick(output)) + product);
      });
      const spell = (term: number[]) => term.map((label) => "ijkL"[label]).join("");
      expect(aops.equal(aops.einsum(`${inputs.map(spell).join()}->${spell(output)}`, ...arrays), expected)).toBe(true);
    }),
    runs(500),
  );
});

import { expect, test } from "vitest";
import { cols, dataFrame } from "../../src/index.ts";
import { compilePattern } from "../../src/kernels/pattern.ts";

test("every method and verb that takes a pattern keeps an emoji whole", () => {
  const frame = dataFrame({ s: ["a😀b"] });
  const found = frame.mutate((c) => ({
    is: c.s.contains(/^a.b$/),
    other: c.s.contains(/^a\W{2}b/),
    part: c.s.extract(/a(.)/),
    n: c.s.countMatches(/./),
    rest: c.s.replace(/a./, ""),
    pieces: c.s.split(/[^ab]/),
  }));
  expect(found.drop("s").row(0)).toEqual({ is: true, other: false, part: "😀", n: 3, rest: "b", pieces: ["a", "b"] });
  expect(frame.separate("s", { into: ["x", "y"], on: /a(.)(.*)/ }).row(0)).toEqual({ x: "😀", y: "b" });
  expect(frame.separate("s", { into: ["x", "y"], on: /\W/ }).row(0)).toEqual({ x: "a", y: "b" });
  const long = dataFrame({ "😀1": [5] }).pivotLonger(cols.matches(/^.1$/), {
    namesTo: ["x", "y"],
    namesPattern: /(.)(.*)/,
  });
  expect(long.row(0)).toEqual({ x: "😀", y: "1", value: 5 });
});

test.each([String.raw`\-\_(.)`, String.raw`[\w-.]{2}(.)`, "{(.)}", String.raw`\\\_(.)`])(
  "%s keeps an emoji whole, though the flag u does not allow it",
  (source) => {
    expect(compilePattern({ source, flags: "" }).exec(String.raw`-_😀 \_😀 {😀}`)![1]).toBe("😀");
  },
);

test("on other text, a pattern matches just what it does in JavaScript", () => {
  const pieces = String.raw`a w - \- \\ \w \d { } {2} [ ] ^ . * \_ \p{L} \b \x61 ( ) \1 \.`.split(" ");
  const text = String.raw`aa-w_1 {2} [a] \w- p{L} é.^aw}`;
  let [seed, compared] = [1, 0];
  const piece = () => pieces[(seed = (seed * 48271) % 2147483647) % pieces.length];
  for (let i = 0; i < 5000; i++) {
    const source = Array.from({ length: 1 + (i % 6) }, piece).join("");
    let expected;
    try {
      expected = text.match(new RegExp(source, "g"));
    } catch {
      continue;
    }
    expect(text.match(compilePattern({ source, flags: "" }, true)), source).toEqual(expected);
    compared++;
  }
  expect(compared).toBeGreaterThan(2000);
});

test("a pattern may still look for surrogates", () => {
  expect(compilePattern({ source: String.raw`[\ud800-\udfff]`, flags: "" }).test("😀")).toBe(true);
});

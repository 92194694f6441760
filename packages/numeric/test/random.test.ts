import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { Random, setSeed } from "../src/index.ts";
import { resolveRandom, sampleIndices } from "../src/internal.ts";
import reference from "./fixtures/reference.json";

describe("Random", () => {
  test.each(reference.streams)("follows R's runif and rnorm after set.seed($seed)", ({ seed, uniform, normal }) => {
    const random = new Random(seed);
    expect(Array.from({ length: 1300 }, () => random.uniform()).slice(-3)).toEqual(uniform.map(Number));
    expectClose(Array.from({ length: 900 }, () => random.normal()).slice(-3), normal.map(Number), 1e-15);
  });

  test("goes on from a state that passed through JSON", () => {
    const random = new Random(5);
    random.normal();
    const copy = Random.fromState(JSON.parse(JSON.stringify(random.state)));
    for (let i = 0; i < 700; i++) expect(copy.uniform()).toBe(random.uniform());
  });

  test("refuses a bad seed, state or bound", () => {
    const { state } = new Random(1);
    expect(() => new Random(1.5)).toThrow(/seed.*1\.5/);
    expect(() => Random.fromState({ ...state, words: [1] })).toThrow(/state/);
    expect(() => Random.fromState({ ...state, words: state.words.map(() => 0) })).toThrow(/state/);
    expect(() => Random.fromState({ ...state, position: 625 })).toThrow(/position/);
    expect(() => new Random(1).integer(0)).toThrow(/n must/);
    expect(() => resolveRandom(Math.random)).toThrow(/must be a Random/);
  });

  test("setSeed restarts the shared stream", () => {
    setSeed(42);
    expect(resolveRandom(undefined).uniform()).toBe(new Random(42).uniform());
  });
});

describe("sampleIndices", () => {
  const weightOf = { distinct: Math.sqrt, tied: (i) => i % 4 };

  test.each(reference.samples)("follows R for $size of $n, replace $replace, weights $weights", (item) => {
    const random = new Random(7);
    const weigh = weightOf[item.weights];
    const weights = weigh && new Float64Array(item.n).map((_, i) => weigh(i + 1));
    const taken = sampleIndices(item.n, item.size, random, { replace: item.replace, weights });
    expect([...taken.slice(-12)]).toEqual(item.last.map(Number));
    expect(random.uniform()).toBe(Number(item.after));
  });

  test("refuses an impossible sample", () => {
    const random = new Random(1);
    expect(() => sampleIndices(3, 4, random)).toThrow(/4 from 3/);
    expect(() => sampleIndices(2, 2, random, { weights: Float64Array.of(1, 0) })).toThrow(/2 positive/);
    expect(() => sampleIndices(2, 1, random, { weights: Float64Array.of(1, -1) })).toThrow(/-1 at index 1/);
    expect(() => sampleIndices(3, 1, random, { weights: Float64Array.of(1, 1) })).toThrow(/2.*3/);
  });
});

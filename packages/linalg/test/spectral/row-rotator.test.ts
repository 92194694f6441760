import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { rowMajor } from "../../src/dense/block.ts";
import { Givens } from "../../src/spectral/givens.ts";
import { RowRotator } from "../../src/spectral/row-rotator.ts";
import { EPSILON } from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

/** Each gives the first coordinate of a direction whose second is 1. */
const ANGLES: Record<string, (random: Random) => number> = {
  "any angles": (random) => random.normal(),
  "nearly right angles, which wear the scales down": (random) => 0.002 + 0.001 * random.uniform(),
  "right angles and angles of every size": (random) => random.integer(2) * 10 ** (600 * random.uniform() - 300),
};

onEveryKernel(() => {
  test.each(Object.keys(ANGLES))("queued rotations do what they would one at a time, for %s", (angles) => {
    const random = new Random(30);
    const [rows, cols, count] = [23, 37, 5000];
    const expected = new Float64Array(rows * cols).map(() => random.normal());
    const matrix = rowMajor(rows, cols, expected.slice());
    const rotator = new RowRotator(matrix);
    const rotation = new Givens();
    for (let done = 0, first = 0; done < count; done++) {
      // Mostly a sweep, in which one rotation's second row is the next one's first.
      if (random.uniform() < 0.1) first = random.integer(rows);
      const second = (first + 1 + random.integer(2)) % rows;
      rotation.aim(ANGLES[angles]!(random), 1);
      rotator.rotate(first, second, rotation);
      for (let j = 0; j < cols; j++) {
        const [x, y] = [expected[first * cols + j]!, expected[second * cols + j]!];
        expected[first * cols + j] = rotation.cosine * x + rotation.sine * y;
        expected[second * cols + j] = rotation.cosine * y - rotation.sine * x;
      }
      first = second;
    }
    rotator.flush();
    const error = Math.max(...expected.map((value, i) => Math.abs(value - matrix.data[i]!)));
    expect(error).toBeLessThan(8 * Math.sqrt((2 * count) / rows) * EPSILON);
  });
});

import { expect, test } from "vitest";
import * as aops from "../../src/index.ts";
import { expectValues } from "../plain.ts";

type A = aops.NdArray;

test.each<[string, (a: A) => unknown, number[], [number, number]]>([
  ["displace", (a) => aops.displace(a, [2, 2], 1), [1, 0], [1, 0]],
  ["reshape", (a) => aops.reshape(a, [3, 2]), [1, 0], [0, 2]],
  ["reshape of a later part", (a) => aops.reshape(aops.partition(a, 1), [3, 1]), [2, 0], [1, 2]],
  ["flatten", aops.flatten, [4], [1, 1]],
  ["reshapeRow", aops.reshapeRow, [0, 5], [1, 2]],
  ["reshapeCol", aops.reshapeCol, [3, 0], [1, 0]],
  ["sub", (a) => aops.sub(a, -1), [1], [1, 1]],
  ["subvec", (a) => aops.subvec(aops.flatten(a), 2, 4), [1], [1, 0]],
  ["split", (a) => aops.split(aops.transpose(a), 1).get(2), [0], [0, 2]],
  ["partition", (a) => aops.partition(a, 1, 2), [0, 2], [1, 2]],
  ["permute", (a) => aops.permute(a, [1, 0]), [2, 1], [1, 2]],
  ["transpose", (a) => aops.transpose(a), [0, 1], [1, 0]],
  ["transpose with axes", (a) => aops.transpose(a, [0, 1]), [0, 1], [0, 1]],
  ["flip", (a) => aops.flip(a, 1), [0, 0], [0, 2]],
  ["turn", (a) => aops.turn(a, 1), [0, 0], [1, 0]],
])("writing through %s changes one element of the original", (_, viewOf, at, [row, column]) => {
  const a = aops.zeros([2, 3]);
  (viewOf(a) as A).set(...at, 9);
  expect([a.get(row, column), aops.sum(a)]).toEqual([9, 9]);
});

test("a view of a typed array shares its storage", () => {
  const storage = new Int32Array(4);
  aops.reshape(storage, [2, 2]).set(1, 0, 5);
  expect([...storage]).toEqual([0, 0, 5, 0]);
});

test("reshaping a view that is not contiguous copies", () => {
  const a = aops.zeros([2, 3]);
  aops.flatten(aops.transpose(a)).set(0, 9);
  expect(aops.sum(a)).toBe(0);
});

test("turns go either way, in any plane, and four are none", () => {
  const a = aops.reshape(aops.arange(12), [2, 3, 2]);
  expect(aops.equal(aops.turn(a, -1), aops.turn(a, 3)) && aops.equal(aops.turn(a, 4), a)).toBe(true);
  expectValues(aops.sub(aops.turn(a, 1, { axes: [1, 2] }), 0), [
    [4, 2, 0],
    [5, 3, 1],
  ]);
});

test.each<[() => unknown, string]>([
  [() => aops.displace(aops.zeros(4), 3, 2), "needs 5 elements, but the array has 4"],
  [() => aops.displace(aops.partition(aops.zeros(9), 0, 4), 5), "needs 5 elements, but the array has 4"],
  [() => aops.displace(aops.zeros(4), 1, -1), "offset must be a whole number, at least 0"],
  [() => aops.reshape(aops.zeros(6), [4, 2]), "6 elements to [4, 2], which holds 8"],
  [() => aops.reshape(aops.zeros(6), [4, -1]), "a multiple of 4"],
  [() => aops.reshape(aops.zeros(6), [-1, -1]), "Only one length may be -1"],
  [() => aops.reshape([], [0, -1]), "Any length would do"],
  [() => aops.sub(aops.eye(3), 0, 5), "Subscript 5 is out of range for axis 1, which has length 3"],
  [() => aops.sub([1], 0, 0), "2 subscripts are too many for an array of rank 1"],
  [() => aops.partition(aops.eye(3), 1, 4), "from 1 to 4 does not fit an axis of length 3"],
  [() => aops.partition(aops.eye(3), 2, 1), "from 2 to 1"],
  [() => aops.subvec(aops.eye(3), 0, 1), "takes a vector"],
  [() => aops.split(aops.eye(3), 3), "at rank 3 an array of rank 2"],
  [() => aops.permute(aops.eye(3), [0, 0]), "must not repeat an axis"],
  [() => aops.permute(aops.eye(3), [0]), "1 of the array's 2 axes"],
  [() => aops.flip(aops.eye(3), 2), "Axis 2 is out of range for an array of rank 2"],
  [() => aops.turn([1, 2]), "shape [2]"],
])("misuse %# says what does not fit", (run, message) => expect(run).toThrow(message));

import { eye, type NdArray } from "@ogive/aops";
import { expectTypeOf, test } from "vitest";
import {
  all,
  type Axis,
  except,
  mask,
  nodrop,
  range,
  ref,
  sample,
  select,
  type SelectedNames,
  splitSample,
} from "../src/index.ts";
import { Table } from "./table.ts";

test("indices drop an axis from the type, and other selectors keep it", () => {
  const words = ["a", "b"];
  const grid = [
    [1, 2],
    [3, 4],
  ];
  expectTypeOf(select(words, 0)).toEqualTypeOf<string>();
  expectTypeOf(select(words, [0, range(1)])).toEqualTypeOf<string[]>();
  expectTypeOf(
    select(
      words,
      mask(words, (word) => word.length > 0),
    ),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(select(words, { resolve: (axis: Axis) => axis.length - 1 })).toEqualTypeOf<string>();
  expectTypeOf(select(grid, all, 0)).toEqualTypeOf<number[]>();
  expectTypeOf(select(grid, all, nodrop(0))).toEqualTypeOf<number[][]>();
  expectTypeOf(ref(grid, 0, 0)).toEqualTypeOf<number>();
  expectTypeOf(select(new Float32Array(2), range(1))).toEqualTypeOf<Float32Array<ArrayBuffer>>();
  expectTypeOf(select(new BigInt64Array(2), 1)).toEqualTypeOf<bigint>();
  expectTypeOf(select(eye(2), all, 1)).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(select(eye(2), 0, 1)).toEqualTypeOf<number>();
});

test("a container may declare its own result types", () => {
  const table = new Table({ a: [1] });
  expectTypeOf(select(table, all, "a")).toEqualTypeOf<number[]>();
  expectTypeOf(select(table, all, ["a"])).toEqualTypeOf<Table>();
  const bare = { selectionAxes: () => [{ length: 1 }], takeSelection: () => 0 };
  expectTypeOf(select(bare, all)).toEqualTypeOf<typeof bare>();
  expectTypeOf(select(bare, 0)).toEqualTypeOf<unknown>();
});

test("names known to the compiler are followed", () => {
  const others = except("a", ["b"]);
  expectTypeOf<SelectedNames<typeof others, "a" | "b" | "c">>().toEqualTypeOf<"c">();
  expectTypeOf<SelectedNames<readonly ["a", 1], "a" | "b">>().toEqualTypeOf<string>();
  expectTypeOf(others.kind).toEqualTypeOf<"except">();
});

test("samples are of the same kind", () => {
  expectTypeOf(sample([1, 2] as const, 1)).toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf(sample(eye(2), 1)).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(splitSample(new Table({ a: [1] }), 1)).toEqualTypeOf<[taken: Table, rest: Table]>();
});

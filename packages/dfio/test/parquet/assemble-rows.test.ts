import type { SchemaElement, SchemaTree } from "hyparquet";
import { expect, test } from "vitest";
import { assembleRows } from "../../src/parquet/assemble-rows.ts";

// DuckDB writes only today's forms of lists and maps. These are the older ones that the specification lists.

function node(declaration: string, ...children: SchemaTree[]): SchemaTree {
  const [repetition_type, name, converted_type] = declaration.split(" ");
  return { element: { name, repetition_type, converted_type } as SchemaElement, children, count: 0, path: [] };
}

/** The rows of a column, from each leaf's entries as [repetition, definition, value]. */
function rowsOf(column: SchemaTree, ...leaves: [number, number, unknown?][][]): unknown[] {
  const below = (path: SchemaTree[]): SchemaTree[][] =>
    path.at(-1)!.children.length ? path.at(-1)!.children.flatMap((child) => below([...path, child])) : [path];
  const entries = below([column]).map((path, i) => ({
    path,
    repetitions: leaves[i]!.map(([repetition]) => repetition),
    definitions: leaves[i]!.map(([, definition]) => definition),
    values: leaves[i]!.map(([, , value]) => value),
  }));
  return assembleRows(entries, leaves[0]!.filter(([repetition]) => repetition === 0).length);
}

test("a repeated field with no annotation is a list", () => {
  expect(
    rowsOf(node("REPEATED n"), [
      [0, 1, 1],
      [1, 1, 2],
      [0, 0],
    ]),
  ).toEqual([[1, 2], []]);
  const phones = node("OPTIONAL contact", node("REPEATED phone", node("REQUIRED number"), node("OPTIONAL kind")));
  expect(
    rowsOf(
      phones,
      [
        [0, 0],
        [0, 1],
        [0, 2, 5],
        [1, 2, 6],
      ],
      [
        [0, 0],
        [0, 1],
        [0, 2],
        [1, 3, "home"],
      ],
    ),
  ).toEqual([
    null,
    { phone: [] },
    {
      phone: [
        { number: 5, kind: null },
        { number: 6, kind: "home" },
      ],
    },
  ]);
});

test("a list of two levels holds its repeated field's values", () => {
  expect(
    rowsOf(node("OPTIONAL a LIST", node("REPEATED element")), [
      [0, 2, 1],
      [1, 2, 2],
      [0, 0],
      [0, 1],
    ]),
  ).toEqual([[1, 2], null, []]);
  const ofLists = node("REQUIRED a LIST", node("REPEATED array LIST", node("REPEATED array")));
  expect(
    rowsOf(ofLists, [
      [0, 2, 1],
      [2, 2, 2],
      [1, 2, 3],
    ]),
  ).toEqual([[[1, 2], [3]]]);
  for (const name of ["array", "a_tuple"]) {
    expect(rowsOf(node("REQUIRED a LIST", node(`REPEATED ${name}`, node("REQUIRED s"))), [[0, 1, "x"]])).toEqual([
      [{ s: "x" }],
    ]);
  }
});

test("a map's fields may have any names, its values may be absent, and any key is data", () => {
  const map = node("REQUIRED m MAP_KEY_VALUE", node("REPEATED map", node("REQUIRED str"), node("REQUIRED num")));
  expect(JSON.stringify(rowsOf(map, [[0, 1, "__proto__"]], [[0, 1, 1]]))).toBe('[{"__proto__":1}]');
  expect(rowsOf(node("REQUIRED m MAP", node("REPEATED key_value", node("REQUIRED key"))), [[0, 1, 7]])).toEqual([
    { 7: null },
  ]);
});

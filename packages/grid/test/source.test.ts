import { column, dataFrame, type DataFrame } from "@ogive/data-frame";
import { expect, onTestFinished, test, vi } from "vitest";
import { Model } from "../src/element/model.ts";
import { pastedBlock } from "../src/element/pasted-block.ts";
import type { GridQuery } from "../src/protocol.ts";
import { frameSource } from "../src/source/index.ts";
import { everyType } from "./every-type.ts";

const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

function gridOf(frame: DataFrame = everyType, editable = true) {
  const source = frameSource(frame, { editable });
  const model = new Model(async (request) => asJson(await source.answer(asJson(request))));
  const at = (name: string) => frame.names.indexOf(name);
  const range = (name: string, top = 0, height = 1) => ({
    arrangement: model.arrangement,
    top,
    left: at(name),
    height,
    width: 1,
  });
  return {
    source,
    model,
    at,
    type: (name: string, row: number, text: string | null) =>
      model.ask("edit", { ...range(name, row), values: [[text]] }),
    cells: async (name: string) => (await model.ask("cells", range(name, 0, frame.nrow))).cells.flat(),
    async rows(query: Partial<GridQuery>) {
      while (!(await model.arrange({ sort: [], filters: [], search: "", ...query })));
      return (await model.ask("cells", range(frame.names[0]!, 0, model.rowCount))).rows;
    },
  };
}

test("a long search gives way to other requests, goes on where it was, and sees an edit made meanwhile", async () => {
  const { model, rows, type } = gridOf(dataFrame({ i: Array.from({ length: 40_000 }, (_, i) => i) }));
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const progressOf = async (search: string) => {
    expect(await model.arrange({ sort: [], filters: [], search })).toBe(false);
    return model.progress;
  };
  expect([await progressOf("3999"), await progressOf("77"), await progressOf("3999")]).toEqual([0, 0, 8192 / 40_000]);
  await type("i", 0, "3999");
  const thirties = Array.from({ length: 10 }, (_, i) => 39_990 + i);
  expect(await rows({ search: "3999" })).toEqual([0, 3999, 13_999, 23_999, 33_999, ...thirties]);
});

test("cells tell missing from the text NA, and carry labels and every digit", async () => {
  const { cells } = gridOf();
  expect((await cells("name")).slice(1, 3)).toEqual([{ text: "NA" }, { text: null }]);
  expect((await cells("answer"))[2]).toEqual({ text: "9", label: "Refused" });
  expect((await cells("id"))[0]).toEqual({ text: "9007199254740993" });
  expect((await cells("at"))[0]).toEqual({ text: "2024-01-31 23:59:59.123456" });
  expect((await cells("weight"))[0]!.exact).toBe("0.30000000000000004");
});

test.each([
  [[1, 2, 3], 0.25, "0.25"],
  [[1, 2, 3], 1234.56789, "1234.568"],
  [[1 / 3, 200 / 3], 1e-9, "1.00e-09"],
  [[1e6 / 3, 2e6 / 3], 12345.67, "12345.67"],
  [[1.5, 2.25], 3, "3.00"],
])("among %j, %d is drawn as %s", async (usual, odd, text) => {
  const grid = gridOf(dataFrame({ x: Float64Array.from([0, ...usual]) }));
  await grid.type("x", 0, String(odd));
  expect((await grid.cells("x"))[0]!.text).toBe(text);
});

test.each([
  ["weight", "> 0.3", [0, 3, 5]],
  ["weight", "is missing", [2]],
  ["small", "0.1", [0]],
  ["small", "2..5", [1, 2, 4]],
  ["answer", "Yes | Refused", [0, 2, 4]],
  ["answer", "!= 1", [1, 2, 5]],
  ["answer", ">1.5", [1, 2, 5]],
  ["id", "9007199254740993", [0]],
  ["id", "<= 9007199254740992", [1, 2, 4, 5]],
  ["ok", "false", [1, 5]],
  ["dose", ">= mid", [1, 2, 5]],
  ["dose", "i", [1, 2, 5]],
  ["day", "2024-01-01..2024-02-29", [0, 1]],
  ["at", "2024-01-31", [0, 3]],
  ["at", "> 2024-01-31", [1]],
  ["name", "NA", [1]],
  ["name", "= Ada", [0]],
  ["name", '"=1"', [3]],
  ["name", '= ""', [5]],
  ["name", "is not missing", [0, 1, 3, 4, 5]],
  ["tags", "null", [3]],
])("the filter of %s by %s keeps the rows %j", async (name, text, rows) => {
  const grid = gridOf();
  expect(await grid.rows({ filters: [{ column: grid.at(name), text }] })).toEqual(rows);
});

test("a level's whole name keeps that level alone, even if it looks like a condition", async () => {
  const grid = gridOf(dataFrame({ g: column(["male", "female", "<5"], { type: "categorical" }) }));
  expect(await grid.rows({ filters: [{ column: 0, text: "male" }] })).toEqual([0]);
  expect(await grid.rows({ filters: [{ column: 0, text: "<5" }] })).toEqual([2]);
});

test("a filter or a sort that means nothing is refused with the column's name", async () => {
  const { rows, at } = gridOf();
  await expect(rows({ filters: [{ column: 1, text: "> 1,5" }] })).rejects.toThrow('"weight": "1,5" is not a number');
  await expect(rows({ filters: [{ column: 0, text: "> a" }] })).rejects.toThrow("needs values with an order");
  await expect(rows({ sort: [{ column: at("tags"), descending: false }] })).rejects.toThrow('Cannot sort by "tags"');
});

test("sorts by several keys with missing values last, and searches text, labels, numbers and dates", async () => {
  const { rows, at } = gridOf();
  const sort = [
    { column: at("dose"), descending: true },
    { column: at("id"), descending: false },
  ];
  expect(await rows({ sort })).toEqual([5, 1, 2, 4, 0, 3]);
  expect(await rows({ search: "aDA" })).toEqual([0]);
  expect(await rows({ search: "refus" })).toEqual([2]);
  for (const [search, row] of [
    ["e-09", 4],
    ["infinity", 5],
    ["59.1234", 0],
    ["-92233", 2],
  ] as const)
    expect(await rows({ search })).toEqual([row]);
  expect(await rows({ search: "4567.8" })).toEqual([3]);
  expect(await rows({ search: "2024-03", sort })).toEqual([5, 4]);
});

test("a summary describes the rows that pass the filters", async () => {
  const { model, rows } = gridOf(dataFrame({ x: [2, 4, null, 4, 4, 5, 5, 7, 9, 100] }));
  await rows({ filters: [{ column: 0, text: "< 100 | is missing" }] });
  const summary = await model.ask("summary", { arrangement: model.arrangement, column: 0, detailed: true });
  expect(summary).toMatchObject({ rowCount: 9, missingCount: 1, brief: "2 to 9", bars: [1, 0, 3, 2, 0, 1, 0, 1] });
  // The SD is the root of 32 / 7.
  expect(Object.fromEntries(summary.facts)).toMatchObject({
    Median: "4.5",
    "Upper quartile": "5.5",
    Mean: "5",
    SD: "2.138090",
  });
});

test.each(everyType.names)("%s has a summary, also with no rows", async (name) => {
  for (const frame of [everyType, everyType.head(0), everyType.slice(1, 2)]) {
    const { model, at } = gridOf(frame);
    const summary = await model.ask("summary", { arrangement: 0, column: at(name), detailed: true });
    expect(summary.missingCount).toBe(frame.col(name).missingCount);
    expect(JSON.stringify(summary)).not.toMatch(/NaN|undefined|null/);
  }
});

test.each([
  ["weight", "1,5", "is not a number"],
  ["weight", "1e999", "is not a number"],
  ["small", "1e39", "within ±3.4e38"],
  ["answer", "1.5", "is not a whole number"],
  ["answer", "9007199254740993", "within ±2^53"],
  ["id", "9223372036854775808", "within ±2^63"],
  ["ok", "2", "is not true or false"],
  ["dose", "Mid", 'Did you mean "mid"?'],
  ["day", "2023-02-29", "is not a date"],
  ["day", "2024-01-31 12:00", "is not a date"],
  ["at", "01/02/2024", "is not a time"],
  ["tags", "[1.5]", "is not a whole number"],
  ["extra", "abc", "is not JSON"],
])("%s refuses %s", async (name, text, message) => {
  const { type, source } = gridOf();
  await expect(type(name, 0, text)).rejects.toThrow(message);
  expect(source.frame().equals(everyType)).toBe(true);
});

test.each([
  ["name", "NA", "NA"],
  ["weight", " 1e3 ", 1000],
  ["weight", "NA", null],
  ["small", "0.5", 0.5],
  ["answer", "Refused", 9],
  ["answer", "5000000000", 5e9],
  ["id", "9223372036854775807", 2n ** 63n - 1n],
  ["ok", "FALSE", false],
  ["dose", "unused", "unused"],
  ["dose", null, null],
  ["day", "2000-01-02", new Date("2000-01-02")],
  ["at", "2024-01-31 14:30+01:00", new Date("2024-01-31T13:30Z")],
  ["tags", "[7, null]", [7, null]],
  ["tags", "[]", []],
  ["tags", null, null],
  ["extra", '"7"', "7"],
])("%s takes %s, and all else stays exact", async (name, text, value) => {
  const { type, source } = gridOf();
  await type(name, 0, text);
  const edited = source.frame();
  expect(edited.col(name).get(0)).toEqual(value);
  expect(edited.slice(1).toJSON()).toEqual(everyType.slice(1).toJSON());
  expect(edited.drop(name).equals(everyType.drop(name))).toBe(true);
});

test("edits the row that was in sight, which stays in place while sorted and filtered", async () => {
  const { rows, type, source } = gridOf(dataFrame({ x: [3, 1, 4, 2] }));
  await rows({ sort: [{ column: 0, descending: true }], filters: [{ column: 0, text: "> 1" }] });
  await type("x", 0, "0");
  await type("x", 2, "20");
  expect(source.frame().toColumns()).toEqual({ x: [3, 1, 0, 20] });
  expect(await rows({ filters: [{ column: 0, text: "> 1" }] })).toEqual([0, 3]);
  expect(await rows({ sort: [{ column: 0, descending: false }] })).toEqual([2, 1, 0, 3]);
});

test("a block is accepted whole or not at all, and is undone in one step", async () => {
  const { model, source } = gridOf(dataFrame({ x: [1, 2], y: [3, 4] }));
  const paste = (text: string, top = 0) =>
    model.ask("edit", { arrangement: 0, top, left: 0, height: 2, width: 2, values: pastedBlock(text) });
  await expect(paste("5\t6\r\n7\tx\r\n")).rejects.toThrow('Row 1 of "y": "x" is not a whole number');
  await expect(paste("5\t6\n7")).rejects.toThrow("not all of one length");
  await expect(paste("5\t6\n7\t8", 1)).rejects.toThrow("does not fit");
  expect(await paste("5\t3\r\n\t8\r\n")).toEqual({ changed: 3, canUndo: true, canRedo: false });
  expect(await model.ask("undo", { arrangement: 0 })).toMatchObject({ changed: 0, canUndo: false, canRedo: true });
  expect(source.frame().toColumns()).toEqual({ x: [1, 2], y: [3, 4] });
  await model.ask("redo", { arrangement: 0 });
  expect(source.frame().toColumns()).toEqual({ x: [5, null], y: [3, 8] });
});

test("what is copied pastes back as the same values, and no text is a formula or markup", async () => {
  const whole = { arrangement: 0, top: 0, left: 0, height: everyType.nrow, width: everyType.ncol };
  const { model, source } = gridOf();
  const { text, html } = await model.ask("copy", { ...whole, names: false });
  expect(text).toContain("\n'=1+1\t1234567.891\t");
  expect(html).not.toContain("<img");
  expect(html).toMatch(/sdnum="1033;0;@"[^>]*>9007199254740993</);
  await model.ask("edit", { ...whole, values: [[null]] });
  await model.ask("edit", { ...whole, values: pastedBlock(text) });
  expect((await model.ask("open", {})).history!.changed).toBe(0);
  expect(source.frame().equals(everyType)).toBe(true);
});

test("Discard gives the frame as it was, and neither a finished grid nor a viewer takes edits", async () => {
  const { model, type, source } = gridOf();
  await type("answer", 0, "2");
  await model.ask("finish", { keep: false });
  expect((await source.finished).equals(everyType)).toBe(true);
  await expect(type("answer", 0, "2")).rejects.toThrow("not open for editing");
  await expect(gridOf(everyType, false).type("answer", 0, "2")).rejects.toThrow("not open for editing");
});

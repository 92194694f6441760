import fc from "fast-check";
import { gzipSync } from "fflate";
import { expect, test } from "vitest";
import { ParseError, readData, readFixedWidth, type FixedWidthReadOptions } from "../../src/index.ts";
import { plainColumns, runs } from "../csv/reading.ts";

const TEXT = "007Åsa  12.5\n012Bo\n013😀 Li  3\n";
const LAYOUT = { widths: [3, 5, 4], names: ["id", "who", "v"] };
const COLUMNS = { id: ["007", "012", "013"], who: ["Åsa", "Bo", "😀 Li"], v: [12.5, null, 3] };

async function* inPieces(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.slice(at, at + size);
}

async function read(input: string | Uint8Array, options: FixedWidthReadOptions, size = Infinity) {
  const messages: string[] = [];
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  const source = inPieces(bytes, Math.min(size, bytes.length));
  const frame = await readFixedWidth(source, { ...options, onWarning: ({ message }) => messages.push(message) });
  return { columns: plainColumns(frame), messages };
}

test.each([
  ["LF", TEXT],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["no last line break", TEXT.trimEnd()],
  ["DOS's end mark", `${TEXT}\x1a`],
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["gzip", gzipSync(Buffer.from(TEXT))],
])("widths count characters, with %s, in pieces of any length", async (_, input) => {
  for (const size of [1, 7, Infinity])
    expect(await read(input, LAYOUT, size)).toEqual({ columns: COLUMNS, messages: [] });
});

test.each([{}, { missing: -9 }, { missing: [] }])(
  "a record is a row even if its chosen fields are blank: %j",
  async (options) => {
    const text = "1     x\n2 a 5 y\n3     z\n\n4 b 6 z\n5     z\n";
    const { columns } = await read(text, {
      ...options,
      positions: [
        [2, 3],
        [4, 5],
      ],
      names: ["k", "n"],
    });
    expect(columns).toEqual({ k: [null, "a", null, "b", null], n: [null, 5, null, 6, null] });
  },
);

test("an empty column at the edge is kept", async () => {
  const { columns } = await read("  2\n  4\n", { widths: [2, 1, 1], header: false });
  expect(columns).toEqual({ X1: [null, null], X2: [2, 4], X3: [null, null] });
});

test("another encoding must be named", async () => {
  const bytes = Buffer.from("001Bo   1\n007Åsa  2\n", "latin1");
  expect((await read(bytes, { ...LAYOUT, encoding: "windows-1252" })).columns.who).toEqual(["Bo", "Åsa"]);
  await expect(read(bytes, LAYOUT)).rejects.toThrow(/^Line 2: .*not valid UTF-8/);
});

test("positions may skip and overlap, and widths skip or take the rest", async () => {
  const positions = [
    [8, Infinity],
    [1, 3],
    [2, 3],
  ] as const;
  expect((await read(TEXT, { positions, types: { X2: "integer" } })).columns).toEqual({
    X1: COLUMNS.v,
    X2: [7, 12, 13],
    X3: [7, 2, 3],
  });
  expect((await read(TEXT, { widths: [-8, Infinity], names: ["v"] })).columns).toEqual({ v: COLUMNS.v });
});

test("a header, a rule, comments and skipped lines are found as in delimited text", async () => {
  const text = `A "title that is long\nid who  v\n--- ---- ---\n% a remark that is long\n${TEXT}`;
  expect(await read(text, { widths: LAYOUT.widths, skip: 1, comment: "%" })).toEqual({
    columns: COLUMNS,
    messages: [],
  });
  expect((await read(`id who  v\n${TEXT}`, { ...LAYOUT, header: true, limit: 1 })).columns.id).toEqual(["007"]);
});

test("cells are typed as in delimited text, and quotes and tabs are text", async () => {
  const text = "2024-07-01 09:00$5 \"a\tb 1\n2024-07-01 10:00NA '=1  x\n";
  const options = { widths: [16, 3, 5, 1], header: false, amounts: true, timeZone: "+02:00" };
  expect((await read(text, options)).columns).toEqual({
    X1: ["2024-07-01T07:00:00.000Z", "2024-07-01T08:00:00.000Z"],
    X2: [5, null],
    X3: ['"a\tb', "'=1"],
    X4: ["1", "x"],
  });
});

test("with names, an odd first record is data unless header says otherwise", async () => {
  const options = { widths: [2, 2], names: ["a", "b"] };
  expect((await read("xxyy\n 1 2\n 3 4\n", options)).columns.a).toEqual(["xx", "1", "3"]);
  expect((await read("xxyy\n 1 2\n 3 4\n", { ...options, header: true })).columns.a).toEqual([1, 3]);
});

test("a long line gets a warning, and a misfit names its line", async () => {
  const text = "001Bo    1.5\r\n".repeat(20_000);
  expect((await read(`${text}002Al   10.25\r\n`, LAYOUT)).messages).toEqual([
    expect.stringMatching(/^Line 20001: .*12/),
  ]);
  await expect(read(`${text}002Al      x\r\n${text}`, { ...LAYOUT, types: { v: "float64" } })).rejects.toThrow(
    "Line 20001",
  );
});

test("readData knows it by its options or its name", async () => {
  expect(plainColumns(await readData(new File([TEXT], "a.txt"), LAYOUT))).toEqual(COLUMNS);
  await expect(readData(new File([TEXT], "a.fwf"))).rejects.toThrow("widths or positions");
});

test.each([
  [{}, "either widths or positions"],
  [{ widths: [1], positions: [[0, 1]] }, "either widths or positions"],
  [{ widths: [] }, "must be a list"],
  [{ widths: [0] }, "0"],
  [{ widths: [Infinity, 1] }, "Each of widths"],
  [{ positions: [0, 3] }, "[start, end]"],
  [{ positions: [[3, 3]] }, "starts at 3"],
  [{ widths: [1, 2], names: ["a"] }, "gives 2 columns"],
  [{ widths: [1], delimiter: "," }, "delimiter"],
])("%j is an error", (options, message) => expect(read(TEXT, options as never)).rejects.toThrow(message));

test("fuzz: each cell is its slice of the line", () => {
  const line = fc.string({ unit: fc.constantFrom(..."ab1 é😀\"'#,;=-\t"), maxLength: 12 }).map((text) => `x${text}`);
  const lines = fc.array(line, { minLength: 1, maxLength: 5 });
  const types = { a: "string", b: "string", c: "string" } as const;
  const options = { widths: [2, 4, Infinity], names: ["a", "b", "c"], types, header: false, skip: 0, footer: false };
  return fc.assert(
    fc.asyncProperty(lines, fc.integer({ min: 1, max: 30 }), async (lines, size) => {
      const cut = (start: number, end?: number) =>
        lines.map((text) => [...text].slice(start, end).join("").trim() || null);
      expect((await read(lines.join("\n"), options, size)).columns).toEqual({ a: cut(0, 2), b: cut(2, 6), c: cut(6) });
    }),
    runs(200),
  );
});

test("fuzz: any bytes are a frame or a ParseError", () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 80, max: 140 }), async (bytes) => {
      const outcome = await read(bytes, { widths: [2, 3] }).catch((error: unknown) => error);
      expect(outcome instanceof ParseError || "columns" in (outcome as object)).toBe(true);
    }),
    runs(200),
  ));

import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { read, readCells } from "../csv/reading.ts";
import { formatCsv } from "../../src/index.ts";

test.each([
  [["0", "1", "-7", "+4"], "integer", [0, 1, -7, 4]],
  [["3000000000", "", "-9007199254740991"], "integer", [3e9, null, -9007199254740991]],
  [["9007199254740993", "NA", "-1"], "bigint", [9007199254740993n, null, -1n]],
  [[".7", "19.", "1e3", "1D3", "-0"], "float64", [0.7, 19, 1000, 1000, -0]],
  [["Inf", "-inf", "Infinity", "nan", "\u22125"], "float64", [Infinity, -Infinity, Infinity, null, -5]],
  [["1,234.5", "12,000", "12,34,567"], "float64", [1234.5, 12000, 1234567]],
  [["1.234,5", "12.000"], "float64", [1234.5, 12000]],
  [["1 234", "1\u202f234\u202f567", "12'500"], "integer", [1234, 1234567, 12500]],
  [['"1"', '" 2 "', '"NA"', '""'], "integer", [1, 2, null, null]],
  [["TRUE", "false", "", "True"], "boolean", [true, false, null, true]],
  [["00731", "10001"], "string", ["00731", "10001"]],
  [["192.168.100.200"], "string", ["192.168.100.200"]],
  [["2204D03", "1234E56"], "string", ["2204D03", "1234E56"]],
  [["T", "F"], "string", ["T", "F"]],
  [["", "NA"], "string", [null, null]],
])("%j is %s", (cells, type, values) => expect(readCells(cells)).toMatchObject({ type, values, codes: [] }));

describe("the whole column decides", () => {
  const many = (cell: string): string[] => new Array<string>(60_000).fill(cell);

  test("a late fraction", () => {
    const { type, values } = readCells([...many("7"), "", "-0", "7.25"]);
    expect([type, values[0], ...values.slice(-3)]).toEqual(["float64", 7, null, -0, 7.25]);
  });

  test("a late word keeps every spelling, and is quoted with its line", () => {
    const { values, messages } = readCells([...many("1.50"), "none", "2"]);
    expect(values[0]).toBe("1.50");
    expect(messages).toMatch(/^Line 60002: Column "v" stays text: "none" is not a number/);
  });

  test("a late decimal comma turns earlier points into thousands", () => {
    expect(readCells([...many("1.250"), "0,5"]).values[0]).toBe(1250);
  });
});

test.each([
  [["1", "2", "#DIV/0!"], "missing"],
  [["$5", "$6.5"], '"float64" in types'],
  [["12", "(3.5)"], '"float64" in types'],
  [["12", "1500", "007"], "leading zero"],
  [["1.5", "2,5"], "decimal"],
  [["1", "99999999999999999999"], "64 bits"],
  [["true", "false", "maybe"], "true or false"],
])("%j stays text, with a warning", (cells, advice) => {
  expect(readCells(cells)).toMatchObject({ values: cells, messages: expect.stringContaining(advice) });
});

describe("1,234 and 1.234", () => {
  test.each([
    ["k;v\na;1,234\n", 1.234, []],
    ["k;v\na;1.234\n", "1.234", ["decimal"]],
    ["k;v\n2,5;1.234\n", 1234, []],
    ["k\tv\na\t1,234\n", "1,234", ["decimal"]],
    ['k,v\na,"6,718"\n', 6718, []],
    ["k,v\na,1.234\n", 1.234, []],
    ["k,v\na,12.500\nb,776\n", "12.500", ["decimal"]],
    ['k,v\na,"1,3"\nb,"2,10"\n', "1,3", ["decimal"]],
    ["k;v\na;1,3\nb;2,10\n", 1.3, []],
    ['k,v\na,"1,3"\nb,"0,25"\n', 1.3, []],
    ['k,v\n1.5,"-337,49"\n', -337.49, []],
    ["k;v\n0.5;1.234\n", 1.234, []],
    ["k\tv\n0,5\t1,234\n", 1.234, []],
    ['k,v\n0.5,"8,9"\n', "8,9", ["decimal"]],
    ["k\tv\n0.5\t8,9\n", "8,9", ["decimal"]],
  ])("in %j is %j", (text, value, codes) => {
    const reading = read(text);
    expect([reading.columns.v![0], reading.codes]).toEqual([value, codes]);
  });

  test("are settled by a column that is not read, or by an option", () => {
    expect(read("k;v\n0.5;1.234\n", { columns: ["v"] })).toMatchObject({ columns: { v: [1.234] }, codes: [] });
    expect(readCells(["1,234"], { decimal: "," })).toMatchObject({ values: [1.234], codes: [] });
    expect(readCells(["1.234"], { thousands: "." })).toMatchObject({ values: [1234], codes: [] });
    expect(readCells(["1 234"], { thousands: "" }).type).toBe("string");
  });
});

describe("missing words", () => {
  test("are text in quotes, unless the file quotes every field", () => {
    expect(read('s,n\n"NA",1\n"",2\nNULL,3\n#N/A,4\n').columns.s).toEqual(["NA", "", null, null]);
    expect(read('"s","n"\n"NA","1"\n"","2"\n"x","3"\n').columns.s).toEqual([null, null, "x"]);
    expect(read(`"s","t"\n${'"NA","x"\n'.repeat(30_000)}NA,"y"\n`).columns.s![0]).toBe("NA");
  });

  test("can be replaced", () => {
    expect(read("code,n\nNA,-99\n,5\n", { missing: [-99] }).columns).toEqual({ code: ["NA", null], n: [null, 5] });
  });
});

describe("a declared type", () => {
  test.each([
    ["string", ["1.50", "007"], ["1.50", "007"]],
    ["categorical", ["b", "a"], ["b", "a"]],
    ["integer", ["007", "12.0", "1e3"], [7, 12, 1000]],
    ["float64", ["$1,200.50", "($3)", "4-", "１２"], [1200.5, -3, -4, 12]],
    ["float64", ["$(5.00)", "$ -", "$1,200.00"], [-5, 0, 1200]],
    ["float32", ["0.1"], [Math.fround(0.1)]],
    ["bigint", ["1", ""], [1n, null]],
    ["boolean", ["1", "no", "T"], [true, false, true]],
    ["object", ['"[1, 2]"', "x"], [[1, 2], "x"]],
  ] as const)("%s takes %j", (type, cells, values) => {
    expect(readCells(cells, { types: { v: type } })).toMatchObject({ type, values, codes: [] });
  });

  test("takes its unit from the cells", () => {
    expect(readCells(["5%", "7.5 %"], { types: { v: "float64" } }).frame.col("v").unit).toBe("%");
  });

  test.each([
    ["integer", "2.5"],
    ["integer", "9007199254740993"],
    ["float64", "x"],
    ["float64", "1.2K"],
    ["float64", "30%"],
    ["float64", "6.2 b"],
    ["bigint", "9223372036854775808"],
    ["boolean", "2"],
  ] as const)("%s refuses %s", (type, cell) => {
    expect(() => readCells(["1", cell], { types: { v: type } })).toThrow(
      `Line 3: "${cell}" in column "v" can't be read as ${type}`,
    );
  });

  test("refuses two units", () => {
    expect(() => readCells(["5 kg", "7 lb"], { types: { v: "float64" } })).toThrow('"7 lb"');
  });
});

test("a number that is listed as missing is missing in any spelling, but a code only in its own", () => {
  expect(readCells(["-99", "-99.00", "-9.9e1", "1.5"], { missing: [-99] }).values).toEqual([null, null, null, 1.5]);
  expect(readCells(["-99,0", "1,5"], { missing: "-99" }).values).toEqual([null, 1.5]);
  expect(readCells(["00", "0", "1"], { missing: "00" }).values).toEqual([null, 0, 1]);
});

test("what looks like a telephone number among negative numbers gets a warning that names types", () => {
  const text = "k,v\na,+1200000000\nb,-3400000000\nc,+5600000000\n";
  expect(read(text).messages).toMatch(/"\+1200000000" looks like a code.*types/);
  expect(read(text, { types: { v: "integer" } }).columns.v).toEqual([1.2e9, -3.4e9, 5.6e9]);
});

test("telephone numbers stay text", () => {
  expect(readCells(["+4915112345678", "+4420794601234"]).values).toEqual(["+4915112345678", "+4420794601234"]);
});

test("a declared number whose decimal mark is in doubt is an error", () => {
  expect(() => read("k;v\na;1.234\n", { types: { v: "float64" } })).toThrow(/1.234 with decimal: "." and 1234 with/);
});

test("one warning names all the columns that have the same doubt", () => {
  const { codes, messages } = read("a;b;c\n1.234;2.345;3.456\n", { header: true });
  expect(codes).toEqual(["decimal"]);
  expect(messages).toMatch(/"a".*"b".*"c"/);
});

describe("Namibia's NA", () => {
  test.each([
    ["iso,n\nNA,1\nZA,2\n", ["NA", "ZA"], ["country-code"]],
    ["iso,n\nNA,\n,2\nZA,3\n", ["NA", null, "ZA"], ["country-code"]],
    ['"iso","n"\n"NA","1"\n"ZA","2"\n', ["NA", "ZA"], ["country-code"]],
    ["iso,to\nNA,FR\nZA,NA\n", ["NA", "ZA"], ["country-code"]],
    ["iso,n\nCA,1\nNA,2\nNY,3\n", ["CA", null, "NY"], []],
    ["iso,n\nNA,1\nZA,NA\n", [null, "ZA"], []],
    ["iso,n,x\nNA,1,NA\nZA,2,NA\n", [null, "ZA"], []],
    ['"iso","n"\nNA,1\n"ZA",2\n', [null, "ZA"], []],
    ["iso,n\nNA,1\nNA,2\n", [null, null], []],
  ])("in %j", (text, iso, codes) => expect(read(text, { header: true })).toMatchObject({ columns: { iso }, codes }));

  test("is missing if missing says so, or if a column that is not read shows it far down", () => {
    expect(read("iso,n\nNA,1\nZA,2\n", { missing: "NA" }).columns.iso).toEqual([null, "ZA"]);
    const long = `iso,n\n${"ZA,1\nNA,2\n".repeat(30_000)}`;
    expect(
      read(long, { types: { iso: "categorical" } })
        .frame.col("iso")
        .get(59_999),
    ).toBe("NA");
    expect(
      read(`${long}ZA,NA\n`, { columns: ["iso"] })
        .frame.col("iso")
        .get(1),
    ).toBe(null);
  });

  test.each([{}, { missing: "NA" }, { delimiter: " " }])("is written to read back the same with %o", (options) => {
    for (const iso of [
      ["ZA", null, "FR"],
      ["ZA", "NA", null],
      ["NA", "ZA"],
    ]) {
      for (const columns of [{ iso }, { iso, to: iso }, { iso, n: iso.map((_, i) => i) }])
        expect(read(formatCsv(dataFrame(columns), options), { header: true }).columns).toEqual(columns);
    }
  });
});

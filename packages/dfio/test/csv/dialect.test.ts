import { describe, expect, test } from "vitest";
import { parseCsv, ParseError } from "../../src/index.ts";
import { read } from "./reading.ts";

const TABLE = { name: ["Ann Lee", "Bo"], score: [1.5, 2] };

describe("one table in many dialects gives one frame, with nothing to say", () => {
  test.each([
    ["commas", "name,score\nAnn Lee,1.5\nBo,2\n"],
    ["semicolons and decimal commas", "name;score\nAnn Lee;1,5\nBo;2\n"],
    ["tabs", "name\tscore\nAnn Lee\t1.5\nBo\t2"],
    ["bars", "name|score\nAnn Lee|1.5\nBo|2\n"],
    ["runs of spaces", '  name      score\n  "Ann Lee"   1.5\n  Bo\t2  \n'],
    ["Excel's sep line", "sep=~\r\nname~score\r\nAnn Lee~1.5\r\nBo~2\r\n"],
    ["old Mac line ends", "name,score\rAnn Lee,1.5\rBo,2\r"],
    ["mixed and doubled line ends", "name,score\r\r\nAnn Lee,1.5\nBo,2\r\n\x1a"],
    ["padding", ' name , score \n "Ann Lee" ,\t1.5\nBo , 2 \n\n\n'],
    ["a trailing delimiter", "name,score,\nAnn Lee,1.5,\nBo,2,\n"],
    ["a trailing delimiter in the rows alone", "name;score\nAnn Lee;1,5;\nBo;2;\n"],
    ["an empty first row and column", ",,\n,name,score\n,Ann Lee,1.5\n,Bo,2\n"],
    ["quotes on every field", '"name","score"\n"Ann Lee","1.5"\n"Bo","2"\n'],
    ["apostrophes for quotes", "'name','score'\n'Ann Lee',1.5\n'Bo',2\n"],
    ["a Markdown table", "| name | score |\n|:---|---:|\n| Ann Lee | 1.5 |\n| Bo | 2 |\n"],
  ])("%s", (_, text) => expect(read(text)).toMatchObject({ columns: TABLE, codes: [] }));
});

describe("the delimiter", () => {
  test.each([
    ["is not a mark that only the data has", "k,tags\n1,a;b\n2,c;d\n", { k: [1, 2], tags: ["a;b", "c;d"] }],
    ["is not a mark inside quotes", 'k,"a;b"\n', { k: [], "a;b": [] }],
    ["is not the decimal comma", "1,5;2,5\n3,5;4\n", { X1: [1.5, 3.5], X2: [2.5, 4] }],
    ["is not the comma of a title", "Sales, 2024\nk;v\na;1,5\nb;2,5\n", { k: ["a", "b"], v: [1.5, 2.5] }],
    ["is not the comma of a name", "t f(1,2)\n1 2\n3 4\n", { t: [1, 3], "f(1,2)": [2, 4] }],
    ["is absent from a column of decimal commas", "v\n1,5\n0,25\n", { v: [1.5, 0.25] }],
    [
      "is absent from a column of dates",
      "first day\nJan 7, 1995\nMay 8, 1996\n",
      { "first day": ["1995-01-07", "1996-05-08"] },
    ],
    ["is absent from dates with a long name", "date of birth\nJan 7 1995\n", { "date of birth": ["1995-01-07"] }],
    [
      "may be spaces in rows of many lengths",
      "a b c\n1 2\n3 4 5\n6\n7 8\n",
      { a: [1, 3, 6, 7], b: [2, 4, null, 8], c: [null, 5, null, null] },
    ],
    ["is absent from a column of addresses", "at\n12 Main St\n14 Oak Ave\n", { at: ["12 Main St", "14 Oak Ave"] }],
  ])("%s", (_, text, columns) => expect(read(text).columns).toEqual(columns));

  test("is named in a warning when spaces might be it", () => {
    const { columns, messages } = read("full name\nJo Smith\nAl Doe\n");
    expect(columns).toEqual({ "full name": ["Jo Smith", "Al Doe"] });
    expect(messages).toContain('delimiter: " "');
  });

  test("can be given, as several characters or as none", () => {
    expect(read("a::b\n1:0::2\n", { delimiter: "::" }).columns).toEqual({ a: ["1:0"], b: [2] });
    expect(read("a,b\n1;2,x\n", { delimiter: "" }).columns).toEqual({ "a,b": ["1;2,x"] });
  });
});

describe("quotes", () => {
  test("keep delimiters, line breaks, padding and doubled quotes", () => {
    expect(read('a,b\n" x, ""y""\r\n",1\n').columns.a).toEqual([' x, "y"\r\n']);
  });

  test("may be escaped by backslashes", () => {
    expect(read('a,b\n"say \\"hi\\", c:\\\\",1\n')).toMatchObject({ columns: { a: ['say "hi", c:\\'] }, codes: [] });
    expect(read('a,b\n"c:\\",1\n').columns.a).toEqual(["c:\\"]);
  });

  test("out of place are kept as text, with a warning", () => {
    const { columns, messages } = read('n,s\n1,5" pipe\n2,"say "hi" there"\n3,"a" b\n');
    expect(columns.s).toEqual(['5" pipe', 'say "hi" there', '"a" b']);
    expect(messages).toMatch(/^Line 3: Read 2 rows/);
  });

  test("can be turned off", () => {
    expect(read('a\tb\n"x\t1\n', { quote: false }).columns.a).toEqual(['"x']);
  });
});

describe("faults name their line", () => {
  test.each([
    ["surplus values", "a,b\n1,2\n3,4,5\n", 3, "3 fields, but the header has 2"],
    ["surplus values in every row", "a,b\n1,2,3\n4,5,6\n", 2, "3 fields"],
    ["surplus values after a quoted line break", 'a,b\r\n"x\r\ny",2\r\n3,4,5\r\n', 4, "3 fields"],
    ["a comma in a single column", "name\nBo\nAl\nSmith, Jo\n", 4, "2 fields"],
    ["a second table with no names", "a,b\n1,2\n2,3\n3,4\n\n3,4,5\n", 6, "pass table"],
    ["an unclosed quote", 'a,b\n1,2\n3,"open\n5,6\n', 3, "never closed"],
    ["a quote closed only by the next one", 'a,b\n3,"open\n5,"x"\n', 2, "not closed"],
    ["an unclosed quote in the header", '"a,b\n1,2\n', 1, "never closed"],
    ["nothing", " \n\n", 1, "empty"],
    ["a web page", "<!DOCTYPE html>\n<html>", 1, "web page"],
    ["JSON", '[{"a":1},{"a":2}]', 1, "readJson"],
    ["a workbook", "PK\x03\x04", 1, "readExcel"],
    ["binary data", "\0\x01\x02\0\0\x03ab", 1, "binary"],
  ])("%s", (_, text, line, message) => {
    expect(() => parseCsv(text)).toThrow(
      expect.objectContaining({ name: "ParseError", line, message: expect.stringContaining(message) }),
    );
  });

  test("far into a long file", () => {
    const rows = '"two\nlines",1\n'.repeat(50_000);
    expect(() => parseCsv(`a,b\n${rows}x,1,2\n${rows}`)).toThrow("Line 100002:");
  });
});

describe("limits", () => {
  test("on a field", () => {
    const text = `a,b\n${"1,2\n".repeat(50_000)}3,${"x".repeat(101)}\n${"1,2\n".repeat(9000)}`;
    expect(() => parseCsv(text, { maxFieldBytes: 100 })).toThrow(/Line 50002: .*maxFieldBytes/);
    expect(read(text, { maxFieldBytes: 101 }).frame.nrow).toBe(59_001);
  });

  test("on the columns", () => {
    expect(() => parseCsv("a,b,c\n1,2,3\n", { maxColumns: 2 })).toThrow(/maxColumns/);
    expect(() => parseCsv("x,".repeat(100_001))).toThrow(ParseError);
    expect(parseCsv("a,b\n1,2\n", { maxColumns: 2 }).ncol).toBe(2);
  });

  test("a field or a header may be longer than any buffer", () => {
    const long = "word\n".repeat(500_000);
    expect(read(`a,b\n"${long}",1\nx,2\n`).columns).toEqual({ a: [long, "x"], b: [1, 2] });
    const names = Array.from({ length: 12_000 }, (_, i) => `column${i}`);
    expect(
      parseCsv(`${names.join()}\n${names.map((_, i) => i).join()}\n`)
        .col("column11999")
        .get(0),
    ).toBe(11_999);
  });
});

test("a field of thousands of quotes is a name as well as a value", () => {
  const [text, field] = ['a"'.repeat(10_000), `"${'a""'.repeat(10_000)}"`];
  expect(read(`${field},b\n${field},1\n`).columns).toEqual({ [text]: [text], b: [1] });
});

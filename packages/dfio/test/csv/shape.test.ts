import { describe, expect, test } from "vitest";
import { read } from "./reading.ts";

const BODY = "item,n,cost\na,1,2.5\nb,2,4\nc,4,1\n";
const TABLE = { item: ["a", "b", "c"], n: [1, 2, 4], cost: [2.5, 4, 1] };

describe("what surrounds the table is left out, with a warning", () => {
  test.each([
    ["a title", `Sales\n${BODY}`, ["skipped-title"]],
    ["a padded title", `Sales,,\n,,\n${BODY}`, ["skipped-title"]],
    ["a title with more commas", `Sales, by item, in euros, 2024\n${BODY}`, ["skipped-title"]],
    ["comments", `# a, b, c\n# "d\n${BODY}`, ["skipped-title"]],
    ["export details", `Station,Oslo\nYear,2020\n${BODY}`, ["skipped-title"]],
    ["details as wide as the table", `By,Ann,2024\nFor,Bo,x\n\n${BODY}`, ["skipped-title"]],
    ["group names", `,Values,\n${BODY}`, ["skipped-title"]],
    ["group names over most columns", `What,Values,\n${BODY}`, ["skipped-title"]],
    ["repeated group names", `What,Values,Values\n${BODY}`, ["skipped-title"]],
    ["a code fence", `\`\`\`csv\n${BODY}\`\`\`\n`, ["skipped-title", "skipped-notes"]],
    ["a source", `${BODY}Source: ONS, 2024\n`, ["skipped-notes"]],
    ["a padded source", `${BODY}Source: ONS,,\n`, ["skipped-notes"]],
    ["a footnote", `${BODY}* provisional\n`, ["skipped-notes"]],
    ["a padded note after a blank row", `${BODY},,\n* provisional,,\n`, ["skipped-notes", "blank-rows"]],
    ["a padded note after a total", `${BODY}Total,7,7.5\n* provisional,,\n`, ["skipped-notes", "skipped-total"]],
    ["the margin of a cross table", `${BODY}All,7,7.5\n`, ["skipped-total"]],
    ["prose", `${BODY}\nFigures, as ever, may change, or not.\nAsk us\n`, ["skipped-notes"]],
    ["a row count", `${BODY}(3 rows)\n`, ["skipped-notes"]],
    ["a total", `${BODY}Total,7,7.5\n`, ["skipped-total"]],
    [
      "a total of one column, with a note",
      `${BODY}Grand total:,,7.50\nNote: net\n`,
      ["skipped-notes", "skipped-total"],
    ],
    ["blank rows", BODY.replace("b,", "\n , ,\nb,"), ["blank-rows"]],
  ])("%s", (_, text, codes) => expect(read(text)).toMatchObject({ columns: TABLE, codes }));

  test("group names over names that are also units", () => {
    expect(read("When,What,\nyear,price,units\n2019,1.5,12\n2020,2.5,34\n").frame.names).toEqual([
      "year",
      "price",
      "units",
    ]);
  });

  test("group names over a table of text", () => {
    expect(read("Who,,Where\nfirst,last,city\nA,B,C\nD,E,F\n").frame.names).toEqual(["first", "last", "city"]);
  });

  test("the end of a long file is examined too", () => {
    const { frame, types, messages } = read(`year,n\n${"2020,2\n".repeat(60_000)}Total,120000\n\nSource: us\n`);
    expect([frame.nrow, ...types]).toEqual([60_000, "integer", "integer"]);
    expect(messages).toMatch(/Line 60004: .*\nLine 60002: /);
  });
});

describe("what may be data is kept", () => {
  test.each([
    ["a hashtag", "tag,n\nfoo,1\nbar,2\n#rstats,\n"],
    ["a hashtag in a short row", "tag,n\nfoo,1\nbar,2\n#rstats\n"],
    ["a starred name", "tag,n\nfoo,1\nbar,2\n*NSYNC,\n"],
    ["an id among numbers", "id,age\n1,30\n2,40\nP3\n"],
    ["a long name with no values", "film,n\nUp,1\nIt,2\nThe Man Who Knew Too Much\n"],
    ["a remark in a later column", "day,text,n\n2024-01-15,CARD,6\n2024-01-16,CARD,7\n,Note: paid in town,\n"],
    ["remarks that start like notes", "text,n\nfine,1\nNote: late,2\nNote: early,3\n"],
    ["a level called All", "arm,deaths\nNone,0\nSome,0\nAll,0\n"],
    ["a level called All that adds up by chance", "arm,deaths\nNone,1\nSome,2\nAll,3\n"],
    ["a title that starts like a total", "film,n\nUp,1\nIt,2\nTotal Recall,9\n"],
    ["a level called Total", "sex,n\nTotal,9\nmale,4\nTotal,8\n"],
    ["letters that are also units", "sex,grade\nm,A\nf,1\nm,2\n"],
    ["flags over the numbers", "id,a,b\n,<LOD,<LOD\ns2,1.5,2\ns3,2.5,3\n"],
    ["amounts in brackets", "id,a,b\n,(5),(7)\ns2,1.5,2\ns3,2.5,3\n"],
    ["units beside a name", "id,a,b\nAnn,kg,m\nBo,1.5,2\nCy,2.5,3\n"],
    ["a blank line of one column", "x\n1\n\n3\n\n\n"],
    ["a last row of a double-spaced file", "id,age\n\n1,30\n\n2,40\n\nP3\n"],
  ])("%s", (_, text) => expect(read(text).frame.nrow).toBe(3));

  test.each([
    ["x\n1\n2\n", []],
    ["x\r\n1\r\n2\r\n\r\n", ["blank-rows"]],
    ["x\n1\n2\n\n\n", ["blank-rows"]],
  ])("blank lines that end one column are left out with a warning: %j", (text, codes) => {
    expect(read(text)).toMatchObject({ columns: { x: [1, 2] }, codes });
  });

  test("a sum with no label", () => {
    expect(read(`${BODY}d,7,7.5\n`)).toMatchObject({ columns: { n: [1, 2, 4, 7] }, codes: [] });
  });

  test("a short row, which is padded", () => {
    const { columns, messages } = read(`${BODY}d\n`);
    expect(columns).toMatchObject({ item: ["a", "b", "c", "d"], n: [1, 2, 4, null] });
    expect(messages).toMatch(/^Line 5: Padded 1 row/);
  });

  test("values that start like comments", () => {
    expect(read("#id,n\n#f00,1\n#0f0,2\n")).toMatchObject({ columns: { "#id": ["#f00", "#0f0"] }, codes: [] });
  });

  test("a first row with a word among numbers", () => {
    expect(read("k,mass\na,heavy\nb,70\nc,60\n").columns.mass).toEqual(["heavy", "70", "60"]);
  });

  test("everything, when the options say so", () => {
    expect(read(`${BODY}Total,7,7.5\n`, { footer: false }).frame.nrow).toBe(4);
    expect(read("t\ns\n1\n2\n", { unitsRow: false }).columns.t).toEqual(["s", "1", "2"]);
    expect(() => read(`Sales\n${BODY}`, { skip: 0 })).toThrow("Line 2: 3 fields");
  });
});

test("a total is judged by columns that are not read", () => {
  expect(read(`${BODY}Total,7,7.5\n`, { columns: ["item"] }).columns).toEqual({ item: ["a", "b", "c"] });
  expect(() => read(`${BODY}Total,7,9\n`, { schema: { n: "integer" } })).toThrow("footer");
});

test("a remark under a total doesn't hide the total", () => {
  for (const remark of ["Prepared by J. Smith", "Prepared by J. Smith,,", "provisional"])
    expect(read(`${BODY}Total,7,7.5\n${remark}\n`)).toMatchObject({
      columns: TABLE,
      codes: ["skipped-notes", "skipped-total"],
    });
  expect(() => read(`${BODY}Total,7,9\nPrepared by J. Smith\n`)).toThrow("footer: 2");
  expect(read(`${BODY}Total Recall,7,9\nThe Third Man,,\n`).frame.nrow).toBe(5);
});

test("a total that is not the sum is an error until footer settles it", () => {
  const text = `${BODY}Total,7,9\n\nSource: us\n`;
  expect(() => read(text)).toThrow(/^Line 5: .*"Total".*footer: 2 .*footer: false/);
  expect(read(text, { footer: 2 })).toMatchObject({ columns: TABLE, codes: [] });
  expect(read(`${BODY}Total,7,9\n`, { footer: false }).columns.n).toEqual([1, 2, 4, 7]);
  expect(() => read(BODY, { footer: 4 })).toThrow("fewer rows");
  expect(read(`k,n\n${"a,1\n".repeat(90_000)}`, { footer: 30_000 }).frame.nrow).toBe(60_000);
});

test.each([
  "k;v\na;1.200,50 €\nb;980,00 €\nSumme;2.180,50 €\n",
  'k,v\na,"$1,200.50"\nb,($0.50)\nTotal,"$1,200.00"\n',
  "k,v\na,40%\nb,60%\nTotal,100%\n",
])("a total among amounts is left out, whether or not they are declared: %j", (text) => {
  expect([read(text).frame.nrow, read(text, { types: { v: "float64" } }).frame.nrow]).toEqual([2, 2]);
});

describe("the header", () => {
  test.each([
    ["is absent over like rows", "a,1\nb,2\n", ["X1", "X2"], ["header"]],
    ["may be years", "land,2019,2020\nA,1.5,2\nB,3,4\n", ["land", "2019", "2020"], []],
    ["may be dates", "land,2019-01-31\nA,1\nB,3\n", ["land", "2019-01-31"], []],
    ["may count from an empty corner", ",0,1\n0,1.5,2\n1,3,4\n", ["X1", "0", "1"], []],
    ["may be a comment", "# made by us\n# x y\n1 2\n3 4\n", ["x", "y"], ["skipped-title"]],
    ["may leave out R's row names", '"a" "b"\n"1" 5 6\n"2" 7 8\n', ["X1", "a", "b"], ["row-names"]],
    ["is doubted when its words recur", "red,small\nblue,small\nred,big\n", ["red", "small"], ["header"]],
  ])("%s", (_, text, names, codes) => expect(read(text)).toMatchObject({ frame: { names }, codes }));

  test("follows header, names, skip and comment", () => {
    expect(read("1,2\n3,4\n", { header: true }).columns).toEqual({ 1: [3], 2: [4] });
    expect(read("a,b\nc,d\n", { header: false }).columns).toEqual({ X1: ["a", "c"], X2: ["b", "d"] });
    expect(read("a,b\nc,d\n", { names: ["p", "q"] }).columns).toEqual({ p: ["a", "c"], q: ["b", "d"] });
    expect(read("a,b\n1,2\n", { names: ["p", "q"] }).columns).toEqual({ p: [1], q: [2] });
    expect(() => read("a,b\n1,2\n", { names: ["p"] })).toThrow("2 columns, but names has 1");
    expect(read(`"x\r\ny,z\r\n${BODY}`, { skip: 2 })).toMatchObject({ columns: TABLE, codes: [] });
    expect(read(`% x\n${BODY.replace("b,", '  % "y\nb,')}`, { comment: "%" })).toMatchObject({
      columns: TABLE,
      codes: [],
    });
    expect(() => read(BODY, { skip: 9 })).toThrow("skip");
  });
});

test.each([
  ["name,mass,speed\n,kg,m/s\na,70,1\nb,60,2\n", [null, "kg", "m/s"]],
  ["t,rate,n\n(s),[widgets],-\n1,70,1\n2,60,2\n", ["s", "widgets", null]],
  ["k,n,x\n,-,\na,70,1\nb,60,2\n", [null, null, null]],
  ["name,height\n,m\na,70\nb,60\n", [null, "m"]],
])("a row of units becomes the columns' units: %j", (text, units) => {
  const { frame, codes } = read(text);
  expect(frame.names.map((name) => frame.col(name).unit)).toEqual(units);
  expect([frame.col(frame.names[1]!).toArray(), codes]).toEqual([[70, 60], ["units-row"]]);
});

test("unknown words over the numbers are units only if unitsRow says so", () => {
  const text = "k,depth,load\n,fathoms,kips\na,70,1\nb,60,2\n";
  expect(read(text)).toMatchObject({ frame: { nrow: 3 }, messages: expect.stringContaining("unitsRow: true") });
  expect(read(text, { unitsRow: true }).frame.col("load")).toMatchObject({ unit: "kips", length: 2 });
});

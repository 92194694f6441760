import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { tableNameOf } from "../src/cli/file-names.ts";
import { progressBar } from "../src/cli/progress-bar.ts";
import { fromJSON } from "../src/index.ts";
import { BIN, sandbox } from "./processes.ts";

const SHOPS = "price;shop;day\n1,5;a;03/06/2021\n2,5;b;04/07/2021\n;a;05/07/2021\n";
const columnsOf = ({ stdout }) => fromJSON(stdout).toColumns();

describe("summary", () => {
  test("writes the result to standard output and doubts to standard error", () => {
    const { status, stdout, stderr } = sandbox({ "shops.csv": SHOPS }).run(["summary", "shops.csv", "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({ rows: 3, variables: [{ name: "price", mean: 2, missing: 1 }, {}, {}] });
    expect(stderr).toMatch(/^warning: .*--date-order/);
    expect(status).toBe(0);
  });

  test("groups an example data set, and writes publication tables", () => {
    // R: tapply(mtcars$mpg, mtcars$am, mean)
    const { stdout } = sandbox().run([
      "summary",
      "mtcars",
      "--by",
      "am",
      "--columns",
      "am,mpg",
      "--format",
      "markdown",
      "--digits",
      "3",
    ]);
    expect(stdout).toMatch(/\| 17\.147 \|[^]*\| 24\.392 \|/);
  });
});

describe("head", () => {
  test("reads fixed width, and a later table with two rows of names", () => {
    const { run } = sandbox({ "a.txt": "1Åsa $5\n", "b.csv": "k,n\na,1\n\nid,Score,\n,pre,post\n1,2,3\n" });
    const fixed = ["head", "a.txt", "--json", "--names", "who,paid", "--amounts"];
    expect(columnsOf(run([...fixed, "--widths", "-1,4,2"]))).toEqual({ who: ["Åsa"], paid: [5] });
    expect(columnsOf(run([...fixed, "--positions", "1:5,5:"]))).toEqual({ who: ["Åsa"], paid: [5] });
    const later = run(["head", "b.csv", "--json", "--table", "1", "--header-rows", "2"]);
    expect(columnsOf(later)).toEqual({ id: [1], "Score pre": [2], "Score post": [3] });
  });

  test("reads gzipped standard input, with the reader's options as flags", () => {
    const words = [
      "head",
      "-",
      "-n",
      "1",
      "--json",
      "--date-order",
      "dmy",
      "--types",
      "price=string",
      "--delimiter",
      ";",
    ];
    expect(columnsOf(sandbox().run(words, gzipSync(SHOPS)))).toEqual({
      price: ["1,5"],
      shop: ["a"],
      day: [new Date("2021-06-03")],
    });
  });

  test("prefers a file to the example data set of the same name", () => {
    expect(columnsOf(sandbox({ iris: "a,b\n1,2\n" }).run(["head", "iris", "--json"]))).toEqual({ a: [1], b: [2] });
  });

  test.each(["text", "csv", "markdown"])("lets no control character reach a terminal as %s", async (format) => {
    const terminal = sandbox({ "t.csv": 'k,v\n"\u001b]0;x\u0007",1\n' }).terminal([
      "head",
      "t.csv",
      "--format",
      format,
    ]);
    await terminal.until(/u001b/);
    expect(terminal.raw()).not.toContain("\u001b]0;");
  });

  test("ends quietly when its reader closes the pipe", async () => {
    const file = sandbox({ "long.csv": `a,b\n${"1,2\n".repeat(90_000)}` }).path("long.csv");
    const child = spawn(process.execPath, [BIN, "head", file, "-n", "90000"]);
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    child.stdout.once("data", () => child.stdout.destroy());
    expect([(await once(child, "close"))[0], errors]).toEqual([0, ""]);
  });
});

test.each(["parquet", "arrow", "ogive.json", "jsonl", "xlsx", "tsv.gz", "sqlite"])(
  "convert goes to %s and back",
  (extension) => {
    const text = "n,day,note\n1.5,2020-01-02,é\n2,2021-03-04,x y\n";
    const { run } = sandbox({ "in.csv": text });
    expect(run(["convert", "in.csv", `out.${extension}`]).status).toBe(0);
    expect(run(["convert", `out.${extension}`, "-"]).stdout).toBe(text);
  },
);

test("convert changes the names that a format can't hold, as its error advises", () => {
  const { run } = sandbox({ "in.csv": "Sepal.Length,long\n1.5,2\n" });
  const convert = (...flags: string[]) => run(["convert", "in.csv", "out.dta", ...flags]);
  expect(convert().stderr).toMatch(/"Sepal.Length".*with --rename old=new, or all names with --clean-names\.\n$/);
  expect(convert("--clean-names").stderr).toMatch(
    /"long": it is a reserved word. Change it with --rename old=new\.\n$/,
  );
  expect(convert("--rename", "long=Long East", "--clean-names").status).toBe(0);
  expect(run(["convert", "out.dta", "-"]).stdout).toBe("sepal_length,long_east\n1.5,2\n");
});

test("sql joins files under their own or given names", () => {
  const { run } = sandbox({ "my sales.csv": "id,n\n1,5\n1,7\n2,1\n", "names.json": '[{"id":1,"name":"a"}]' });
  const query = "select name, sum(n) as n from my_sales join who using (id) group by name";
  expect(columnsOf(run(["sql", query, "my sales.csv", "who=names.json", "--json"]))).toEqual({ name: ["a"], n: [12] });
  expect(["-", "vega/cars", "a/2020.csv.gz", "https://localhost/x.json?k=1"].map(tableNameOf)).toEqual([
    "stdin",
    "cars",
    "_2020",
    "x",
  ]);
  expect(["a.pq", "a.tab.gz", "a.ogive.json", "a.DB", "a.b"].map(tableNameOf)).toEqual(["a", "a", "a", "a", "a_b"]);
});

// The errors are those of R's sandwich: vcovHC, vcovCL and NeweyWest.
test.each([
  [["lm", "mpg ~ wt", "--vcov", "HC3"], /wt +-5\.3445 +0\.7381[^]*\(HC3\)/],
  [["lm", "mpg ~ wt", "--lags", "2"], /wt +-5\.3445 +0\.6491[^]*Newey-West, 2 lags/],
  [["glm", "am ~ wt", "--family", "binomial", "--cluster", "carb"], /wt +-4\.024 +1\.665[^]*carb \(6 clusters\)/],
])("%j prints robust errors", (words, expected) => {
  expect(sandbox().run([...words, "mtcars"]).stdout).toMatch(expected);
});

test("lm prints R's coefficients", () => {
  expect(sandbox().run(["lm", "mpg ~ wt", "mtcars"]).stdout).toMatch(/\(Intercept\) +37\.285[^]*wt +-5\.344/);
});

test("a command takes a folder, with the columns that its paths give", () => {
  const files = { "data/year=2023/a.csv": "v\n1\n", "data/year=2024/a.csv.gz": gzipSync("v\n2\n") };
  expect(columnsOf(sandbox(files).run(["head", "data", "--partitions", "--file-column", "file", "--json"]))).toEqual({
    v: [1, 2],
    year: [2023, 2024],
    file: Object.keys(files),
  });
});

test.each([
  [["summary", "absent.csv"], /absent\.csv/],
  [["summary", "mtcar"], /Did you mean "mtcars"/],
  [["summary", "empty.csv"], /empty\.csv.*empty/],
  [["summary", "binary.csv"], /binary\.csv/],
  [["summary", "open.csv"], /open\.csv, line 3/],
  [["summary", "*.tsv"], /No file matches/],
  [["summary", "mtcars", "--by", "cly"], /"cyl"/],
  [["summary", "mtcars", "--jsn"], /--json/],
  [["summary"], /file/],
  [["head", "mtcars", "-n", "few"], /whole number/],
  [["head", "mtcars", "--skip", "1"], /skip/],
  [["sumary", "mtcars"], /Did you mean "summary"/],
  [["sql", "selec 1"], /selec/],
  [["sql", "select 1", "a/t.csv", "b/t.csv"], /Two files/],
  [["lm", "mpg ~ weight", "mtcars"], /weight/],
  [["lm", "mpg ~ wt", "mtcars", "--vcov", "HC1", "--cluster", "cyl"], /--vcov.*--cluster/],
  [["glm", "am ~ wt", "mtcars"], /--family/],
  [["convert", "mtcars", "out.unknown"], /unknown/],
])("the mistake %j gets one line and the status 1", (words, cause) => {
  const files = {
    "empty.csv": "",
    "binary.csv": Buffer.from([0x7f, 69, 76, 70, 2, 1, 1, 0, 0, 0, 0, 0, 3, 0, 62]),
    "open.csv": 'a,b\n1,2\n3,"x\n',
  };
  const { status, stdout, stderr } = sandbox(files).run(words);
  expect(stderr).toMatch(/^ogive: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect([status, stdout]).toEqual([1, ""]);
});

test("--version and --help answer", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(sandbox().run(["--version"]).stdout).toBe(`${version}\n`);
  expect(sandbox().run(["summary", "--help"]).stdout).toMatch(/--by[^]*--encoding/);
});

test("the progress bar shows only on a terminal, only after a while, and wipes itself", () => {
  const drawnAt = (isTTY, elapsed) => {
    let [time, text] = [0, ""];
    const bar = progressBar({ isTTY, columns: 24, write: (part) => (text += part) }, () => time);
    time = elapsed;
    bar.update({ bytesRead: 25e6, totalBytes: 50e6 });
    bar.clear();
    return text;
  };
  expect([drawnAt(false, 5000), drawnAt(true, 50)]).toEqual(["", ""]);
  expect(drawnAt(true, 5000)).toBe("\r█████░░░░  50% of 50 MB\u001b[K\r\u001b[K");
});

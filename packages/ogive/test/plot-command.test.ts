import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox } from "./processes.ts";

const FILES = { "sales.csv": "year,north,south\n2021,4,5\n2022,6,\n2023,7,8\n" };

describe("ogive plot", () => {
  test("saves a chart of an example data set, with its labels", () => {
    const { run, path } = sandbox();
    const { status, stdout, stderr } = run([
      "plot",
      "scatter",
      "mtcars",
      "--x",
      "wt",
      "--y",
      "mpg",
      "--trend",
      "lm",
      "-o",
      "a.svg",
    ]);
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(path("a.svg"), "utf8")).toContain("Weight (1000 lb)");
  });

  test("writes a PDF, with the shared options", () => {
    const { run, path } = sandbox();
    const flags = "--x cyl --color am --normalize --sort 8,4 --theme print -o a.pdf".split(" ");
    expect(run(["plot", "bar", "mtcars", ...flags])).toMatchObject({ status: 0, stderr: "" });
    expect(readFileSync(path("a.pdf"), "latin1")).toMatch(/^%PDF-.*\/FontFile2/s);
  });

  test("passes flags on as options, and several columns in --y", () => {
    const { run, path } = sandbox(FILES);
    run([
      "plot",
      "line",
      "sales.csv",
      "--x",
      "year",
      "--y",
      "north,south",
      "--y-limits",
      "0,10",
      "--title",
      "Sales",
      "-o",
      "a.vl.json",
    ]);
    const spec = JSON.parse(readFileSync(path("a.vl.json"), "utf8"));
    expect(spec.title).toBe("Sales");
    expect(spec.layer[0].encoding).toMatchObject({
      y: { scale: { domain: [0, 10] } },
      color: { scale: { domain: ["north", "south"] } },
    });
  });

  test("reads standard input, writes SVG to standard output and warns on standard error", () => {
    const { stdout, stderr } = sandbox().run(
      ["plot", "scatter", "-", "--x", "north", "--y", "south", "-o", "-"],
      FILES["sales.csv"],
    );
    expect(stdout).toMatch(/^<svg.*<\/svg>\n$/s);
    expect(stderr).toContain("Left out 1 row");
  });

  test.runIf(process.platform === "linux")("prints the page's path where there is no browser", () => {
    const { stdout } = sandbox(FILES).run(["plot", "histogram", "sales.csv", "--x", "north"]);
    expect(existsSync(/in (.*plot\.html)/.exec(stdout)![1]!)).toBe(true);
  });

  test.each([
    [["scater", "sales.csv", "--x", "year", "-o", "a.svg"], 'Did you mean "scatter"?'],
    [["histogram", "sales.csv", "--x", "nort", "-o", "a.svg"], 'Did you mean "north"?'],
    [["histogram", "sales.csv", "--x", "north", "-o", "a.gif"], ".svg, .png"],
  ])("explains the mistake in %j in one line", (words, message) => {
    const { run, path } = sandbox(FILES);
    const { status, stderr } = run(["plot", ...words]);
    expect([status, stderr.trimEnd().split("\n").length, existsSync(path("a.svg"))]).toEqual([1, 1, false]);
    expect(stderr).toContain(message);
  });
});

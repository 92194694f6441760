import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { dataFrame, excelSheets, writeExcel } from "../src/index.ts";
import { BIN, sandbox } from "./processes.ts";

const TEXT = "Title\nx,y\n1,2\n3,5\n";

function shell(script: string, cwd: string) {
  const env = { ...process.env, NODE: process.execPath, BIN };
  return spawnSync("bash", ["-c", `ogive() { "$NODE" "$BIN" "$@"; }; ${script}`], { cwd, env, encoding: "utf8" });
}

test("convert doesn't write over its input, under any name", () => {
  const { run, path } = sandbox({ "a.csv": TEXT });
  symlinkSync("a.csv", path("link.csv"));
  for (const out of ["./a.csv", "link.csv"])
    expect(run(["convert", "a.csv", out])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is the input"),
    });
  expect(shell("ogive convert - a.csv < a.csv", path("")).status).toBe(1);
  expect(readFileSync(path("a.csv"), "utf8")).toBe(TEXT);
});

test("convert removes a workbook's sheets only with --overwrite", async () => {
  const { run, path } = sandbox({ "a.csv": TEXT });
  await writeExcel({ Mine: dataFrame({ n: [1] }) }, path("b.xlsx"));
  expect(run(["convert", "a.csv", "b.xlsx"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("The flag is --overwrite"),
  });
  expect(run(["convert", "a.csv", "b.xlsx", "--overwrite"]).status).toBe(0);
  expect(await excelSheets(path("b.xlsx"))).toEqual(["Sheet1"]);
});

test("what a message advises can be given on the command line", () => {
  const { run } = sandbox({ "a.csv": "k,n\na,1\nb,2\nTotal,9\n", "units.csv": "t,x\ns,m\n0,1\n1,2\n" });
  expect(run(["head", "a.csv"]).stderr).toContain("footer: false");
  expect(run(["convert", "a.csv", "-", "--footer", "false"]).stdout).toMatch(/Total"?,9/);
  expect(run(["head", "units.csv"]).stderr).toContain("(The flag is --no-units-row.)");
  run(["convert", "units.csv", "b.db"]);
  expect(run(["convert", "units.csv", "b.db"]).stderr).toMatch(/already exists. Write to another table or file/);
});

test("report without -o replaces only a report", () => {
  const { run, path } = sandbox({ "a.csv": TEXT, "report.html": "<p>My thesis" });
  expect([run(["report", "a.csv"]).status, readFileSync(path("report.html"), "utf8")]).toEqual([1, "<p>My thesis"]);
  expect(run(["report", "a.csv", "-o", "report.html"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Wrote"),
  });
  expect(run(["report", "a.csv"]).status).toBe(0);
});

test.each(["ogive convert a.csv -", `echo 'console.log("x".repeat(5000)); exit()' | ogive`])(
  "output that doesn't fit its file is a failure: %s",
  (command) => {
    const { path } = sandbox({ "a.csv": `x\n${"1\n".repeat(5000)}` });
    const { status, stderr } = shell(`ulimit -f 1; ${command} > out.txt`, path(""));
    expect([status, stderr]).toEqual([1, expect.stringContaining("Can't write the output")]);
  },
);

test("exit() in a piped script lets the output through to a slow reader", () => {
  const script = `echo 'console.log("x".repeat(900000)); exit(); console.log("y")' | ogive | (sleep 2; wc -c)`;
  expect(shell(script, sandbox().path("")).stdout.trim()).toBe("900001");
});

import { readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { withoutPasswords } from "../src/repl/passwords.ts";
import { sandbox } from "./processes.ts";

async function started(home = sandbox(), env = {}) {
  const repl = home.terminal([], env);
  await repl.until(/ogive> $/);
  return repl;
}

test("has everything in scope, awaits, prints well, and survives mistakes", async () => {
  const repl = await started();
  expect(await repl.enter('const cars = await datasets.load("mtcars")')).toBe("");
  expect(await repl.enter('mean(cars.col("mpg"))')).toBe("20.090625");
  expect(await repl.enter("_ * 32")).toBe("642.9");
  expect(await repl.enter('lm("mpg ~ wt", cars)')).toMatch(/Coefficients[^]*-5\.344/);
  expect(await repl.enter("aops.eye(2)")).toMatch(/1.*0.*\n.*0.*1/);
  expect(await repl.enter('cars.col("mgp")')).toMatch(/^RangeError: No column "mgp"\. Did you mean "mpg"\?$/);
  expect(await repl.enter("1 +* 2")).toMatch(/^SyntaxError/);
  expect(await repl.enter("frames()")).toMatch(/cars +32/);
  expect(await repl.enter("const cars: number = 4, mean = 5; cars + mean")).toBe("9");
  expect(await repl.enter("delete cars; variables()")).not.toMatch(/cars/);
  repl.press("\u0004");
  expect(await repl.exited).toBe(0);
});

test("takes input over several lines, typed or pasted", async () => {
  const repl = await started();
  await repl.enter("function twice(x) {");
  await repl.enter("return 2 * x }");
  expect(await repl.enter("twice(4)")).toBe("8");
  repl.press(
    'import { dataFrame as make } from "ogive";\rconst rows = make({ a: [1, 2, 3] })\r  .where((c) => c.a.gt(1))\r  .nrow;\rrows * 111\r',
  );
  await repl.until(/222/);
});

test("completes names, methods and columns", async () => {
  const repl = await started();
  await repl.enter("const trial = dataFrame({ dosage: [1, 2], 'body mass': [3, 4] })");
  for (const [typed, completed] of [
    ["geometricM", /geometricMean/],
    ["trial.pivotL", /trial\.pivotLonger/],
    ['trial.col("bo', /"body mass/],
    ["trial.where((c) => c.do", /c\.dosage/],
    ["trial.where((c) => c.dosage.betw", /c\.dosage\.between/],
    ['lm("y ~ do', /~ dosage/],
  ]) {
    repl.press(typed);
    await repl.until(new RegExp(`${typed.slice(-2)}$`));
    repl.press("\t");
    await repl.until(/\w$/);
    expect(repl.raw().slice(-60)).toMatch(completed);
    repl.press("\u0003");
    await repl.until(/\^C\nogive> $/);
  }
});

test("Ctrl+C stops a loop and a wait, and keeps the variables", async () => {
  const repl = await started();
  await repl.enter("let kept = 7");
  for (const endless of [
    "for (;;);",
    "await new Promise(() => {})",
    "await 0; for (;;) process.stdout.write('');",
    "for (;;) await new Promise((resolve) => setTimeout(resolve, 1));",
    'await sqldf("with recursive n(i) as (select 1 union all select i from n) select count(*) from n")',
  ]) {
    repl.press(`{ console.log(6 * kept); ${endless} }\r`);
    await repl.until(/42/);
    repl.press("\u0003");
    await repl.until(/nterrupted[^]*ogive> $/);
  }
  expect(await repl.enter("kept")).toBe("7");
});

test("Ctrl+C closes a waiting editor, and nothing after it runs", async () => {
  const repl = await started();
  repl.press("const changed = await edit(dataFrame({ x: [1, 2] }), { open: false })\r");
  await repl.until(/http:/);
  repl.press("\u0003");
  await repl.until(/nothing edited[^]*Interrupted[^]*ogive> $/);
  expect(await repl.enter("typeof changed")).toBe("'undefined'");
});

test("help and apropos read the doc comments", async () => {
  const repl = await started();
  expect(await repl.enter("help(tTest)")).toMatch(/^tTest\([^]*Options[^]*paired[^]*Example/);
  expect(await repl.enter('help("join")')).toMatch(/^DataFrame\.join\(/);
  expect(await repl.enter('help("varience")')).toMatch(/Did you mean "variance"/);
  expect(await repl.enter('apropos("cholesky")')).toMatch(/^linalg\.cholesky/);
  expect(await repl.enter("help(linalg)")).toMatch(/linalg\.svd/);
});

test("runs the init file, keeps a transcript, and remembers history", async () => {
  const home = sandbox({ ".ogiverc.js": 'const flowers = await datasets.load("iris");\nmisspelt();' });
  const first = await started(home, { NO_COLOR: "1" });
  expect(first.raw()).toMatch(/\.ogiverc\.js:\s+ReferenceError: misspelt/);
  await first.enter('transcript("log.txt")');
  await first.enter("flowers.nrow");
  expect(first.raw()).not.toContain("\u001b[33m");
  await first.enter("transcript()");
  await first.enter("6 * 7");
  first.press("\u0004");
  await first.exited;
  expect(readFileSync(home.path("log.txt"), "utf8")).toBe("ogive> flowers.nrow\n150\nogive> transcript()\n");
  expect(await (await started(home)).enter("\u001b[A")).toBe("42");
});

test("keeps passwords out of the history and the transcript, which only their owner can read", async () => {
  const home = sandbox();
  const repl = await started(home);
  await repl.enter('transcript("log.txt")');
  expect(await repl.enter('"postgres://ann:hunter2@localhost/shop"')).toContain("hunter2");
  repl.press("\u0004");
  await repl.exited;
  for (const path of [home.path("log.txt"), home.path(".ogive_history")]) {
    expect(readFileSync(path, "utf8")).toContain("postgres://ann:***@localhost/shop");
    expect(readFileSync(path, "utf8")).not.toContain("hunter2");
    expect(statSync(path).mode & 0o777).toBe(0o600);
  }
});

test.each([
  ['f("http://:p@ss/w#rd@host:8123", "a@b")', 'f("http://:***@host:8123", "a@b")'],
  ["'postgres://host/db?password=abc&sslmode=require'", "'postgres://host/db?password=***&sslmode=require'"],
  ['{ username: "ann", password: "a\\"b" }', '{ username: "ann", password: "***" }'],
  ["process.env.PGPASSWORD = 'abc'", "process.env.PGPASSWORD = '***'"],
  ["`postgres://ann:${secret}@host`"],
  ["{ password: process.env.PASSWORD }"],
  ['"http://localhost:8080/@scope/data.csv"'],
])("%s is kept without any password", (typed, kept = typed) => {
  expect(withoutPasswords(typed)).toBe(kept);
});

test("runs standard input as a script, and fails as a command does", () => {
  expect(sandbox().run([], "const x = await Promise.resolve([1, 2, 6])\nmean(x)\nx.length").stdout).toBe("3\n3\n");
  expect(sandbox().run([], "1\nabsent\n2")).toMatchObject({
    status: 1,
    stdout: "1\n",
    stderr: "ogive: absent is not defined\n",
  });
});

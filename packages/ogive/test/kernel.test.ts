import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readConnection } from "../src/kernel/connection.ts";
import { eventually, framesOf, startKernel } from "./kernel-client.ts";
import { BIN, sandbox } from "./processes.ts";

const hasEnded = (pid) => eventually(() => expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH"));

test("installs for a user or in an environment", () => {
  const home = sandbox();
  expect(home.run(["kernel", "install", "--prefix", "my énv"])).toMatchObject({ status: 0, stderr: "" });
  const text = readFileSync(home.path("my énv/share/jupyter/kernels/ogive/kernel.json"), "utf8");
  expect(JSON.parse(text).argv).toEqual([process.execPath, BIN, "kernel", "start", "{connection_file}"]);
  expect(home.run(["kernel", "install"]).stdout).toContain(home.path(""));
  expect(home.run(["kernel", "install", "--user", "--prefix", "x"]).status).toBe(1);
});

test("listens where the connection file says, and refuses one that leaves it in doubt", () => {
  const { path } = sandbox();
  const ports = { shell_port: 1, control_port: 2, iopub_port: 3, stdin_port: 4, hb_port: 5 };
  const read = (file) => (writeFileSync(path("c.json"), JSON.stringify(file)), readConnection(path("c.json")));
  expect(read({ ...ports, ip: "127.0.0.1", key: "k" }).addresses.iopub).toBe("tcp://127.0.0.1:3");
  expect(read({ ...ports, ip: "::1", key: "k" }).addresses.hb).toBe("tcp://[::1]:5");
  expect(() => read({ ...ports, key: "k" })).toThrow("no ip");
  expect(() => read({ ...ports, ip: "::1" })).toThrow("no key");
  expect(() => read({ ...ports, ip: "::1", key: "k", signature_scheme: "none" })).toThrow("is unknown");
});

test("runs nothing that is forged, replayed or malformed", async () => {
  const kernel = await startKernel();
  await kernel.run("let runs = 0");
  const genuine = framesOf("execute_request", { code: "runs++" });
  const forged = await kernel.send(framesOf("execute_request", { code: "runs++" }, "another key"));
  await kernel.send({ id: "", frames: genuine.frames.with(1, "") });
  await kernel.send({ id: "", frames: ["nonsense"] });
  await kernel.send(genuine);
  await kernel.send(genuine);
  expect((await kernel.run("runs")).value).toBe("1");
  expect(forged.own()).toEqual([]);
  await eventually(() => expect(kernel.log()).toMatch(/signature is wrong[^]*received before/));
});

test("shows text, results and charts in order, in forms for the screen and for paper", async () => {
  const kernel = await startKernel();
  const { outputs } = await kernel.run(`const d = dataFrame({ "<b>_": aops.toNested(aops.arange(5000)) });
    console.log("a"); display(plot.histogram([1, 2, 2]), d); console.warn("b"); tTest([1, 2, 4])`);
  expect(outputs.map(({ type, content }) => content.name ?? type)).toEqual(
    "stdout display_data display_data stderr execute_result".split(" "),
  );
  const [, chart, frame, , result] = outputs.map(({ content }) => content.data);
  expect([chart["image/svg+xml"].slice(0, 4), atob(chart["image/png"]).slice(1, 4)]).toEqual(["<svg", "PNG"]);
  expect(frame["text/html"]).toContain("&lt;b&gt;_");
  expect(frame["text/latex"]).toContain("\\_");
  expect(frame["text/latex"].length).toBeLessThan(5000);
  expect(result["text/latex"]).toContain("t = 2.6458");
});

test("imports local files, which get the kernel's Ogive, and reads one again once it changes", async () => {
  const kernel = await startKernel({
    "my stats.ts":
      'import { mean } from "ogive"; import { k } from "./k.js"; export const f = (x: number[]) => k * mean(x);',
    "k.ts": "export const k: number = 2;",
    "data.json": "\uFEFF[1, 5]",
    "node_modules/answer/index.js": "module.exports = 42;",
  });
  const cell = 'import { f } from "./my stats.ts"; import x from "./data.json"; import n from "answer"; n + f(x)';
  expect((await kernel.run(cell)).value).toBe("48");
  writeFileSync(kernel.home.path("k.ts"), "export const k = 10;");
  expect((await kernel.run(cell)).value).toBe("72");
  expect((await kernel.run("f(null)")).reply.traceback[1]).toMatch(/my stats\.ts, line 1$/);
  expect((await kernel.run('import "./absent.ts"')).reply.evalue).toMatch(/no file .*absent\.ts/);
});

test("an error gives the cell's line, and cancels the cells that wait", async () => {
  const kernel = await startKernel();
  const failing = await kernel.start(`import { existsSync } from "node:fs";
while (!existsSync("go")) await new Promise((resolve) => setTimeout(resolve, 5));
const d: unknown = (await dataFrame({ mpg: [1] })).col("mgp")`);
  const waiting = await kernel.start("const ran = true");
  // Once a later message has been refused, the waiting cell has arrived.
  await kernel.send({ id: "", frames: ["nonsense"] });
  await eventually(() => expect(kernel.log()).toContain("dropped"));
  writeFileSync(kernel.home.path("go"), "");
  const { reply } = await failing.done();
  expect(reply).toMatchObject({ status: "error", ename: "RangeError", execution_count: 1 });
  expect(reply.traceback[1]).toContain("In [1], line 3, column 52");
  expect((await waiting.done()).reply.status).toBe("aborted");
  expect((await kernel.run("typeof ran")).value).toBe("'undefined'");
});

test("completes columns, shows doc comments, and knows an unfinished cell", async () => {
  const kernel = await startKernel();
  await kernel.run("const trial = dataFrame({ dosage: [1, 2] }), fit = lm('dosage ~ 1', trial)");
  const at = async (type, text) => {
    const cursor_pos = Array.from(text).indexOf("‸");
    return (await kernel.ask(type, { code: text.replace("‸", ""), cursor_pos })).reply;
  };
  expect(await at("complete_request", "// 🎲 don't\ntrial.where((c) => c.do‸)")).toMatchObject({
    matches: ["dosage"],
    cursor_start: 32,
    cursor_end: 34,
  });
  expect((await at("complete_request", 'lm("y ~ d‸", trial)')).matches).toEqual(["dosage"]);
  for (const [text, expected] of [
    ["tTe‸st(x)", /^tTest\([^]*paired/],
    ['lm("y ~ log(x)‸", ', /^lm\(/],
    ["trial.join(other.head(), ‸", /^DataFrame\.join\(/],
    ["trial.where((c) => c.dosage.between(‸", /^Expr\.between\(/],
    ["linalg.svd‸", /^linalg\.svd\(/],
    ["trial‸", /dosage/],
    ["fit.tidy(‸", /\.tidy\(.*\n[^]*exponentiate/],
  ])
    expect((await at("inspect_request", text)).data["text/plain"], text).toMatch(expected);
  expect((await at("inspect_request", "absent‸")).found).toBe(false);
  expect((await at("is_complete_request", "mean([1,")).status).toBe("incomplete");
  expect((await at("is_complete_request", "mean([1])")).status).toBe("complete");
});

test("an interrupt stops a fit and a query, heartbeats go on, and the variables stay", async () => {
  const kernel = await startKernel();
  await kernel.run('const cars = await datasets.load("mtcars"); await sqldf("select 1")');
  const endless = "with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n";
  for (const code of [
    'await 0; console.log("started"); bootstrap(cars, (rows) => lm("mpg ~ wt", rows), { resamples: 1e6 })',
    `const query = sqldf("${endless}"); console.log("started"); await query`,
  ]) {
    const cell = await kernel.start(code);
    await eventually(() => expect(cell.printed()).toBe("started\n"));
    expect(await kernel.heartbeat()).toBe("beat");
    await kernel.ask("interrupt_request", {}, "control");
    expect((await cell.done()).reply).toMatchObject({ ename: "KeyboardInterrupt" });
    expect(await kernel.run('(await sqldf("select * from cars", { cars })).nrow')).toMatchObject({
      value: "32",
      printed: "",
    });
  }
  // The bootstrap gathers its statistic's warnings, and was stopped before it could give them back.
  expect((await kernel.run(`await sqldf("select 1 union all select 'a'")`)).printed).toMatch(/^Warning: /);
});

test("an interrupt waits for a SQLite file, which stays usable", async () => {
  const kernel = await startKernel();
  await kernel.run('await writeSqlite(dataFrame({ x: new Float64Array(2e5) }), "a.sqlite", "t")');
  const cell = await kernel.start('for (;;) { await readSqlite("a.sqlite", "t"); console.log("read"); }');
  await eventually(() => expect(cell.printed()).toContain("read"));
  await kernel.ask("interrupt_request", {}, "control");
  expect((await cell.done()).reply.ename).toBe("KeyboardInterrupt");
  expect((await kernel.run('await writeSqlite(dataFrame({ x: [1] }), "a.sqlite", "u")')).reply.status).toBe("ok");
});

test("an interrupt cancels a query in a database, whose connection goes on working", async () => {
  const kernel = await startKernel();
  await kernel.run("const db = await remote.duckdb()");
  const cell = await kernel.start(`const query = db.query("select max(hash(range)) from range(1e15::bigint)");
    setTimeout(() => console.log("started")); await query`);
  await eventually(() => expect(cell.printed()).toBe("started\n"));
  await kernel.ask("interrupt_request", {}, "control");
  expect((await cell.done()).reply.ename).toBe("KeyboardInterrupt");
  expect(await kernel.run('(await db.query("select 2")).nrow')).toMatchObject({ value: "1", printed: "" });
});

test("an interrupt closes a waiting editor and keeps its frame, and leaves a view open", async () => {
  const kernel = await startKernel();
  const addressIn = (text) => /http:\S+/.exec(text)[0];
  const viewing = await kernel.run("const d = dataFrame({ x: [1, 2] }); await view(d, { open: false })");
  const cell = await kernel.start("const changed = await edit(d, { open: false })");
  const editor = await eventually(() => addressIn(cell.printed()));
  await fetch(`${editor}ask`, {
    method: "POST",
    body: JSON.stringify({ kind: "edit", arrangement: 0, top: 1, left: 0, height: 1, width: 1, values: [["5"]] }),
  });
  await kernel.ask("interrupt_request", {}, "control");
  expect((await cell.done()).printed).toContain("_edited");
  const again = await kernel.start("const changed = await edit(d, { open: false })");
  await eventually(() => addressIn(again.printed()));
  await kernel.ask("interrupt_request", {}, "control");
  expect((await again.done()).printed).toContain("nothing edited");
  expect((await kernel.run("[_edited.row(1).x, typeof changed]")).value).toBe("[ 5, 'undefined' ]");
  await eventually(() => expect(fetch(editor)).rejects.toThrow());
  expect((await fetch(addressIn(viewing.printed))).status).toBe(200);
});

test("sqldf keeps its types, warnings and errors, though it runs in another process", async () => {
  const kernel = await startKernel();
  await kernel.run('const d = dataFrame({ kg: column([1.5], { unit: "kg" }), day: [new Date(0)], other: [1] })');
  const query = 'sqldf("select kg from d where day = ?", { d }, { params: [new Date(0)] })';
  expect((await kernel.run(`const r = await ${query}; [r.nrow, r.col("kg").unit]`)).value).toBe("[ 1, 'kg' ]");
  const { reply } = await kernel.run('await sqldf("select othr from d", { d })');
  expect(reply).toMatchObject({ ename: "RangeError", evalue: expect.stringContaining('Did you mean "other"') });
  expect((await kernel.run(`await sqldf("select 1 as x union all select 'a'")`)).printed).toMatch(/^Warning: /);
});

test("sqldf refuses an instance of a class as it does in a script, though a copy would be a plain object", async () => {
  const kernel = await startKernel();
  await kernel.run('class Money { #cents = 5 }; const d = dataFrame({ o: column([new Money()], { type: "object" }) })');
  expect((await kernel.run('await sqldf("select o from d", { d })')).reply.evalue).toContain("Cannot store");
});

test("a chart's warning is given once, though it is drawn in three forms", async () => {
  const kernel = await startKernel();
  const { printed } = await kernel.run('plot.vegaLite({ data: { values: [] }, mark: "point" })');
  expect(printed.match(/no marks/g)).toHaveLength(1);
});

test("survives process.exit and a late error, and says so when a crash has lost the variables", async () => {
  const kernel = await startKernel();
  expect((await kernel.run("const kept = 1; process.exit(3)")).reply.evalue).toContain("can't end the kernel");
  const late = await kernel.start('void Promise.reject(new Error("late"))');
  await eventually(() => expect(late.printed()).toBe("Error: late\n"));
  expect((await kernel.run("kept")).value).toBe("1");
  expect((await kernel.run('process.kill(process.pid, "SIGKILL")')).reply.evalue).toMatch(
    /SIGKILL.*variables are lost/,
  );
  expect((await kernel.run("[typeof kept, mean([1, 3])]")).value).toBe("[ 'undefined', 2 ]");
});

test.each(["shut down", "killed"])("leaves no process behind when it is %s during a cell", async (how) => {
  const kernel = await startKernel();
  const cell = await kernel.start("console.log(process.pid); for (;;);");
  await eventually(() => expect(cell.printed()).toMatch(/^\d+\n$/));
  if (how === "killed") kernel.child.kill("SIGKILL");
  else expect((await kernel.ask("shutdown_request", { restart: true }, "control")).reply.restart).toBe(true);
  expect(await kernel.exited).toEqual(how === "killed" ? [null, "SIGKILL"] : [0, null]);
  await hasEnded(cell.printed());
});

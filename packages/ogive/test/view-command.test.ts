import { expect, test } from "vitest";
import { sandbox } from "./processes.ts";

const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\/\w{48}\//;

async function ask(url: string, request: object): Promise<unknown> {
  return (await fetch(`${url}ask`, { method: "POST", body: JSON.stringify(request) })).json();
}

test("ogive view serves a file as the reader's flags say, and ends when its tab closes", async () => {
  const { terminal } = sandbox({ "données 1.csv": "zip;n\n1234;1\n" });
  const command = terminal(["view", "données 1.csv", "--types", "zip=string", "--no-open"]);
  const [url] = ADDRESS.exec(await command.until(ADDRESS))!;
  expect(await ask(url, { kind: "open" })).toMatchObject({
    result: { title: "données 1.csv", rowCount: 1, columns: [{ type: "string" }, { type: "integer" }], history: null },
  });
  const tab = new AbortController();
  await fetch(`${url}presence`, { signal: tab.signal });
  tab.abort();
  expect(await command.exited).toBe(0);
});

test("ogive view says so and fails if no tab opens", () => {
  const { status, stdout } = sandbox().run(["view", "mtcars", "--no-open", "--timeout", "1"]);
  expect(stdout).toContain("No browser opened the grid within 1 s");
  expect(status).toBe(1);
});

test("the REPL goes on while a grid is open, and takes it along when it ends", async () => {
  const repl = sandbox().terminal([], { BROWSER: "none" });
  await repl.until(/ogive> $/);
  const [url] = ADDRESS.exec(await repl.enter("await view(dataFrame({ x: [1] }))"))!;
  expect(await repl.enter("1 + 1")).toBe("2");
  expect(await ask(url, { kind: "open" })).toMatchObject({ result: { rowCount: 1 } });
  repl.press("exit()\r");
  expect(await repl.exited).toBe(0);
  await expect(fetch(url)).rejects.toThrow();
});

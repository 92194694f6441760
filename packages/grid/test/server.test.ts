import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { request, type IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { dataFrame, fromJSON } from "@ogive/data-frame";
import { openInBrowser } from "@ogive/display/internal";
import { onExit } from "signal-exit";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { edit, view, type GridOptions } from "../src/index.ts";
import { Presence } from "../src/server/presence.ts";

vi.mock("signal-exit", () => ({ onExit: vi.fn(() => () => {}) }));
vi.mock("@ogive/display/internal", async (original) => ({ ...(await original()), openInBrowser: vi.fn() }));

const frame = dataFrame({ x: [1, 2] });
const EDIT = { kind: "edit", arrangement: 0, top: 1, left: 0, height: 1, width: 1, values: [["5"]] };

beforeEach(() => void vi.spyOn(console, "log").mockImplementation(() => {}));
afterEach(() => void vi.useRealTimers().restoreAllMocks());

async function call(url: string, headers = {}, body?: string): Promise<IncomingMessage> {
  const sent = request(url, { method: body ? "POST" : "GET", headers, agent: false }).end(body);
  return ((await once(sent, "response"))[0] as IncomingMessage).on("error", () => {}).resume();
}

async function startEditing(options: GridOptions = {}, data = frame) {
  const printed = new Promise<string>((resolve) => vi.mocked(console.log).mockImplementation(resolve));
  const edited = edit(data, { open: false, ...options });
  return { edited, url: /http:\S+/.exec(await printed)![0] };
}

test("the server is on loopback, and needs the token, its own host and its own origin", async () => {
  const grid = await view(frame, { open: false });
  onTestFinished(grid.close);
  const { origin, hostname, port } = new URL(grid.url!);
  const status = async (url: string, headers = {}, body = '{"kind":"open"}') =>
    (await call(url, headers, body)).statusCode;
  const ask = `${grid.url}ask`;
  expect(hostname).toBe("127.0.0.1");
  expect(await status(ask, { origin })).toBe(200);
  expect(await status(`${origin}/ask`)).toBe(403);
  expect(await status(`${origin}/${"0".repeat(48)}/ask`)).toBe(403);
  expect(await status(ask, { origin: "http://other.example" })).toBe(403);
  expect(await status(ask, { origin: "null" })).toBe(403);
  expect(await status(ask, { host: `other.example:${port}` })).toBe(403);
  expect(await status(ask, {}, "{")).toBe(400);
  await expect(view(frame, { open: false, port: Number(port) })).rejects.toThrow("Choose another port");
});

test("closing the tab gives the accepted edits", async () => {
  const { edited, url } = await startEditing();
  const tab = await call(`${url}presence`);
  await call(`${url}ask`, {}, JSON.stringify(EDIT));
  tab.destroy();
  expect((await edited).toColumns()).toEqual({ x: [1, 5] });
});

test("a signal ends the editing with the edits so far", async () => {
  const controller = new AbortController();
  const { edited, url } = await startEditing({ signal: controller.signal });
  await call(`${url}ask`, {}, JSON.stringify(EDIT));
  controller.abort();
  expect((await edited).toColumns()).toEqual({ x: [1, 5] });
});

test("the browser is given a private file in place of the token, for as long as the grid is open", async () => {
  const opened = new Promise<string>((resolve) =>
    vi.mocked(openInBrowser).mockImplementation(async (to) => resolve(to)),
  );
  const grid = await view(frame);
  const file = await opened;
  expect(file).not.toContain(new URL(grid.url!).pathname.slice(1, -1));
  expect(readFileSync(file, "utf8")).toContain(`url=${grid.url}"`);
  if (process.platform !== "win32") expect(statSync(file).mode & 0o077).toBe(0);
  grid.close();
  await expect.poll(() => existsSync(dirname(file)), { timeout: 60_000 }).toBe(false);
});

test.each([
  [2, { x: [0, 5] }],
  [5_000_001, { row: [1], x: [5] }],
])("a program that ends while %i rows are being edited saves the edits", async (length, expected) => {
  const folder = mkdtempSync(join(tmpdir(), "ogive-test-"));
  const controller = new AbortController();
  onTestFinished(() => {
    controller.abort();
    rmSync(folder, { recursive: true });
  });
  const { url } = await startEditing({ signal: controller.signal }, dataFrame({ x: new Float64Array(length) }));
  const [atExit] = vi.mocked(onExit).mock.lastCall!;
  vi.spyOn(process, "cwd").mockReturnValue(folder);
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  atExit(null, "SIGINT");
  expect(readdirSync(folder)).toEqual([]);
  await call(`${url}ask`, {}, JSON.stringify(EDIT));
  atExit(null, "SIGINT");
  const path = join(folder, readdirSync(folder)[0]!);
  expect(fromJSON(readFileSync(path, "utf8")).toColumns()).toEqual(expected);
  expect(said).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(path));
});

test("with no browser, the address is printed and the wait ends with a reason", async () => {
  const { edited } = await startEditing({ timeout: 0.1 });
  await expect(edited).rejects.toThrow("No browser opened the grid");
});

test("a slow reload, or one of two tabs closing, does not end the grid", () => {
  vi.useFakeTimers();
  const onGone = vi.fn();
  const presence = new Presence(300, onGone);
  presence.arrive();
  presence.expect();
  presence.leave();
  vi.advanceTimersByTime(20_000);
  presence.arrive();
  presence.arrive();
  presence.leave();
  vi.advanceTimersByTime(600_000);
  expect(onGone).not.toHaveBeenCalled();
  presence.leave();
  vi.advanceTimersByTime(2000);
  expect(onGone).toHaveBeenCalledOnce();
});

test("misuse names the argument", async () => {
  await expect(view([1] as never)).rejects.toThrow("A grid shows a data frame");
  await expect(edit(frame, { prot: 1 } as never)).rejects.toThrow('"port"');
});

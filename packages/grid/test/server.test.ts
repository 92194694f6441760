import { once } from "node:events";
import { request, type IncomingMessage } from "node:http";
import { dataFrame } from "@ogive/data-frame";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { edit, view, type GridOptions } from "../src/index.ts";
import { Presence } from "../src/server/presence.ts";

const frame = dataFrame({ x: [1, 2] });
const EDIT = { kind: "edit", arrangement: 0, top: 1, left: 0, height: 1, width: 1, values: [["5"]] };

beforeEach(() => void vi.spyOn(console, "log").mockImplementation(() => {}));
afterEach(() => void vi.useRealTimers().restoreAllMocks());

async function call(url: string, headers = {}, body?: string): Promise<IncomingMessage> {
  const sent = request(url, { method: body ? "POST" : "GET", headers, agent: false }).end(body);
  return ((await once(sent, "response"))[0] as IncomingMessage).on("error", () => {}).resume();
}

async function startEditing(options: GridOptions = {}) {
  const printed = new Promise<string>((resolve) => vi.mocked(console.log).mockImplementation(resolve));
  const edited = edit(frame, { open: false, ...options });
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

test("with no browser, the address is printed and the wait ends with a reason", async () => {
  vi.stubEnv("BROWSER", "/no/such/browser");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { edited } = await startEditing({ open: true, timeout: 0.1 });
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

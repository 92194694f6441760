import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readCsv, type Progress, type Source } from "../../src/index.ts";
import * as browser from "../../src/platform/browser.ts";
import { plainColumns } from "../csv/reading.ts";

const TEXT = 's,n\n"é\r\n😀",1\nx,2\n';
const TABLE = { s: ["é\r\n😀", "x"], n: [1, 2] };
/** Its last row makes the reader go through it twice. */
const LONG = `a,b\n${"1.50,2\n".repeat(400_000)}none,3\n`;

const folder = mkdtempSync(join(tmpdir(), "ogive-sources-"));
function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function* inTurn<T>(...pieces: (T | Error)[]): AsyncGenerator<T> {
  for (const piece of pieces) {
    if (piece instanceof Error) throw piece;
    yield piece;
  }
}

let server: Server;
let base: string;
beforeAll(async () => {
  server = createServer(({ url }, response) => {
    if (url === "/cut.csv")
      response.writeHead(200, { "content-length": 999 }).write("a\n1\n", () => response.destroy());
    else if (url === "/t.csv") response.end(TEXT);
    else response.writeHead(404).end("a\n1\n");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => {
  server.close();
  server.closeAllConnections();
  rmSync(folder, { recursive: true });
});

test.each<[string, () => Source | Promise<Source>]>([
  ["a path", () => saved("t.csv", TEXT)],
  ["a file URL", () => pathToFileURL(saved("t 2.csv", TEXT))],
  ["a gzipped file of any name", () => saved("t.dat", gzipSync(TEXT))],
  ["gzip in two members", () => Buffer.concat([gzipSync(TEXT.slice(0, 4)), gzipSync(TEXT.slice(4))])],
  ["a URL", () => `${base}/t.csv`],
  ["a Response", () => fetch(`${base}/t.csv`)],
  ["a Blob", () => new Blob([TEXT])],
  ["an ArrayBuffer", () => new TextEncoder().encode(TEXT).buffer],
  ["a web stream", () => new Blob([TEXT]).stream()],
  ["a Node stream", () => createReadStream(saved("t.csv", TEXT))],
  ["gzip, byte by byte", () => inTurn(...[...gzipSync(TEXT)].map((byte) => Uint8Array.of(byte)))],
  ["strings that split a surrogate pair", () => inTurn(...TEXT.split(""))],
])("reads %s", async (_, source) => expect(plainColumns(await readCsv(await source()))).toEqual(TABLE));

test.each<[string, () => Source]>([
  ["a file", () => saved("long.csv", LONG)],
  ["a gzipped file", () => saved("long.csv.gz", gzipSync(LONG))],
  ["a stream", () => Readable.from([LONG])],
])("goes back over %s when a column changes its type, and reports progress once", async (_, source) => {
  const progress: Progress[] = [];
  const frame = await readCsv(source(), { onProgress: (step) => progress.push(step), onWarning() {} });
  expect([frame.nrow, frame.col("a").get(0), frame.col("b").get(400_000)]).toEqual([400_001, "1.50", 3]);
  expect(progress.every(({ bytesRead }, i) => i === 0 || bytesRead > progress[i - 1]!.bytesRead)).toBe(true);
  expect(progress.at(-1)!.bytesRead).toBe(progress[0]!.totalBytes ?? LONG.length);
});

describe("bad input gives one clear error", () => {
  test.each<[string, () => Source, RegExp]>([
    ["an absent file", () => join(folder, "absent.csv"), /absent\.csv: no such file/],
    ["a folder", () => folder, /it is a folder/],
    ["an empty file", () => saved("empty.csv", ""), /empty\.csv, line 1: .*empty/],
    ["a fault in a file", () => saved("bad.csv", "a,b\n1,2\n1,2,3\n"), /bad\.csv, line 3: 3 fields/],
    ["an HTTP error, without the query", () => `${base}/no.csv?key=secret`, /no\.csv: HTTP 404/],
    ["a response that is cut short", () => `${base}/cut.csv`, /cut\.csv.*(broke off|closed)/],
    ["a stream that breaks", () => inTurn("amount\n10\n20\n", new Error("cable cut")), /Line 4: .*cable cut/],
    ["gzip that is cut short", () => gzipSync(LONG).subarray(0, -20), /gzip data is damaged or cut short/],
    ["text in place of a path", () => TEXT, /parseCsv/],
    ["a number", () => 7 as never, /must be a path/],
  ])("%s", (_, source, message) => expect(readCsv(source())).rejects.toThrow(message));

  test("gzip past its limit", async () => {
    await expect(readCsv(gzipSync(LONG), { maxDecompressedBytes: 1e6 })).rejects.toThrow("maxDecompressedBytes");
  });
});

describe("stopping early", () => {
  const endless = (): Readable =>
    Readable.from(
      (function* () {
        for (;;) yield "1,2\n".repeat(1000);
      })(),
    );

  test("limit closes an endless stream", async () => {
    const stream = endless();
    expect((await readCsv(stream, { limit: 5, header: false })).nrow).toBe(5);
    expect(stream.destroyed).toBe(true);
  });

  test("a signal stops a busy read, and a stalled one", async () => {
    await expect(readCsv(endless(), { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    const stalled = new Readable({ read() {} });
    await expect(readCsv(stalled, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ name: "TimeoutError" });
    expect(stalled.destroyed).toBe(true);
  });

  test("an error in onProgress comes out unchanged", async () => {
    const error = new Error("mine");
    const onProgress = (): never => {
      throw error;
    };
    await expect(readCsv(new Blob([TEXT]), { onProgress })).rejects.toBe(error);
  });
});

test("the browser's gzip and UTF-8 check agree with Node's", async () => {
  const pieces: Uint8Array[] = [];
  for await (const piece of browser.gunzip(browser.gzip([Buffer.from(TEXT)]))) pieces.push(piece);
  expect(Buffer.concat(pieces).toString()).toBe(TEXT);
  expect([Buffer.from(TEXT), Buffer.from("é", "latin1")].map(browser.isUtf8)).toEqual([true, false]);
});

import { truncateSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { dataFrame } from "@ogive/data-frame";
import { describe, expect, onTestFinished, test } from "vitest";
import { encodeData, ParseError, readCsv, readCsvBatches, readData, readJson } from "../../src/index.ts";
import { scratchFolder } from "../any-format/samples.ts";

const scratch = scratchFolder();
const TEXT = `a,b\n${Array.from({ length: 400_000 }, (_, i) => `${i},2\n`).join("")}`;

describe("a file that changes during the read", () => {
  const changes: [string, (path: string) => void][] = [
    ["shrinks", (path) => truncateSync(path, 2 ** 21)],
    ["is rewritten", (path) => writeFileSync(path, TEXT.replaceAll(",2", ",3"))],
  ];

  test.each(changes)("%s", async (_, change) => {
    const path = scratch("changing.csv");
    writeFileSync(path, TEXT);
    const reading = readCsv(path, { onProgress: () => change(path) });
    await expect(reading).rejects.toThrow(ParseError);
    await expect(reading).rejects.toThrow("changed while it was read");
  });

  test.each(changes)("%s between batches", async (_, change) => {
    const path = scratch("batches.csv");
    writeFileSync(path, TEXT);
    const reading = async () => {
      for await (const batch of readCsvBatches(path, { batchSize: 50_000 })) if (batch.nrow > 0) change(path);
    };
    await expect(reading()).rejects.toThrow("changed while it was read");
  });

  test("is Parquet", async () => {
    const path = scratch("changing.parquet");
    writeFileSync(path, await encodeData(dataFrame({ a: [1, 2] }), "parquet"));
    await expect(readData(path, { onProgress: () => truncateSync(path, 50) })).rejects.toThrow("changed while");
  });
});

/** The URL of a server that answers each request with the next of these replies, and hangs up. */
async function serving(...replies: [head: string, body: Uint8Array | string][]): Promise<string> {
  const server = createServer((socket) => {
    const [head, body] = replies.shift()!;
    socket.on("error", () => {});
    socket.once("data", () => {
      socket.write(`HTTP/1.1 ${head}\r\nConnection: close\r\n\r\n`);
      socket.end(body);
    });
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/t.csv`;
}

describe("a reply", () => {
  test("in chunks is whole only with its last chunk", async () => {
    const [head, chunk] = ["200 OK\r\nTransfer-Encoding: chunked", "8\r\na,b\n1,2\n\r\n"];
    await expect(readCsv(await serving([head, chunk]))).rejects.toThrow(ParseError);
    expect((await readCsv(await serving([head, `${chunk}0\r\n\r\n`]))).nrow).toBe(1);
  });

  test.each([
    ["gzip", gzipSync(TEXT.slice(0, 70_000))],
    ["br", brotliCompressSync(TEXT.slice(0, 70_000))],
  ])("in %s is whole only with its end", async (encoding, body) => {
    const head = `200 OK\r\nContent-Encoding: ${encoding}`;
    await expect(readCsv(await serving([head, body.subarray(0, body.length >> 1)]))).rejects.toThrow(ParseError);
    expect((await readCsv(await serving([head, body]), { onWarning() {} })).col("a").get(9000)).toBe(9000);
  });

  test("may come after a redirect", async () => {
    const url = await serving(["302 Found\r\nLocation: /moved.csv", ""], ["200 OK", "a\n1\n"]);
    expect((await readCsv(url)).toColumns()).toEqual({ a: [1] });
  });
});

// Each text ends in a fault, which a read that went on to the end would report in place of the abort.
test.each([
  ["records", `[${'{"a":1.5},'.repeat(1_500_000)}`],
  ["lines", `${'{"a":1.5}\n'.repeat(1_500_000)}{`],
  ["columns", `{"a":[${"1.5,".repeat(3_000_000)}`],
  ["a nested list", `{"data":{"items":[${'{"a":1.5},'.repeat(1_500_000)}`],
])("readJson heeds its signal while it parses %s", async (_, text) => {
  const controller = new AbortController();
  async function* thenAbort() {
    yield text;
    setTimeout(() => controller.abort(), 20);
  }
  await expect(readJson(thenAbort(), { signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
});

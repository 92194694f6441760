import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { DirectCollector } from "../../src/csv/collect/direct-collector.ts";
import { TextCollector } from "../../src/csv/collect/text-collector.ts";
import { DEFAULT_TUNING } from "../../src/csv/job.ts";
import { parseCsvBytes } from "../../src/csv/parse-csv.ts";
import { readCsvFrom } from "../../src/csv/read-csv.ts";
import { CostMeter } from "../../src/csv/threads/cost-meter.ts";
import { dealColumns } from "../../src/csv/threads/deal-columns.ts";
import { readCsv, type CsvReadOptions } from "../../src/index.ts";
import { openFile } from "../../src/platform/node/open-file.ts";
import { ByteSource } from "../../src/source/byte-source.ts";
import { oddTables } from "./odd-tables.ts";
import { outcome, runs } from "./reading.ts";

const folder = mkdtempSync(join(tmpdir(), "ogive-threads-"));
const path = join(folder, "table.csv");
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => void vi.restoreAllMocks());

const { postMessage } = Worker.prototype;

/**
 * Reads a small file as if it were large: it gets helpers, waits for them to be ready, and finds all columns equally
 * dear. `onDeal` is called just before a helper is sent its columns.
 */
async function readShared(content: string | Uint8Array, given: CsvReadOptions = {}, onDeal = (_: Worker) => {}) {
  writeFileSync(path, content);
  const readiness = new Map<Worker, Promise<unknown>>();
  vi.restoreAllMocks();
  vi.spyOn(Worker.prototype, "postMessage").mockImplementation(function (this: Worker, message) {
    if (readiness.has(this)) onDeal(this);
    else readiness.set(this, new Promise((resolve) => this.once("message", resolve).once("exit", resolve)));
    postMessage.call(this, message);
  });
  vi.spyOn(CostMeter.prototype, "rows", "get").mockImplementation(function (this: CostMeter) {
    this.columns.fill(1);
    return 0;
  });
  const restores = [DirectCollector, TextCollector].map(({ prototype }) =>
    vi.spyOn(prototype as TextCollector, "restore"),
  );

  const file = await openFile(path);
  async function* chunks() {
    for await (const chunk of file.chunks()) {
      for (let start = 0; start < chunk.length; start += 10_000) {
        yield chunk.subarray(start, start + 10_000);
        await Promise.all(readiness.values());
        await setImmediate();
      }
    }
  }
  try {
    const result = await outcome(
      (options) =>
        readCsvFrom(new ByteSource({ ...file, name: undefined, chunks }, options), options, {
          ...DEFAULT_TUNING,
          helperBytes: 1,
        }),
      { threads: 2, ...given },
    );
    return { result, helpers: readiness.size, shared: restores.flatMap(({ mock }) => mock.calls).length };
  } finally {
    await file.close();
    // A stopped worker has the id -1.
    expect([...readiness.keys()].filter(({ threadId }) => threadId !== -1)).toEqual([]);
  }
}

function readPlainly(content: string | Uint8Array, given: CsvReadOptions = {}): Promise<string> {
  const tuning = { ...DEFAULT_TUNING, kernelBytes: Infinity, direct: false };
  return outcome((options) => parseCsvBytes(new Uint8Array(Buffer.from(content)), options, tuning), given);
}

const ROWS = 12_000;
const table = (last = "") =>
  `id,note,price,day\n${Array.from({ length: ROWS }, (_, i) => `${i},"café ${i % 7}\n""x""",${i % 9 ? i / 8 : ""},2021-03-0${1 + (i % 9)}\n`).join("")}${last}`;

describe("threads give the same frame, warnings and lines as the plain path", () => {
  test("fuzz: on odd tables", async () => {
    let sharedReads = 0;
    await fc.assert(
      fc.asyncProperty(fc.noShrink(oddTables(300_000)), fc.constantFrom(2, 3), async ({ text, options }, threads) => {
        const { result, shared } = await readShared(text, { ...options, threads });
        expect(result).toBe(await readPlainly(text, options));
        if (shared > 0) sharedReads++;
      }),
      runs(12),
    );
    expect(sharedReads).toBeGreaterThan(3);
  });

  test.each<[string, string | Uint8Array, CsvReadOptions?]>([
    ["a byte-order mark, a title and notes", `\ufeffSales in 2021\n\n${table("\nSource: the till.\n")}`],
    ["a sep= line and skip", `junk\nmore junk\nsep=,\n${table()}`, { skip: 2 }],
    ["a number of last rows to leave out", table("a,b\nc\n"), { footer: 2 }],
    ["numbers that turn out to be text", table("x,a,y,z\n1,b,2,2021-01-01\n")],
    ["integers that outgrow 32 bits, and a short row", table("5000000000,a,1,2021-01-01\n1,b\n7,c,2,2021-01-01\n")],
    [
      "a total that is left out",
      table(`Total,,${Array.from({ length: ROWS }, (_, i) => (i % 9 ? i / 8 : 0)).reduce((a, b) => a + b)},\n`),
    ],
    ["a total that is kept", table("Total eclipse,,1,\n")],
    ["a schema", table(), { schema: { day: "datetime", note: "categorical", id: "float32" } }],
    ["a function among the options", table().replace("note", "id"), { duplicateNames: (name, n) => `${name}#${n}` }],
    ["a value that misfits its type", table("1,a,x,2021-01-01\n"), { types: { price: "float64" } }],
  ])("%s", async (_, content, options = {}) => {
    const expected = await readPlainly(content, options);
    for (const threads of [2, 4]) {
      const { result, helpers, shared } = await readShared(content, { ...options, threads });
      expect(result).toBe(expected);
      expect(helpers).toBe(threads - 1);
      expect(shared).toBeGreaterThan(0);
    }
  });

  test("a fault in the rows names its line", async () => {
    const { result } = await readShared(table("1,2,3,4,5\n1,a,2,2021-01-01\n"));
    expect(result).toMatch(`Line ${2 * ROWS + 2}: 5 fields`);
  });
});

describe("helpers", () => {
  test("one that dies costs only time", async () => {
    const stop = vi.fn((helper: Worker) => void helper.terminate());
    const { result, shared } = await readShared(table(), {}, stop);
    expect([stop.mock.calls.length, shared]).toEqual([1, 0]);
    expect(result).toBe(await readPlainly(table()));
  });

  test("a signal stops them with the read", async () => {
    const controller = new AbortController();
    const read = readShared(table(), { signal: controller.signal }, () => controller.abort(new Error("enough")));
    await expect(read).rejects.toThrow("enough");
  });

  test("a file that looks different to one is an error, and no mixture", async () => {
    // The main thread has the whole file in its first chunk, and has found its end, by the time of the deal.
    const { result, shared } = await readShared(table("1,a,2"), {}, () => appendFileSync(path, "5"));
    expect(result).toMatch("The file changed while it was read");
    expect(shared).toBe(0);
  });

  test.each<[string, string | Uint8Array, CsvReadOptions]>([
    ["threads: 1", table(), { threads: 1 }],
    ["a limit", table(), { limit: 9000 }],
    ["gzip", gzipSync(table()), {}],
    ["UTF-16", Buffer.from(`\ufeff${table()}`, "utf16le"), {}],
  ])("have no part in a read with %s", async (_, content, options) => {
    const { result, helpers } = await readShared(content, options);
    expect(helpers).toBe(0);
    expect(result).toBe(await readPlainly(table(), options));
  });

  test("are not started for a small file", async () => {
    const started = vi.fn();
    writeFileSync(path, table());
    process.on("worker", started);
    await readCsv(path, { threads: 4 });
    process.off("worker", started);
    expect(started).not.toHaveBeenCalled();
  });

  test("threads must be a count", () => expect(readCsv(path, { threads: 0 })).rejects.toThrow(/threads must be/));
});

describe("dealing columns", () => {
  test("evens out the threads, and keeps the dearest on the main one", () => {
    expect(dealColumns({ rows: 1, columns: [2, 6, 1, 3], left: 1 }, 1)).toEqual([[1], [0, 2, 3]]);
  });

  test("gives a helper nothing that the main thread would end sooner", () => {
    expect(dealColumns({ rows: 4, columns: [2, 2], left: 0.5 }, 1)).toEqual([[0, 1], []]);
  });
});

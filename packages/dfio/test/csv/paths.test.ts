import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { newKernels } from "../../src/csv/engine/kernels.ts";
import { DEFAULT_TUNING, type Tuning } from "../../src/csv/job.ts";
import { parseCsvBytes } from "../../src/csv/parse-csv.ts";
import { readCsvFrom } from "../../src/csv/read-csv.ts";
import type { CsvReadOptions } from "../../src/index.ts";
import { withSource } from "../../src/source/byte-source.ts";
import { oddTables } from "./odd-tables.ts";
import { outcome, runs } from "./reading.ts";

const PLAIN: Tuning = { ...DEFAULT_TUNING, kernelBytes: Infinity, direct: false };
const DIRECT: Tuning = { ...PLAIN, direct: true };
const SIMD: Tuning = { ...DEFAULT_TUNING, kernelBytes: 0, windowBytes: 64, blockCells: 100 };

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

async function* cut(bytes: Uint8Array, lengths: readonly number[]): AsyncGenerator<Uint8Array> {
  for (let start = 0, i = 0; start < bytes.length; i++)
    yield bytes.subarray(start, (start += lengths[i % lengths.length]!));
}

describe("every path gives the same frame, warnings and lines", () => {
  test("the kernels can run here", () => expect(newKernels()).toBeDefined());

  test.each([PLAIN, DIRECT, SIMD])("the blank lines of one column are missing, but for the last: %o", (tuning) => {
    const frame = parseCsvBytes(
      encode(`x\n${"1\n\r\n \n".repeat(9000)}2${"\n".repeat(40_000)}`),
      { onWarning() {} },
      tuning,
    );
    expect(frame.col("x").toArray()).toEqual([...new Array(9000).fill([1, null, null]).flat(), 2]);
  });

  test("fuzz: with and without WebAssembly and direct columns, and in any chunks", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.noShrink(oddTables(300, 24_000, 24_000, 100_000)),
        fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1 }),
        async ({ text, options }, lengths) => {
          const bytes = encode(text);
          const expected = await outcome((all) => parseCsvBytes(bytes, all, PLAIN), options);
          const streamed = (all: CsvReadOptions) =>
            withSource(cut(bytes, [...lengths, 997]), all, (input) => readCsvFrom(input, all, SIMD));
          expect(await outcome((all) => parseCsvBytes(bytes, all, DIRECT), options)).toBe(expected);
          expect(await outcome(streamed, options)).toBe(expected);
        },
      ),
      runs(24),
    );
  });

  test("fuzz: quoted line breaks that cross chunks keep their text, and later rows their lines", async () => {
    const prose = fc.array(fc.constantFrom("a", "é", ",", '"', "\n", "\r\n", "\n\n", "0,0\n", "x".repeat(70)), {
      maxLength: 12,
    });
    await fc.assert(
      fc.asyncProperty(
        fc.noShrink(fc.array(prose, { minLength: 3, maxLength: 7 })),
        fc.constantFrom("\n", "\r\n"),
        fc.nat(),
        fc.constantFrom(["oops,1,1", "4 fields"], ["oops", '"oops" is not a number']),
        fc.array(fc.integer({ min: 1, max: 3000 })),
        async (pool, newline, at, [fault, problem], lengths) => {
          const notes: string[] = [];
          // Twice the sample that the layout is told from.
          for (let size = 0; size < 130_000; size += notes.at(-1)!.length + 9)
            notes.push(`a\n${pool[notes.length % pool.length]!.join("")}`);
          const odd = notes.length - 2 - (at % (notes.length >> 1));
          const numbers = notes.map((_, i) => (i === odd ? fault : String(i)));
          const rows = ["note,n", ...notes.map((note, i) => `"${note.replaceAll('"', '""')}",${numbers[i]}`)];
          const line =
            rows
              .slice(0, odd + 2)
              .join("\n")
              .split("\n").length -
            notes[odd]!.split("\n").length +
            1;
          const bytes = encode(rows.join(newline));
          const expected = await outcome((all) => parseCsvBytes(bytes, all, PLAIN));
          expect(expected.split("\n", 1)[0]).toMatch(new RegExp(`^Line ${line}: .*${problem}`));
          if (fault === "oops") expect(expected.includes(notes.map((note) => `"${note}"`).join())).toBe(true);
          for (const tuning of [PLAIN, SIMD]) {
            const streamed = (all: CsvReadOptions) =>
              withSource(cut(bytes, [...lengths, 997]), all, (input) => readCsvFrom(input, all, tuning));
            expect(await outcome(streamed)).toBe(expected);
          }
        },
      ),
      runs(8),
    );
  });

  test.each(["7", "2.25"])("with one odd cell far down a column of %s", async (usual) => {
    const odd = ["", "0", "00", "07", "-0", "-7", "+7", '"7"', " 7", "7:", "/", "99999999", "123456789", "999", "NA"];
    const decimals = [".5", "-.5", "00.5", "5.", "1.2.3", "1.234", "-0.0", "1.5e1", "1234567.1234567", "1.5x", "--1.5"];
    for (const cell of [...odd, ...decimals]) {
      for (const options of [{}, { missing: ["999"] }]) {
        const bytes = encode(`a,b\n${`x,${usual}\n`.repeat(333)}x,${cell}\n${`x,${usual}\n`.repeat(40)}`);
        const expected = await outcome((all) => parseCsvBytes(bytes, all, PLAIN), options);
        expect(await outcome((all) => parseCsvBytes(bytes, all, SIMD), options)).toBe(expected);
      }
    }
  });

  test("where WebAssembly is forbidden", async () => {
    const bytes = encode(`a,b\n${"1.5,x\n".repeat(40_000)}`);
    const expected = await outcome((options) => parseCsvBytes(bytes, options));
    const refusal = vi.spyOn(WebAssembly, "Instance").mockImplementation(function () {
      throw new WebAssembly.CompileError("refused by policy");
    });
    try {
      expect(await outcome((options) => parseCsvBytes(bytes, options))).toBe(expected);
      expect(refusal).toHaveBeenCalled();
    } finally {
      refusal.mockRestore();
    }
  });
});

describe("numbers are the doubles that Number gives", () => {
  const decimal = fc.stringMatching(/^[+-]?(0|[1-9]\d{0,24})\.\d{1,25}([eE][+-]?\d{1,3})?$/);
  const shortest = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential());
  const short = fc.stringMatching(/^-?(0|[1-9]\d{0,7})?\.\d{1,8}$/);
  const digits = fc
    .tuple(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -70, max: 70 }))
    .map(([whole, power]) => `${whole}e${power < 0 ? "" : "+"}${power}`);
  /** Odd numbers above 2^53 lie halfway between two doubles. */
  const halfway = fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.nat(9), fc.bigInt(-1n, 1n))
    .map(([n, shift, nudge]) => `${((2n * n + 1n) << BigInt(shift)) + nudge}e+0`);
  const hard = [
    "18446744073709551616.5",
    "2.2250738585072011e-308",
    "4.9e-324",
    "1e999",
    "-0.0",
    "0.000000000000000000000000001",
  ];

  test.each([PLAIN, DIRECT, SIMD])("%o", (tuning) => {
    fc.assert(
      fc.property(
        fc.array(fc.oneof(decimal, short, shortest, digits, halfway), { minLength: 100, maxLength: 100 }),
        (random) => {
          const texts = [...hard, ...random];
          const frame = parseCsvBytes(encode(`v\n${texts.join("\n")}\n`), {}, tuning);
          expect(frame.col("v").toArray()).toEqual(texts.map(Number));
        },
      ),
      runs(20),
    );
  });
});

describe("any bytes give a frame or a ParseError", () => {
  const meaningful = fc.constantFrom(
    ...",,,;\t| \n\n\r\"'\\#.-:/e01a",
    "\r\n",
    '""',
    "NA",
    "Total",
    "kg",
    "```",
    "---",
    "sep=;\n",
    "2020-01-31",
    "1.234",
    "3/4/21",
    "Note: ",
    "\xef\xbb\xbf",
    "\xff\xfe",
    "\xe9",
    "\0",
  );
  const anyByte = fc.nat(255).map((byte) => String.fromCharCode(byte));
  const piece = fc.oneof({ arbitrary: meaningful, weight: 12 }, { arbitrary: anyByte, weight: 1 });
  const options = fc.record(
    {
      header: fc.boolean(),
      skip: fc.nat(3),
      limit: fc.nat(3),
      comment: fc.constant("#"),
      delimiter: fc.constantFrom(" ", ",", "", ",,"),
      quote: fc.constantFrom("", "'"),
      names: fc.constant(["p", "q"]),
      dateOrder: fc.constantFrom("dmy" as const, "ymd" as const),
      thousands: fc.constantFrom(".", " "),
    },
    { requiredKeys: [] },
  );

  test("fuzz: and the same on each path", async () => {
    const tokens = fc.array(piece, { maxLength: 60, size: "max" });
    await fc.assert(
      fc.asyncProperty(tokens, fc.oneof(fc.constant({}), options), async (pieces, given) => {
        const bytes = Uint8Array.from(pieces.join(""), (character) => character.charCodeAt(0));
        const expected = await outcome((all) => parseCsvBytes(bytes, all, PLAIN), given);
        expect(await outcome((all) => parseCsvBytes(bytes, all, SIMD), given)).toBe(expected);
      }),
      runs(300),
    );
  });
});

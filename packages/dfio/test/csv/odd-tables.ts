import fc from "fast-check";

const number = fc.oneof(
  fc.integer().map(String),
  fc.double({ noNaN: true }).map(String),
  fc.stringMatching(/^-?\d{1,4}[.,]\d{1,4}$/),
);
const whole = fc.oneof(fc.nat(999).map(String), fc.maxSafeInteger().map(String));
const count = fc.stringMatching(/^(0|[1-9]\d{0,7})$/);
const ambiguous = fc.stringMatching(/^[1-9]\d{0,2}(\.\d{3})?$/);
const time = fc
  .tuple(
    fc.date({ min: new Date(-4e12), max: new Date(8e12), noInvalidDate: true }),
    fc.constantFrom(10, 16, 19, 23),
    fc.constantFrom("", "", "Z", "+05:30", "-0100"),
  )
  .map(([date, length, zone]) => date.toISOString().slice(0, length) + (length > 10 ? zone : ""));
const text = fc
  .string({ unit: fc.constantFrom(..."ab é,;\n\r\t\"'=#😀"), maxLength: 90 })
  .map((body) => `"${body.replaceAll('"', '""')}"`);
const word = fc.stringMatching(/^[a-c]{1,20}$/);
const oddity = fc.oneof(
  fc.constantFrom(
    "",
    "NA",
    '"NA"',
    '""',
    " 7 ",
    '" 7"',
    "007",
    "-0",
    "1e5",
    "1d2",
    "Inf",
    "nan",
    "x",
    '5"',
    '"a"b',
    ' "a" ',
    "1,234",
    "1.230",
    "2021-02-30",
    "Total",
    "9007199254740993",
  ),
  text,
  number,
  time,
);

/** Files of about one of these sizes: regular rows, with a few odd cells and odd lines anywhere. */
export const oddTables = (...sizes: number[]) =>
  fc
    .record({
      pools: fc.array(
        fc
          .constantFrom(number, whole, count, ambiguous, time, text, word)
          .chain((cell) => fc.array(cell, { minLength: 1, maxLength: 7 })),
        { minLength: 1, maxLength: 5 },
      ),
      delimiter: fc.constantFrom(",", ";", "\t"),
      newline: fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
      oddCells: fc.array(fc.tuple(fc.nat(), fc.nat(), oddity), { maxLength: 4 }),
      oddLines: fc.array(fc.tuple(fc.nat(), fc.constantFrom("", "  ", '#c"', "1", ",,", ";", '"",""')), {
        maxLength: 2,
      }),
      comment: fc.constantFrom(undefined, "#"),
      bytes: fc.constantFrom(...sizes),
    })
    .map(({ pools, delimiter, newline, oddCells, oddLines, comment, bytes }) => {
      const field = (cell: string): string => (cell.includes(delimiter) && !cell.includes('"') ? `"${cell}"` : cell);
      const rows: string[][] = [];
      for (let length = 0; length < bytes; length += rows.at(-1)!.join().length + 1)
        rows.push(pools.map((pool) => field(pool[rows.length % pool.length]!)));
      for (const [row, column, cell] of oddCells) rows[row % rows.length]![column % pools.length] = field(cell);
      for (const [row, line] of oddLines) rows.splice(row % rows.length, 0, [line]);
      const lines = [pools.map((_, i) => `c${i}`), ...rows].map((cells) => cells.join(delimiter));
      return { text: lines.join(newline), options: comment ? { comment } : {} };
    });

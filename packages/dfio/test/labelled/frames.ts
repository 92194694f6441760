import { column, dataFrame, type DataFrame } from "@ogive/data-frame";

/** Every type that both SPSS and Stata hold, each with a missing value and awkward ones. */
export function study(): DataFrame {
  return dataFrame(
    {
      mass: column([61.5, null, -1e300, 5e-324], { label: "Größe, in 公斤" }),
      single: column([0.1, null, 3, -1e30], { type: "float32" }),
      tiny: [-127, null, 100, 0],
      small: [-99, null, 101, 151],
      edge: [-100, null, 152, 32_741],
      V1: column([1, null, -(2 ** 31), 2 ** 53 - 1], { type: "integer" }),
      id: [1n, null, -(2n ** 52n), 3n],
      smokes: [true, null, false, true],
      answer: column([1, null, 9, -1], { label: "Answer", valueLabels: { 1: "Yes", 9: "Refusé", "-2": "Skipped" } }),
      size: column(["L", null, "S", "L"], { levels: ["S", "M", "L"], ordered: true }),
      größe_des_haushalts_2020: [" a", null, "é\n😀", "007"],
      blank: ["", null, "NA", "more than 8 bytes"],
      essay: [`a${"é".repeat(1500)}z`, null, "short", `a${"é".repeat(1500)}z`],
      remark: ["x".repeat(255), "y", null, "z".repeat(256)],
      none: column([null, null, null, null], { type: "string" }),
      day: column(["2020-02-29", null, "1582-10-15", "9999-12-31"], { type: "date" }),
      time: column(["2020-01-02T03:04:05.678Z", null, "1959-12-31T23:59:59.999Z", "2000-01-01"], { type: "datetime" }),
    },
    { title: "Étude" },
  );
}

/** Only SPSS labels text. */
export function labelledTexts(): DataFrame {
  return dataFrame({
    sex: column(["m", "x", null], { valueLabels: { f: "Female", m: "Male" } }),
    region_of_birth: column(["north-east", "other", null], {
      valueLabels: { "north-east": "NE", "south-south-west": "SSW" },
    }),
  });
}

/** About 25 bytes a row in any format, to fill several blocks. */
export function manyRows(length: number): DataFrame {
  const each = <T>(value: (row: number) => T) => Array.from({ length }, (_, row) => value(row));
  return dataFrame({
    id: each((row) => row),
    x: each((row) => (row % 7 === 0 ? null : row / 3)),
    late: each((row) => (row === length - 1 ? 0.5 : row % 11 === 0 ? null : row % 5)),
    word: each((row) => `word ${row % 1000}`),
    arm: column(
      each((row) => "ab"[row % 2]!),
      { levels: ["b", "a"] },
    ),
  });
}

export function inPieces(bytes: Uint8Array, size: number): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, (at += size))) : stream.close()),
  });
}

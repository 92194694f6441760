import { expect, test } from "vitest";
import { kindOfFormat, timeOfSerial } from "../../src/excel/serial-dates.ts";

test.each([
  [1, false, "1900-01-01"],
  [59, false, "1900-02-28"],
  [60, false, "no such day"],
  [61, false, "1900-03-01"],
  [2_958_465, false, "9999-12-31"],
  [2_958_466, false, "no such day"],
  [0, true, "1904-01-01"],
  [43_831 + 1 / 3, false, "2020-01-01T08:00Z"],
])("serial %d (1904: %s) is %s", (serial, is1904, text) => {
  expect(timeOfSerial(serial, is1904)).toBe(Date.parse(text));
});

test.each([
  ["General", "number"],
  ["0.00E+00", "number"],
  ['#,##0 "days";[Red]-#,##0', "number"],
  ["0.0\\ \\m\\/\\s", "number"],
  ["_-* #,##0_-", "number"],
  ['General" m"', "number"],
  ["@", "number"],
  ["mmm", "date"],
  ['yyyy"年"m"月"', "date"],
  ["[$-F800]dddd, mmmm dd, yyyy", "date"],
  ["DD.MM.YYYY HH:MM:SS,00", "datetime"],
  ["mm:ss.0", "clock"],
  ["h AM/PM", "clock"],
  ["[mm]", "clock"],
])("the format %s shows a %s", (code, kind) => {
  expect(kindOfFormat(code)).toBe(kind);
});

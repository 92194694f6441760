import { strToU8, unzipSync, zipSync } from "fflate";
import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { encodeData, readCsv, readExcel } from "../../src/index.ts";
import type { ShapeOptions } from "../../src/shape/options.ts";
import { plainColumns } from "../csv/reading.ts";

/** The lines of `text` as a sheet that someone typed in. Its cells hold no comma. */
async function workbookOf(text: string): Promise<Uint8Array> {
  const cell = (field: string): string => {
    const text = field.replace(/^"(.*)"$/, "$1").replaceAll('""', '"');
    return /^-?[\d.]+$/.test(text) ? `<c><v>${text}</v></c>` : `<c t="str"><v>${text}</v></c>`;
  };
  const rows = text.split("\n").map((line) => `<row>${line.split(",").map(cell).join("")}</row>`);
  const parts = Object.entries(unzipSync(await encodeData(dataFrame({ x: [1] }), "xlsx")));
  const sheet = strToU8(`<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`);
  // Without its properties, the workbook is not known for one of Ogive's.
  const kept = parts.filter(([name]) => !name.startsWith("docProps"));
  return zipSync(Object.fromEntries(kept.map(([name, xml]) => [name, name.includes("worksheets/") ? sheet : xml])));
}

function reader(read: (text: string, options: object) => Promise<DataFrame>) {
  return async (text: string, options: ShapeOptions = {}) => {
    const warnings: { code: string; message: string }[] = [];
    const frame = await read(text, { ...options, onWarning: (warning: never) => warnings.push(warning) });
    return {
      names: frame.names,
      nrow: frame.nrow,
      columns: plainColumns(frame),
      labels: frame.names.map((name) => frame.col(name).label),
      units: frame.names.map((name) => frame.col(name).unit),
      codes: warnings.map(({ code }) => code),
      messages: warnings.map(({ message }) => message).join("\n"),
    };
  };
}

/** Each reads the same lines, and keeps what a user would see. */
export const READERS = [
  ["text", reader((text, options) => readCsv(new Blob([text]), options))],
  ["a sheet", reader(async (text, options) => readExcel(await workbookOf(text), options))],
] as const;

import type { Table } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { Zip, ZipDeflate } from "fflate";
import { utf8Chunks } from "../../writing/utf8-chunks.ts";
import { checkFitsSheet, MAIN_NAMESPACE, sheetXml, STYLES_XML } from "./sheet-xml.ts";
import { APPLICATION } from "./workbook.ts";
import { escapeCell } from "../xml.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const MEDIA = "application/vnd.openxmlformats-officedocument";

function checkSheetNames(names: readonly string[]): void {
  if (names.length === 0) throw new RangeError("A workbook needs at least one sheet.");
  const seen = new Set<string>();
  for (const name of names) {
    if (!/^(?!')[^\p{Cc}:\\/?*[\]]+(?<!')$/u.test(name) || name.length > 31) {
      throw new RangeError(
        `A sheet can't be named ${quoted(name)}: use 1 to 31 characters, and none of : \\ / ? * [ ].`,
      );
    }
    if (name.toLowerCase() === "history")
      throw new RangeError(`A sheet can't be named ${quoted(name)}: Excel reserves it.`);
    if (seen.size === seen.add(name.toLowerCase()).size)
      throw new RangeError(`Two sheets would be named ${quoted(name)}.`);
  }
}

function relationships(links: [type: string, target: string][]): string {
  const items = links.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${OFFICE}/relationships/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`;
}

/** The parts of the smallest workbook that spreadsheets open without complaint (ECMA-376, parts 1 and 2). */
function partsOf(sheets: ReadonlyMap<string, Table>): [name: string, xml: Iterable<string>][] {
  const tables = [...sheets.values()];
  const paths = tables.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const override = (part: string, type: string) => `<Override PartName="/${part}" ContentType="${MEDIA}.${type}+xml"/>`;
  const contentTypes = [
    `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    override("docProps/app.xml", "extended-properties"),
    override("xl/workbook.xml", "spreadsheetml.sheet.main"),
    override("xl/styles.xml", "spreadsheetml.styles"),
    ...paths.map((path) => override(`xl/${path}`, "spreadsheetml.worksheet")),
    "</Types>",
  ];
  const listed = [...sheets.keys()].map(
    (name, i) => `<sheet name="${escapeCell(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const workbook = `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${OFFICE}/relationships">`;
  return [
    ["[Content_Types].xml", contentTypes],
    [
      "_rels/.rels",
      [
        relationships([
          ["officeDocument", "xl/workbook.xml"],
          ["extended-properties", "docProps/app.xml"],
        ]),
      ],
    ],
    [
      "docProps/app.xml",
      [`<Properties xmlns="${OFFICE}/extended-properties"><Application>${APPLICATION}</Application></Properties>`],
    ],
    [
      "xl/workbook.xml",
      [workbook, "<bookViews><workbookView/></bookViews><sheets>", ...listed, "</sheets></workbook>"],
    ],
    [
      "xl/_rels/workbook.xml.rels",
      [relationships([...paths.map((path): [string, string] => ["worksheet", path]), ["styles", "styles.xml"]])],
    ],
    ["xl/styles.xml", [STYLES_XML]],
    ...tables.map((table, i): [string, Iterable<string>] => [`xl/${paths[i]}`, sheetXml(table)]),
  ];
}

function* zipped(parts: [string, Iterable<string>][]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const [name, xml] of parts) {
    const file = new ZipDeflate(name, { level: 3 });
    // The library takes a time's local parts, so this gives the same bytes in every zone and on every day.
    file.mtime = new Date(2000, 0, 1, 12);
    zip.add(file);
    file.push(new TextEncoder().encode(DECLARATION));
    let size = 0;
    for (const chunk of utf8Chunks(xml)) {
      if ((size += chunk.length) >= 2 ** 32 - 2 ** 10)
        throw new RangeError("A sheet would pass 4 GiB. Write CSV or Parquet instead.");
      file.push(chunk);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}

export function encodeExcel(sheets: ReadonlyMap<string, Table>): Iterable<Uint8Array> {
  checkSheetNames([...sheets.keys()]);
  for (const table of sheets.values()) checkFitsSheet(table);
  return zipped(partsOf(sheets));
}

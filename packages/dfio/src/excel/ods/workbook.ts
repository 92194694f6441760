import type { Spend } from "../../binary/damage.ts";
import type { ZipArchive } from "../../binary/zip-archive.ts";
import { ParseError, type Place } from "../../parse-error.ts";
import type { NamedRange, SheetEntry, Workbook } from "../workbook.ts";
import { readXml, unescapeXml, type XmlHandlers } from "../xml.ts";
import { readSheet } from "./read-sheet.ts";

/** `$Sales.$B$3:.$F$20` as Excel would write it. */
function referenceOf(address: string): string {
  const match = /^\$?('(?:[^']|'')*'|[^.']*)\.([$\w]+)(?::(?:\$?\1)?\.([$\w]+))?$/.exec(address);
  return match ? `${match[1]}!${match[2]}${match[3] ? `:${match[3]}` : ""}` : `(${address})`;
}

async function isLocked(archive: ZipArchive, maxText: number): Promise<boolean> {
  const manifest = "META-INF/manifest.xml";
  let found = false;
  if (archive.has(manifest))
    await readXml(archive, manifest, { open: (name) => (found ||= name === "encryption-data") }, maxText);
  return found;
}

/** Opens an OpenDocument spreadsheet, all of whose sheets are in one part (OpenDocument 1.3, part 3, chapter 9). */
export async function openOds(archive: ZipArchive, maxText: number, spend: Spend, place: Place): Promise<Workbook> {
  if (await isLocked(archive, maxText))
    throw new ParseError("This workbook is locked with a password. Save it with none.", place);
  const walk = (handlers: XmlHandlers) => readXml(archive, "content.xml", handlers, maxText);
  const sheets: SheetEntry[] = [];
  const namedRanges: NamedRange[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let isSpreadsheet = false;
  let [tables, depth] = [0, 0];
  await walk({
    open(element, read) {
      if (element === "spreadsheet") isSpreadsheet = true;
      else if (element === "style") style = read()["style:name"];
      else if (element === "table-properties" && read()["table:display"] === "false") hiddenStyles.add(style);
      else if (element === "named-range") {
        const { "table:name": name = "", "table:cell-range-address": address = "" } = read();
        const scope = depth > 0 ? sheets.at(-1)?.name : undefined;
        namedRanges.push({
          name: unescapeXml(name).toLowerCase(),
          scope,
          reference: referenceOf(unescapeXml(address)),
        });
      } else if (element === "table") {
        const index = tables++;
        const { "table:name": name, "table:style-name": own } = read();
        // A table with no name is the cache of a link to another program.
        if (depth++ > 0 || name === undefined) return;
        const isHidden = hiddenStyles.has(own);
        sheets.push({
          name: unescapeXml(name),
          isHidden,
          read: (range) => readSheet(walk, index, range, { spend, maxText }),
        });
      }
    },
    close: (element) => (depth -= Number(element === "table")),
  });
  if (!isSpreadsheet || sheets.length === 0)
    throw new ParseError("This OpenDocument file is not a spreadsheet, or has no sheet.", place);
  return { sheets, tabs: sheets.map(({ name }) => name), namedRanges, isOurs: false };
}

import { ensure } from "../../binary/damage.ts";
import type { ZipArchive } from "../../binary/zip-archive.ts";
import { ParseError, type Place } from "../../parse-error.ts";
import { kindOfBuiltIn, kindOfFormat, type NumberKind } from "../serial-dates.ts";
import type { NamedRange, SheetEntry, Workbook } from "../workbook.ts";
import { readXml, unescapeCell, unescapeXml, type Attributes, type XmlHandlers } from "../xml.ts";
import { readSheet, type Shared } from "./read-sheet.ts";
import { RichText } from "./rich-text.ts";

/** How our own workbooks are signed. A spreadsheet that saves one again puts its own name there. */
export const APPLICATION = "Ogive";

interface Link {
  id: string;
  /** The last word of its type. */
  type: string;
  part: string;
}

/** The parts of a workbook that its sheets share (ECMA-376, part 1, sections 18.2, 18.4 and 18.8). */
class XlsxWorkbook implements Workbook, Shared {
  readonly sheets: SheetEntry[] = [];
  readonly tabs: string[] = [];
  readonly namedRanges: NamedRange[] = [];
  is1904 = false;
  isOurs = false;
  readonly #archive: ZipArchive;
  readonly #maxText: number;
  #links: Link[] = [];

  private constructor(archive: ZipArchive, maxText: number) {
    this.#archive = archive;
    this.#maxText = maxText;
  }

  static async open(archive: ZipArchive, maxText: number, place: Place): Promise<Workbook> {
    const workbook = new XlsxWorkbook(archive, maxText);
    const main = (await workbook.#linksOf("")).find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
    if (!archive.has(main) || !main.endsWith(".xml") || /^(word|ppt)\//.test(main)) {
      const reason = main.endsWith(".bin")
        ? "This is an .xlsb workbook. Save it as .xlsx."
        : "This document is not a workbook.";
      throw new ParseError(reason, place);
    }
    workbook.#links = await workbook.#linksOf(main);
    await workbook.#readMain(main);
    if (archive.has("docProps/app.xml")) {
      await workbook.walk("docProps/app.xml", {
        close: (name, text) => (workbook.isOurs ||= name === "Application" && text === APPLICATION),
      });
    }
    return workbook;
  }

  walk(part: string, handlers: XmlHandlers): Promise<void> {
    return readXml(this.#archive, part, handlers, this.#maxText);
  }

  async sharedStrings(): Promise<string[]> {
    const strings: string[] = [];
    const rich = new RichText();
    await this.#walkLinked("sharedStrings", {
      open: (name) => rich.open(name),
      close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
    });
    return strings;
  }

  async numberKinds(): Promise<NumberKind[]> {
    const custom = new Map<number, NumberKind>();
    const formatIds: number[] = [];
    let section = "";
    await this.#walkLinked("styles", {
      open(name, attributes) {
        if (/^(numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(name)) section = name;
        if (name !== "numFmt" && name !== "xf") return;
        const { numFmtId = 0, formatCode = "" } = attributes();
        if (section === "numFmts") custom.set(Number(numFmtId), kindOfFormat(unescapeXml(formatCode)));
        else if (section === "cellXfs") formatIds.push(Number(numFmtId));
      },
    });
    return formatIds.map((id) => custom.get(id) ?? kindOfBuiltIn(id));
  }

  async #walkLinked(type: string, handlers: XmlHandlers): Promise<void> {
    const part = this.#links.find((link) => link.type === type)?.part;
    // Some writers link to a part that they leave out when it would be empty.
    if (part !== undefined && this.#archive.has(part)) await this.walk(part, handlers);
  }

  async #readMain(main: string): Promise<void> {
    let defined: Attributes = {};
    await this.walk(main, {
      open: (name, read) => {
        const attributes = read();
        if (name === "workbookPr") this.is1904 ||= attributes.date1904 === "1" || attributes.date1904 === "true";
        if (name === "definedName") defined = attributes;
        if (name !== "sheet") return;
        this.tabs.push(unescapeCell(unescapeXml(attributes.name ?? "")));
        const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
        const link = this.#links.find((candidate) => candidate.id === id);
        if (link?.type !== "worksheet") return;
        const isHidden = (attributes.state ?? "visible") !== "visible";
        this.sheets.push({ name: this.tabs.at(-1)!, isHidden, read: (range) => readSheet(this, link.part, range) });
      },
      close: (element, reference) => {
        if (element !== "definedName") return;
        const { name = "", localSheetId } = defined;
        const scope = localSheetId === undefined ? undefined : (this.tabs[Number(localSheetId)] ?? "");
        this.namedRanges.push({ name: unescapeXml(name).toLowerCase(), scope, reference });
      },
    });
    ensure(this.sheets.length > 0, "it has no sheet");
  }

  /** What a part refers to. */
  async #linksOf(owner: string): Promise<Link[]> {
    const list = owner.replace(/[^/]*$/, "_rels/$&.rels");
    const links: Link[] = [];
    if (!this.#archive.has(list)) return links;
    await this.walk(list, {
      open(name, attributes) {
        const { Id = "", Type = "", Target = "", TargetMode } = attributes();
        if (name !== "Relationship" || TargetMode === "External") return;
        const part = decodeURI(new URL(unescapeXml(Target), `file:///${owner}`).pathname.slice(1));
        links.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), part });
      },
    });
    return links;
  }
}

export function openXlsx(archive: ZipArchive, maxText: number, place: Place): Promise<Workbook> {
  return XlsxWorkbook.open(archive, maxText, place);
}

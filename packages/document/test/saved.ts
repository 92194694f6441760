import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { strFromU8, unzipSync } from "fflate";
import { onTestFinished } from "vitest";
import { saveDocument } from "../src/index.ts";

export function folder() {
  const path = mkdtempSync(join(tmpdir(), "ogive é "));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

async function saved(name, parts, options) {
  const path = join(folder(), name);
  await saveDocument([parts].flat(), path, options);
  return readFileSync(path);
}

export const markdown = async (parts, options = {}) => String(await saved("a.md", parts, options));

/** What is inside the page's `main`. */
export const html = async (parts, options = {}) =>
  /<main>\n([^]*)<\/main>/.exec(String(await saved("a.html", parts, options)))[1];

/** The parts of a Word file. A strict parser reads each one that is XML. */
export async function word(parts, options = {}) {
  const files = unzipSync(await saved("a.docx", parts, options));
  const trees = Object.fromEntries(
    Object.keys(files)
      .filter((name) => /\.(xml|rels|svg)$/.test(name))
      .map((name) => [name, parseXml(strFromU8(files[name])).root]),
  );
  return { files, trees, body: trees["word/document.xml"] };
}

export function all(node, name) {
  const children = node.children.filter((child) => child instanceof XmlElement);
  return children.flatMap((child) => [...(child.name === name ? [child] : []), ...all(child, name)]);
}

export const textOf = (node) =>
  all(node, "w:t")
    .map(({ text }) => text)
    .join("");

export const cellsOf = (table) => all(table, "w:tr").map((row) => all(row, "w:tc").map(textOf));

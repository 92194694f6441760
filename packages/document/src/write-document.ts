import { mkdir } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { writeFile } from "@ogive/dfio/internal";
import { formatOfPath } from "./formats.ts";
import type { DocumentOptions } from "./options.ts";
import type { Paper } from "./paper.ts";
import { takeFootnotes } from "./prepare/footnotes.ts";
import { contentsOf, numberAll } from "./prepare/numbering.ts";
import { loadPicture } from "./prepare/pictures.ts";
import { type Content, descendants, plainText } from "./tree.ts";

async function prepare(nodes: Content[], name: string, folder: string, options: DocumentOptions): Promise<Paper> {
  const { body: all, footnotes } = takeFootnotes(nodes, options);
  numberAll([...all, ...footnotes], options.numberSections ?? false);
  const everything = [...descendants([...all, ...footnotes])];
  for (const node of everything) if (node.type === "picture") await loadPicture(node, folder);
  for (const node of everything) {
    const [caption, plate] = node.type === "float" ? node.children : [];
    if (plate?.type === "plate") plate.children[0].alt ||= plainText([caption!]);
  }
  const isFront = ({ type }: Content): boolean => type === "front" || type === "abstract";
  const body = all.filter((node) => !isFront(node));
  const title = all.find((node) => (node.type === "front" && node.role === "title") || node.type === "heading");
  const contents = options.toc ? contentsOf(body, options.tocDepth ?? 3) : [];
  return { front: all.filter(isFront), contents, body, footnotes, title: title ? plainText([title]) : name, options };
}

async function save(path: string, content: string | Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, typeof content === "string" ? new TextEncoder().encode(content) : content, {});
}

/** Writes a document in the format that its path names, once all of it is ready. Its images are found from `folder`. */
export async function writeDocument(
  nodes: Content[],
  path: string,
  folder: string,
  options: DocumentOptions,
): Promise<void> {
  const format = formatOfPath(path);
  const { dir, name } = parse(path);
  const paper = await prepare(nodes, name, folder, options);
  if (format === "html") return save(path, await (await import("./html/page.ts")).htmlPage(paper));
  if (format === "docx") return save(path, await (await import("./word/file.ts")).wordFile(paper));
  const { text, images } = (await import("./markdown.ts")).markdownOf(paper, `${name}_files`);
  for (const [image, bytes] of images) await save(join(dir, image), bytes);
  return save(path, text);
}

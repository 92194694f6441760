import { didYouMean } from "@ogive/numeric/internal";
import type { Heading } from "mdast";
import { type Content, descendants, errorAt, placeText, plainText } from "../tree.ts";

/** As GitHub and Pandoc name a heading, so that a link to `#the-data` finds it. */
function slugOf(heading: Heading): string {
  const words = plainText(heading.children).toLowerCase().trim();
  return words.replace(/[^\p{L}\p{N}\s_-]/gu, "").replace(/\s+/g, "-") || "section";
}

function numberHeadings(headings: readonly Heading[]): void {
  const top = Math.min(...headings.map(({ depth }) => depth));
  let counts: number[] = [];
  for (const heading of headings) {
    const level = heading.depth - top;
    counts = Array.from({ length: level + 1 }, (_, i) => (counts[i] ?? 0) + Number(i === level));
    heading.number = counts.join(".");
  }
}

/** Numbers figures, tables, equations and perhaps headings, gives each heading a label, and words every reference. */
export function numberAll(nodes: readonly Content[], numberSections: boolean): void {
  const all = [...descendants(nodes)];
  const headings = all.filter((node) => node.type === "heading");
  if (numberSections) numberHeadings(headings);
  const counts = { Figure: 0, Table: 0, Equation: 0 };
  const targets = new Map<string, { words: string; node: Content }>();
  for (const node of all) {
    if (node.type !== "heading" && node.type !== "float" && node.type !== "formula") continue;
    const kind = node.type === "float" ? node.kind : node.type === "formula" && node.label ? "Equation" : undefined;
    if (kind) node.number = String(++counts[kind]);
    if (node.label === undefined) continue;
    const other = targets.get(node.label)?.node.data?.place;
    if (other) throw errorAt(node.data?.place, `The label ${node.label} is used already (${placeText(other)}).`);
    const words = node.number ? `${kind ?? "Section"} ${node.number}` : plainText([node]);
    targets.set(node.label, { words, node });
  }
  for (const node of all) {
    if (node.type !== "crossReference") continue;
    const target = targets.get(node.label);
    const hint = (): string =>
      didYouMean(node.label, targets.keys()) || ` Label something so, or write \\@${node.label} for plain text.`;
    if (!target) throw errorAt(node.data?.place, `Nothing has the label ${node.label}.${hint()}`);
    node.value = target.words;
  }
  const taken = new Set(targets.keys());
  for (const heading of headings.filter(({ label }) => label === undefined)) {
    const slug = slugOf(heading);
    heading.label = slug;
    for (let i = 1; taken.has(heading.label); i++) heading.label = `${slug}-${i}`;
    taken.add(heading.label);
  }
}

/** The headings of a table of contents, each with its level from 1. */
export function contentsOf(nodes: readonly Content[], depth: number): { heading: Heading; level: number }[] {
  const headings = nodes.filter((node) => node.type === "heading");
  const top = Math.min(...headings.map((heading) => heading.depth));
  return headings.map((heading) => ({ heading, level: heading.depth - top + 1 })).filter(({ level }) => level <= depth);
}

export function headingText({ number, children }: Heading): string {
  return (number ? `${number} ` : "") + plainText(children);
}

import type { Document } from "@ogive/display/internal";
import type { Plot } from "@ogive/plot";
import type { Literal, Node, Nodes, Parent, PhrasingContent, RootContent } from "mdast";

// A document is Markdown's syntax tree (mdast), with the nodes below added. The text in every node is plain.

export type Content = RootContent;

/** Where something was written: a file or a part, and the line in it. */
export interface Place {
  readonly source: string;
  readonly line?: number;
}

/** TeX. On a line of its own, it may have a label and so a number. */
export interface Formula extends Literal {
  type: "formula";
  display: boolean;
  label?: string | undefined;
  number?: string;
}

export interface Script extends Parent {
  type: "script";
  tag: "sub" | "sup";
  children: PhrasingContent[];
}

/** `@fig-name`. Its value becomes the words that stand for it, such as "Figure 1". */
export interface CrossReference extends Literal {
  type: "crossReference";
  label: string;
}

/** An image that has been drawn or read. Its size is as it is to be shown, in pixels at 96 to the inch. */
export interface Drawing {
  readonly format: "svg" | "png" | "jpg" | "gif" | "webp";
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

export interface Picture extends Node {
  type: "picture";
  /** A plot, or the path of an image. */
  source: Plot | string;
  alt: string;
  /** In pixels. */
  width?: number | undefined;
  height?: number | undefined;
  /** Its width as a share of the text's. */
  share?: number | undefined;
  drawing?: Drawing;
}

export interface Result extends Node {
  type: "result";
  blocks: Document;
}

/** What a block of code printed. */
export interface Output extends Literal {
  type: "output";
  isWarning?: boolean;
}

/** What a result or a plot becomes. A picture stands in a `plate`, which is a paragraph of its own. */
export type Shown = Result | Plate;

export interface Plate extends Parent {
  type: "plate";
  children: [Picture];
}

export interface Caption extends Parent {
  type: "caption";
  children: PhrasingContent[];
}

/** A numbered figure or table. */
export interface Float extends Parent {
  type: "float";
  kind: "Figure" | "Table";
  label?: string | undefined;
  number?: string;
  children: [Caption, ...Content[]];
}

/** A line of the title block. */
export interface Front extends Parent {
  type: "front";
  role: "title" | "subtitle" | "author" | "affiliation" | "date";
  children: PhrasingContent[];
}

export interface Abstract extends Parent {
  type: "abstract";
  children: Content[];
}

export interface PageBreak extends Node {
  type: "pageBreak";
}

declare module "mdast" {
  interface Data {
    place?: Place;
  }
  interface Heading {
    label?: string | undefined;
    number?: string;
  }
  interface PhrasingContentMap {
    formula: Formula;
    script: Script;
    crossReference: CrossReference;
    picture: Picture;
  }
  interface RootContentMap {
    formula: Formula;
    script: Script;
    crossReference: CrossReference;
    picture: Picture;
    result: Result;
    output: Output;
    plate: Plate;
    caption: Caption;
    float: Float;
    front: Front;
    abstract: Abstract;
    pageBreak: PageBreak;
  }
}

/** The nodes and all within them, in reading order. */
export function* descendants(nodes: readonly Content[]): Generator<Content> {
  for (const node of nodes) {
    yield node;
    if ("children" in node) yield* descendants(node.children);
  }
}

/** Replaces each list of children, from the innermost out. */
export function rewrite(nodes: Content[], change: (siblings: Content[], parent?: Nodes) => Content[]): Content[] {
  const within = (siblings: Content[], parent?: Nodes): Content[] => {
    for (const node of siblings) if ("children" in node) (node as Parent).children = within(node.children, node);
    return change(siblings, parent);
  };
  return within(nodes);
}

export function plainText(nodes: readonly Content[]): string {
  const texts = Array.from(descendants(nodes), (node) =>
    "value" in node ? node.value : node.type === "break" ? " " : "",
  );
  return texts.join("").replaceAll("\n", " ");
}

export function placeText({ source, line }: Place): string {
  return line === undefined ? source : `${source}, line ${line}`;
}

/** An error that begins with its place, from a message or from another error. */
export function errorAt(place: Place | undefined, cause: unknown): Error {
  const message = cause instanceof Error ? cause.message : String(cause);
  return new Error(place ? `${placeText(place)}: ${message}` : message, cause instanceof Error ? { cause } : {});
}

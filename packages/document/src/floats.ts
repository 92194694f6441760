import { counted } from "@ogive/display/internal";
import type { PhrasingContent } from "mdast";
import { type Content, errorAt, type Float, type Place, type Shown } from "./tree.ts";

type Kind = Float["kind"];
type Captions = readonly PhrasingContent[][];

/** What is said of the things that one block shows. Several captions go to as many figures or tables, in order. */
export interface Captioning {
  readonly label?: string | undefined;
  readonly captions: { readonly any?: Captions; readonly Figure?: Captions; readonly Table?: Captions };
}

function kindOf(node: Content): Kind | undefined {
  return node.type === "plate" ? "Figure" : node.type === "result" ? "Table" : undefined;
}

function labelledKind(label: string | undefined): Kind | undefined {
  return label?.startsWith("fig-") ? "Figure" : label?.startsWith("tbl-") ? "Table" : undefined;
}

/** A numbered table has one caption, which is the result's own unless another is given. */
function float(kind: Kind, shown: Shown[], given: PhrasingContent[] | undefined, place: Place): Float {
  const [first, ...rest] = shown;
  const table = first?.type === "result" ? first.blocks.find((block) => block.kind === "table") : undefined;
  const children = given ?? (table?.caption ? [{ type: "text", value: table.caption } as const] : []);
  const lead =
    first?.type === "result"
      ? { ...first, blocks: first.blocks.map((block) => (block === table ? { ...table, caption: "" } : block)) }
      : first!;
  return { type: "float", kind, children: [{ type: "caption", children }, lead, ...rest], data: { place } };
}

function withFloats(nodes: Content[], kind: Kind, label: string | undefined, texts: Captions, place: Place): Content[] {
  const shown = nodes.filter((node): node is Shown => kindOf(node) === kind);
  const noun = kind.toLowerCase();
  if (shown.length === 0) throw errorAt(place, `There is no ${noun} here for the ${label ? "label" : "caption"}.`);
  if (texts.length <= 1) {
    const whole = { ...float(kind, shown, texts[0], place), label };
    return nodes.flatMap((node) => (node === shown.at(-1) ? whole : kindOf(node) === kind ? [] : node));
  }
  if (texts.length !== shown.length)
    throw errorAt(place, `There are ${texts.length} captions for ${counted(shown.length, noun)}.`);
  return nodes.map((node) => {
    const i = shown.indexOf(node as Shown);
    return i < 0 ? node : { ...float(kind, [shown[i]!], texts[i], place), label: label && `${label}-${i + 1}` };
  });
}

/** The nodes, with those that have a caption or a label made numbered figures and tables. */
export function floatsOf(nodes: Content[], { label, captions }: Captioning, place: Place): Content[] {
  const { any = [] } = captions;
  const labelled = labelledKind(label);
  const meant = labelled ?? (nodes.some((node) => kindOf(node) === "Figure") ? "Figure" : "Table");
  return (["Figure", "Table"] as const).reduce((all, kind) => {
    const texts = captions[kind]?.length ? captions[kind] : kind === meant ? any : [];
    if (texts.length === 0 && kind !== labelled) return all;
    return withFloats(all, kind, kind === labelled ? label : undefined, texts, place);
  }, nodes);
}

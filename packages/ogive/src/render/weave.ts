import {
  type Content,
  descendants,
  errorAt,
  floatsOf,
  parseMarkdown,
  parsePhrase,
  type Place,
  shownNode,
} from "@ogive/document/internal";
import type { Code, PhrasingContent } from "mdast";
import { type BlockOptions, partOptionsOf, readBlock } from "./block-options.ts";
import { inlineTex, inlineText } from "./inline-value.ts";
import type { Printed } from "./printed.ts";
import { failureAt, type Session, thrownText } from "./session.ts";

const INLINE = /^\{ts\}\s*(\S[^]*)$/;
const IN_FORMULA = /`\{ts\}\s*([^`]+)`/g;

type Block = { options: BlockOptions; code: string };

const placeOf = (node: Content): Required<Place> => node.data!.place as Required<Place>;

/** Runs a document's code from top to bottom, and puts what it shows in its place. */
export class Weaver {
  readonly #session: Session;
  readonly #defaults: BlockOptions;
  readonly #blocks = new Map<Content, Block>();

  constructor(session: Session, defaults: BlockOptions) {
    this.#session = session;
    this.#defaults = defaults;
  }

  /** Every block's options are read first, so that a misspelt one does not wait for a long analysis. */
  async weave(nodes: readonly Content[]): Promise<Content[]> {
    for (const node of descendants(nodes)) {
      const block = node.type === "code" && (await readBlock(node, placeOf(node)));
      if (block) this.#blocks.set(node, { ...block, options: { ...this.#defaults, ...block.options } });
    }
    return this.#each(nodes);
  }

  async #each(nodes: readonly Content[]): Promise<Content[]> {
    const woven: Content[][] = [];
    for (const node of nodes) woven.push(await this.#node(node));
    return woven.flat();
  }

  async #node(node: Content): Promise<Content[]> {
    if (node.type === "code" && this.#blocks.has(node)) return this.#block(node, this.#blocks.get(node)!);
    if (node.type === "inlineCode" && INLINE.test(node.value))
      return [{ type: "text", value: await this.#value(INLINE.exec(node.value)![1]!, node, inlineText) }];
    if (node.type === "formula") {
      const values: string[] = [];
      for (const [, code] of node.value.matchAll(IN_FORMULA)) values.push(await this.#value(code!, node, inlineTex));
      node.value = node.value.replace(IN_FORMULA, () => `{${values.shift()}}`);
    }
    if ("children" in node) Object.assign(node, { children: await this.#each(node.children) });
    return [node];
  }

  async #value(code: string, node: Content, write: (value: unknown) => string): Promise<string> {
    const place = placeOf(node);
    const value = await this.#session.run(code, place).catch((error: unknown) => {
      throw failureAt(error, place);
    });
    try {
      return write(value);
    } catch (cause) {
      throw errorAt(place, `\`{ts} ${code}\`: ${(cause as Error).message}`);
    }
  }

  async #block(node: Code, { options, code }: Block): Promise<Content[]> {
    const { echo = true, eval: runs = true, include = true, output = true, warning = true, error = false } = options;
    const place = placeOf(node);
    const start = { ...place, line: place.line + 1 };
    const source: Content[] = include && echo && code ? [{ type: "code", lang: "ts", value: code }] : [];
    if (!runs) return source;
    const isShown = include && output !== false;
    const nodes: Content[] = [];
    const take = (printed: Printed): void => {
      if (!isShown || ("text" in printed && printed.isWarning && !warning)) return;
      const last = nodes.at(-1);
      if ("shown" in printed) nodes.push(shownNode(printed.shown, partOptionsOf(options), place));
      else if (last?.type === "output" && last.isWarning === printed.isWarning) last.value += printed.text;
      else nodes.push({ type: "output", value: printed.text, isWarning: printed.isWarning });
    };
    const hasFailed = await this.#session.run(node.value, start, take).then(
      () => false,
      (thrown: unknown) => {
        if (!error) throw failureAt(thrown, start);
        if (isShown) nodes.push({ type: "output", value: thrownText(thrown), isWarning: true });
        return true;
      },
    );
    const shown = nodes.flatMap((one): Content[] => {
      if (one.type !== "output") return [one];
      if (output === "asis" && !one.isWarning)
        return parseMarkdown(one.value, { source: `${place.source}, output of line ${place.line}` });
      return one.value.trim() ? [{ ...one, value: one.value.trimEnd() }] : [];
    });
    return [...source, ...(isShown && !hasFailed ? await this.#captioned(shown, options, place) : shown)];
  }

  /** Captions come after their block, and so can quote what it found. */
  async #captioned(nodes: Content[], options: BlockOptions, place: Place): Promise<Content[]> {
    const read = async (texts: string | string[] = []): Promise<PhrasingContent[][]> => {
      const captions: Content[][] = [];
      for (const text of [texts].flat()) captions.push(await this.#each(parsePhrase(text, place)));
      return captions as PhrasingContent[][];
    };
    const captions = {
      any: await read(options.caption),
      Figure: await read(options["fig-cap"]),
      Table: await read(options["tbl-cap"]),
    };
    return floatsOf(nodes, { label: options.label, captions }, place);
  }
}

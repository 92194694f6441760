import { isPlain, type Json, listOf, merge } from "./json.ts";

/** What a faceted or repeated view leaves to the view inside it. */
const INNER = ["mark", "encoding", "layer", "width", "height", "view", "projection"];

function markOf(mark: unknown): Json {
  return isPlain(mark) ? mark : { type: mark };
}

function hasChannel(view: Json, channel: string): boolean {
  return (
    (isPlain(view.encoding) && channel in view.encoding) ||
    listOf<Json>(view.layer).some((layer) => hasChannel(layer, channel))
  );
}

/** A channel goes to the layers that use it. The mark, selections and any new channel go to the first layer. */
function amendLayers(view: Json, { mark, encoding, params, ...rest }: Json): Json {
  const channels = Object.entries(isPlain(encoding) ? encoding : {});
  const shared = channels.filter(([channel]) => isPlain(view.encoding) && channel in view.encoding);
  const own = channels.filter((entry) => !shared.includes(entry));
  const layer = listOf<Json>(view.layer).map((part, i) => {
    const used = own.filter(([channel]) => hasChannel(part, channel) || (i === 0 && !hasChannel(view, channel)));
    return amend(part, {
      ...(used.length > 0 && { encoding: Object.fromEntries(used) }),
      ...(i === 0 && { mark, params }),
    });
  });
  return amendView({ ...view, layer }, { ...rest, ...(shared.length > 0 && { encoding: Object.fromEntries(shared) }) });
}

/** A channel's list of levels fixes their order, so it gives way to a sort. Levels are text even if they were numbers. */
function resorted(def: unknown, given: unknown): Json | undefined {
  if (!isPlain(given) || given.sort === undefined || !isPlain(def) || !isPlain(def.scale)) return undefined;
  const { domain, ...scale } = def.scale;
  if (def.type === "temporal" || !Array.isArray(domain) || domain.some((level) => typeof level !== "string"))
    return undefined;
  return merge({ ...def, scale }, { ...given, sort: Array.isArray(given.sort) ? given.sort.map(String) : given.sort });
}

function amendView(view: Json, fragment: Json): Json {
  const merged = merge(view, fragment);
  if (isPlain(view.encoding) && isPlain(fragment.encoding)) {
    for (const [channel, given] of Object.entries(fragment.encoding)) {
      const def = resorted(view.encoding[channel], given);
      if (def) (merged.encoding as Json)[channel] = def;
    }
  }
  if (fragment.data !== undefined) merged.data = fragment.data;
  if (view.mark && fragment.mark) merged.mark = merge(markOf(view.mark), markOf(fragment.mark));
  if (isPlain(view.title) && typeof fragment.title === "string") merged.title = { ...view.title, text: fragment.title };
  if (view.transform && fragment.transform)
    merged.transform = [...listOf(view.transform), ...listOf(fragment.transform)];
  return merged;
}

/** A specification with a fragment merged in, each property going to the view that can hold it. */
export function amend(view: Json, fragment: Json): Json {
  if (isPlain(view.spec)) {
    const entries = Object.entries(fragment);
    const inner = Object.fromEntries(entries.filter(([key]) => INNER.includes(key) || key === "params"));
    const outer = Object.fromEntries(entries.filter(([key]) => !(key in inner)));
    return amendView({ ...view, spec: amend(view.spec, inner) }, outer);
  }
  return Array.isArray(view.layer) ? amendLayers(view, fragment) : amendView(view, fragment);
}

/** How many data marks of each kind an SVG drawing holds. */
export function markCounts(svg: string): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const [, kind, inner] of svg.matchAll(
    /<g class="mark-(\w+) role-mark(?![^">]*brush)[^>]*?(?:\/>|>(.*?)<\/g>)/gs,
  )) {
    const count = inner?.match(/<(path|line|text)\b/g)?.length ?? 0;
    if (count > 0) counts[kind!] = (counts[kind!] ?? 0) + count;
  }
  return counts;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** The visible text of a drawing, in order. */
export function textsOf(svg: string): string[] {
  return Array.from(svg.matchAll(/<(?:text|tspan)\b(?![^>]*opacity="0")[^>]*>([^<]+)</g), ([, text]) =>
    text!.replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]),
  );
}

/** The rows that one layer of a chart draws. */
export function rowsOf(plot, layer = 0) {
  const spec = plot.toSpec();
  return (spec.layer?.[layer]?.data ?? spec.data).values;
}

export function fieldOf(plot, key: string, layer = 0) {
  return rowsOf(plot, layer).map((row) => row[key]);
}

/** A list that collects warnings, with the option that fills it. */
export function listener() {
  const heard: { code: string; message: string }[] = [];
  return { heard, onWarning: (warning) => void heard.push(warning) };
}

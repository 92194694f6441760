/** The rows of each of a view's layers whose mark is of this type. */
export function layersOf(view, type: string) {
  const spec = view.toSpec?.() ?? view;
  return (spec.layer ?? [spec]).filter(({ mark }) => mark.type === type).map(({ data = spec.data }) => data.values);
}

export function figuresOf(rows, ...keys: string[]) {
  return rows.map((row) => keys.map((key) => row[key]));
}

/** What a figure writes beside its marks. */
export function captionsOf(plot): string[] {
  return layersOf(plot, "text").flatMap((rows) => rows.map(({ caption }) => caption.replaceAll("\n", " ")));
}

import { childViews, isPlain, type Json, listOf } from "../spec/json.ts";

/** A channel's definition in one mark, and the rows that its field is read from, where they are at hand. */
export interface Use {
  readonly def: Json;
  readonly rows: readonly Json[];
  /** Whether the rows are drawn as they are, with no transform but filters. */
  readonly isAsGiven: boolean;
}

/** A mark, or layers of marks, on one pair of axes. */
export interface Panel {
  readonly view: Json;
  /** The faceted view that repeats it, if there is one. */
  readonly facet: Json | undefined;
  /** Undefined for an axis of categories that grows with their number. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly marks: readonly Json[];
  /** The definitions of a channel that name a field. */
  uses(channel: string): Use[];
  /** Whether each layer or facet has its own scale for a channel. */
  isFree(channel: string): boolean;
}

type Source = Omit<Use, "def">;

function sourceOf(view: Json, outer: Source, datasets: Json): Source {
  const { data } = view;
  const values = isPlain(data) ? (data.values ?? datasets[data.name as string]) : undefined;
  const source = data === undefined ? outer : { rows: Array.isArray(values) ? values : [], isAsGiven: true };
  const onlyFilters = listOf(view.transform).every((step) => isPlain(step) && "filter" in step);
  return { rows: source.rows, isAsGiven: source.isAsGiven && onlyFilters };
}

/** The panels of a finished specification. They hold its own objects, which the steps of finishing change in place. */
export function panelsOf(spec: Json): Panel[] {
  const datasets = isPlain(spec.datasets) ? spec.datasets : {};
  const layersIn = (view: Json, source: Source): (Source & { view: Json })[] => [
    { view, ...source },
    ...childViews(view).flatMap((layer) => layersIn(layer, sourceOf(layer, source, datasets))),
  ];
  const within = (view: Json, outer: Source, facet?: Json): Panel[] => {
    const source = sourceOf(view, outer, datasets);
    if (!view.mark && !view.layer)
      return childViews(view).flatMap((child) => within(child, source, view.facet ? view : undefined));
    const layers = layersIn(view, source);
    const pixels = (side: unknown): number | undefined => (typeof side === "number" ? side : undefined);
    const resolves = [view.resolve, facet?.resolve].filter(isPlain);
    const panel: Panel = {
      view,
      facet,
      width: pixels(view.width),
      height: pixels(view.height),
      marks: layers.map((layer) => layer.view).filter(({ mark }) => mark),
      uses: (channel) =>
        layers.flatMap(({ view: { encoding }, rows, isAsGiven }) => {
          const def = channel === "facet" && facet ? facet.facet : isPlain(encoding) && encoding[channel];
          return isPlain(def) && typeof def.field === "string" ? [{ def, rows, isAsGiven }] : [];
        }),
      isFree: (channel) => resolves.some(({ scale }) => isPlain(scale) && scale[channel] === "independent"),
    };
    return [panel];
  };
  return within(spec, { rows: [], isAsGiven: false });
}

/** A part of a definition, such as its scale, or an empty one. */
export function partOf(def: Json, key: string): Json {
  return isPlain(def[key]) ? def[key] : {};
}

/** Gives a part of a definition the properties that it does not state. A part that is switched off stays so. */
export function fillIn(def: Json, key: string, defaults: Json): void {
  if (def[key] !== null) def[key] = { ...defaults, ...partOf(def, key) };
}

export function isDiscrete({ type, timeUnit, bin, aggregate }: Json): boolean {
  return (type === "nominal" || type === "ordinal") && !timeUnit && !bin && !aggregate;
}

/** The values of a channel's categories, each once: those that it lists, or else those in its rows. */
export function levelsOf(uses: readonly Use[]): unknown[] {
  const all = uses.flatMap(({ def, rows }) => {
    const listed = [partOf(def, "scale").domain, def.sort].find(Array.isArray);
    return listed ?? rows.map((row) => row?.[def.field as string]);
  });
  return [...new Set(all)].filter((level) => level !== undefined);
}

import { counted } from "@ogive/display/internal";
import { allViews, isPlain, type Json, listOf } from "./json.ts";
import { isReserved } from "./names.ts";
import { SUBTITLE_COLOR } from "./theme.ts";

/** Vega would take the text for code, and trims it again when it draws. */
function inert(text: unknown): unknown {
  if (Array.isArray(text)) return text.map(inert);
  return typeof text === "string" && isReserved(text) ? `${text} ` : text;
}

/**
 * A view whose title Vega can draw. `notes`, which is not Vega-Lite's, holds what the reader must be told about the
 * rows. It stays apart from the title until now, so that no new title can replace it.
 */
export function withHeading({ notes, ...view }: Json): Json {
  if (view.description !== undefined) view.description = inert(view.description);
  if (notes === undefined && !isPlain(view.title)) return view.title ? { ...view, title: inert(view.title) } : view;
  const { text, subtitle, ...style } = isPlain(view.title) ? view.title : ({ text: view.title } as Json);
  const lines = [...listOf(subtitle), ...listOf(notes)].map(inert);
  if (lines.length === 0) return { ...view, title: { ...style, text: inert(text) } };
  if (listOf(text).some(Boolean)) return { ...view, title: { ...style, text: inert(text), subtitle: lines } };
  // Vega-Lite draws no subtitle under an empty title.
  return { ...view, title: { fontSize: 12, fontWeight: "normal", color: SUBTITLE_COLOR, ...style, text: lines } };
}

/** A specification with a note of each `sample` transform in it. */
export function notingSamples(spec: Json): Json {
  const sizes = allViews(spec).flatMap(({ transform }) => listOf<Json | null>(transform).map((step) => step?.sample));
  const notes = sizes.flatMap((size) =>
    typeof size === "number" ? `A random sample of up to ${counted(size, "row")}` : [],
  );
  return notes.length > 0 ? { ...spec, notes: [...new Set([...listOf(spec.notes), ...notes])] } : spec;
}

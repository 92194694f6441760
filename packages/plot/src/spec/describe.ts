import { allViews, isPlain, type Json, listOf } from "./json.ts";

/** The text of a specification's title. */
export function titleText({ title }: Json): string | undefined {
  return (
    listOf(isPlain(title) ? title.text : title)
      .join(" ")
      .trim() || undefined
  );
}

/** A sentence for screen readers, for a specification that has none: its marks, and the fields that they show. */
export function describeSpec(spec: Json): string {
  const views = allViews(spec);
  const marks = new Set(views.flatMap(({ mark }) => listOf(isPlain(mark) ? mark.type : mark)));
  const channels = views.flatMap(({ encoding }) => (isPlain(encoding) ? Object.values(encoding) : [])).filter(isPlain);
  const fields = new Set(channels.map((def) => def.title || def.field).filter((name) => typeof name === "string"));
  const subject = fields.size > 0 ? ` showing ${[...fields].join(", ")}` : "";
  return `A chart of ${[...marks].join(" and ")} marks${subject}.`;
}

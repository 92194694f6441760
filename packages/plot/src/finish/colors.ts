import type { Json } from "../spec/json.ts";
import { isMissingLevel } from "../spec/names.ts";
import { MISSING_COLOR, type Theme } from "../spec/theme.ts";
import { isDiscrete, levelsOf, type Panel, partOf, type Use } from "./panels.ts";

/** `count` colours spread evenly from the first of some stops to the last. */
function spread(stops: readonly string[], count: number): string[] {
  const part = (stop: number, at: number): number => parseInt(stops[stop]!.slice(at, at + 2), 16);
  return Array.from({ length: count }, (_, i) => {
    const place = (count === 1 ? 0.3 : i / (count - 1)) * (stops.length - 1);
    const from = Math.min(Math.floor(place), stops.length - 2);
    const mixed = [1, 3, 5].map((at) => part(from, at) + (place - from) * (part(from + 1, at) - part(from, at)));
    return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
  });
}

/** Layers that colour unlike sets of levels get one list of them all, in which a level keeps the colour that it was given. */
function unite(uses: readonly Use[]): void {
  const listed = uses.map(({ def }) => JSON.stringify([partOf(def, "scale").domain, def.sort]));
  const isOrdered = uses.some(({ def }) => partOf(def, "scale").domain || Array.isArray(def.sort));
  if (!isOrdered || new Set(listed).size === 1 || uses.some(({ rows, isAsGiven }) => !isAsGiven || !rows.length))
    return;
  const domain = levelsOf(uses).sort((a, b) => Number(isMissingLevel(a)) - Number(isMissingLevel(b)));
  const given = new Map<unknown, unknown>();
  for (const { def } of uses.toReversed()) {
    const { domain: own, range } = partOf(def, "scale");
    if (Array.isArray(own) && Array.isArray(range))
      own.forEach((level, i) => given.set(level, range[i % range.length]));
  }
  const range = given.size > 0 && { range: domain.map((level) => given.get(level) ?? MISSING_COLOR) };
  const type = uses.every(({ def }) => def.type === "ordinal") ? "ordinal" : "nominal";
  for (const { def } of uses) {
    delete def.sort;
    Object.assign(def, { type, scale: { ...partOf(def, "scale"), domain, ...range } });
  }
}

/** Ordered levels run from one end of a ramp to the other, and the missing level is grey and outside their order. */
export function chooseColors(panel: Panel, theme: Theme, config: Json): void {
  const uses = panel.uses("color").filter(({ def }) => def.scale !== null);
  if (uses.length === 0 || panel.isFree("color") || !uses.every(({ def }) => isDiscrete(def))) return;
  unite(uses);
  const scales = uses.map(({ def }) => partOf(def, "scale"));
  const { domain } = scales[0]!;
  if (!Array.isArray(domain) || config.range || scales.some(({ range, scheme }) => range ?? scheme)) return;
  const present = domain.filter((level) => !isMissingLevel(level));
  const isRamp = uses[0]!.def.type === "ordinal" || theme.palette === undefined;
  if (!isRamp && present.length === domain.length) return;
  const colors = isRamp ? spread(theme.ramp, present.length) : theme.palette;
  const range = domain.map((level) =>
    isMissingLevel(level) ? theme.missing : colors[present.indexOf(level) % colors.length],
  );
  for (const { def } of uses) def.scale = { ...partOf(def, "scale"), range };
}

import { chooseColumns, type TypedColumns } from "../choose/selector.ts";
import { buildColumns, type Built } from "../expression/build.ts";

/** Gives the frame with the columns that the functions among `keys` make, and the names of all the keys. */
export function withGroupKeys<F extends { readonly columns: TypedColumns }>(
  frame: F,
  keys: readonly unknown[],
  assign: (frame: F, built: readonly Built[]) => F,
): [frame: F, names: string[]] {
  const computed: Built[] = [];
  const choices = keys.flatMap((key) => {
    if (typeof key !== "function") return [key];
    const built = buildColumns(key, frame.columns, "groupBy");
    computed.push(...built);
    return built.map(([name]) => name);
  });
  const keyed = computed.length > 0 ? assign(frame, computed) : frame;
  return [keyed, chooseColumns(keyed.columns, choices, "groupBy")];
}

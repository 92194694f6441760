import type { ExprNode } from "@ogive/data-frame/internal";
import type { GroupsBlock } from "./block.ts";
import { apply, lookup } from "./expressions.ts";
import { levelScores } from "./levels.ts";
import { askDistinct, type Asking } from "./questions.ts";
import type { DesignVariable } from "./variable.ts";

export function groupsOf({ label, value, levels = [] }: DesignVariable): GroupsBlock {
  const groups = levels.map((level) => level.label);
  return { kind: "groups", label, groups, code: levelScores(value, levels), columns: [] };
}

/** The pairs of groups that occur on the complete rows; the second varies fastest. */
export function* crossGroups(a: GroupsBlock, b: GroupsBlock, required: readonly ExprNode[]): Asking<GroupsBlock> {
  const size = b.groups.length;
  const pair = apply("add", apply("mul", a.code, size), b.code);
  const seen = (yield* askDistinct(pair, required)).map(Number).sort((x, y) => x - y);
  return {
    ...a,
    label: `${a.label}:${b.label}`,
    groups: seen.map((each) => `${a.groups[Math.floor(each / size)]}:${b.groups[each % size]}`),
    code: lookup(pair, seen, [...seen.keys()], seen.length),
  };
}

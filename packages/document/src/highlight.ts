import jsTokens from "js-tokens";

export type Tint = "comment" | "string" | "number" | "keyword";

/** Each has a contrast of 4.5 or more on the code's grey. */
export const TINTS: Record<Tint, string> = { comment: "5c6670", string: "1a6b35", number: "9a3d00", keyword: "1d4fa3" };

const KEYWORDS = new Set(
  `as async await break case catch class const continue else export false for from function if import in interface let
  new null of return switch throw true try typeof undefined var while yield`.split(/\s+/),
);

/** Code in pieces, each with its colour if it has one. Only TypeScript and JavaScript have colours. */
export function highlight(code: string, language: string | null | undefined): { text: string; tint?: Tint }[] {
  if (!/^(ts|js|typescript|javascript)$/.test(language ?? "")) return [{ text: code }];
  const pieces: { text: string; tint?: Tint }[] = [];
  for (const { type, value } of jsTokens(code)) {
    const last = pieces.at(-1);
    if (type.endsWith("Comment")) pieces.push({ text: value, tint: "comment" });
    else if (/String|Template|Regular/.test(type)) pieces.push({ text: value, tint: "string" });
    else if (type === "NumericLiteral") pieces.push({ text: value, tint: "number" });
    else if (KEYWORDS.has(value) && !last?.text.endsWith(".")) pieces.push({ text: value, tint: "keyword" });
    else if (last && !last.tint) last.text += value;
    else pieces.push({ text: value });
  }
  return pieces;
}

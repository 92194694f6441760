import { checkInteger } from "@ogive/numeric/internal";

export function checkFooter(footer: unknown): void {
  if (footer !== undefined && typeof footer !== "boolean") checkInteger(footer, "footer", { min: 0 });
}

/** How many last rows the caller leaves out; undefined if notes and a total are to be looked for. */
export function footerRows(footer: boolean | number | undefined): number | undefined {
  return footer === false ? 0 : typeof footer === "number" ? footer : undefined;
}

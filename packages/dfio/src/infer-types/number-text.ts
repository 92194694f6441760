export function hasLeadingZero(text: string): boolean {
  return /^[+\u2212-]?0\d/.test(text);
}

/** No program writes a power of ten in these ways, whereas `1e5`, `10e3` and `1d3` are numbers. */
const LIKE_A_POWER = /^(?:\d{2,}[ed]\d{2,}|\d{4,}e\d|\d{2,}d\d|\dd\d{2,})$/i;
const PHONE_NUMBER = /^\+(?:\d ?){8,}$/;

/** Whether `text` only looks like a number: `00731`, `2204D03`, `+4915112345678`. */
export function isCodeText(text: string): boolean {
  return hasLeadingZero(text) || LIKE_A_POWER.test(text) || PHONE_NUMBER.test(text);
}

export function isWholeText(canonical: string): boolean {
  return /^[+-]?\d+$/.test(canonical);
}

/** Whether it is a whole number whose digits a double changes, being neither one's exact value nor its shortest spelling. */
export function losesDigits(canonical: string): boolean {
  const value = Number(canonical);
  if (Number.isSafeInteger(value) || !Number.isFinite(value) || !isWholeText(canonical)) return false;
  const significant = (text: string): string => text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
  return BigInt(canonical) !== BigInt(value) && significant(canonical) !== significant(value.toExponential());
}

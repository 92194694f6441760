const PREFIXED =
  /^(?:[pnuµμmcdhkMGT]?(?:m|g|s|l|L|N|J|W|V|A|Hz|Pa|K|T|S|Ω|mol|M|Wh|Ah|eV|bar|cal|B|b|bit|Bq|Sv|Gy|rad|U|t))$/;
const WORDS =
  /^(?:[%‰°\p{Sc}]|[°º] ?[CFKNESW]|℃|℉|C|F|h|d|y|deg(?:rees?)?(?: ?[CFK])?|celsius|fahrenheit|kelvin|(?:sec|second|min|minute|hr|hour|day|wk|week|mo|month|yr|year|lb|pound|ounce|ton|tonne|mile|yard|acre|knot|volt|watt|amp|ohm|dollar|euro|byte|unit|count|piece|pc|point|item|person|cell|(?:kilo|centi|milli)?(?:gram|met(?:er|re)|lit(?:er|re)))s?|percent|pct|people|oz|in|inch(?:es)?|ft|feet|yd|mi|ha|gal|mph|kph|kmh|mpg|rpm|bpm|psi|atm|mmHg|hp|cc|ppm|ppb|ppt|psu|dB|lux|ml|kg|km|Nm|IU|USD|EUR|GBP|JPY|CHF|CNY|INR|CAD|AUD|BRL|SEK|NOK|DKK|PLN)$/iu;
export const LONGEST_UNIT = 40;

/** Whether `text` is made of well-known units: `kg`, `m/s^2`, `µmol m-2`, `$`. */
export function isKnownUnit(text: string): boolean {
  if (text.length > LONGEST_UNIT) return false;
  if (WORDS.test(text)) return true;
  const factors = text
    .replace(/^1(?=\/)/, "")
    .split(/ per |[ /*·.()]+/)
    .filter(Boolean)
    .map((factor) => factor.replace(/(?:\^?-?\d|⁻?[¹²³])$/, ""));
  return factors.length > 0 && factors.every((factor) => PREFIXED.test(factor) || WORDS.test(factor));
}

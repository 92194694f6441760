/** A double as R's `as.character` writes it: to 15 digits, and with an exponent if that is shorter by more than `scipen`. */
export function numberText(value: number, scipen: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "Inf");
  const [digits, power] = value.toExponential(14).split("e") as [string, string];
  const mantissa = digits.replace(/\.?0*$/, "");
  const scientific = `${mantissa}e${power[0]}${power.slice(1).padStart(2, "0")}`;
  const figures = mantissa.replace(/\D/g, "");
  const exponent = Number(power);
  let fixed: string;
  if (exponent < 0) fixed = `${value < 0 ? "-" : ""}0.${"0".repeat(-exponent - 1)}${figures}`;
  else if (Math.abs(value) >= 1e21) fixed = String(BigInt(value));
  else fixed = value.toFixed(Math.max(figures.length - 1 - exponent, 0));
  return fixed.length <= scientific.length + scipen ? fixed : scientific;
}

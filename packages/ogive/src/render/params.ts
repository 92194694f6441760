import { didYouMean, quoted } from "@ogive/numeric/internal";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function noSuch(name: string, defaults: object): RangeError {
  const names = Object.keys(defaults);
  const listing =
    names.length > 0 ? ` It has ${names.join(", ")}.` : " Give it a default under params in the front matter.";
  return new RangeError(`The document has no parameter ${quoted(name)}.${didYouMean(name, names) || listing}`);
}

/** The text as a value of the same type as `usual`. */
function typed(text: string, usual: unknown, name: string): unknown {
  const refuse = (kind: string): never => {
    throw new TypeError(`--param ${name} must be ${kind}, as its default is, not ${quoted(text)}.`);
  };
  if (Array.isArray(usual)) return text === "" ? [] : text.split(",").map((item) => typed(item.trim(), usual[0], name));
  if (typeof usual === "boolean") return text === "true" || (text === "false" ? false : refuse("true or false"));
  if (typeof usual === "number") {
    const value = NUMBER.test(text) ? Number(text) : NaN;
    if (!Number.isFinite(value)) return refuse("a number");
    return /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(value) ? refuse("a number of at most 15 digits") : value;
  }
  if (typeof usual === "object" && usual !== null)
    throw new TypeError(`--param cannot set ${name}, which has parts. Make each of them a parameter.`);
  return text;
}

/** The parameters, with each `NAME=VALUE` in place of its default. Reading one that does not exist throws. */
export function paramsOf(defaults: Record<string, unknown>, assignments: readonly string[]): Record<string, unknown> {
  const params = { ...defaults };
  for (const assignment of assignments) {
    const [, name, text] = /^([^=]+)=([^]*)$/.exec(assignment) ?? [];
    if (name === undefined) throw new TypeError(`--param takes NAME=VALUE, not ${quoted(assignment)}.`);
    if (!Object.hasOwn(defaults, name)) throw noSuch(name, defaults);
    params[name] = typed(text!, defaults[name], name);
  }
  return new Proxy(params, {
    get(target, name) {
      // Any object may be asked whether it is a promise, a plot or has a JSON of its own.
      if (typeof name === "symbol" || name in target || /^(then|to[A-Z]\w*)$/.test(name))
        return Reflect.get(target, name) as unknown;
      throw noSuch(name, defaults);
    },
  });
}

import { terminalWidth, truncate } from "@ogive/display/internal";
import { checkString, didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import { HELP_TOPICS } from "../generated/help-topics.ts";
import * as ogive from "../index.ts";
import type { HelpTopic } from "./help-topic.ts";

const OVERVIEW = `Everything that "ogive" exports is in scope. Try:

  const cars = await datasets.load("mtcars")
  summary(cars)
  plot.scatter(cars, { x: "wt", y: "mpg" })

  help(tTest), help("join")     what a function or method does
  apropos("variance")           search the names and descriptions
  frames(), variables()         what you have defined
  saveVariables(path)           keep your data, for loadVariables(path)
  transcript(path)              record what is printed, and typed at the prompt

Tab completes names, also of columns. _ is the last value. At the prompt, Ctrl+C stops and Ctrl+D leaves.`;

const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

const depth = (name: string): number => name.split(".").length;

function wrap(text: string, indent: string, width: number): string {
  const line = new RegExp(`\\S.{0,${Math.max(20, width - indent.length - 1)}}(?=\\s|$)|\\S+`, "g");
  const paragraphs = text
    .split(/\n\s*\n|\n(?=- )/)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").match(line) ?? []);
  return paragraphs.map((lines) => lines.map((words) => indent + words).join("\n")).join("\n\n");
}

function page({ name, usage, text, options, examples }: HelpTopic, width: number): string {
  const optionList = options.map(([option, meaning]) =>
    [`  ${option}`, wrap(meaning, "      ", width)].filter(Boolean).join("\n"),
  );
  return [
    usage.length > 0 ? usage.join("\n") : name,
    wrap(text, "  ", width),
    options.length > 0 && `Options\n${optionList.join("\n")}`,
    ...examples.map((example) => `Example\n${example.replace(/^/gm, "  ")}`),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function listing(topics: HelpTopic[]): string {
  const width = Math.max(...topics.map(({ name }) => name.length)) + 2;
  return topics
    .map(({ name, text }) =>
      truncate(name.padEnd(width) + text.replace(/\s+/g, " ").replace(/(?<=\.) .*/, ""), terminalWidth()),
    )
    .join("\n");
}

function valueOf(name: string): unknown {
  return name
    .split(".")
    .reduce<unknown>((owner, part) => (owner as Record<string, unknown> | undefined)?.[part], ogive);
}

/** The name under which a value is exported, if it is. */
export function exportedName(value: unknown): string | undefined {
  return value === undefined ? undefined : HELP_TOPICS.find(({ name }) => valueOf(name) === value)?.name;
}

/** The name of an export, or failing that of the method or class that the value is. */
function nameOf(value: unknown): string {
  const exported = exportedName(value);
  const name = exported ?? (typeof value === "function" ? value.name : (value as object | null)?.constructor?.name);
  if (!name) throw new TypeError(`There is no help on ${showValue(value)}.`);
  return name;
}

/** The help on a name, such as `mean`, `join` or `DataFrame.join`, if there is any, wrapped at a width. */
export function helpOn(wanted: string, width: number): string | undefined {
  const namesakes = HELP_TOPICS.filter(({ name }) => name === wanted || lastPart(name) === wanted);
  const topic = namesakes.toSorted((a, b) => depth(a.name) - depth(b.name))[0];
  if (topic === undefined) return undefined;
  const members = HELP_TOPICS.filter(({ name }) => name === `${topic.name}.${lastPart(name)}`);
  const others = namesakes.filter((other) => other !== topic).map(({ name }) => name);
  const parts = [
    page(topic, width),
    members.length > 0 && listing(members),
    others.length > 0 && wrap(`See also ${others.join(", ")}.`, "", width),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** Prints the description, options and example of a function, a method, a class or a namespace, or its name. */
export function help(subject?: unknown): void {
  if (subject === undefined) return console.log(OVERVIEW);
  const wanted = typeof subject === "string" ? subject : nameOf(subject);
  const names = HELP_TOPICS.map(({ name }) => lastPart(name));
  const hint = (): string => didYouMean(lastPart(wanted), names) || ` Try apropos(${quoted(wanted)}).`;
  console.log(helpOn(wanted, Math.min(100, terminalWidth())) ?? `No help on ${quoted(wanted)}.${hint()}`);
}

/** Lists everything whose name or description has all the words of `text`, names first. */
export function apropos(text: string): void {
  const words = checkString(text, "text").toLowerCase().split(/\s+/);
  const hasWords = (passage: string): boolean => words.every((word) => passage.toLowerCase().includes(word));
  const found = new Set([
    ...HELP_TOPICS.filter(({ name }) => hasWords(name)),
    ...HELP_TOPICS.filter((topic) => hasWords(`${topic.name} ${topic.text}`)),
  ]);
  console.log(found.size > 0 ? listing([...found]) : `Nothing mentions ${quoted(text)}.`);
}

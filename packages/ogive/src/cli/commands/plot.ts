import type { DataFrame } from "@ogive/data-frame";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import type { Plot } from "@ogive/plot";
import { type Command, Option } from "commander";
import { asCount, asList, asNumber } from "../flag-values.ts";
import { readInput } from "../input.ts";
import { write, writeWarning } from "../output.ts";
import { type Flags, withReaderFlags } from "../reader-flags.ts";

// prettier-ignore
const KINDS = [
  "scatter", "line", "area", "bar", "histogram", "density", "box", "strip", "errorBar", "heatmap", "hexbin", "contour",
  "pie", "star", "qq", "ecdf", "pairs", "scatter3d", "survival", "correlogram", "ribbon", "text",
  "violin", "mosaic", "surface", "polar",
] as const;

const asLimits = (text: string): unknown[] =>
  asList(text).map((end) => (/^\d{4}-\d\d-\d\d$/.test(end) ? new Date(end) : asNumber(end)));

const asOrder = (text: string): unknown => (text.includes(",") ? asList(text) : text);

/** Each chart option as a flag: its spelling, its help, and how its value is parsed. */
const CHART_FLAGS: [string, string, ((text: string) => unknown)?][] = [
  ["--x <column>", "the horizontal axis"],
  ["--y <columns>", "the vertical axis; line, area, bar, box and violin take several"],
  ["--y2 <column>", "a second vertical axis, for line"],
  ["--z <column>", "the height, for scatter3d, surface and contour"],
  ["--color <column>", "a column shown by colour"],
  ["--size <column>", "a column shown by size, for scatter"],
  ["--facet <column>", "a panel for each value of a column"],
  ["--facet-scales <axes>", "fixed, free, free-x or free-y"],
  ["--group <column>", "a line, band or trend for each value of a column"],
  ["--lower <column>", "the lower edge, for ribbon and errorBar"],
  ["--upper <column>", "the upper edge, for ribbon and errorBar"],
  ["--label <column>", "what to write, for text"],
  ["--weights <column>", "counts, for histogram, density and mosaic"],
  ["--time <column>", "the times, for survival"],
  ["--event <column>", "whether each time is an event, for survival"],
  ["--trend <method>", "lm, loess or lowess, for scatter"],
  ["--bins <count>", "a number, or sturges, scott or fd", (text) => (/^\d/.test(text) ? asCount(text) : text)],
  ["--aggregate <statistic>", "sum, mean, median, min or max"],
  ["--frequency <scale>", "count, proportion, percent or density"],
  ["--sort <order>", "ascending, descending, reverse, appearance, or a list of levels", asOrder],
  ["--shade", "colour tiles by their residuals, for mosaic"],
  ["--type <marks>", "point, line or bar, for polar"],
  [
    "--period <turn>",
    "a number, or day, week or year, for polar",
    (text) => (/^\d/.test(text) ? asNumber(text) : text),
  ],
  ["--azimuth <degrees>", "how far the box is turned, for scatter3d and surface", asNumber],
  ["--elevation <degrees>", "from how high the box is seen", asNumber],
  ["--jitter", "move points apart at random, for scatter"],
  ["--horizontal", "lay bars, boxes and violins on their side"],
  ["--normalize", "pile up the colours' shares, for bar and area"],
  ["--stack", "pile up the colours"],
  ["--no-stack", "set the colours side by side, or overlap them"],
  ["--sample <rows>", "draw only this many rows, chosen at random", asCount],
  ["--title <text>", "the title"],
  ["--x-label <text>", "the horizontal axis's label"],
  ["--y-label <text>", "the vertical axis's label"],
  ["--x-scale <scale>", "linear, log or sqrt"],
  ["--y-scale <scale>", "linear, log or sqrt"],
  ["--x-limits <from,to>", "the ends of the horizontal axis", asLimits],
  ["--y-limits <from,to>", "the ends of the vertical axis", asLimits],
  ["--x-format <format>", "percent, or a d3 format such as ,.2f"],
  ["--y-format <format>", "the same, for the vertical axis"],
  ["--theme <name>", "light, dark or print"],
  [
    "--width <pixels>",
    "the width inside the axes, or container",
    (text) => (text === "container" ? text : asNumber(text)),
  ],
  ["--height <pixels>", "the height inside the axes", asNumber],
];

function chartFlags(): Option[] {
  return CHART_FLAGS.map(([spelling, help, parse]) => {
    const option = new Option(spelling, help).helpGroup("The chart:");
    return parse ? option.argParser((text) => parse(text)) : option;
  });
}

function kindNamed(word: string): (typeof KINDS)[number] {
  const kind = KINDS.find((name) => name.toLowerCase() === word.toLowerCase().replaceAll("-", ""));
  if (kind) return kind;
  throw new RangeError(`No chart ${quoted(word)}.${didYouMean(word, KINDS) || ` The charts are ${KINDS.join(", ")}.`}`);
}

function chartOptions(flags: Flags, frame: DataFrame): Record<string, unknown> {
  const names = chartFlags().map((option) => option.attributeName());
  const options = Object.fromEntries(
    names.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]),
  );
  const { y } = options;
  if (typeof y === "string" && y.includes(",") && !frame.names.includes(y)) options.y = asList(y);
  const { normalize, ...others } = options;
  return { ...others, ...(normalize === true && { stack: "normalize" }), onWarning: writeWarning };
}

export function addPlot(program: Command): void {
  const command = program
    .command("plot")
    .description("draw a chart")
    .argument("<kind>", KINDS.join(", "))
    .argument("<file>")
    .option("-o, --output <path>", "an .svg, .png, .pdf, .html or .vl.json file, or - for SVG; by default it opens");
  for (const option of chartFlags()) command.addOption(option);
  withReaderFlags(command).action(async (word: string, file: string, flags: Flags & { output?: string }) => {
    const kind = kindNamed(word);
    const frame = await readInput(file, flags);
    const chart = (await import("@ogive/plot"))[kind] as (frame: DataFrame, options: object) => Plot;
    const plot = chart(frame, chartOptions(flags, frame));
    if (flags.output === undefined) await plot.show();
    else if (flags.output === "-") write(await plot.toSvg());
    else await plot.save(flags.output);
  });
}

import type { DataFrame } from "@ogive/data-frame";
import type { GlmOptions, LmOptions, ModelFit, Vcov } from "@ogive/models";
import { type Command, Option } from "commander";
import { asCount, asList } from "../flag-values.ts";
import { readInput } from "../input.ts";
import { withOutputFlags, writeResult, writeWarning, type OutputFlags } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";

type ModelFlags = OutputFlags &
  Pick<GlmOptions, "family" | "link"> & {
    weights?: string;
    vcov?: Extract<Vcov, string>;
    cluster?: string[];
    fix?: boolean;
    lags?: number;
  };

type Fit = (formula: string, frame: DataFrame, options: LmOptions, flags: ModelFlags) => Promise<ModelFit>;

export function addLm(program: Command): void {
  const command = program
    .command("lm")
    .description("fit a linear model")
    .argument("<formula>", 'as in R, such as "mpg ~ wt + factor(cyl)"')
    .option("--weights <column>", "a column of precision weights");
  fitWith(command, async (formula, frame, options) => (await import("@ogive/models")).lm(formula, frame, options));
}

export function addGlm(program: Command): void {
  const command = program
    .command("glm")
    .description("fit a generalised linear model, such as a logistic regression")
    .argument("<formula>", 'as in R, such as "am ~ wt + hp"')
    .requiredOption(
      "--family <name>",
      "the response's distribution, such as binomial, poisson, negativeBinomial, gamma or gaussian",
    )
    .option("--link <name>", "such as probit or log; by default the family's canonical link")
    .option("--weights <column>", "a column of prior weights; for a proportion, its numbers of trials");
  fitWith(command, async (formula, frame, options, { family, link }) =>
    (await import("@ogive/models")).glm(formula, frame, { ...options, family, link }),
  );
}

function fitWith(command: Command, fit: Fit): void {
  command
    .argument("<file>")
    .addOption(
      new Option("--vcov <kind>", "the standard errors; HC0 to HC3 allow for unequal variances")
        .choices(["classical", "HC0", "HC1", "HC2", "HC3"])
        .conflicts(["cluster", "lags"]),
    )
    .addOption(new Option("--cluster <columns>", "cluster the errors by these").argParser(asList).conflicts("lags"))
    .option("--fix", "with --cluster, set the covariance's negative eigenvalues to 0")
    .option("--lags <count>", "Newey-West errors, over this many lags", asCount);
  withReaderFlags(withOutputFlags(command)).action(async (formula: string, file: string, flags: ModelFlags) => {
    const options = { weights: flags.weights, vcov: vcovOf(flags), onWarning: writeWarning };
    writeResult(await fit(formula, await readInput(file, flags), options, flags), flags);
  });
}

function vcovOf({ vcov, cluster, fix, lags }: ModelFlags): Vcov | undefined {
  if (cluster) return { cluster, fix };
  if (fix) throw new TypeError("--fix needs --cluster.");
  return lags === undefined ? vcov : { lags };
}

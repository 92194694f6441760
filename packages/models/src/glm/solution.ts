import type { ModelData } from "@ogive/formula/internal";
import type { GlmProblem, Maximum, Regression, Separation } from "@ogive/fit/internal";
import type { FamilyName, LinkName } from "@ogive/fit";
import type { GlmResponse } from "./response.ts";

/** Where the search for a generalised linear model ended. */
export interface GlmSolution {
  readonly data: ModelData;
  readonly response: GlmResponse;
  /** With only the columns that the regression's factor keeps. */
  readonly problem: GlmProblem;
  readonly maximum: Maximum;
  readonly regression: Regression;
  readonly separation: Separation | undefined;
  readonly nullDeviance: number;
  readonly family: FamilyName;
  readonly link: LinkName;
}

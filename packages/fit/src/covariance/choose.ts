import { countMissing, tableOf, vectorNamed } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric";
import type { Estimation, Parts, Uncertainty } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { givenUncertainty } from "./given.ts";
import { checkVcov, clusterColumns, isMatrix, type Vcov, type VcovOption } from "./kind.ts";
import { sandwichUncertainty } from "./sandwich.ts";

/**
 * A family's last step: its fit with the covariance that the option `vcov` asks for, which every refit then keeps. It
 * must have left out the rows that lack one of the `clusterColumns`.
 */
export function withCovariance<E extends Estimation>(estimation: E, options: VcovOption & WarningOptions): E {
  const { vcov } = options;
  if (vcov === undefined) return estimation;
  const { own = estimation.uncertainty, clusters = [] } = partOf(estimation, "uncertainty")?.chosen ?? {};
  const plain: Estimation = { ...estimation, uncertainty: own };
  const kind = isMatrix(vcov) ? undefined : checkVcov(vcov);
  const refit = keeping(estimation, kind);
  if (kind === "classical") return { ...estimation, uncertainty: own, refit };
  const uncertainty: Uncertainty = kind
    ? sandwichUncertainty(plain, needPart(plain, "uncertainty", "A robust covariance"), kind, options)
    : givenUncertainty(plain, vcov as object, partOf(plain, "uncertainty"));
  const chosen = { own, clusters: kind ? clusterColumns(kind) : clusters, kind };
  return { ...estimation, uncertainty: { ...uncertainty, chosen }, refit };
}

/** What the model would have given with this `vcov`. It is fitted again only if missing clusters change its rows. */
export function changeCovariance(estimation: Estimation, vcov: Vcov, options: WarningOptions): Estimation {
  const { robust, chosen } = partOf(estimation, "uncertainty") ?? {};
  if (robust && !chosen) {
    throw new TypeError(`withVcov does not work on ${estimation.model}, since its standard errors are ${robust}.`);
  }
  if (isMatrix(vcov)) return withCovariance(estimation, { vcov });
  const [before, after] = [chosen?.clusters ?? [], clusterColumns(vcov ?? null)];
  const source = partOf(estimation, "source");
  const changed = [...before, ...after].filter((name) => before.includes(name) !== after.includes(name));
  return source && changed.some((name) => countMissing(vectorNamed(tableOf(source.frame), name)) > 0)
    ? needPart(estimation, "refit", "withVcov with a missing cluster")({ options: { ...options, vcov } })
    : withCovariance(estimation, { ...options, vcov });
}

function keeping(estimation: Estimation, vcov: Vcov | undefined): Estimation["refit"] {
  const refit = partOf(estimation, "refit");
  if (!refit) return estimation.refit;
  const kept: Parts["refit"] = (changes) => {
    const asked = (changes.options as VcovOption | undefined)?.vcov ?? vcov;
    if (asked !== undefined) return refit({ ...changes, options: { ...changes.options, vcov: asked } });
    throw new TypeError(
      "The fit's covariance is a given matrix, which holds for no other fit. " +
        'Choose another first, as with withVcov("classical").',
    );
  };
  return kept;
}

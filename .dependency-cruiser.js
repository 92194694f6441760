/** The rows of docs/architecture.md: a package imports only from rows above its own. */
const ROWS = [
  ["numeric"],
  ["display"],
  ["special", "aops", "cells"],
  ["select", "linalg"],
  ["distributions", "data-frame"],
  ["dfio", "stats", "sqldf", "formula", "grid"],
  ["fit", "datasets"],
  ["models", "survival"],
  ["mixed", "impute", "plot", "remote"],
  ["document"],
  ["ogive"],
];

const layering = ROWS.flatMap((row, depth) =>
  row.map((name) => ({
    name: `${name}-imports-only-rows-above`,
    from: { path: `^packages/${name}/src/` },
    to: { path: "^packages/", pathNot: `^packages/(${[name, ...ROWS.slice(0, depth).flat()].join("|")})/` },
  })),
);

export default {
  forbidden: [
    ...layering,
    { name: "has-a-row", from: { path: "^packages/", pathNot: `^packages/(${ROWS.flat().join("|")})/` }, to: {} },
    {
      name: "only-through-entry-points",
      from: { path: "^packages/([^/]+)/" },
      to: { path: "^packages/", pathNot: "^packages/$1/|^packages/[^/]+/src/(index|internal|node)\\.ts$" },
    },
    { name: "no-cycles", from: {}, to: { circular: true } },
    { name: "resolvable", from: {}, to: { couldNotResolve: true } },
    // An optional peer is declared, but is marked "npm-no-pkg" as well.
    {
      name: "declared",
      from: {},
      to: { dependencyTypes: ["npm-no-pkg", "npm-unknown"], dependencyTypesNot: ["npm-peer"] },
    },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["ogive-source", "node", "import", "default"],
    },
  },
};

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import type { GallerySection } from "../generate/gallery.ts";
import { DOCS, GENERATED, PAGES } from "./folders.ts";

const MANUAL = {
  Start: ["getting-started", "your-project", "phrase-book", "datasets"],
  Tutorials: [
    "tutorials/messy-csv",
    "tutorials/comparing-groups",
    "tutorials/regression",
    "tutorials/clinical-study",
    "tutorials/incomplete-data",
  ],
  Data: ["data-frames", "types", "verbs", "expressions", "missing-values", "dates", "units", "select"],
  "Files and databases": ["reading-data", "formats", "sql", "remote"],
  Statistics: [
    "describing-data",
    "tests",
    "experiments",
    "agreement",
    "bootstrap",
    "multivariate",
    "clustering",
    "distributions",
  ],
  Models: [
    "choosing-a-model",
    "regression",
    "categorical-outcomes",
    "mixed-models",
    "repeated-measures",
    "gee",
    "fixed-effects",
    "survival",
    "nonlinear",
    "smoothing",
    "quantile-and-robust-regression",
    "penalised-regression",
    "time-series",
    "forecasting",
  ],
  Inference: [
    "model-tests",
    "robust-errors",
    "marginal-effects",
    "surveys",
    "imputation",
    "propensity-scores",
    "meta-analysis",
  ],
  "Figures and tables": ["plotting", "model-figures", "tables", "showing-results"],
  Mathematics: ["arrays", "linear-algebra", "special-functions", "numeric"],
  Tools: ["command-line", "repl"],
  "The project": ["benchmarks", "accuracy", "architecture", "contributing"],
};
const WITHOUT_SIDEBAR = ["index", "gallery", "playground"];

function pagesIn(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files.flatMap((file) => /^(.*)\.md$/.exec(file.replaceAll("\\", "/"))?.[1] ?? []);
}

const titleOf = (file: string): string => /^# (.*)/m.exec(readFileSync(file, "utf8"))![1]!;

function manual(): DefaultTheme.SidebarItem[] {
  const known = [...Object.values(MANUAL).flat(), ...WITHOUT_SIDEBAR];
  const strays = pagesIn(DOCS).filter((page) => !page.startsWith("generated/") && !known.includes(page));
  if (strays.length > 0) throw new Error(`Add ${strays.join(", ")} to apps/docs/src/build/sidebar.ts.`);
  return Object.entries(MANUAL).map(([text, pages]) => ({
    text,
    items: pages.map((page) => ({ text: titleOf(join(DOCS, `${page}.md`)), link: `/${page}` })),
  }));
}

function reference(): DefaultTheme.SidebarItem[] {
  const names = pagesIn(join(PAGES, "api")).filter((name) => name !== "index");
  const items = names.map((name) => ({ text: `@ogive/${name}`, link: `/api/${name}` }));
  return [{ text: "API reference", link: "/api/", items }];
}

function gallery(): DefaultTheme.SidebarItem[] {
  const sections = JSON.parse(readFileSync(join(GENERATED, "gallery.json"), "utf8")) as GallerySection[];
  const groups = sections.map(({ title, examples }) => ({
    text: title,
    collapsed: true,
    items: examples.map(({ name, title }) => ({ text: title, link: `/gallery/${name}` })),
  }));
  return [{ text: "Gallery", link: "/gallery", items: groups }];
}

export function sidebar(): DefaultTheme.Sidebar {
  return { "/api/": reference(), "/gallery/": gallery(), "/": manual() };
}

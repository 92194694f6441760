import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import type { GallerySection } from "../generate/gallery.ts";
import { DOCS, GENERATED, PAGES } from "./folders.ts";

const MANUAL = {
  "Get started": ["getting-started", "your-project", "methods", "phrase-book", "datasets"],
  "Follow a tutorial": [
    "tutorials/messy-csv",
    "tutorials/comparing-groups",
    "tutorials/regression",
    "tutorials/clinical-study",
    "tutorials/incomplete-data",
  ],
  "Read and write data": ["reading-data", "formats", "sql", "remote"],
  "Clean and reshape data": [
    "data-frames",
    "verbs",
    "expressions",
    "missing-values",
    "dates",
    "units",
    "select",
    "types",
  ],
  "Describe and test": ["describing-data", "tests", "experiments", "agreement", "bootstrap", "distributions"],
  "Fit a model": [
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
  ],
  "Check and interpret a model": ["model-tests", "robust-errors", "marginal-effects"],
  "Adjust, impute and pool": ["surveys", "propensity-scores", "imputation", "meta-analysis"],
  "Find patterns and forecast": ["multivariate", "clustering", "time-series", "forecasting"],
  "Plot and publish": ["plotting", "model-figures", "tables", "documents", "showing-results"],
  "Work interactively": ["repl", "notebooks", "grid", "command-line"],
  "Do mathematics": ["arrays", "linear-algebra", "special-functions", "numeric"],
  "About Ogive": ["upgrading", "benchmarks", "accuracy", "architecture", "contributing"],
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
  const items = names.map((name) => ({ text: titleOf(join(PAGES, "api", `${name}.md`)), link: `/api/${name}` }));
  items.sort((a, b) => a.text.localeCompare(b.text, "en"));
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

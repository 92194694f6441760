import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.ts";
import { emptyProject, run } from "./commands.ts";

const PROGRAM = `
import { datasets, mean, sqldf } from "ogive";
const cars = await datasets.load("mtcars");
const counted = await sqldf("select count(*) as n from cars", { cars });
console.log(mean([1, 2, 6]), counted.col("n").get(0));`;

/** Uses the command line and the library in a project that has installed them. */
export function checkInstalled(project: string): void {
  writeFileSync(join(project, "prices.csv"), "price;shop\n1,5;a\n2,5;b\n");
  const { variables } = JSON.parse(run(project, "npx", "--no", "ogive", "summary", "prices.csv", "--json"));
  assert.equal(variables[0].mean, 2);
  writeFileSync(join(project, "use.js"), PROGRAM);
  assert.equal(run(project, process.execPath, "use.js").trim(), "3 32");
}

const ARRAYS = `
import ndarray from "ndarray";
import { aops } from "ogive";
const ours = aops.eye(2);
console.log(JSON.stringify(ours), "toJSON" in ndarray(ours.data, ours.shape));`;

/** Gives the project in which the tarballs were installed, beside an ndarray whose arrays must stay as they are. */
export function checkTarballs(scratch: string, tarballs: string[]): string {
  const project = emptyProject(scratch);
  run(project, "npm", "install", "--no-audit", "--no-fund", ...tarballs, "ndarray");
  checkInstalled(project);
  writeFileSync(join(project, "arrays.js"), ARRAYS);
  assert.equal(run(project, process.execPath, "arrays.js").trim(), "[[1,0],[0,1]] false");
  return project;
}

/** Runs the `prepare` script with npm, as `npm install` does, in a clone that has something installed. */
export function checkCheckoutIsKept(scratch: string): void {
  const checkout = join(scratch, "checkout");
  run(scratch, "git", "clone", "--quiet", root, checkout);
  const installed = join(checkout, "node_modules", "installed");
  mkdirSync(installed, { recursive: true });
  run(checkout, "npm", "run", "prepare");
  assert.ok(existsSync(installed), "The prepare script deleted node_modules.");
}

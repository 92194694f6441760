export { FormulaError } from "./syntax/formula-error.ts";

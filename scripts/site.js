// npm run site, npm run site:build: installs, builds the packages, and runs the site's script of that name.
import { PREPARE_SITE, withPnpm } from "./pnpm.js";

withPnpm(`${PREPARE_SITE} && pnpm --filter ogive-site ${process.argv.slice(2).join(" ")}`);

// npm test: installs, builds and tests every package.
import { INSTALL, withPnpm } from "./pnpm.js";

withPnpm(`${INSTALL} && pnpm vitest run && pnpm turbo test --filter ogive... --continue --log-order=grouped`);

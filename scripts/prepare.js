// Builds the ism command when another project installs this repository by its git URL.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

// npm and pnpm also run this on every install within a checkout, which needs no such build.
const [here, startedIn] = [".", process.env.INIT_CWD ?? "."].map(
  (path) => realpathSync(path) + sep,
);

if (!startedIn.startsWith(here)) {
  const steps = [
    "pnpm i --frozen-lockfile --ignore-scripts",
    "pnpm turbo run build",
    "node tools/release/src/bundle.js",
  ];
  const command = `npm run -s boot -- "${steps.join(" && ")}"`;
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
}

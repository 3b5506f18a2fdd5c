// Runs the command line from a checkout, building it first if it is missing or out of date.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";

const STAMP = "apps/cli/dist/.built";

const sources = ["apps/cli", ...readdirSync("packages").map((name) => `packages/${name}`)]
  .map((folder) => `${folder}/src`)
  .filter((folder) => existsSync(folder))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`),
  );

const builtAt = existsSync(STAMP) ? statSync(STAMP).mtimeMs : 0;
if (["pnpm-lock.yaml", ...sources].some((file) => statSync(file).mtimeMs > builtAt)) {
  console.error("Building ISM…");
  const command = "pnpm i --frozen-lockfile && pnpm turbo run build --filter=@ism/cli";
  const build = spawnSync(`npm run -s boot -- "${command}"`, { shell: true, encoding: "utf8" });
  if (build.status !== 0) {
    console.error(build.stdout + build.stderr);
    process.exit(1);
  }
  writeFileSync(STAMP, "");
}

// npm starts scripts in the root, but the user's paths start from where they are.
process.chdir(process.env.INIT_CWD ?? ".");
const { main } = await import("../apps/cli/dist/main.js");
await main(process.argv.slice(2));

// Runs the command line from a checkout, building it first if it is missing or out of date.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const args = process.argv.slice(2);

// Only one command needs the playground, which takes far longer to build than the rest.
const apps = args[0] === "open" ? ["cli", "playground"] : ["cli"];
const stamp = `node_modules/.built-${apps.at(-1)}`;

const BUILT_FROM = /^(src|public|scenarios|scripts)$|\.(html|js|json)$/;

const within = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
const withAllWithin = (path) =>
  statSync(path).isDirectory() ? [path, ...within(path).flatMap(withAllWithin)] : [path];

const sources = [...apps.map((name) => `apps/${name}`), ...within("packages")]
  .filter((folder) => existsSync(`${folder}/package.json`))
  .flatMap(within)
  .filter((path) => BUILT_FROM.test(basename(path)))
  .flatMap(withAllWithin);

const isBuilt = [stamp, ...apps.map((name) => `apps/${name}/dist`)].every(existsSync);
const builtAt = isBuilt ? statSync(stamp).mtimeMs : 0;
if (["pnpm-lock.yaml", ...sources].some((file) => statSync(file).mtimeMs > builtAt)) {
  console.error("Building ISM…");
  const filters = apps.map((name) => `--filter=@ism/${name}`).join(" ");
  const command = `pnpm i --frozen-lockfile && pnpm turbo run build ${filters}`;
  const build = spawnSync(`npm run -s boot -- "${command}"`, { shell: true, encoding: "utf8" });
  if (build.status !== 0) {
    console.error(build.stdout + build.stderr);
    process.exit(1);
  }
  writeFileSync(stamp, "");
}

// npm starts scripts in the root, but the user's paths start from where they are.
process.chdir(process.env.INIT_CWD ?? ".");
const { main } = await import("../apps/cli/dist/main.js");
await main(args);

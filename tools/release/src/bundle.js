// Makes the root's dist/ a whole ism command with no dependencies, for an install by git URL, which
// cannot fetch the other packages of the workspace.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "vite";
import { addSite } from "./pack/site.js";
import { locate, manifestIn, root } from "./packages.js";

const target = join(root, "dist");
const cli = join(root, "apps/cli");
const lib = join(target, "lib");

rmSync(target, { recursive: true, force: true });
await build({
  configFile: false,
  root: cli,
  logLevel: "warn",
  ssr: { noExternal: true },
  define: { __dirname: "import.meta.dirname" },
  build: {
    ssr: true,
    outDir: lib,
    emptyOutDir: false,
    rolldownOptions: {
      input: {
        ism: join(cli, "bin/ism.js"),
        worker: join(root, "packages/scenario/dist/sweep/worker.js"),
      },
      // The sweep's worker and the WebAssembly are looked for beside the code that starts them.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
for (const wasm of [
  join(locate("highs", cli), "build/highs.wasm"),
  join(locate("sql.js", join(root, "packages/io")), "dist/sql-wasm.wasm"),
]) {
  cpSync(wasm, join(lib, basename(wasm)));
}
addSite(target, ["cli", "playground"]);
const { version } = manifestIn(cli);
writeFileSync(join(target, "package.json"), JSON.stringify({ version, type: "module" }));

// While developing, the page and its workers import each package's source in place of its build,
// so that an edit shows at once.
import { exec } from "node:child_process";
import { join } from "node:path";
import { normalizePath } from "vite";

const PACKAGES = normalizePath(join(import.meta.dirname, "../../packages"));
const BUILT = /(\/packages\/[^/]+)\/dist\/([^?]+)\.js(?=\?|$)/;
/** What a package's `generate` script turns into modules: a grammar, or the examples and their data. */
const GENERATED_FROM = /^\/(scenario)\/src\/.*\.peggy$|^\/(examples)\/(?:scenarios|scripts)\//;

export const livePackages = {
  name: "live-packages",
  apply: "serve",
  enforce: "pre",

  async resolveId(source, importer, options) {
    if (!source.startsWith("@ism/")) return null;
    const built = await this.resolve(source, importer, options);
    return built && { ...built, id: built.id.replace(BUILT, "$1/src/$2.ts") };
  },

  configureServer({ watcher, config }) {
    watcher.add(["scenario/src", "examples/scenarios", "examples/scripts"].map(inPackages));
    let generating = Promise.resolve();
    watcher.on("change", (path) => {
      const name = GENERATED_FROM.exec(normalizePath(path).replace(PACKAGES, ""))?.findLast(
        Boolean,
      );
      if (name) generating = generating.then(() => generate(name, config.logger));
    });
  },
};

const inPackages = (path) => `${PACKAGES}/${path}`;

const generate = (name, logger) =>
  new Promise((done) => {
    exec("npm run -s generate", { cwd: inPackages(name) }, (error) => {
      if (error) logger.error(error.message);
      done();
    });
  });

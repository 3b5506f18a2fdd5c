import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { expect, test } from "vitest";
import * as ism from "../src/index.js";
import { node, packageRoot } from "./support/node.js";

const read = (path) => readFileSync(join(packageRoot, path), "utf8");
const factories = Object.entries(ism).filter(([name]) => /^create.*Plugin$/.test(name));

/** The minified code of a page that imports only `names`. */
async function bundle(...names) {
  const from = JSON.stringify(join(packageRoot, "dist/index.js"));
  const entry = {
    name: "entry",
    resolveId: (id) => (id === "entry" ? "\0entry" : null),
    load: (id) =>
      id === "\0entry"
        ? `import { ${names.join()} } from ${from}; globalThis.used = [${names.join()}];`
        : null,
  };
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    root: packageRoot,
    plugins: [entry],
    build: { write: false, minify: true, rollupOptions: { input: "entry" } },
  });
  return output[0].code;
}

const pluginsIn = (code) =>
  factories.filter(([, { defaults }]) => code.includes(defaults.name)).map(([name]) => name);

test("Intervention and SimulationRunner cost at most 25 KB minified", async () => {
  const code = await bundle("Intervention", "SimulationRunner");
  expect(code).toContain("simulatedFacet");
  expect(Buffer.byteLength(code)).toBeLessThanOrEqual(25_000);
  expect(pluginsIn(code)).toEqual([]);
});

test("one plugin pulls in no other, nor the engine", async () => {
  expect(factories).toHaveLength(25);
  for (const [name] of factories) {
    const code = await bundle(name);
    expect(pluginsIn(code)).toEqual([name]);
    expect(code).not.toContain("simulatedFacet");
  }
});

test("require() reaches every entry point, and shares one registry with import", () => {
  const paths = Object.keys(JSON.parse(read("package.json")).exports).map(
    (path) => `@ism/presets${path.slice(1)}`,
  );
  const script = `
    console.log(${JSON.stringify(paths)}.every((path) => Object.keys(require(path)).length > 1));
    require("@ism/presets/plugins/grid").installGridPlugins();
    import("@ism/core").then((core) => console.log(core.listPlugins().length));`;
  expect(node("-e", script)).toEqual(["true", "4"]);
});

test.each(["grid", "finance", "planning"])(
  "the README of plugins-%s gives every option's default",
  async (family) => {
    const sections = read(`../plugins-${family}/README.md`).replace(/ +/g, " ").split(/^#+ /m);
    for (const [name, { defaults }] of Object.entries(await import(`@ism/plugins-${family}`))) {
      if (!defaults) continue;
      const section = sections.find((text) => text.startsWith(`\`${name}\``));
      const { name: pluginName, version: _, ...options } = defaults;
      expect(section, name).toContain(pluginName);
      for (const [option, value] of Object.entries(options)) {
        const shown = value === undefined ? "none" : `\`${JSON.stringify(value)}\``;
        expect(section).toContain(`| \`${option}\` | ${shown} |`);
      }
    }
  },
);
